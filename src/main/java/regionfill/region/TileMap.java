package regionfill.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Things by tile, kept in bands of up to 64 tiles side by side. A large region has thousands of tiles, and a map with an
 * entry and a boxed key for each costs more than filling them. Any number of threads may read it while none writes.
 */
public final class TileMap<T> {
    private static final int BAND = Strip.MOST_TILES;

    /** Receives one stored thing. */
    @FunctionalInterface
    public interface Visitor<T> {
        void visit(int tileX, int tileY, int z, T item);
    }

    /** The tiles of one row, from a multiple of 64 on. */
    static final class Band implements Comparable<Band> {
        final int firstX;
        final int y;
        final int z;
        final @Nullable Object[] items;
        private final long key;
        private @Nullable Band next;

        private Band(long key, int firstX, int y, int z, int length) {
            this.key = key;
            this.firstX = firstX;
            this.y = y;
            this.z = z;
            items = new Object[length];
        }

        @Override
        public int compareTo(Band other) {
            return Long.compare(key, other.key);
        }
    }

    private final Grid grid;
    private final int bandsAcross;
    private final List<Band> bands = new ArrayList<>();
    private @Nullable Band[] table = new Band[4];
    private int size;

    public TileMap(Grid grid) {
        this.grid = grid;
        bandsAcross = (grid.tilesAcross + BAND - 1) / BAND;
    }

    public int size() {
        return size;
    }

    /** Null if there is none, as there never is outside the image. */
    @SuppressWarnings("unchecked") // only put writes the items
    public @Nullable T get(int tileX, int tileY, int z) {
        Band band = grid.hasTile(tileX, tileY, z) ? find(key(tileX, tileY, z)) : null;
        return band == null ? null : (T) band.items[tileX - band.firstX];
    }

    /** The tile must lie in the image. */
    public void put(int tileX, int tileY, int z, T item) {
        Band band = find(key(tileX, tileY, z));
        if (band == null) band = open(tileX / BAND * BAND, tileY, z);
        if (band.items[tileX - band.firstX] == null) size++;
        band.items[tileX - band.firstX] = item;
    }

    private long key(int tileX, int tileY, int z) {
        return ((long) z * grid.tilesDown + tileY) * bandsAcross + tileX / BAND;
    }

    /** Fibonacci hashing, since the keys of a column or a stack are multiples of one number. */
    private int slot(long key) {
        return (int) (key * 0x9E37_79B9_7F4A_7C15L >>> Long.numberOfLeadingZeros(table.length - 1L));
    }

    private @Nullable Band find(long key) {
        Band band = table[slot(key)];
        while (band != null && band.key != key) band = band.next;
        return band;
    }

    private Band open(int firstX, int tileY, int z) {
        if (2 * bands.size() >= table.length) {
            table = new Band[4 * table.length];
            for (Band old : bands) link(old);
        }
        Band band = new Band(key(firstX, tileY, z), firstX, tileY, z, Math.min(BAND, grid.tilesAcross - firstX));
        bands.add(band);
        link(band);
        return band;
    }

    private void link(Band band) {
        band.next = table[slot(band.key)];
        table[slot(band.key)] = band;
    }

    /** Plane by plane, from the top. */
    Band[] inOrder() {
        Band[] sorted = bands.toArray(new Band[0]);
        Arrays.sort(sorted);
        return sorted;
    }

    /** In no promised order. */
    public void forEach(Visitor<T> visitor) {
        for (Band band : bands) forEach(band, visitor);
    }

    @SuppressWarnings("unchecked") // only put writes the items
    private void forEach(Band band, Visitor<T> visitor) {
        for (int i = 0; i < band.items.length; i++) {
            Object item = band.items[i];
            if (item != null) visitor.visit(band.firstX + i, band.y, band.z, (T) item);
        }
    }
}
