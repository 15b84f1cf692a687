package regionfill.spread.hill;

import java.util.Arrays;
import regionfill.region.Tiles;

/** A set of a {@link Relief}'s cells, as one bit each. */
final class Cells {
    private long[] rows = new long[4 * Tiles.SIZE];

    /** Says whether it was new. */
    boolean add(int cell) {
        return addAll(cell, 1L << cell) != 0;
    }

    /** Adds cells of the row that one cell lies in, and gives those that were new. */
    long addAll(int inRow, long cells) {
        int row = inRow >> 6;
        if (row >= rows.length) rows = Arrays.copyOf(rows, 2 * Integer.highestOneBit(row));
        long fresh = cells & ~rows[row];
        rows[row] |= fresh;
        return fresh;
    }

    /** Empties a row that has cells, and gives them. */
    long removeAll(int inRow) {
        long cells = rows[inRow >> 6];
        rows[inRow >> 6] = 0;
        return cells;
    }

    boolean has(int cell) {
        return cell >> 6 < rows.length && (rows[cell >> 6] >>> cell & 1) != 0;
    }

    int words() {
        return rows.length;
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
