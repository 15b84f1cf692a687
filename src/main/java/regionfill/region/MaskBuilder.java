package regionfill.region;

/** Collects pixels for a {@link BitMask}. For one thread, and spent once it has built. */
public final class MaskBuilder {
    private final Grid grid;
    private final TileMap<long[]> handedIn;
    private final TileMap<long[]> drawn;

    private long lastKey = -1;
    private long[] lastDrawn = Tiles.EMPTY;

    public MaskBuilder(Grid grid) {
        this.grid = grid;
        handedIn = new TileMap<>(grid);
        drawn = new TileMap<>(grid);
    }

    /** Adds a pixel, and says whether it was new among those added singly or in runs. */
    public boolean add(long pixel) {
        int x = grid.x(pixel);
        int y = grid.y(pixel);
        long[] rows = drawable(x >> 6, y >> 6, grid.z(pixel));
        long old = rows[y & 63];
        rows[y & 63] = old | 1L << x;
        return (old >>> x & 1) == 0;
    }

    /** Whether a pixel was added singly or in a run. */
    public boolean has(long pixel) {
        int x = grid.x(pixel);
        int y = grid.y(pixel);
        long key = grid.tile(x >> 6, y >> 6, grid.z(pixel));
        long[] rows = key == lastKey ? lastDrawn : drawn.get(x >> 6, y >> 6, grid.z(pixel));
        return rows != null && (rows[y & 63] >>> x & 1) != 0;
    }

    public void addRun(int x, int y, int z, int length) {
        int last = x + length - 1;
        for (int tileX = x >> 6; length > 0 && tileX <= last >> 6; tileX++) {
            drawable(tileX, y >> 6, z)[y & 63] |= Tiles.bits(x - (tileX << 6), last - (tileX << 6));
        }
    }

    /** Adds a tile without copying it, so nobody may write to it afterwards. */
    public void addTile(int tileX, int tileY, int z, long[] rows) {
        long[] tile = rows == Tiles.FULL || rows == Tiles.EMPTY ? rows : Tiles.shared(rows);
        if (tile == Tiles.EMPTY) return;
        long[] old = handedIn.get(tileX, tileY, z);
        handedIn.put(tileX, tileY, z, old == null ? tile : Tiles.or(old, tile));
    }

    private long[] drawable(int tileX, int tileY, int z) {
        long key = grid.tile(tileX, tileY, z);
        if (key != lastKey) {
            long[] known = drawn.get(tileX, tileY, z);
            lastDrawn = known != null ? known : new long[Tiles.SIZE];
            if (known == null) drawn.put(tileX, tileY, z, lastDrawn);
            lastKey = key;
        }
        return lastDrawn;
    }

    public BitMask build() {
        drawn.forEach(this::addTile);
        return new BitMask(grid, handedIn);
    }
}
