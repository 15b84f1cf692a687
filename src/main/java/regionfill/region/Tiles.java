package regionfill.region;

import java.util.Arrays;

/**
 * A tile is 64 x 64 pixels of one plane, as a {@code long[64]}: a word a row, with the leftmost pixel in the lowest
 * bit. Tiles that are handed out are never written to, so they can be shared, and uniform ones cost no memory.
 */
@SuppressWarnings(
        "MutablePublicArray") // the inner loops need bare arrays, and no tile that is handed out is written to
public final class Tiles {
    public static final int SIZE = 64;
    public static final long[] EMPTY = new long[SIZE];
    public static final long[] FULL = new long[SIZE];

    static {
        Arrays.fill(FULL, -1L);
    }

    private Tiles() {}

    /** A word with the bits from {@code first} to {@code last} set, as far as they lie in it. */
    public static long bits(int first, int last) {
        if (last < 0 || first > 63 || last < first) return 0;
        return (-1L << Math.max(first, 0)) & (-1L >>> (63 - Math.min(last, 63)));
    }

    public static int size(long[] tile) {
        if (tile == FULL) return SIZE * SIZE;
        int size = 0;
        for (long row : tile) size += Long.bitCount(row);
        return size;
    }

    /** The shared tile that equals this one, if there is one. */
    public static long[] shared(long[] tile) {
        long first = tile[0];
        if (first != 0 && first != -1) return tile;
        for (long row : tile) {
            if (row != first) return tile;
        }
        return first == 0 ? EMPTY : FULL;
    }

    public static long[] and(long[] a, long[] b) {
        if (a == EMPTY || b == FULL) return a;
        if (b == EMPTY || a == FULL) return b;
        long[] rows = new long[SIZE];
        for (int y = 0; y < SIZE; y++) rows[y] = a[y] & b[y];
        return shared(rows);
    }

    public static long[] or(long[] a, long[] b) {
        if (a == FULL || b == EMPTY) return a;
        if (b == FULL || a == EMPTY) return b;
        long[] rows = new long[SIZE];
        for (int y = 0; y < SIZE; y++) rows[y] = a[y] | b[y];
        return shared(rows);
    }

    public static long[] minus(long[] a, long[] b) {
        if (a == EMPTY || b == EMPTY) return a;
        if (b == FULL) return EMPTY;
        long[] rows = new long[SIZE];
        for (int y = 0; y < SIZE; y++) rows[y] = a[y] & ~b[y];
        return shared(rows);
    }
}
