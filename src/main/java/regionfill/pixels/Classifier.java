package regionfill.pixels;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import regionfill.region.SpareTiles;
import regionfill.region.Strip;
import regionfill.region.Tiles;

/** Turns blocks of a primitive array into tiles of the pixels that pass a range. Safe for any number of threads. */
final class Classifier {
    /** Short rows are tested several at once, since a vectorised loop is slow to start. More would not stay in the nearest cache. */
    private static final int BATCH_BYTES = 4096;

    private final Storage storage;
    private final LaneTest inside;
    private final boolean outside;

    /** For floats that must lie outside a range: the test that keeps NaN out as well. */
    private final @Nullable LaneTest isNumber;

    Classifier(Storage storage, Range range) {
        this.storage = storage;
        inside = new LaneTest(storage, range.low, range.high);
        outside = range.outside;
        boolean mustDropNaN = storage == Storage.FLOAT && outside && !range.passesNaN;
        isNumber = mustDropNaN ? new LaneTest(storage, Range.NAN.low, Range.NAN.high) : null;
    }

    /** Classifies a block of at most 64 rows and {@link Strip#MOST_PIXELS} columns, {@code stride} apart. */
    long[][] classify(Object array, int start, int stride, int columns, int rows, SpareTiles spares) {
        int count = (columns + 63) >> 6;
        Stage stage = Stage.own();

        int groupsAtOnce = Math.max(1, BATCH_BYTES / (count * 64 * storage.bytes));
        for (int top = 0; top < rows; top += groupsAtOnce * Columns.ROWS) {
            int groups = Math.min(groupsAtOnce, (rows - top + Columns.ROWS - 1) / Columns.ROWS);
            test(stage, array, start + top * stride, stride, columns, Math.min(rows - top, groups * Columns.ROWS));
            Columns.toRows(stage.columns, storage, stage.tiles, count, top, groups);
        }

        for (int y = 0; columns % 64 != 0 && y < rows; y++) {
            stage.tiles[count - 1][y] &= Tiles.bits(0, columns % 64 - 1);
        }
        long[][] tiles = new long[count][];
        for (int i = 0; i < count; i++) tiles[i] = kept(stage.tiles[i], rows, spares);
        return tiles;
    }

    private static long[] kept(long[] scratch, int rows, SpareTiles spares) {
        if (rows < Tiles.SIZE) Arrays.fill(scratch, rows, Tiles.SIZE, 0);
        long[] tile = Tiles.shared(scratch);
        return tile == scratch ? spares.copy(scratch) : tile;
    }

    /** Leaves the columns of each eight rows on the stage, one group after another. Rows that the last lacks get any bits. */
    private void test(Stage stage, Object array, int start, int stride, int columns, int rows) {
        int padded = (columns + 63) & ~63;
        int longs = (rows + Columns.ROWS - 1) / Columns.ROWS * padded * storage.bytes / 8;
        Arrays.fill(stage.columns, 0, longs, 0);
        if (isNumber != null) Arrays.fill(stage.moreColumns, 0, longs, 0);
        for (int first = 0; first < Columns.ROWS; first++) {
            for (int y = first; y < rows; y += Columns.ROWS) {
                storage.stage(array, start + y * stride, columns, stage, y / Columns.ROWS * padded);
            }
            inside.test(stage, stage.columns, longs);
            if (isNumber != null) isNumber.test(stage, stage.moreColumns, longs);
        }
        if (storage == Storage.ARGB) LaneTest.joinChannels(stage.columns, longs);
        for (int i = 0; outside && i < longs; i++) stage.columns[i] = ~stage.columns[i];
        for (int i = 0; isNumber != null && i < longs; i++) stage.columns[i] &= stage.moreColumns[i];
    }
}
