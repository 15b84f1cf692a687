package regionfill.pixels;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.region.Strip;
import regionfill.region.Tiles;

class StripFillerProperties {
    /** Stretches of full, ragged and sparse tiles, the last cut by the image's edge. */
    @Property(tries = 200)
    void itSetsTheMasksPixelsAndNoOtherBit(@ForAll long seed, @ForAll Storage storage) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(random.nextBoolean() ? 1200 : Strip.MOST_PIXELS);
        int rows = 1 + random.nextInt(Tiles.SIZE);
        long[][] tiles = new long[(width + 63) / 64][Tiles.SIZE];
        for (int i = 0; i < tiles.length; i++) {
            long columns = Tiles.bits(0, width - 1 - 64 * i);
            Arrays.setAll(tiles[i], row -> row % 5 == 0 ? 0 : (row % 7 == 0 ? -1 : random.nextLong()) & columns);
            if (random.nextInt(4) == 0) Arrays.fill(tiles[i], 5, 40, random.nextBoolean() ? columns : 0);
            if (columns == -1 && random.nextInt(5) == 0) tiles[i] = Tiles.FULL;
        }
        double value = storage == Storage.FLOAT
                ? -1.5
                : random.nextInt(storage == Storage.ARGB ? 1 << 24 : 1 << 8 * storage.bytes);
        Object fast = noise(storage, width * rows, seed);
        Object plain = noise(storage, width * rows, seed);
        new StripFiller(storage, fast, width, value).fill(tiles, 0, width, rows);
        for (int at = 0; at < width * rows; at++) {
            if ((tiles[at % width / 64][at / width] >>> at % width & 1) != 0) {
                storage.write(plain, at, 1, new double[] {value});
            }
        }
        assertTrue(Objects.deepEquals(plain, fast));
    }

    private static Object noise(Storage storage, int length, long seed) {
        Random random = new Random(seed);
        if (storage == Storage.ARGB) return random.ints(length).toArray();
        Object pixels = storage.allocate(length);
        storage.write(pixels, 0, length, random.doubles(length, 0, 60_000).toArray());
        return pixels;
    }
}
