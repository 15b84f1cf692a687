package regionfill.region;

/** A union that is read while it grows. Each mask costs its own tiles, however many came before. For one thread. */
public final class MaskUnion implements TileSource {
    private final Grid grid;
    private final TileMap<long[]> tiles;

    public MaskUnion(Grid grid) {
        this.grid = grid;
        tiles = new TileMap<>(grid);
    }

    public void add(BitMask mask) {
        mask.forEachTile((x, y, z, rows) -> tiles.put(x, y, z, Tiles.or(tile(x, y, z), rows)));
    }

    @Override
    public long[] tile(int tileX, int tileY, int z) {
        long[] tile = tiles.get(tileX, tileY, z);
        return tile == null ? Tiles.EMPTY : tile;
    }

    public BitMask mask() {
        TileMap<long[]> copy = new TileMap<>(grid);
        tiles.forEach(copy::put);
        return new BitMask(grid, copy);
    }
}
