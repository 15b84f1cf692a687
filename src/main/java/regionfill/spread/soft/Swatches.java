package regionfill.spread.soft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import regionfill.color.Light;
import regionfill.color.Rgb;
import regionfill.color.Vectors;
import regionfill.pixels.Format;
import regionfill.pixels.Probe;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.pixels.Roughness;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.TileSource;

/** An image's pixels as seen from the colour of a region: how far off each is, and whether it lies in a flat patch. */
final class Swatches {
    /** What rounding alone can amount to, in levels. */
    private static final double LEAST_TOLERANCE = 2;

    private static final int NOISE_RADIUS = 4;
    private static final int FEWEST_NOISE_SAMPLES = 36;

    /** The lower quartile of the size of a second difference, in standard deviations of normal noise. */
    private static final double QUARTILE_IN_SIGMAS = 0.78;

    private static final double SIGMAS_OF_TOLERANCE = 3.5;

    private static final double STRAY = 3;
    private static final int MOST_VOTES = 4000;

    final Domain domain;
    final Raster image;
    final double[] foreground;

    /** The difference in a channel that rounding and noise can make. */
    final double tolerance;

    private final Light light;
    private final double level;
    private final double[] origin;
    private final Probe probe;

    private Swatches(Domain domain, Raster image, Light light, double[] foreground, double level, double tolerance) {
        this.domain = domain;
        this.image = image;
        this.light = light;
        this.foreground = foreground;
        this.level = level;
        this.tolerance = tolerance;
        origin = light.decode(foreground.clone());
        probe = new Probe(domain.grid, image);
    }

    /** Measures the noise round a seed. One noisy pixel is a poor sample of the colour, so its like have a vote. */
    static Swatches around(
            Domain domain, Raster image, Light light, long seed, @Nullable Double color, @Nullable Double tolerance) {
        Format format = image.format;
        Probe probe = new Probe(domain.grid, image);
        List<double[]> near = new ArrayList<>();
        DoubleStream.Builder bends = DoubleStream.builder();
        for (int dy = -NOISE_RADIUS; dy <= NOISE_RADIUS; dy++) {
            for (int dx = -NOISE_RADIUS; dx <= NOISE_RADIUS; dx++) {
                double pixel = probe.at(domain.grid.offset(seed, dx, dy, 0));
                if (!Double.isFinite(pixel)) continue;
                near.add(format.split(pixel));
                for (int axis = 0; axis < 2; axis++) {
                    double before = probe.at(domain.grid.offset(seed, dx - axis, dy - 1 + axis, 0));
                    double after = probe.at(domain.grid.offset(seed, dx + axis, dy + 1 - axis, 0));
                    for (int c = 0; Double.isFinite(before + after) && c < format.channels(); c++) {
                        bends.add(Math.abs(
                                format.channel(before, c) - 2 * format.channel(pixel, c) + format.channel(after, c)));
                    }
                }
            }
        }
        double[] sample = bends.build().toArray();
        boolean enough = sample.length >= FEWEST_NOISE_SAMPLES * format.channels();
        double noise = enough ? Statistics.quantile(sample, 0.25) / QUARTILE_IN_SIGMAS : 0;
        // Where a colour's channels clip, as red's do, most bends are 0 however noisy it is.
        if (enough && format.rgb && Roughness.isRough(image, seed)) {
            noise = Math.max(noise, Roughness.noise(image, seed));
        }
        double[] foreground = format.split(color != null ? color : probe.at(seed));
        double level = format.integer
                ? 1
                : Math.max(
                        1e-30,
                        1e-6 * near.stream().mapToDouble(Vectors::length).max().orElse(0));
        double allowed = tolerance != null ? tolerance : Math.max(LEAST_TOLERANCE * level, SIGMAS_OF_TOLERANCE * noise);
        if (color == null && noise > 0) foreground = medianOfLike(near, foreground, allowed);
        return new Swatches(domain, image, light, foreground, level, allowed);
    }

    private static double[] medianOfLike(List<double[]> colors, double[] color, double tolerance) {
        double[] median = new double[color.length];
        Arrays.setAll(
                median,
                c -> Statistics.median(colors.stream()
                        .filter(other -> Vectors.difference(other, color) <= tolerance)
                        .mapToDouble(other -> other[c])
                        .toArray()));
        return median;
    }

    /** The same, with the colour that the whole core votes for. */
    Swatches centredOn(BitMask core) {
        long stride = 1 + core.size() / MOST_VOTES;
        List<double[]> votes = new ArrayList<>();
        long[] count = {0};
        core.forEachPixel(pixel -> {
            if (count[0]++ % stride == 0) votes.add(image.format.split(probe.at(pixel)));
        });
        votes.add(foreground);
        return new Swatches(domain, image, light, medianOfLike(votes, foreground, tolerance), level, tolerance);
    }

    /** Whether an offset is so small that it is the tail of the noise rather than another colour. */
    boolean isStray(double[] offset) {
        return !isClean() && Vectors.length(offset) <= STRAY * slop();
    }

    /** The same colour in another version of the image. */
    Swatches of(Raster other) {
        return new Swatches(domain, other, light, foreground, level, tolerance);
    }

    Swatches withTolerance(double wider) {
        return new Swatches(domain, image, light, foreground, level, wider);
    }

    /** Whether rounding is all that disturbs the colours. */
    boolean isClean() {
        return tolerance <= LEAST_TOLERANCE * level;
    }

    /** The tolerance as a distance between offsets. */
    double slop() {
        return Math.max(tolerance, level) * light.steepest();
    }

    TileSource pure() {
        return image.select(Range.around(image.format, foreground, tolerance));
    }

    boolean isPure(long pixel) {
        double value = probe.at(pixel);
        return !Double.isNaN(value) && Vectors.difference(image.format.split(value), foreground) <= tolerance;
    }

    /** A pixel's colour less the foreground, in the light that they mix in; null for a wall or outside the image. */
    double @Nullable [] offset(long pixel) {
        double value = probe.at(pixel);
        return Double.isFinite(value) ? Vectors.minus(light.decode(image.format.split(value)), origin) : null;
    }

    /** Whether a pixel is in a patch of 3 x 3 like it, {@code spacing} apart. No edge or thin stroke is that wide. */
    boolean isFlat(long pixel, int spacing) {
        double value = probe.at(pixel);
        int unlike = 0;
        int outside = 0;
        for (int i = 0; i < 25; i++) {
            double other = probe.at(domain.grid.offset(pixel, (i % 5 - 2) * spacing, (i / 5 - 2) * spacing, 0));
            if (Double.isNaN(other)) {
                outside |= 1 << i;
            } else if (other != value && differ(value, other)) {
                unlike |= 1 << i;
            }
        }
        int patch = 0b00111_00111_00111;
        for (int corner : new int[] {0, 1, 2, 5, 6, 7, 10, 11, 12}) {
            if (((unlike | outside) & patch << corner) == 0) return true;
        }
        return false;
    }

    /** Whether a pixel is in a block of 2 x 2 that are exactly alike, as in a drawn outline of 3 pixels or so. */
    boolean isInBlock(long pixel) {
        double value = probe.at(pixel);
        for (int corner = 0; corner < 4; corner++) {
            int dx = corner % 2 == 0 ? -1 : 1;
            int dy = corner < 2 ? -1 : 1;
            if (probe.at(domain.grid.offset(pixel, dx, dy, 0)) == value
                    && probe.at(domain.grid.offset(pixel, dx, 0, 0)) == value
                    && probe.at(domain.grid.offset(pixel, 0, dy, 0)) == value) {
                return true;
            }
        }
        return false;
    }

    private boolean differ(double a, double b) {
        return image.format.rgb ? Rgb.difference((int) a, (int) b) > tolerance : !(Math.abs(a - b) <= tolerance);
    }

    /** The share of a background in a mix of it and the foreground; both are offsets. */
    static double backgroundShare(double[] mix, double[] background) {
        return Vectors.dot(mix, background) / Vectors.dot(background, background);
    }

    /** How far a colour is from that share of the background. */
    static double misfit(double[] mix, double[] background, double share) {
        return Vectors.length(Vectors.minus(mix, Vectors.scaled(background, share)));
    }
}
