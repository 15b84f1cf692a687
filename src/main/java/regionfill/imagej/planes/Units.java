package regionfill.imagej.planes;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import regionfill.control.FillException;

/** A voxel's sides in one unit, that of x. Image &gt; Properties lets y and z have their own. */
public final class Units {
    public static final String MICRONS = "\u00b5m";

    private static final Map<String, Double> PICOMETRES = new HashMap<>();

    static {
        name(1, "pm");
        name(100, "\u00e5", "angstrom");
        name(1e3, "nm", "nanometer", "nanometre");
        name(1e6, "um", "\u00b5m", "\u03bcm", "micron", "micrometer", "micrometre");
        name(1e9, "mm", "millimeter", "millimetre");
        name(1e10, "cm", "centimeter", "centimetre");
        name(1e12, "m", "meter", "metre");
        name(2.54e10, "inch", "inches");
    }

    private final String title;
    private final Calibration scale;

    public Units(ImagePlus image) {
        this(image.getTitle(), image.getCalibration());
    }

    public Units(String title, Calibration scale) {
        this.title = title;
        this.scale = scale;
    }

    private static void name(double picometres, String... names) {
        for (String name : names) {
            PICOMETRES.put(name, picometres);
            if (name.length() > 2) PICOMETRES.put(name + "s", picometres);
        }
    }

    /** A pixel's side, or NaN. Inches and centimetres are most often only a printer's resolution. */
    public double microns() {
        double unit = PICOMETRES.getOrDefault(scale.getXUnit().toLowerCase(Locale.ROOT), Double.NaN) / 1e6;
        double side = unit * Math.sqrt(width() * height());
        return side > 0 && (unit <= 1000 || side < 5) ? side : Double.NaN;
    }

    public double width() {
        return Math.abs(scale.pixelWidth);
    }

    public double height() {
        return Math.abs(scale.pixelHeight) * factor(scale.getYUnit(), 1);
    }

    public double depth() {
        return Math.abs(scale.pixelDepth) * factor(scale.getZUnit(), 1);
    }

    /** How many of another image's pixels one of these is wide, and high. */
    public double[] pixelsOf(Units other) {
        for (Units units : new Units[] {this, other}) {
            if (!units.scale.scaled()) {
                throw new FillException("zoom=calibrated needs a pixel size, but \"" + units.title
                        + "\" has none: see Image > Properties.");
            }
        }
        double factor = other.factor(scale.getXUnit(), Double.NaN);
        if (Double.isNaN(factor)) {
            throw new FillException(
                    "zoom=calibrated cannot convert " + scale.getXUnit() + " to " + other.scale.getXUnit() + ".");
        }
        return new double[] {factor * width() / other.width(), factor * height() / other.height()};
    }

    /** The sides are left as they are where their unit cannot be converted. This makes that an error. */
    public void requireOneUnit(boolean throughZ) {
        for (String unit : new String[] {scale.getYUnit(), throughZ ? scale.getZUnit() : scale.getXUnit()}) {
            if (Double.isNaN(factor(unit, Double.NaN))) {
                throw new FillException("scaled needs one unit, but \"" + title + "\" has " + scale.getXUnit() + " and "
                        + unit + ": see Image > Properties.");
            }
        }
    }

    private double factor(String unit, double unknown) {
        if (unit.equals(scale.getXUnit())) return 1;
        Double own = PICOMETRES.get(unit.toLowerCase(Locale.ROOT));
        Double wanted = PICOMETRES.get(scale.getXUnit().toLowerCase(Locale.ROOT));
        return own == null || wanted == null ? unknown : own / wanted;
    }
}
