package regionfill.matte;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.region.Box;

/**
 * Reads a source where a map lays it, in one step. Where it is enlarged the kernel is Catmull and Rom's cubic, held
 * between the values that it reads. Otherwise it is a tent as wide as two pixels of the image, so that every source pixel counts.
 */
public final class Resampler {
    private final Affine toImage;
    private final Affine toSource;
    private final Box source;

    /** Along each of the source's axes, how many of its pixels one of the image's spans. */
    private final double spanX;

    private final double spanY;

    /** @param source all of one plane of the source */
    public Resampler(Affine toImage, Box source) {
        this.toImage = toImage;
        this.source = source;
        toSource = toImage.inverse();
        spanX = Math.hypot(toSource.xx, toSource.xy);
        spanY = Math.hypot(toSource.yx, toSource.yy);
    }

    private static boolean enlarges(double span) {
        return span < 1 - 1e-6;
    }

    private static double reach(double span) {
        return enlarges(span) ? 2 : span;
    }

    private int margin() {
        return toImage.isShift() ? 0 : (int) Math.ceil(Math.min(1 << 29, Math.max(reach(spanX), reach(spanY))));
    }

    /** The pixels of the source that a box of the image reads. */
    public Box readBy(Box image) {
        Box wide = source.expand(margin(), 0);
        return toSource.of(image, wide).expand(margin(), 0).plane(source.minZ).intersect(source);
    }

    /** The pixels of an image that read a box of the source. */
    public Box reading(Box part, Box image) {
        return part.isEmpty()
                ? part
                : toImage.of(part.expand(margin(), 0).intersect(source).plane(image.minZ), image);
    }

    /** Whether a source pixel is larger than the image's. */
    public boolean enlarges() {
        return enlarges(spanX) && enlarges(spanY);
    }

    public boolean isIdentity() {
        return toImage.isShift() && toImage.dx == 0 && toImage.dy == 0;
    }

    /** By the image's pixel, a share that is 0 outside a box of the source; null stands for 1 all over the source. */
    public Field share(@Nullable Field own, Box bounds) {
        if (own == null) return footprint();
        Field moved = of(
                own,
                false,
                null,
                bounds.isEmpty() ? bounds : bounds.expand(2 * margin(), 0).intersect(source));
        return toImage.isShift() ? moved : moved.combine(footprint(), (inner, shown) -> inner * shown);
    }

    /** By the image's pixel, the share of it that lies on the source. */
    Field footprint() {
        return (x, y, z, length, out, at) -> {
            for (int i = 0; i < length; i++) {
                out[at + i] = inside(toSource.x(x + i + 0.5, y + 0.5), source.width(), spanX)
                        * inside(toSource.y(x + i + 0.5, y + 0.5), source.height(), spanY);
            }
        };
    }

    private static double inside(double place, int size, double span) {
        double share = Math.min(0.5, (size - place) / span) - Math.max(-0.5, -place / span);
        return share > 1 - 1e-9 ? 1 : share < 1e-9 ? 0 : share;
    }

    /**
     * Values of the source, by the image's pixel. Beyond the source's edge they are those at the edge.
     *
     * @param part the box of the source that is read
     * @param mass how much each value counts, as a colour does by its weight; null for all alike
     */
    public Field of(Field values, boolean rgb, @Nullable Field mass, Box part) {
        if (part.isEmpty()) return (x, y, z, length, out, at) -> Arrays.fill(out, at, at + length, 0);
        if (toImage.isShift()) return shifted(values, part);
        FloatPatch pixels = FloatPatch.of(values, part);
        float[] masses = mass == null ? null : FloatPatch.of(mass, part).values;
        return (x, y, z, length, out, at) -> {
            Taps across = new Taps(spanX, part.minX, part.width());
            Taps down = new Taps(spanY, part.minY, part.height());
            for (int i = 0; i < length; i++) {
                across.around(toSource.x(x + i + 0.5, y + 0.5));
                down.around(toSource.y(x + i + 0.5, y + 0.5));
                out[at + i] = rgb
                        ? Rgb.of(
                                Rgb.clamped(mean(pixels, 16, masses, across, down)),
                                Rgb.clamped(mean(pixels, 8, masses, across, down)),
                                Rgb.clamped(mean(pixels, 0, masses, across, down)))
                        : mean(pixels, -1, masses, across, down);
            }
        };
    }

    private Field shifted(Field values, Box part) {
        return (x, y, z, length, out, at) -> {
            Arrays.fill(out, at, at + length, 0);
            long left = x + (long) toSource.dx;
            long row = y + (long) toSource.dy;
            long first = Math.max(left, part.minX);
            long last = Math.min(left + length - 1, part.maxX);
            if (row < part.minY || row > part.maxY || last < first) return;
            values.read((int) first, (int) row, part.minZ, (int) (last - first + 1), out, (int) (at + first - left));
        };
    }

    /** Of the channel at a shift in a colour's bits, or of the number if that is negative. NaN is left out. */
    private static double mean(FloatPatch pixels, int shift, float @Nullable [] masses, Taps across, Taps down) {
        double sum = 0;
        double total = 0;
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (int row = 0; row < down.count; row++) {
            int first = (down.first + row) * pixels.width + across.first;
            for (int column = 0; column < across.count; column++) {
                double weight =
                        down.weights[row] * across.weights[column] * (masses == null ? 1 : masses[first + column]);
                float value =
                        shift < 0 ? pixels.values[first + column] : (int) pixels.values[first + column] >> shift & 255;
                if (weight == 0 || Float.isNaN(value)) continue;
                sum += weight * value;
                total += weight;
                if (value < lowest) lowest = value;
                if (value > highest) highest = value;
            }
        }
        if (total > 0) return Math.max(lowest, Math.min(highest, sum / total));
        return masses == null ? Double.NaN : mean(pixels, shift, null, across, down);
    }

    /** The kernel along one axis, at one place. */
    private static final class Taps {
        final double[] weights;
        int first;
        int count;
        private final double span;
        private final int origin;
        private final int size;

        Taps(double span, int origin, int size) {
            this.span = span;
            this.origin = origin;
            this.size = size;
            weights = new double[(int) Math.min(size, 2 * Math.ceil(reach(span)) + 1)];
        }

        void around(double place) {
            double middle = Math.max(0, Math.min(size - 1, place - 0.5 - origin));
            first = (int) Math.max(0, Math.floor(middle - reach(span)) + 1);
            count = (int) Math.min(size - 1, Math.ceil(middle + reach(span)) - 1) - first + 1;
            for (int i = 0; i < count; i++) {
                double d = Math.abs(first + i - middle);
                double weight = !enlarges(span)
                        ? 1 - d / span
                        : d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((2.5 - 0.5 * d) * d - 4) * d + 2;
                weights[i] = Math.abs(weight) < 1e-9 ? 0 : weight;
            }
        }
    }
}
