package regionfill.pixels;

import java.util.Arrays;

/**
 * Tests pixels against a range several at a time, as the lanes of a {@code long}. Each stage of the test is a loop of
 * its own with no branch, since the JIT turns only such short loops into vector instructions.
 */
final class LaneTest {
    private static final long FLOAT_SIGNS = 0x8000_0000_8000_0000L;

    private final Storage storage;
    private final int lanes;

    /** The top bit of every lane, or of every channel of a colour. */
    private final long tops;

    private final long low;
    private final long span;
    private final boolean passesNone;

    /** Multiplying by this moves the lowest bit of each pixel to the top of the word, in order and with no carries. */
    private final long gather;

    LaneTest(Storage storage, double[] lows, double[] highs) {
        this.storage = storage;
        lanes = 8 / storage.bytes;
        int laneBits = 8 * storage.bytes;
        int channelBits = storage == Storage.ARGB ? 8 : laneBits;
        long lowest = 0;
        long width = storage == Storage.ARGB ? 0xff00_0000L : 0;
        boolean none = false;
        for (int c = 0; c < lows.length; c++) {
            long from = storage == Storage.FLOAT ? floatKey(lows[c], -1) : (long) Math.max(0, Math.ceil(lows[c]));
            long to = storage == Storage.FLOAT
                    ? floatKey(highs[c], 1)
                    : (long) Math.min((1 << channelBits) - 1, Math.floor(highs[c]));
            int shift = 8 * (lows.length - 1 - c);
            none |= to < from;
            lowest |= from << shift;
            width |= (to - from) << shift;
        }
        passesNone = none;
        tops = repeated(1L << (channelBits - 1), channelBits);
        low = repeated(lowest, laneBits);
        span = repeated(width, laneBits);
        long moves = 0;
        for (int lane = 0; lane < lanes; lane++) moves |= 1L << (64 - lanes + lane - lane * laneBits);
        gather = moves;
    }

    static long repeated(long lane, int bits) {
        long word = 0;
        for (int shift = 0; shift < 64; shift += bits) word |= lane << shift;
        return word;
    }

    /** The sortable form of a limit. A limit of zero takes in both signs of zero. */
    private static long floatKey(double limit, int side) {
        int bits = Float.floatToRawIntBits(limit == 0 ? Math.copySign(0f, side) : (float) limit);
        return Integer.toUnsignedLong(bits < 0 ? ~bits : bits | 1 << 31);
    }

    /** Tests the first {@code 64 * count} pixels on the stage, and sets a bit in {@code words} for each that passes. */
    void test(Stage stage, long[] words, int count) {
        if (passesNone) {
            Arrays.fill(words, 0, count, 0);
            return;
        }
        int longs = count * 64 / lanes;
        long[] values = stage.lanes(longs);
        if (storage == Storage.FLOAT) makeSortable(values, longs);
        if (span == 0) {
            markEqual(values, longs, low, tops);
        } else {
            subtract(values, longs, low, tops);
            markAtMost(values, longs, span, tops);
        }
        if (storage == Storage.ARGB) joinChannels(values, longs);
        gatherMarks(values, longs, 8 * storage.bytes - 1, gather, 64 - lanes);
        pack(values, words, count);
    }

    /** Flips the sign bit of a positive float and every bit of a negative one: they then sort as unsigned numbers. */
    private static void makeSortable(long[] values, int count) {
        for (int i = 0; i < count; i++) {
            long signs = values[i] & FLOAT_SIGNS;
            values[i] ^= (signs - (signs >>> 31)) | FLOAT_SIGNS;
        }
    }

    /**
     * Subtracts in each lane, wrapping round, so that a value below the range becomes a large one. Setting the lane's
     * top bit first stops a borrow from leaving it; the exclusive or then puts the true top bit back.
     */
    private static void subtract(long[] values, int count, long low, long tops) {
        long lowRest = low & ~tops;
        long notLow = ~low;
        for (int i = 0; i < count; i++) values[i] = ((values[i] | tops) - lowRest) ^ ((values[i] ^ notLow) & tops);
    }

    /**
     * Leaves the top bit set in each lane that is at most the limit. The subtraction compares the lower bits; it counts
     * where the top bits are equal, and elsewhere the limit's top bit decides.
     */
    private static void markAtMost(long[] values, int count, long limit, long tops) {
        long guarded = limit | tops;
        long rest = ~tops;
        for (int i = 0; i < count; i++) {
            long byLowerBits = guarded - (values[i] & rest);
            values[i] = (byLowerBits ^ ((values[i] ^ limit) & (byLowerBits ^ limit))) & tops;
        }
    }

    /** Adding ones to the lower bits carries into the top one unless they are all 0. */
    private static void markEqual(long[] values, int count, long wanted, long tops) {
        long rest = ~tops;
        for (int i = 0; i < count; i++) {
            long differs = values[i] ^ wanted;
            values[i] = ((((differs & rest) + rest) | differs) & tops) ^ tops;
        }
    }

    private static void joinChannels(long[] values, int count) {
        for (int i = 0; i < count; i++) values[i] = values[i] << 8 & values[i] << 16 & values[i] << 24 & FLOAT_SIGNS;
    }

    private static void gatherMarks(long[] values, int count, int down, long gather, int drop) {
        for (int i = 0; i < count; i++) values[i] = (values[i] >>> down) * gather >>> drop;
    }

    private void pack(long[] marks, long[] words, int count) {
        for (int word = 0; word < count; word++) {
            if (lanes == 8) {
                words[word] = eight(marks, 8 * word, 8);
            } else if (lanes == 4) {
                words[word] = eight(marks, 16 * word, 4) | eight(marks, 16 * word + 8, 4) << 32;
            } else {
                int at = 32 * word;
                words[word] = eight(marks, at, 2)
                        | eight(marks, at + 8, 2) << 16
                        | eight(marks, at + 16, 2) << 32
                        | eight(marks, at + 24, 2) << 48;
            }
        }
    }

    private static long eight(long[] marks, int at, int bits) {
        return marks[at]
                | marks[at + 1] << bits
                | marks[at + 2] << 2 * bits
                | marks[at + 3] << 3 * bits
                | marks[at + 4] << 4 * bits
                | marks[at + 5] << 5 * bits
                | marks[at + 6] << 6 * bits
                | marks[at + 7] << 7 * bits;
    }
}
