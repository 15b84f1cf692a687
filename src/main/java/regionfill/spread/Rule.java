package regionfill.spread;

import regionfill.region.SpareTiles;
import regionfill.region.TileSource;

/**
 * Says where a fill may step. A tile's gates are one bit plane for each step of the neighbourhood: a bit is set if that
 * pixel may be entered by that step. A single plane stands for all steps.
 */
@FunctionalInterface
public interface Rule {
    /** The gates of tiles that lie side by side, indexed by tile, step and row. They may be written on the spare tiles. */
    long[][][] gates(int tileX, int tileY, int z, int count, SpareTiles spares);

    /** Whether a tile costs little more than reading its pixels, so that it pays to read far ahead. */
    default boolean isCheap() {
        return false;
    }

    /** The rule that lets a fill into these pixels from any side. */
    static Rule into(TileSource open) {
        return new Rule() {
            @Override
            public long[][][] gates(int tileX, int tileY, int z, int count, SpareTiles spares) {
                long[][] tiles = open.tiles(tileX, tileY, z, count, spares);
                long[][][] gates = new long[count][][];
                for (int i = 0; i < count; i++) gates[i] = new long[][] {tiles[i]};
                return gates;
            }

            @Override
            public boolean isCheap() {
                return true;
            }
        };
    }
}
