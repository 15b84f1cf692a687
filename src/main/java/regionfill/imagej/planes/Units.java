package regionfill.imagej.planes;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Arrays;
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

    /** The unit of x, by its usual name; empty if the image has no scale, or only one in pixels. */
    public String name() {
        String unit = scale.getXUnit().trim();
        if (!scale.scaled() || unit.matches("(?i)pixels?|px")) return "";
        return convert(unit, MICRONS) == 1 ? MICRONS : unit;
    }

    /** Whether the scale is only a printer's dots an inch. */
    private boolean isOfPrint() {
        return convert(name(), MICRONS) > 1000 && Double.isNaN(microns());
    }

    /** One unit of length in another, or NaN. */
    public static double convert(String from, String to) {
        return from.equals(to)
                ? 1
                : PICOMETRES.getOrDefault(from.toLowerCase(Locale.ROOT), Double.NaN)
                        / PICOMETRES.getOrDefault(to.toLowerCase(Locale.ROOT), Double.NaN);
    }

    /** Gives all axes the unit of x, and takes a printer's resolution for no scale at all. */
    public void normalise() {
        boolean isOfPrint = isOfPrint();
        double[] sides = {
            scale.pixelWidth,
            scale.pixelHeight * factor(scale.getYUnit(), 1),
            scale.pixelDepth * factor(scale.getZUnit(), 1)
        };
        if (isOfPrint) Arrays.fill(sides, 1);
        scale.pixelWidth = sides[0];
        scale.pixelHeight = sides[1];
        scale.pixelDepth = sides[2];
        scale.setUnit(isOfPrint ? "pixel" : scale.getXUnit());
        scale.setYUnit(scale.getXUnit());
        scale.setZUnit(scale.getXUnit());
    }

    /** One unit of time in another, or NaN. */
    public static double convertTime(String from, String to) {
        return from.equals(to) ? 1 : seconds(from) / seconds(to);
    }

    private static double seconds(String unit) {
        String name = unit.toLowerCase(Locale.ROOT);
        return name.matches("ms|msec|millisec(ond)?s?")
                ? 1e-3
                : name.matches("s|sec(ond)?s?")
                        ? 1
                        : name.matches("min(ute)?s?") ? 60 : name.matches("h|hrs?|hours?") ? 3600 : Double.NaN;
    }
}
