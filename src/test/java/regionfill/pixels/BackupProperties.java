package regionfill.pixels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.region.BitMask;
import regionfill.region.MaskBuilder;
import regionfill.region.Strip;

class BackupProperties {
    /** Some strips hold one value, which is kept alone, and some do not. */
    @Property(tries = 120)
    void itRestoresExactlyThePixelsOfItsMask(@ForAll long seed, @ForAll Storage storage) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(400);
        int height = 1 + random.nextInt(200);
        Object array = storage.allocate(width * height);
        int bitDepth = storage == Storage.ARGB ? 24 : 8 * storage.bytes;
        Raster image = Raster.of(LazyPlanes.of(bitDepth, new long[] {width, height, 1}, z -> array));
        double[] levels =
                storage == Storage.FLOAT ? new double[] {0, -0.0, Double.NaN, 2.5} : new double[] {0, 1, 2, 255};
        double[] before = mostlyOne(random, levels, width * height);
        double[] after = mostlyOne(random, levels, width * height);
        MaskBuilder builder = new MaskBuilder(image.grid);
        for (int at = 0; at < before.length; at++) {
            if (random.nextInt(3) > 0) builder.add(image.grid.pixel(at % width, at / width, 0));
        }
        BitMask mask = builder.build();
        storage.write(array, 0, before.length, before);
        Backup backup = Backup.of(image, mask.strips());
        assertTrue(backup.isIn(image));
        storage.write(array, 0, after.length, after);
        Backup changed = backup.changedIn(image);
        changed.restore(image);
        double[] found = new double[before.length];
        storage.read(array, 0, found.length, found, 0);
        double[] expected = new double[before.length];
        Arrays.setAll(expected, at -> mask.contains(at % width, at / width, 0) ? before[at] : after[at]);
        assertArrayEquals(expected, found);
        assertEquals(
                IntStream.range(0, found.length)
                        .filter(at -> Double.compare(expected[at], after[at]) != 0)
                        .count(),
                changed.strips().stream().mapToLong(Strip::size).sum());
    }

    private static double[] mostlyOne(Random random, double[] levels, int length) {
        double[] pixels = new double[length];
        Arrays.fill(pixels, levels[random.nextInt(levels.length)]);
        for (int i = random.nextInt(4); i > 0; i--) {
            pixels[random.nextInt(length)] = levels[random.nextInt(levels.length)];
        }
        return pixels;
    }
}
