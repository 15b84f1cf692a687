package regionfill.solve;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import regionfill.pixels.Field;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Strip;

/** Some pixels of one plane, numbered in reading order, each linked to those beside it. Work on it costs nothing elsewhere. */
public final class PixelGraph {
    public static final int RIGHT = 0;
    public static final int DOWN = 1;
    public static final int LEFT = 2;
    public static final int UP = 3;

    public final int size;
    public final int z;

    /** By step and pixel, the neighbour; or the pixel itself if the graph has none there. */
    public final int[][] links;

    /** By pixel. */
    public final int[] columns;

    public final int[] rows;

    private final int top;

    /** By row from the top, its first pixel; and then the size. */
    private final int[] starts;

    private @Nullable PixelGraph coarser;
    private int[] parents = {};

    private PixelGraph(int top, int z, int[] starts, int[] columns) {
        this.top = top;
        this.z = z;
        this.starts = starts;
        this.columns = columns;
        size = starts[starts.length - 1];
        rows = new int[size];
        links = new int[4][size];
        for (int[] link : links) Arrays.setAll(link, pixel -> pixel);
        for (int row = 0; row + 1 < starts.length; row++) linkRow(row);
    }

    private void linkRow(int row) {
        int end = starts[row + 1];
        int belowEnd = starts[Math.min(row + 2, starts.length - 1)];
        for (int pixel = starts[row], below = end; pixel < end; pixel++) {
            rows[pixel] = top + row;
            if (pixel + 1 < end && columns[pixel + 1] == columns[pixel] + 1) {
                links[RIGHT][pixel] = pixel + 1;
                links[LEFT][pixel + 1] = pixel;
            }
            while (below < belowEnd && columns[below] < columns[pixel]) below++;
            if (below < belowEnd && columns[below] == columns[pixel]) {
                links[DOWN][pixel] = below;
                links[UP][below] = pixel;
            }
        }
    }

    /** The mask must lie in one plane. */
    public static PixelGraph of(BitMask mask) {
        Box box = mask.bounds();
        int[] starts = new int[Math.max(0, box.height()) + 1];
        mask.forEachRun((x, y, z, length) -> starts[y - box.minY + 1] += length);
        Arrays.parallelPrefix(starts, Math::addExact);
        int[] next = starts.clone();
        int[] columns = new int[starts[starts.length - 1]];
        mask.forEachRun((x, y, z, length) -> {
            for (int i = 0; i < length; i++) columns[next[y - box.minY]++] = x + i;
        });
        return new PixelGraph(box.minY, box.minZ, starts, columns);
    }

    /** A pixel's number, or a negative one if it is not in the graph. */
    public int indexOf(int x, int y) {
        int row = y - top;
        return row < 0 || row + 1 >= starts.length ? -1 : Arrays.binarySearch(columns, starts[row], starts[row + 1], x);
    }

    /** A field's values, by pixel. */
    public double[] read(Field field) {
        double[] values = new double[size];
        for (int first = 0, last = 0; last < size; last++) {
            if (links[RIGHT][last] != last && last - first + 1 < Strip.MOST_PIXELS) continue;
            field.read(columns[first], rows[first], z, last - first + 1, values, first);
            first = last + 1;
        }
        return values;
    }

    /** These values where the graph lies, and another field elsewhere. */
    public Field over(Field elsewhere, double[] values) {
        return (x, y, plane, length, out, at) -> {
            elsewhere.read(x, y, plane, length, out, at);
            if (plane != z || y < top || y - top + 1 >= starts.length) return;
            int found = indexOf(x, y);
            for (int pixel = found < 0 ? -found - 1 : found;
                    pixel < starts[y - top + 1] && columns[pixel] < x + length;
                    pixel++) {
                out[at + columns[pixel] - x] = values[pixel];
            }
        };
    }

    /** The pixels whose numbers pass a test. */
    public BitMask where(Grid grid, IntPredicate test) {
        MaskBuilder mask = new MaskBuilder(grid);
        for (int pixel = 0; pixel < size; pixel++) {
            if (test.test(pixel)) mask.add(grid.pixel(columns[pixel], rows[pixel], z));
        }
        return mask.build();
    }

    /** Under a blur of this variance, which spreads only along links. */
    public double[] blurred(double[] values, double variance) {
        int steps = (int) Math.ceil(2 * variance);
        double[] result = values.clone();
        double[] across = new double[size];
        for (int step = 0; step < steps; step++) {
            diffuse(result, links[LEFT], links[RIGHT], variance / steps / 2, across);
            diffuse(across, links[UP], links[DOWN], variance / steps / 2, result);
        }
        return result;
    }

    private static void diffuse(double[] from, int[] back, int[] on, double share, double[] to) {
        for (int i = 0; i < from.length; i++) to[i] = from[i] + share * (from[back[i]] + from[on[i]] - 2 * from[i]);
    }

    /** The graph of its blocks of 2 x 2 pixels. It is made when first asked for. */
    synchronized PixelGraph coarser() {
        if (coarser != null) return coarser;
        // Blocks are counted from the top row, so that halving always ends in one row.
        int[] blockStarts = new int[starts.length / 2 + 1];
        int[] blockColumns = new int[size];
        parents = new int[size];
        int count = 0;
        for (int row = 0; row + 1 < blockStarts.length; row++) {
            int upper = starts[2 * row];
            int middle = starts[2 * row + 1];
            int lower = middle;
            int end = starts[Math.min(2 * row + 2, starts.length - 1)];
            while (upper < middle || lower < end) {
                int pixel = lower == end || (upper < middle && columns[upper] <= columns[lower]) ? upper++ : lower++;
                if (count == blockStarts[row] || blockColumns[count - 1] != columns[pixel] >> 1) {
                    blockColumns[count++] = columns[pixel] >> 1;
                }
                parents[pixel] = count - 1;
            }
            blockStarts[row + 1] = count;
        }
        coarser = new PixelGraph(0, z, blockStarts, Arrays.copyOf(blockColumns, count));
        return coarser;
    }

    /** By pixel, its block in the {@linkplain #coarser coarser} graph. */
    int[] parents() {
        coarser();
        return parents;
    }
}
