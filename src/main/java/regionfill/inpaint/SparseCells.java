package regionfill.inpaint;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import regionfill.pixels.Field;
import regionfill.region.Grid;

/** Some numbers at each of a few cells of a grid, and NaN elsewhere. Many threads may read it while none writes. */
final class SparseCells {
    private static final int SIDE = 16;

    /** The numbers to a cell. */
    final int stride;

    private final Map<Long, double[]> tiles = new HashMap<>();
    private final long across;
    private final long down;

    SparseCells(Grid grid, int stride) {
        this.stride = stride;
        across = grid.width / SIDE + 1L;
        down = grid.height / SIDE + 1L;
    }

    private long key(int x, int y, int z) {
        return (z * down + y / SIDE) * across + x / SIDE;
    }

    /** Copies a row of cells, one after the other. */
    void read(int x, int y, int z, int length, double[] out, int at) {
        for (int done = 0, count; done < length; done += count) {
            count = Math.min(length - done, SIDE - (x + done) % SIDE);
            double[] tile = tiles.get(key(x + done, y, z));
            if (tile == null) {
                Arrays.fill(out, at + done * stride, at + (done + count) * stride, Double.NaN);
            } else {
                System.arraycopy(
                        tile, (y % SIDE * SIDE + (x + done) % SIDE) * stride, out, at + done * stride, count * stride);
            }
        }
    }

    void write(int x, int y, int z, int length, double[] values, int at) {
        for (int done = 0, count; done < length; done += count) {
            count = Math.min(length - done, SIDE - (x + done) % SIDE);
            double[] tile = tiles.computeIfAbsent(key(x + done, y, z), any -> {
                double[] empty = new double[SIDE * SIDE * stride];
                Arrays.fill(empty, Double.NaN);
                return empty;
            });
            System.arraycopy(
                    values, at + done * stride, tile, (y % SIDE * SIDE + (x + done) % SIDE) * stride, count * stride);
        }
    }

    /** Adds to a row of cells, of which an empty one counts as 0. */
    void add(int x, int y, int z, int length, double[] values, int at) {
        double[] sums = new double[length * stride];
        read(x, y, z, length, sums, 0);
        for (int i = 0; i < sums.length; i++) sums[i] = (Double.isNaN(sums[i]) ? 0 : sums[i]) + values[at + i];
        write(x, y, z, length, sums, 0);
    }

    /** One of each cell's numbers. */
    Field field(int number) {
        return (x, y, z, length, out, at) -> {
            double[] row = new double[length * stride];
            read(x, y, z, length, row, 0);
            for (int i = 0; i < length; i++) out[at + i] = row[i * stride + number];
        };
    }
}
