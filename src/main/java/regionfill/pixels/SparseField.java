package regionfill.pixels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import regionfill.region.Grid;
import regionfill.region.Tiles;

/** Values at scattered pixels, such as the edge of a shape, over another field. Filled by one thread, then only read. */
public final class SparseField implements Field {
    private final Grid grid;
    private final Field elsewhere;

    /** Pieces of 64 pixels of a row; NaN where nothing is set. */
    private final Map<Long, double[]> pieces = new HashMap<>();

    public SparseField(Grid grid, Field elsewhere) {
        this.grid = grid;
        this.elsewhere = elsewhere;
    }

    public void set(int x, int y, int z, double value) {
        pieces.computeIfAbsent(grid.pixel(x >> 6, y, z), key -> unset())[x & 63] = value;
    }

    private static double[] unset() {
        double[] piece = new double[Tiles.SIZE];
        Arrays.fill(piece, Double.NaN);
        return piece;
    }

    @Override
    public void read(int x, int y, int z, int length, double[] out, int at) {
        elsewhere.read(x, y, z, length, out, at);
        for (int left = x & ~63; left < x + length; left += Tiles.SIZE) {
            double[] piece = pieces.get(grid.pixel(left >> 6, y, z));
            if (piece == null) continue;
            for (int column = Math.max(x, left); column < Math.min(x + length, left + Tiles.SIZE); column++) {
                if (!Double.isNaN(piece[column - left])) out[at + column - x] = piece[column - left];
            }
        }
    }
}
