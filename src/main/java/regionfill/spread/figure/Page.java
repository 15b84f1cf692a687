package regionfill.spread.figure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import regionfill.color.Light;
import regionfill.color.Vectors;
import regionfill.control.FillException;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;

/** One plane of a figure, with the flat colour that each pixel was drawn on. */
final class Page {
    /** A grey line this long and one pixel wide is a rule of the grid, and not the faint edge of something darker. */
    private static final int RULE = 24;

    final int width;
    final int height;
    final double[] pixels;
    final Format format;

    /** How far a channel may lie from a true mix. */
    final double tolerance;

    /** By pixel, the nearest flat colour that is not the one that is looked for. */
    final double[] ground;

    /** The pixels that are in the middle of a patch of one colour. */
    final BitSet flat = new BitSet();

    private final Light light;
    private final Map<Double, double[]> colors = new HashMap<>();

    Page(Raster image, int z, Light light, double tolerance) {
        this.light = light;
        this.tolerance = tolerance * light.steepest();
        format = image.format;
        width = image.grid.width;
        height = image.grid.height;
        if ((long) width * height > Integer.MAX_VALUE / 2) {
            throw new FillException("The plane is too large for everywhere: name the background.");
        }
        pixels = new double[width * height];
        ground = new double[pixels.length];
        for (int y = 0; y < height; y++) image.read(0, y, z, width, pixels, y * width);
        for (int at = 0; at < pixels.length; at++) flat.set(at, isFlat(at));
    }

    private boolean isFlat(int at) {
        for (int i = 0; i < 9; i++) {
            int near = offset(at, i % 3 - 1, i / 3 - 1);
            if (near >= 0 && pixels[near] != pixels[at]) return false;
        }
        return true;
    }

    /** -1 beyond the edge. */
    int offset(int at, int dx, int dy) {
        int x = at % width + dx;
        int y = at / width + dy;
        return x < 0 || y < 0 || x >= width || y >= height ? -1 : y * width + x;
    }

    /** The pixels within a distance along each axis, without the pixel itself. */
    int[] around(int at, int reach) {
        int[] near = new int[(2 * reach + 1) * (2 * reach + 1)];
        int count = 0;
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                near[count] = offset(at, dx, dy);
                if (near[count] >= 0 && near[count] != at) count++;
            }
        }
        return Arrays.copyOf(near, count);
    }

    /** The channels, in the light in which they were mixed. They must not be changed. */
    double[] color(double pixel) {
        return colors.computeIfAbsent(pixel, any -> light.decode(format.split(pixel)));
    }

    /** Spreads the flat colours, but for one, over all the rest. False if there are none. */
    boolean findGround(double except) {
        int[] queue = new int[pixels.length];
        int end = 0;
        double last = Double.NaN;
        Arrays.fill(ground, Double.NaN);
        for (int at = flat.nextSetBit(0); at >= 0; at = flat.nextSetBit(at + 1)) {
            if (pixels[at] != last && Vectors.difference(color(pixels[at]), color(except)) <= tolerance) continue;
            last = pixels[at];
            ground[at] = pixels[at];
            queue[end++] = at;
        }
        for (int next = 0; next < end && end < pixels.length; next++) {
            for (int i = 1; i < 9; i += 2) {
                int near = offset(queue[next], i % 3 - 1, i / 3 - 1);
                if (near < 0 || !Double.isNaN(ground[near])) continue;
                ground[near] = ground[queue[next]];
                queue[end++] = near;
            }
        }
        return end > 0;
    }

    boolean isDrawn(int at) {
        return pixels[at] != ground[at] && Double.isFinite(pixels[at]);
    }

    boolean isGrey(double pixel) {
        double[] color = color(pixel);
        return Math.abs(color[0] - color[color.length / 2]) <= tolerance
                && Math.abs(color[0] - color[color.length - 1]) <= tolerance;
    }

    /** Whether a pixel differs from its ground by a grey, as a line of the grid does under something translucent. */
    boolean showsThrough(int at) {
        double[] change = Vectors.minus(color(pixels[at]), color(ground[at]));
        return Math.abs(change[0] - change[change.length / 2]) <= tolerance
                && Math.abs(change[0] - change[change.length - 1]) <= tolerance;
    }

    boolean isRule(int at) {
        for (int axis = 0; axis < 2; axis++) {
            int length = 1;
            for (int side = -1; side <= 1; side += 2) {
                int near = offset(at, side * axis, side * (1 - axis));
                for (int i = 0; i < 2 * RULE && near >= 0; i++, near = offset(near, side * axis, side * (1 - axis))) {
                    length += pixels[near] == pixels[at] ? 1 : 0;
                }
            }
            if (length >= RULE && isBare(offset(at, 1 - axis, axis)) && isBare(offset(at, axis - 1, -axis))) {
                return isGrey(pixels[at]);
            }
        }
        return false;
    }

    private boolean isBare(int at) {
        return at < 0 || !isDrawn(at);
    }

    /** The ink's share in a pixel that is a mix of it and a ground, and by how much the pixel misses that; a share may pass 1. */
    double[] mix(double pixel, double ink, double under) {
        double[] color = color(pixel);
        double[] from = color(under);
        double[] way = Vectors.minus(color(ink), from);
        double share =
                Math.max(0, Vectors.dot(Vectors.minus(color, from), way) / (Vectors.dot(way, way) + Double.MIN_NORMAL));
        double miss = 0;
        for (int c = 0; c < way.length; c++) miss = Math.max(miss, Math.abs(color[c] - from[c] - share * way[c]));
        return new double[] {share, miss};
    }

    double distance(double pixel, double other) {
        return Vectors.length(Vectors.minus(color(pixel), color(other)));
    }

    /** Whether the pixel lies on the way from the ground to the ink. */
    boolean isMix(double pixel, double ink, double under) {
        double[] mix = mix(pixel, ink, under);
        return mix[1] <= tolerance && (mix[0] - 1) * distance(ink, under) <= tolerance;
    }
}
