package regionfill.spread.hill;

import java.util.Arrays;
import regionfill.region.Tiles;

/** A set of a {@link Relief}'s cells, as one bit each. */
final class Cells {
    private long[] rows = new long[4 * Tiles.SIZE];

    /** Says whether it was new. */
    boolean add(int cell) {
        int row = cell >> 6;
        if (row >= rows.length) rows = Arrays.copyOf(rows, 2 * Integer.highestOneBit(row));
        long old = rows[row];
        rows[row] = old | 1L << cell;
        return (old >>> cell & 1) == 0;
    }

    boolean has(int cell) {
        return cell >> 6 < rows.length && (rows[cell >> 6] >>> cell & 1) != 0;
    }

    Cells copy() {
        Cells copy = new Cells();
        copy.rows = rows.clone();
        return copy;
    }

    long[] rowsOf(int page) {
        return page * Tiles.SIZE < rows.length
                ? Arrays.copyOfRange(rows, page * Tiles.SIZE, (page + 1) * Tiles.SIZE)
                : Tiles.EMPTY;
    }
}
