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

    /** The rows that have gained pixels which the tiles around have not been offered yet. */
    long freshRows;

    /** Those of them that have gained their first pixel, and their last. */
    long freshWest;

    long freshEast;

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
            freshWest = -1;
            freshEast = -1;
            return;
        }
        if (reached == Tiles.EMPTY) reached = new long[Tiles.SIZE];
        freshRows |= 1L << row;
        add(row, pixels);
    }

    private void add(int row, long pixels) {
        long gain = pixels & ~reached[row];
        reached[row] |= gain;
        freshWest |= (gain & 1) << row;
        freshEast |= gain >>> 63 << row;
    }

    /** Spreads from the fresh rows until nothing in the tile changes, sweeping down and up in turn. */
    void settle(long[][] gates, PlaneSteps steps) {
        long[] east = gate(gates, steps.east);
        long[] west = gate(gates, steps.west);
        long settled = 0;
        while (freshRows != 0) {
            for (long rows = freshRows; rows != 0; rows &= rows - 1) {
                int row = Long.numberOfTrailingZeros(rows);
                if (canWiden(reached[row], east[row], west[row])) add(row, widened(reached[row], east[row], west[row]));
            }
            long down = freshRows;
            long up = freshRows;
            while (down != 0) {
                up |= sweep(gates, steps, 1, down);
                down = up == 0 ? 0 : sweep(gates, steps, -1, up);
                up = 0;
            }
            settled |= freshRows;
            freshRows = steps.diagonal ? stepDiagonally(gates, steps, freshRows) : 0;
        }
        freshRows = settled;
        reached = Tiles.shared(reached);
    }

    /** Carries the fill straight on from the given rows, and returns the rows from which it can turn back. */
    private long sweep(long[][] gates, PlaneSteps steps, int dy, long starts) {
        long[] rows = reached;
        long[] east = gate(gates, steps.east);
        long[] west = gate(gates, steps.west);
        long[] onward = gate(gates, steps.vertical(dy, 0));
        long[] back = gate(gates, steps.vertical(-dy, 0));
        long turning = 0;
        for (long pending = starts; pending != 0; ) {
            int start = dy > 0 ? Long.numberOfTrailingZeros(pending) : 63 - Long.numberOfLeadingZeros(pending);
            long behind = rows[start];
            int row = start + dy;
            for (; (row & ~63) == 0; row += dy) {
                long old = rows[row];
                long now = old | (behind & onward[row]);
                if (now == old) break;
                if (canWiden(now, east[row], west[row])) {
                    now = widened(now, east[row], west[row]);
                    long opening = now & back[row - dy] & ~behind;
                    // The sign of x | -x says without a branch whether x has a bit, which no processor could foresee.
                    turning |= (opening | -opening) >>> 63 << row;
                }
                long gain = now ^ old;
                if ((gain & (1L | 1L << 63)) != 0) {
                    freshWest |= (gain & 1) << row;
                    freshEast |= gain >>> 63 << row;
                }
                rows[row] = now;
                behind = now;
            }
            long passed = dy > 0 ? Tiles.bits(start, row - 1) : Tiles.bits(row + 1, start);
            freshRows |= passed;
            pending &= ~passed;
        }
        return turning;
    }

    /** Takes every diagonal step from the given rows, and returns the rows that gained by it. */
    private long stepDiagonally(long[][] gates, PlaneSteps steps, long from) {
        long gained = 0;
        for (int dy = -1; dy <= 1; dy += 2) {
            long[] slantEast = gate(gates, steps.vertical(dy, 1));
            long[] slantWest = gate(gates, steps.vertical(dy, -1));
            for (long targets = dy > 0 ? from << 1 : from >>> 1; targets != 0; targets &= targets - 1) {
                int row = Long.numberOfTrailingZeros(targets);
                long behind = reached[row - dy];
                long gain = ((behind << 1 & slantEast[row]) | (behind >>> 1 & slantWest[row])) & ~reached[row];
                add(row, gain);
                gained |= (gain | -gain) >>> 63 << row;
            }
        }
        return gained;
    }

    private static boolean canWiden(long row, long east, long west) {
        return (((row << 1 & east) | (row >>> 1 & west)) & ~row) != 0;
    }

    /** Spreads along one row, given the pixels that may be entered going east and going west. */
    private static long widened(long row, long east, long west) {
        // Adding a bit to a run of ones carries to the run's end and flips all that it passes.
        long stepEast = row << 1 & east;
        long eastward = (((east + stepEast) ^ east) & east) | stepEast;
        // No carry runs the other way. There we double the stride: openN marks where a stride of N may end.
        long open2 = west & west >>> 1;
        long open4 = open2 & open2 >>> 2;
        long open8 = open4 & open4 >>> 4;
        long open16 = open8 & open8 >>> 8;
        long westward = row | (row >>> 1 & west);
        westward |= westward >>> 2 & open2;
        westward |= westward >>> 4 & open4;
        westward |= westward >>> 8 & open8;
        westward |= westward >>> 16 & open16;
        westward |= westward >>> 32 & open16 & open16 >>> 16;
        return eastward | westward;
    }
}
