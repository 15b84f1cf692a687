package regionfill.spread;

import regionfill.region.Tiles;

/** Where a fill has come into a tile since it last settled, and where it still can from the sides. A bit is a row. */
final class Inlets {
    /** Rows that were given pixels from which nothing has spread yet. */
    long entered;

    /** Rows whose first pixel, and whose last, a step from the side has come to. The next sweep takes them in. */
    long west;

    long east;

    /** Rows where such a step would still gain a pixel. So a whole side is offered in one operation. */
    private long openWest;

    private long openEast;

    /** @param eastward the pixels that may be entered going east, and {@code westward} going west */
    Inlets(long[] eastward, long[] westward) {
        openWest = column(eastward, 0);
        openEast = column(westward, 63);
    }

    private static long column(long[] rows, int x) {
        long column = 0;
        for (int row = 0; row < Tiles.SIZE; row++) column = column >>> 1 | rows[row] >>> x << 63;
        return column;
    }

    /** Lets in a step by {@code dx} from these rows of the next tile, and says whether any gains by it. */
    boolean admit(int dx, long rows) {
        long gain = rows & (dx > 0 ? openWest : openEast);
        if (dx > 0) west |= gain;
        else east |= gain;
        return gain != 0;
    }

    /** All that came in has spread, and has reached the first pixel of some rows and the last of others. */
    void settled(long firsts, long lasts) {
        entered = 0;
        west = 0;
        east = 0;
        openWest &= ~firsts;
        openEast &= ~lasts;
    }
}
