package regionfill.spread;

import regionfill.region.Tiles;

/** Spreads inside one tile after another, sweeping down and up in turn. In its sets of rows, a bit is a row. */
final class Sweeper {
    /** The rows of the last tile that gained pixels; and those that gained their first pixel, and their last. */
    long freshRows;

    long freshWest;
    long freshEast;

    private final PlaneSteps steps;
    private long comingWest;
    private long comingEast;

    /** The rows of a sweep that have opened a way back. */
    private long turning;

    Sweeper(PlaneSteps steps) {
        this.steps = steps;
    }

    /** Notes that a tile was entered where nothing stops the fill. */
    void fillAll() {
        freshRows = -1;
        freshWest = -1;
        freshEast = -1;
    }

    /** Spreads from what has come in until nothing in the tile changes. */
    void settle(long[] rows, long[][] gates, Inlets inlets) {
        freshWest = 0;
        freshEast = 0;
        comingWest = inlets.west;
        comingEast = inlets.east;
        long settled = 0;
        long entered = inlets.entered;
        do {
            freshRows = entered;
            widen(rows, entered, Tile.gate(gates, steps.east), Tile.gate(gates, steps.west));
            int dy = entered < 0 ? -1 : 1;
            long starts = shifted(entered, dy) | comingWest | comingEast;
            for (long later = shifted(entered, -dy); (starts | later) != 0; later = 0, dy = -dy) {
                starts = later | sweep(rows, gates, dy, starts);
            }
            settled |= freshRows;
            entered = steps.diagonal ? stepDiagonally(rows, gates, freshRows) : 0;
        } while (entered != 0);
        freshRows = settled;
        inlets.settled(freshWest, freshEast);
    }

    private static long shifted(long rows, int dy) {
        return dy > 0 ? rows << 1 : rows >>> 1;
    }

    private void widen(long[] rows, long entered, long[] east, long[] west) {
        for (long rest = entered; rest != 0; rest &= rest - 1) {
            int row = Long.numberOfTrailingZeros(rest);
            rows[row] = widened(rows[row], east[row], west[row]);
            freshWest |= (rows[row] & 1) << row;
            freshEast |= rows[row] >>> 63 << row;
        }
    }

    /** Carries the fill straight on into the given rows and beyond, and returns the rows into which it can turn back. */
    private long sweep(long[] rows, long[][] gates, int dy, long starts) {
        turning = 0;
        boolean alone = gates.length == 1 && Long.bitCount(starts) == 1 && (comingWest | comingEast) == 0;
        for (long pending = starts; pending != 0; ) {
            int start = dy > 0 ? Long.numberOfTrailingZeros(pending) : 63 - Long.numberOfLeadingZeros(pending);
            int end = carry(rows, gates, alone ? slide(rows, gates[0], start, dy) : start, dy);
            freshRows |= passed(start, end, dy);
            pending &= dy > 0 ? Tiles.bits(end + 1, 63) : Tiles.bits(0, end - 1);
        }
        comingWest = 0;
        comingEast = 0;
        return shifted(turning, -dy);
    }

    private static long passed(int start, int end, int dy) {
        return dy > 0 ? Tiles.bits(start, end - 1) : Tiles.bits(end + 1, start);
    }

    /** Goes on while each row gains the same pixels and no more, as along a ruled line. Returns the row after. */
    private int slide(long[] rows, long[] gate, int start, int dy) {
        long gain = rows[start - dy] & gate[start] & ~rows[start];
        if (gain == 0) return start;
        long near = gain | gain << 1 | gain >>> 1;
        int row = start;
        for (; (row & ~63) == 0 && (gate[row] & ~rows[row] & near) == gain; row += dy) rows[row] |= gain;
        freshWest |= -(gain & 1) & passed(start, row, dy);
        freshEast |= gain >> 63 & passed(start, row, dy);
        return row;
    }

    /** Goes on while each row gains, and returns the first that does not. No processor could foresee a branch on the rest. */
    private int carry(long[] rows, long[][] gates, int start, int dy) {
        long[] east = Tile.gate(gates, steps.east);
        long[] west = Tile.gate(gates, steps.west);
        long[] onward = Tile.gate(gates, steps.vertical(dy, 0));
        long[] back = Tile.gate(gates, steps.vertical(-dy, 0));
        boolean inside = ((start - dy) & ~63) == 0;
        long behind = inside ? rows[start - dy] : 0;
        long openBehind = inside ? back[start - dy] & ~behind : 0;
        long turns = 0;
        long firsts = 0;
        long lasts = 0;
        int row = start;
        for (; (row & ~63) == 0; row += dy) {
            long free = ~rows[row];
            long gain = ((behind & onward[row]) | (comingWest >>> row & 1) | comingEast >>> row << 63) & free;
            if (gain == 0) break;
            gain = widened(gain, east[row] & free, west[row] & free);
            turns |= any(gain & openBehind) << row;
            firsts |= (gain & 1) << row;
            lasts |= gain >>> 63 << row;
            behind = gain | ~free;
            rows[row] = behind;
            openBehind = back[row] & ~behind;
        }
        turning |= turns;
        freshWest |= firsts;
        freshEast |= lasts;
        return row;
    }

    /** 1 if a word has a bit, and else 0. */
    private static long any(long word) {
        return (word | -word) >>> 63;
    }

    /** Takes every diagonal step from the given rows, and returns the rows that gained by it. */
    private long stepDiagonally(long[] rows, long[][] gates, long from) {
        long gained = 0;
        for (int dy = -1; dy <= 1; dy += 2) {
            long[] slantEast = Tile.gate(gates, steps.vertical(dy, 1));
            long[] slantWest = Tile.gate(gates, steps.vertical(dy, -1));
            for (long targets = shifted(from, dy); targets != 0; targets &= targets - 1) {
                int row = Long.numberOfTrailingZeros(targets);
                long behind = rows[row - dy];
                long gain = ((behind << 1 & slantEast[row]) | (behind >>> 1 & slantWest[row])) & ~rows[row];
                rows[row] |= gain;
                gained |= any(gain) << row;
            }
        }
        return gained;
    }

    /** The pixels and all that they reach, given those that may be entered going east and going west. */
    private static long widened(long row, long east, long west) {
        // Adding a bit to a run of ones carries to the run's end and flips all that it passes.
        long stepEast = row << 1 & east;
        long eastward = (((east + stepEast) ^ east) & east) | stepEast;
        // No carry runs the other way. There we double the stride: openN marks where a stride of N may end.
        long open2 = west & west >>> 1;
        long open4 = open2 & open2 >>> 2;
        long westward = row | (row >>> 1 & west);
        westward |= westward >>> 2 & open2;
        westward |= westward >>> 4 & open4;
        // Few edges move further than this from row to row, and the next row is waiting.
        if ((westward >>> 1 & west & ~westward) == 0) return eastward | westward;
        long open8 = open4 & open4 >>> 4;
        long open16 = open8 & open8 >>> 8;
        westward |= westward >>> 8 & open8;
        westward |= westward >>> 16 & open16;
        westward |= westward >>> 32 & open16 & open16 >>> 16;
        return eastward | westward;
    }
}
