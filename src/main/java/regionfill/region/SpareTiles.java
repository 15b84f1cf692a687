package regionfill.region;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Arrays for tiles that are read during one search and never after it. They are used again by the next, since memory
 * that a young JVM has not touched yet is slower to get than a tile is to fill. Safe for any number of threads.
 */
public final class SpareTiles implements AutoCloseable {
    /** For tiles that must last. */
    public static final SpareTiles NONE = new SpareTiles(new long[0][]);

    /** 4 MB, which the collector may take back between searches. */
    private static final int MOST_TILES = 1 << 13;

    private static final AtomicReference<@Nullable SoftReference<long[][]>> SPARE = new AtomicReference<>();

    private final long[][] tiles;
    private final AtomicInteger taken = new AtomicInteger();

    private SpareTiles(long[][] tiles) {
        this.tiles = tiles;
    }

    public static SpareTiles borrow() {
        SoftReference<long[][]> spare = SPARE.getAndSet(null);
        long[][] tiles = spare == null ? null : spare.get();
        return new SpareTiles(tiles != null ? tiles : new long[MOST_TILES][]);
    }

    /** A copy that holds until this is closed. */
    public long[] copy(long[] tile) {
        int at = taken.get() < tiles.length ? taken.getAndIncrement() : tiles.length;
        if (at >= tiles.length) return tile.clone();
        if (tiles[at] == null) tiles[at] = new long[Tiles.SIZE];
        System.arraycopy(tile, 0, tiles[at], 0, Tiles.SIZE);
        return tiles[at];
    }

    @Override
    public void close() {
        if (tiles.length > 0) SPARE.set(new SoftReference<>(tiles));
    }
}
