package regionfill.pixels;

import java.util.Arrays;
import regionfill.region.Tiles;

/**
 * Sets the pixels of a strip to one value, straight in an array. Ragged tiles are blended as the lanes of {@code long}s,
 * which costs no branch; their other pixels are written back as they are.
 */
final class StripFiller {
    /** So few ragged tiles are most often the edge of a broad region, with one run a row. */
    private static final int FEW_TILES = 4;

    private final Storage storage;
    private final Object array;
    private final int stride;
    private final double value;
    private final Stage stage = Stage.own();
    private final int laneBits;

    /** In every lane: its lowest bit, the value, and the bits that may change. */
    private final long lowest;

    private final long filled;
    private final long written;

    /** @param stride the distance between the array's rows */
    StripFiller(Storage storage, Object array, int stride, double value) {
        this.storage = storage;
        this.array = array;
        this.stride = stride;
        this.value = value;
        laneBits = 8 * storage.bytes;
        long bits = storage == Storage.FLOAT
                ? Integer.toUnsignedLong(Float.floatToRawIntBits((float) value))
                : (long) value;
        lowest = LaneTest.repeated(1, laneBits);
        filled = bits * lowest;
        written = storage == Storage.ARGB ? ~Storage.ALPHA * lowest : -1;
    }

    /** The tiles cover so many columns and rows of the image. */
    void fill(long[][] tiles, int start, int columns, int rows) {
        int[] ends = stretches(tiles);
        // Whole tiles come from memory far faster than a few rows of each at a time.
        for (int i = 0; i < tiles.length; i++) {
            if (tiles[i] != Tiles.FULL) System.arraycopy(tiles[i], 0, stage.tiles[i], 0, Tiles.SIZE);
        }
        for (int top = 0; top < rows; top += Columns.ROWS) {
            fillRows(tiles, ends, top, Math.min(rows, top + Columns.ROWS), start, columns);
        }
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

    private void fillRows(long[][] tiles, int[] ends, int top, int bottom, int start, int columns) {
        int first = 0;
        for (int end : ends) {
            int at = start + (first << 6);
            int length = Math.min(columns, end << 6) - (first << 6);
            if (tiles[first] == Tiles.FULL) {
                for (int row = top; row < bottom; row++) storage.fillRun(array, at + row * stride, length, value);
            } else if (end - first <= FEW_TILES) {
                for (int row = top; row < bottom; row++) fillRuns(tiles, first, end, row, start + row * stride);
            } else {
                Columns.fromRows(stage.tiles, first, end, top, storage, stage.columns);
                for (int row = top; row < bottom; row++) blendRow(at + row * stride, length, row - top);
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

    private void blendRow(int at, int length, int row) {
        int longs = (length * storage.bytes + 7) / 8;
        storage.stage(array, at, length, stage, 0);
        blend(stage.lanes(longs), stage.columns, longs, laneBits - Columns.ROWS + row);
        stage.putBack(longs);
        storage.unstage(stage, array, at, length);
    }

    /** Fills the lanes whose column has a certain bit. */
    private void blend(long[] lanes, long[] columns, int count, int bit) {
        for (int i = 0; i < count; i++) {
            long chosen = columns[i] >>> bit & lowest;
            lanes[i] ^= (lanes[i] ^ filled) & written & ((chosen << laneBits) - chosen);
        }
    }
}
