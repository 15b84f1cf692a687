package regionfill.pixels;

/**
 * Converts between a tile's rows of bits and <i>columns</i>: a lane for each pixel of a row, whose top byte holds the bits
 * of that pixel and of the seven below it. Pixels can be tested into columns, and painted from them, by loops that the JIT
 * vectorises. Moving bits across lanes cannot be, and this way is done once for eight rows.
 */
final class Columns {
    static final int ROWS = 8;

    private static final long EVEN_BYTES = 0x00ff_00ff_00ff_00ffL;
    private static final long EVEN_SHORTS = 0x0000_ffff_0000_ffffL;
    private static final long LOW_INT = 0xffff_ffffL;

    private Columns() {}

    /** Writes columns to some tiles from a row on, eight rows to each tile in turn, and spoils them. */
    static void toRows(long[] columns, Storage storage, long[][] tiles, int count, int top, int groups) {
        int words = ROWS * count * groups;
        for (int bytes = storage.bytes; bytes > 1; bytes /= 2) narrow(columns, words * bytes / 2, bytes);
        transposeBits(columns, words);
        for (int group = 0; group < groups; group++) {
            for (int i = 0; i < count; i++) {
                transposeBytes(columns, ROWS * (group * count + i), tiles[i], top + ROWS * group);
            }
        }
    }

    /** The way back, for eight rows of the tiles from {@code first} to before {@code end}. */
    static void fromRows(long[][] tiles, int first, int end, int top, Storage storage, long[] columns) {
        int words = ROWS * (end - first);
        for (int i = first; i < end; i++) transposeBytes(tiles[i], top, columns, ROWS * (i - first));
        transposeBits(columns, words);
        for (int bytes = 2; bytes <= storage.bytes; bytes *= 2) widen(columns, words * bytes / 2, bytes);
    }

    /** Keeps the upper half of each lane of so many bytes, so that {@code count} words are left. */
    private static void narrow(long[] words, int count, int bytes) {
        for (int i = 0; i < count; i++) words[i] = halved(words[2 * i], bytes) | halved(words[2 * i + 1], bytes) << 32;
    }

    private static long halved(long word, int bytes) {
        long upper = word >>> 8 & EVEN_BYTES;
        long shorts = (bytes == 2 ? upper | upper >>> 8 : word >>> 16) & EVEN_SHORTS;
        return (shorts | shorts >>> 16) & LOW_INT;
    }

    private static void widen(long[] words, int count, int bytes) {
        for (int i = count - 1; i >= 0; i--) {
            long word = words[i];
            words[2 * i + 1] = doubled(word >>> 32, bytes);
            words[2 * i] = doubled(word & LOW_INT, bytes);
        }
    }

    private static long doubled(long half, int bytes) {
        long shorts = (half | half << 16) & EVEN_SHORTS;
        return bytes == 2 ? ((shorts | shorts << 8) & EVEN_BYTES) << 8 : shorts << 16;
    }

    /** Mirrors each word's 8 x 8 bits in their diagonal: single bits across it, then squares of 2, then of 4. */
    private static void transposeBits(long[] words, int count) {
        tradeWithin(words, count, 0x00aa_00aa_00aa_00aaL, 7);
        tradeWithin(words, count, 0x0000_cccc_0000_ccccL, 14);
        tradeWithin(words, count, 0x0000_0000_f0f0_f0f0L, 28);
    }

    private static void tradeWithin(long[] words, int count, long bits, int distance) {
        for (int i = 0; i < count; i++) {
            long differing = (words[i] ^ words[i] >>> distance) & bits;
            words[i] ^= differing ^ differing << distance;
        }
    }

    /** The same for the 8 x 8 bytes of eight words, which in the middle of a region or a wall are all alike. */
    private static void transposeBytes(long[] from, int start, long[] to, int at) {
        long side = from[start] >> 63;
        long differing = 0;
        for (int i = 0; i < ROWS; i++) differing |= from[start + i] ^ side;
        if (differing == 0) {
            for (int i = 0; i < ROWS; i++) to[at + i] = side;
            return;
        }
        transposeHalf(
                lowInts(from, start),
                lowInts(from, start + 1),
                lowInts(from, start + 2),
                lowInts(from, start + 3),
                to,
                at);
        transposeHalf(
                highInts(from, start),
                highInts(from, start + 1),
                highInts(from, start + 2),
                highInts(from, start + 3),
                to,
                at + 4);
    }

    /** The low halves of a word and of the fourth after it. */
    private static long lowInts(long[] words, int at) {
        return (words[at] & LOW_INT) | words[at + 4] << 32;
    }

    private static long highInts(long[] words, int at) {
        return words[at] >>> 32 | (words[at + 4] & ~LOW_INT);
    }

    /** Transposes the two squares of 4 x 4 bytes that lie side by side in four words. */
    private static void transposeHalf(long a, long b, long c, long d, long[] to, int at) {
        long ac = (a >>> 16 ^ c) & EVEN_SHORTS;
        long bd = (b >>> 16 ^ d) & EVEN_SHORTS;
        transposePair(a ^ ac << 16, b ^ bd << 16, to, at);
        transposePair(c ^ ac, d ^ bd, to, at + 2);
    }

    private static void transposePair(long a, long b, long[] to, int at) {
        long differing = (a >>> 8 ^ b) & EVEN_BYTES;
        to[at] = a ^ differing << 8;
        to[at + 1] = b ^ differing;
    }
}
