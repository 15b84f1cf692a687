package regionfill.spread;

import org.jspecify.annotations.Nullable;
import regionfill.region.Tiles;

/** The state of one tile while a fill spreads. A large fill makes thousands, so it is small. */
final class Tile {
    final int x;
    final int y;
    final int z;

    /** The pixels of the region so far. */
    long[] reached = Tiles.EMPTY;

    /** Dropped when memory is needed; the image does not change, so they can be worked out again. */
    long @Nullable [][] gates;

    /** Whether it is on the work list. */
    boolean waiting;

    private @Nullable Inlets inlets;

    Tile(int x, int y, int z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    static long[] gate(long[][] gates, int step) {
        return gates[gates.length == 1 ? 0 : step];
    }

    /** Whether nothing stops a fill, so that the tile is full as soon as it is entered. */
    static boolean isClear(long[][] gates) {
        return gates.length == 1 && gates[0] == Tiles.FULL;
    }

    Inlets inlets(long[][] known, PlaneSteps steps) {
        if (inlets == null) inlets = new Inlets(gate(known, steps.east), gate(known, steps.west));
        return inlets;
    }
}
