package regionfill.paint;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.pixels.LastPlane;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Strip;

/** Works out the new pixels of a row from the old. */
@FunctionalInterface
public interface Brush {
    /** Replaces the first {@code length} pixels, which lie from (x, y, z) on, by values that the image can hold. */
    void paint(int x, int y, int z, int length, double[] pixels);

    /** The brush for a pure function of the old pixel. */
    static Brush mapping(DoubleUnaryOperator function) {
        return (x, y, z, length, pixels) -> Field.apply(function, pixels, 0, length);
    }

    /** Each pixel is painted by the brush of the first mask that holds it. For one thread. */
    static Brush firstOf(List<BitMask> masks, List<Brush> brushes) {
        double[] old = new double[Strip.MOST_PIXELS];
        double[] painted = new double[Strip.MOST_PIXELS];
        return (x, y, z, length, pixels) -> {
            System.arraycopy(pixels, 0, old, 0, length);
            Box row = new Box(x, y, z, x + length - 1, y, z);
            for (int part = masks.size() - 1; part >= 0; part--) {
                if (row.intersect(masks.get(part).bounds()).isEmpty()) continue;
                System.arraycopy(old, 0, painted, 0, length);
                brushes.get(part).paint(x, y, z, length, painted);
                for (int i = 0; i < length; i++) {
                    if (masks.get(part).contains(x + i, y, z)) pixels[i] = painted[i];
                }
            }
        };
    }

    /** A brush that is made for each plane before its first row is painted. Planes come in order. For one thread. */
    static Brush byPlane(IntFunction<Brush> brushes) {
        LastPlane<Brush> last = new LastPlane<>(brushes);
        return (x, y, z, length, pixels) -> last.at(z).paint(x, y, z, length, pixels);
    }

    /** This brush, for results from outside: they are rounded if need be, and one that does not fit is an error. */
    default Brush checked(Format format) {
        boolean round = format.integer && !format.rgb;
        return (x, y, z, length, pixels) -> {
            paint(x, y, z, length, pixels);
            for (int i = 0; i < length; i++) {
                pixels[i] = format.pixel(
                        round
                                ? Math.floor(pixels[i] + 0.5)
                                : Math.abs(pixels[i]) <= format.max ? format.asStored(pixels[i]) : pixels[i]);
            }
        };
    }

    /** A brush that goes only so far from the old pixel to this one's: the share, from 0 to 1. For one thread. */
    default Brush blended(Format format, Field shares) {
        double[] old = new double[Strip.MOST_PIXELS];
        double[] share = new double[Strip.MOST_PIXELS];
        return (x, y, z, length, pixels) -> {
            System.arraycopy(pixels, 0, old, 0, length);
            shares.read(x, y, z, length, share, 0);
            paint(x, y, z, length, pixels);
            for (int i = 0; i < length; i++) pixels[i] = format.blend(old[i], pixels[i], share[i]);
        };
    }
}
