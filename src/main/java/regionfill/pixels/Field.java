package regionfill.pixels;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Monitors;
import regionfill.region.Strip;
import regionfill.region.TileSource;
import regionfill.region.Tiles;
import regionfill.region.Workers;

/** A number at each pixel, read a row at a time: an image, a terrain or a coverage. NaN marks a wall. */
@FunctionalInterface
public interface Field {
    /** Reads pixels that lie inside the image into {@code out}, from index {@code at}. */
    void read(int x, int y, int z, int length, double[] out, int at);

    /** This field with a function applied to each value. */
    default Field map(DoubleUnaryOperator function) {
        return (x, y, z, length, out, at) -> {
            read(x, y, z, length, out, at);
            apply(function, out, at, length);
        };
    }

    /** A function of this field and another. */
    default Field combine(Field other, DoubleBinaryOperator function) {
        return (x, y, z, length, out, at) -> {
            double[] others = new double[length];
            read(x, y, z, length, out, at);
            other.read(x, y, z, length, others, 0);
            for (int i = 0; i < length; i++) out[at + i] = function.applyAsDouble(out[at + i], others[i]);
        };
    }

    /** The pixels whose values pass a test. */
    default TileSource where(Grid grid, DoublePredicate test) {
        return (tileX, tileY, z) -> {
            long[] rows = new long[Tiles.SIZE];
            double[] values = new double[Math.min(Tiles.SIZE, grid.width - (tileX << 6))];
            for (int y = 0; y < Math.min(Tiles.SIZE, grid.height - (tileY << 6)); y++) {
                read(tileX << 6, (tileY << 6) + y, z, values.length, values, 0);
                for (int i = 0; i < values.length; i++) rows[y] |= test.test(values[i]) ? 1L << i : 0;
            }
            return Tiles.shared(rows);
        };
    }

    /** The same for a least value, and for all of a box at once, on several threads. The field must be safe for those, and hold no NaN. */
    default BitMask atLeast(Domain domain, double least, Box box) {
        int first = box.minX >> 6;
        int across = (box.maxX >> 6) - first + 1;
        int down = (box.maxY >> 6) - (box.minY >> 6) + 1;
        List<long[][]> bands = Workers.map(Monitors.withoutProgress(domain.monitor), down * box.depth(), band -> {
            int top = ((box.minY >> 6) + band % down) << 6;
            long[][] tiles = new long[across][Tiles.SIZE];
            double[] row = new double[across << 6];
            Arrays.fill(row, Double.NEGATIVE_INFINITY);
            for (int y = Math.max(top, box.minY); y <= Math.min(top + 63, box.maxY); y++) {
                for (int x = box.minX; x <= box.maxX; x += Strip.MOST_PIXELS) {
                    read(
                            x,
                            y,
                            box.minZ + band / down,
                            Math.min(Strip.MOST_PIXELS, box.maxX + 1 - x),
                            row,
                            x - (first << 6));
                }
                for (int tile = 0; tile < across; tile++) {
                    long below = 0;
                    for (int x = 63; x >= 0; x--) {
                        below = below << 1 | Double.doubleToRawLongBits(row[(tile << 6) + x] - least) >>> 63;
                    }
                    tiles[tile][y & 63] = ~below;
                }
            }
            return tiles;
        });
        MaskBuilder mask = new MaskBuilder(domain.grid);
        for (int band = 0; band < bands.size(); band++) {
            for (int tile = 0; tile < across; tile++) {
                mask.addTile(
                        first + tile, (box.minY >> 6) + band % down, box.minZ + band / down, bands.get(band)[tile]);
            }
        }
        return mask.build();
    }

    /** Applies a pure function in place, once for each run of equal values: flat areas then cost next to nothing. */
    static void apply(DoubleUnaryOperator function, double[] values, int at, int length) {
        long last = Double.doubleToRawLongBits(Double.NaN);
        double result = Double.NaN;
        for (int i = at; i < at + length; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            if (bits != last) {
                last = bits;
                result = Double.isNaN(values[i]) ? Double.NaN : function.applyAsDouble(values[i]);
            }
            values[i] = result;
        }
    }

    /** A field that is made for each plane when that is read. For one thread. */
    static Field byPlane(IntFunction<Field> fields) {
        LastPlane<Field> last = new LastPlane<>(fields);
        return (x, y, z, length, out, at) -> last.at(z).read(x, y, z, length, out, at);
    }

    /** By z, the fields of some planes. It is 0 in the others. */
    static Field ofPlanes(Map<Integer, Field> planes) {
        Field none = of(Box.EMPTY);
        return (x, y, z, length, out, at) -> planes.getOrDefault(z, none).read(x, y, z, length, out, at);
    }

    /** 1 in the set, and 0 elsewhere. */
    static Field of(TileSource pixels) {
        return (x, y, z, length, out, at) -> {
            for (int from = 0, to; from < length; from = to) {
                to = Math.min(length, from + 64 - (x + from & 63));
                long word = pixels.tile(x + from >> 6, y >> 6, z)[y & 63];
                if (word == 0 || word == -1) {
                    Arrays.fill(out, at + from, at + to, (double) (word & 1));
                } else {
                    for (int i = from; i < to; i++) out[at + i] = (int) (word >>> x + i) & 1;
                }
            }
        };
    }
}
