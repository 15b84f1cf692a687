package regionfill.pixels;

import java.util.Arrays;
import regionfill.region.Tiles;

/**
 * Sets the pixels of a strip to one value, straight in an array. Ragged tiles are blended as the lanes of {@code long}s,
 * which costs no branch; their other pixels are written back as they are.
 */
final class StripFiller {
    private static final long[] BYTE_MASKS = masks(8);

    /** By the bytes of a pixel, and then by a bit for each lane: those lanes, all ones. */
    private static final long[][] LANE_MASKS = {{}, BYTE_MASKS, masks(16), {}, masks(32)};

    /** So few ragged tiles are most often the edge of a broad region, with one run a row. */
    private static final int FEW_TILES = 4;

    private final Storage storage;
    private final Object array;
    private final double value;
    private final Stage stage = Stage.own();
    private final long[] masks;
    private final long filled;
    private final long written;

    StripFiller(Storage storage, Object array, double value) {
        this.storage = storage;
        this.array = array;
        this.value = value;
        masks = LANE_MASKS[storage.bytes];
        long bits = storage == Storage.FLOAT
                ? Integer.toUnsignedLong(Float.floatToRawIntBits((float) value))
                : (long) value;
        filled = LaneTest.repeated(bits, 8 * storage.bytes);
        written = storage == Storage.ARGB ? LaneTest.repeated(~Storage.ALPHA, 32) : -1;
    }

    private static long[] masks(int laneBits) {
        long[] masks = new long[1 << (64 / laneBits)];
        for (int bits = 1; bits < masks.length; bits++) {
            masks[bits] = masks[bits >> 1] << laneBits | (bits & 1) * ((1L << laneBits) - 1);
        }
        return masks;
    }

    /** The tiles cover so many columns and rows of the image, whose rows are {@code stride} apart. */
    void fill(long[][] tiles, int start, int stride, int columns, int rows) {
        int[] ends = stretches(tiles);
        for (int row = 0; row < rows; row++) fillRow(tiles, ends, row, start + row * stride, columns);
    }

    /** Where each stretch of full or of ragged tiles ends. */
    private static int[] stretches(long[][] tiles) {
        int[] ends = new int[tiles.length];
        int count = 0;
        for (int i = 1; i <= tiles.length; i++) {
            if (i == tiles.length || (tiles[i] == Tiles.FULL) != (tiles[i - 1] == Tiles.FULL)) ends[count++] = i;
        }
        return Arrays.copyOf(ends, count);
    }

    private void fillRow(long[][] tiles, int[] ends, int row, int start, int columns) {
        int first = 0;
        for (int end : ends) {
            int length = Math.min(columns, end << 6) - (first << 6);
            if (tiles[first] == Tiles.FULL) storage.fillRun(array, start + (first << 6), length, value);
            else if (end - first <= FEW_TILES) {
                fillRuns(tiles, first, end, row, start);
            } else if (gather(tiles, first, end, row) != 0) {
                blendWords(start + (first << 6), length, end - first);
            }
            first = end;
        }
    }

    private void fillRuns(long[][] tiles, int first, int end, int row, int start) {
        for (int i = first; i < end; i++) {
            // Adding the lowest bit clears the run that it starts.
            for (long word = tiles[i][row], rest; word != 0; word = rest) {
                rest = word & (word + Long.lowestOneBit(word));
                storage.fillRun(
                        array, start + (i << 6) + Long.numberOfTrailingZeros(word), Long.bitCount(word ^ rest), value);
            }
        }
    }

    /** Puts a row's words on the stage, and gives their union. */
    private long gather(long[][] tiles, int first, int end, int row) {
        long any = 0;
        long[] words = stage.words;
        for (int i = first; i < end; i++) {
            words[i - first] = tiles[i][row];
            any |= tiles[i][row];
        }
        return any;
    }

    private void blendWords(int at, int length, int count) {
        storage.stage(array, at, length, stage, 0);
        long[] lanes = stage.lanes(8 * count * storage.bytes);
        if (storage == Storage.BYTE) spreadBytes(stage.words, count, stage.masks);
        else spread(stage.words, count, stage.masks);
        blend(lanes, stage.masks, 8 * count * storage.bytes, filled, written);

        stage.putBack(8 * count * storage.bytes);
        storage.unstage(stage, array, at, length);
    }

    /** Turns each bit into a lane. */
    private void spread(long[] words, int count, long[] lanes) {
        int perLong = 8 / storage.bytes;
        for (int i = 0, at = 0; i < count; i++) {
            for (int bit = 0; bit < 64; bit += perLong) {
                lanes[at++] = masks[(int) (words[i] >>> bit) & (masks.length - 1)];
            }
        }
    }

    /** The same with constants, so that the compiler can unroll it. */
    private static void spreadBytes(long[] words, int count, long[] lanes) {
        for (int i = 0; i < count; i++) {
            long word = words[i];
            for (int k = 0; k < 8; k++) lanes[8 * i + k] = BYTE_MASKS[(int) (word >>> 8 * k) & 255];
        }
    }

    private static void blend(long[] lanes, long[] masks, int count, long filled, long written) {
        for (int i = 0; i < count; i++) lanes[i] ^= (lanes[i] ^ filled) & written & masks[i];
    }
}
