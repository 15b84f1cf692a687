package regionfill.spread;

import org.jspecify.annotations.Nullable;
import regionfill.region.Tiles;

/** The state of one tile while a fill spreads, and the spreading inside it. */
final class Tile {
    final int x;
    final int y;
    final int z;

    /** The pixels of the region so far. */
    long[] reached = Tiles.EMPTY;

    /** Dropped when memory is needed; the image does not change, so they can be worked out again. */
    long @Nullable [][] gates;

    /** The rows that have gained pixels which their neighbours have not been offered yet. */
    long freshRows;

    /** Likewise, the columns. */
    long freshColumns;

    Tile(int x, int y, int z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    static long[] gate(long[][] gates, int step) {
        return gates[gates.length == 1 ? 0 : step];
    }

    /** Lets in pixels of one row. */
    void enter(long[][] gates, int row, long pixels) {
        if (gates.length == 1 && gates[0] == Tiles.FULL) {
            reached = Tiles.FULL;
            freshRows = -1;
            freshColumns = -1;
            return;
        }
        if (reached == Tiles.EMPTY) reached = new long[Tiles.SIZE];
        reached[row] |= pixels;
        freshRows |= 1L << row;
        freshColumns |= pixels;
    }

    /** Spreads from the fresh rows until nothing in the tile changes, sweeping down and up in turn. */
    void settle(long[][] gates, PlaneSteps steps) {
        if (reached == Tiles.FULL) return;
        long[] east = gate(gates, steps.east);
        long[] west = gate(gates, steps.west);
        for (long rows = freshRows; rows != 0; rows &= rows - 1) {
            int row = Long.numberOfTrailingZeros(rows);
            long wider = along(reached[row], east[row], west[row]);
            freshColumns |= wider ^ reached[row];
            reached[row] = wider;
        }
        long down = freshRows;
        long up = freshRows;
        while (down != 0) {
            up |= sweep(gates, steps, 1, down);
            down = sweep(gates, steps, -1, up);
            up = 0;
        }
        reached = Tiles.shared(reached);
    }

    /** Carries the fill from the given rows in one direction, and returns the rows to carry back from. */
    private long sweep(long[][] gates, PlaneSteps steps, int dy, long starts) {
        long[] rows = reached;
        long[] east = gate(gates, steps.east);
        long[] west = gate(gates, steps.west);
        long[] straight = gate(gates, steps.vertical(dy, 0));
        boolean diagonal = steps.diagonal;
        long[] slantEast = diagonal ? gate(gates, steps.vertical(dy, 1)) : Tiles.EMPTY;
        long[] slantWest = diagonal ? gate(gates, steps.vertical(dy, -1)) : Tiles.EMPTY;
        long changed = 0;
        long widened = 0;
        long columns = 0;
        for (long pending = starts; pending != 0; ) {
            int row = dy > 0 ? Long.numberOfTrailingZeros(pending) : 63 - Long.numberOfLeadingZeros(pending);
            long from = rows[row];
            for (row += dy; (row & ~63) == 0; row += dy) {
                long old = rows[row];
                long gain = from & straight[row];
                if (diagonal) gain |= (from << 1 & slantEast[row]) | (from >>> 1 & slantWest[row]);
                if ((gain & ~old) == 0) break;
                from = along(old | gain, east[row], west[row]);
                rows[row] = from;
                changed |= 1L << row;
                columns |= from ^ old;
                // A pixel entered straight has nothing new behind it, so only a row that spread sideways looks back.
                if (from != (old | gain)) widened |= 1L << row;
            }
            pending &= dy > 0 ? Tiles.bits(row, 63) : Tiles.bits(0, row);
        }
        freshRows |= changed;
        freshColumns |= columns;
        return diagonal ? changed : widened;
    }

    /** Spreads along one row, given the pixels that may be entered going east and going west. */
    private static long along(long row, long east, long west) {
        long stepEast = row << 1 & east;
        if (((stepEast | (row >>> 1 & west)) & ~row) == 0) return row;
        // Adding a bit to a run of ones carries to the run's end and flips all that it passes.
        long eastward = (((east + stepEast) ^ east) & east) | stepEast;
        // No carry runs the other way. There we double the stride: "open" marks where a whole stride may be taken.
        long westward = row;
        long open = west;
        for (int stride = 1; stride < 64; stride <<= 1) {
            westward |= westward >>> stride & open;
            open &= open >>> stride;
        }
        return eastward | westward;
    }
}
