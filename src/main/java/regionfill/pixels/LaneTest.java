package regionfill.pixels;

/**
 * Tests pixels against a range several at a time, as the lanes of a {@code long}. Each stage of the test is a loop of
 * its own with no branch, since the JIT turns only such short loops into vector instructions.
 */
final class LaneTest {
    private static final long FLOAT_SIGNS = 0x8000_0000_8000_0000L;

    private final Storage storage;

    /** The top bit of every lane, or of every channel of a colour. */
    private final long tops;

    private final long low;
    private final long span;
    private final boolean passesNone;

    LaneTest(Storage storage, double[] lows, double[] highs) {
        this.storage = storage;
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

    /** Tests so many longs of the stage, and puts each pixel's result on top of its column, whose bits move down. */
    void test(Stage stage, long[] columns, int longs) {
        if (passesNone) return;
        long[] values = stage.lanes(longs);
        if (storage == Storage.FLOAT) makeSortable(values, longs);
        if (span == 0) {
            pushEqual(columns, values, longs, low, tops);
        } else {
            subtract(values, longs, low, tops);
            pushAtMost(columns, values, longs, span, tops);
        }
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
     * Pushes whether each lane is at most the limit. The subtraction compares the lower bits; it counts
     * where the top bits are equal, and elsewhere the limit's top bit decides.
     */
    private static void pushAtMost(long[] columns, long[] values, int count, long limit, long tops) {
        long guarded = limit | tops;
        long rest = ~tops;
        for (int i = 0; i < count; i++) {
            long byLowerBits = guarded - (values[i] & rest);
            columns[i] = columns[i] >>> 1 | ((byLowerBits ^ ((values[i] ^ limit) & (byLowerBits ^ limit))) & tops);
        }
    }

    /** Adding ones to the lower bits carries into the top one unless they are all 0. */
    private static void pushEqual(long[] columns, long[] values, int count, long wanted, long tops) {
        long rest = ~tops;
        for (int i = 0; i < count; i++) {
            long differs = values[i] ^ wanted;
            columns[i] = columns[i] >>> 1 | (((((differs & rest) + rest) | differs) & tops) ^ tops);
        }
    }

    /** Each channel of a colour has had a column of its own. The pixel passes if all three do. */
    static void joinChannels(long[] columns, int count) {
        for (int i = 0; i < count; i++) columns[i] = columns[i] << 8 & columns[i] << 16 & columns[i] << 24;
    }
}
