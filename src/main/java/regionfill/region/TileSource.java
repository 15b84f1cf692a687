package regionfill.region;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A set of pixels that is worked out a tile at a time, and only where it is asked for. It lies inside its image. */
@FunctionalInterface
public interface TileSource {
    /** The tile, which must lie in the image. See {@link Tiles}; the caller must not write to it. */
    long[] tile(int tileX, int tileY, int z);

    /** Tiles side by side, from {@code tileX} on. Sources that read pixels do this faster than one by one, and may write them on the spare tiles. */
    default long[][] tiles(int tileX, int tileY, int z, int count, SpareTiles spares) {
        long[][] tiles = new long[count][];
        for (int i = 0; i < count; i++) tiles[i] = tile(tileX + i, tileY, z);
        return tiles;
    }

    default boolean contains(int x, int y, int z) {
        return (tile(x >> 6, y >> 6, z)[y & 63] >>> x & 1) != 0;
    }

    default TileSource and(TileSource other) {
        return (x, y, z) -> {
            long[] mine = tile(x, y, z);
            return mine == Tiles.EMPTY ? mine : Tiles.and(mine, other.tile(x, y, z));
        };
    }

    default TileSource minus(TileSource other) {
        return (x, y, z) -> {
            long[] mine = tile(x, y, z);
            return mine == Tiles.EMPTY ? mine : Tiles.minus(mine, other.tile(x, y, z));
        };
    }

    /** The same set, with each tile worked out only once. */
    default TileSource cached(Grid grid) {
        Map<Long, long[]> known = new ConcurrentHashMap<>();
        return (x, y, z) -> known.computeIfAbsent(grid.tile(x, y, z), key -> tile(x, y, z));
    }
}
