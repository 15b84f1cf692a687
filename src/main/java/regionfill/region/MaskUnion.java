package regionfill.region;

import java.util.HashMap;
import java.util.Map;

/** A union that is read while it grows. Each mask costs its own tiles, however many came before. For one thread. */
public final class MaskUnion implements TileSource {
    private final Grid grid;
    private final Map<Long, long[]> tiles = new HashMap<>();

    public MaskUnion(Grid grid) {
        this.grid = grid;
    }

    public void add(BitMask mask) {
        mask.forEachTile((x, y, z, rows) -> tiles.merge(grid.tile(x, y, z), rows, Tiles::or));
    }

    @Override
    public long[] tile(int tileX, int tileY, int z) {
        return tiles.getOrDefault(grid.tile(tileX, tileY, z), Tiles.EMPTY);
    }

    public BitMask mask() {
        return new BitMask(grid, new HashMap<>(tiles));
    }
}
