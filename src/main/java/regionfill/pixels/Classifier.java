package regionfill.pixels;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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
    long[][] classify(Object array, int start, int stride, int columns, int rows) {
        int count = (columns + 63) >> 6;
        long lastColumns = Tiles.bits(0, (columns - 1) & 63);
        Stage stage = Stage.own();
        long[] words = stage.words;
        long[][] scratch = stage.tiles;
        int rowsAtOnce = Stage.BYTES / (count * 64 * storage.bytes);
        for (int top = 0; top < rows; top += rowsAtOnce) {
            int batch = Math.min(rowsAtOnce, rows - top);
            for (int y = 0; y < batch; y++) {
                storage.stage(array, start + (top + y) * stride, columns, stage, y * count * 64);
            }
            test(stage, batch * count);
            for (int y = 0; y < batch; y++) {
                words[y * count + count - 1] &= lastColumns;
                for (int i = 0; i < count; i++) scratch[i][top + y] = words[y * count + i];
            }
        }
        long[][] tiles = new long[count][];
        for (int i = 0; i < count; i++) {
            Arrays.fill(scratch[i], rows, Tiles.SIZE, 0);
            tiles[i] = Tiles.shared(scratch[i]);
            if (tiles[i] == scratch[i]) tiles[i] = scratch[i].clone();
        }
        return tiles;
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
