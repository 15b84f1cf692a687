package regionfill.pixels;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import regionfill.region.Scrap;
import regionfill.region.Tiles;

/** Turns blocks of a primitive array into tiles of the pixels that pass a range. Safe for any number of threads. */
final class Classifier {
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
    long[][] classify(Object array, int start, int stride, int columns, int rows, Scrap scrap) {
        int count = (columns + 63) >> 6;
        Stage stage = Stage.own();
        int rowsAtOnce = Stage.BYTES / (count * 64 * storage.bytes);
        for (int top = 0; top < rows; top += rowsAtOnce) {
            int batch = Math.min(rowsAtOnce, rows - top);
            for (int y = 0; y < batch; y++) {
                storage.stage(array, start + (top + y) * stride, columns, stage, y * count * 64);
            }
            test(stage, batch * count);
            for (int y = 0; y < batch; y++) deal(stage.words, y * count, count, stage.tiles, top + y);
        }

        for (int y = 0; columns % 64 != 0 && y < rows; y++) {
            stage.tiles[count - 1][y] &= Tiles.bits(0, columns % 64 - 1);
        }
        long[][] tiles = new long[count][];
        for (int i = 0; i < count; i++) tiles[i] = kept(stage.tiles[i], rows, scrap);
        return tiles;
    }

    /** Inner loops are methods of their own, since the JIT compiles a small one far sooner. */
    private static void deal(long[] words, int from, int count, long[][] tiles, int row) {
        for (int i = 0; i < count; i++) tiles[i][row] = words[from + i];
    }

    private static long[] kept(long[] scratch, int rows, Scrap scrap) {
        if (rows < Tiles.SIZE) Arrays.fill(scratch, rows, Tiles.SIZE, 0);
        long[] tile = Tiles.shared(scratch);
        return tile == scratch ? scrap.copy(scratch) : tile;
    }

    private void test(Stage stage, int count) {
        inside.test(stage, stage.words, count);
        if (outside) {
            for (int i = 0; i < count; i++) stage.words[i] = ~stage.words[i];
        }
        if (isNumber != null) {
            isNumber.test(stage, stage.moreWords, count);
            for (int i = 0; i < count; i++) stage.words[i] &= stage.moreWords[i];
        }
    }
}
