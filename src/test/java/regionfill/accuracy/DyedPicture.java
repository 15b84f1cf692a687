package regionfill.accuracy;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import regionfill.color.Rgb;
import regionfill.color.Vectors;
import regionfill.control.Monitor;
import regionfill.pixels.Format;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** Separate channels shown in dyes' colours, so that the right result of a recolouring can be drawn too. */
public final class DyedPicture {
    public static final double[] HAEMATOXYLIN = {0.65, 0.70, 0.29};
    public static final double[] EOSIN = {0.07, 0.99, 0.11};
    public static final double[] DAB = {0.27, 0.57, 0.78};

    private static final double GLASS = 244;

    /** The ground this near to one object is left out of the score. */
    private static final double UNCOUNTED = 4;

    /** How a picture is stored. RAMP is 8 bits with a LUT of the first dye's colour. */
    public enum Form {
        RGB,
        JPEG,
        RAMP
    }

    public final int width;
    public final int height;

    private final List<FloatProcessor> amounts;
    private final double[][] dyes;
    private final boolean absorbed;

    /** @param dyes a light's red, green and blue from 0 to 1, or a stain's absorbances */
    public DyedPicture(List<FloatProcessor> amounts, boolean absorbed, double[]... dyes) {
        this.amounts = amounts;
        this.absorbed = absorbed;
        this.dyes = dyes;
        width = amounts.get(0).getWidth();
        height = amounts.get(0).getHeight();
    }

    public static double[] light(int color) {
        return Vectors.scaled(Format.RGB.split(color), 1 / 255.0);
    }

    /** A channel from 0 to 1, with a few of its pixels clipped at each end. */
    public static FloatProcessor stretched(ImageProcessor channel) {
        FloatProcessor plane = channel.duplicate().convertToFloatProcessor();
        double[] all = IntStream.range(0, plane.getPixelCount())
                .mapToDouble(plane::getf)
                .toArray();
        double low = Statistics.quantile(all, 0.005);
        double high = Statistics.quantile(all, 0.998);
        for (int i = 0; i < all.length; i++) {
            plane.setf(i, (float) Math.max(0, Math.min(1, (all[i] - low) / (high - low))));
        }
        return plane;
    }

    /** A channel mirrored to and fro until it has this size. */
    public static FloatProcessor tiled(FloatProcessor channel, int width, int height) {
        FloatProcessor plane = new FloatProcessor(width, height);
        for (int i = 0; i < width * height; i++) {
            plane.setf(
                    i, channel.getf(mirrored(i % width, channel.getWidth()), mirrored(i / width, channel.getHeight())));
        }
        return plane;
    }

    public static int mirrored(int place, int size) {
        return place / size % 2 == 0 ? place % size : size - 1 - place % size;
    }

    /** With one dye's amounts shown in another. */
    private int pixel(int at, int changed, double[] dye) {
        int color = 0;
        for (int c = 0; c < 3; c++) {
            double sum = 0;
            for (int i = 0; i < dyes.length; i++) sum += amounts.get(i).getf(at) * (i == changed ? dye : dyes[i])[c];
            color = color << 8 | Rgb.clamped(absorbed ? GLASS * Math.exp(-2 * sum) : 255 * sum);
        }
        return color;
    }

    public ImagePlus as(Form form) {
        ColorProcessor picture = new ColorProcessor(width, height);
        for (int at = 0; at < width * height; at++) picture.set(at, pixel(at, -1, null));
        if (form != Form.RAMP) {
            return new ImagePlus("dyed", form == Form.JPEG ? Pictures.throughJpeg(picture, 0.9f) : picture);
        }
        ByteProcessor levels = new ByteProcessor(width, height);
        for (int at = 0; at < width * height; at++) {
            levels.set(at, Rgb.clamped(255 * amounts.get(0).getf(at)));
        }
        levels.setLut(LUT.createLutFromColor(new Color((int) Format.RGB.join(Vectors.scaled(dyes[0], 255)))));
        return new ImagePlus("dyed", levels);
    }

    /** Where one dye is most clearly the strongest. */
    public int[] clearest(int dye) {
        FloatProcessor lead = new FloatProcessor(width, height);
        for (int at = 0; at < width * height; at++) {
            for (int i = 0; i < dyes.length; i++) {
                lead.setf(
                        at, lead.getf(at) + (i == dye ? 1 : -1) * amounts.get(i).getf(at));
            }
        }
        lead.blurGaussian(1.5);
        int best = IntStream.range(0, width * height)
                .boxed()
                .max(Comparator.comparingDouble(lead::getf))
                .orElseThrow();
        return new int[] {best % width, best / width};
    }

    private double[] newDye(int color) {
        if (!absorbed) return Vectors.scaled(Format.RGB.split(color), 1.0 / Rgb.largest(color));
        double[] stain = Arrays.stream(Format.RGB.split(color))
                .map(level -> Math.log(255 / Math.max(1, level)))
                .toArray();
        return Vectors.scaled(stain, 1 / Vectors.length(stain));
    }

    /**
     * The share of the needed change that was made, with the new dye at its best strength from half to twice.
     *
     * @param object null for all of the dye
     */
    public double score(ImagePlus before, ImagePlus after, int dye, int color, BitMask object) {
        ImageProcessor old = Pictures.look(before);
        ImageProcessor result = Pictures.look(after);
        BitMask near = object == null
                ? null
                : Dilation.grow(Domain.of(object.grid, Monitor.NONE), object, Ball.ofRadius(UNCOUNTED, false));
        int every = width * height / 100_000 | 1;
        double strays = 0;
        IntStream.Builder inside = IntStream.builder();
        for (int at = 0; at < width * height; at++) {
            if (object == null && at % every != 0) continue;
            if (object == null || object.contains(at % width, at / width, 0)) inside.add(at);
            else if (!near.contains(at % width, at / width, 0)) {
                strays += distance(old.get(at), result.get(at));
            }
        }
        int[] counted = inside.build().toArray();
        double best = Double.NEGATIVE_INFINITY;
        for (int step = -4; step <= 4; step++) {
            double[] wanted = Vectors.scaled(newDye(color), Math.pow(2, step / 4.0));
            double left = strays;
            double needed = 0;
            for (int at : counted) {
                int right = pixel(at, dye, wanted);
                left += distance(result.get(at), right);
                needed += distance(old.get(at), right);
            }
            best = Math.max(best, 1 - left / needed);
        }
        return best;
    }

    /** The score of adding the true change to the stored picture. What JPEG has spoiled stays spoiled. */
    public double scoreOfTrueChange(ImagePlus stored, int dye, int color, BitMask object) {
        ColorProcessor result = Pictures.look(stored);
        double[] wanted = newDye(color);
        IntConsumer change = at -> {
            double[] gain =
                    Vectors.minus(Format.RGB.split(pixel(at, dye, wanted)), Format.RGB.split(pixel(at, -1, null)));
            result.set(at, (int) Format.RGB.join(Vectors.plus(Format.RGB.split(result.get(at)), gain)));
        };
        if (object == null) IntStream.range(0, width * height).forEach(change);
        else object.forEachPixel(pixel -> change.accept(object.grid.y(pixel) * width + object.grid.x(pixel)));
        return score(stored, new ImagePlus("true", result), dye, color, object);
    }

    private static int distance(int a, int b) {
        return Math.abs(Rgb.red(a) - Rgb.red(b))
                + Math.abs(Rgb.green(a) - Rgb.green(b))
                + Math.abs(Rgb.blue(a) - Rgb.blue(b));
    }

    /** The score of one click with no settings. A refusal scores 0. */
    public double scoreOfClick(String mode, ImagePlus stored, int x, int y, int dye, int color, BitMask object) {
        String options = "x=" + x + " y=" + y + " color=" + Rgb.text(color) + (object == null ? " everywhere" : "");
        Macros.Outcome outcome = Macros.attempt(Macros.call(mode + " Fill...", options), stored.duplicate());
        return outcome.error() != null ? 0 : score(stored, outcome.active(), dye, color, object);
    }
}
