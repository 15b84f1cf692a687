package regionfill.pixels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.region.SpareTiles;
import regionfill.region.Strip;
import regionfill.region.Tiles;

class ClassifierProperties {
    /** Blocks of any size within a larger array, with flat rows and ragged ones. */
    @Property(tries = 300, seed = "1")
    void itEqualsTestingEachPixel(@ForAll long seed, @ForAll Storage storage) {
        Random random = new Random(seed);
        int columns = 1 + random.nextInt(random.nextBoolean() ? 300 : Strip.MOST_PIXELS);
        int rows = 1 + random.nextInt(Tiles.SIZE);
        int stride = columns + random.nextInt(9);
        int start = random.nextInt(9);
        double[] levels = levels(storage);
        double[] pixels = new double[start + rows * stride];
        Arrays.setAll(pixels, i -> levels[random.nextInt(levels.length)]);
        Arrays.fill(pixels, random.nextInt(pixels.length), pixels.length, levels[random.nextInt(levels.length)]);
        Object array = storage.allocate(pixels.length);
        storage.write(array, 0, pixels.length, pixels);
        Format format = format(storage);
        Range around = Range.around(format, levels[random.nextInt(levels.length)], random.nextInt(3));
        Range range = random.nextBoolean() ? around : around.others();

        long[][] plain = new long[(columns + 63) / 64][Tiles.SIZE];
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                if (range.passes(format, pixels[start + y * stride + x])) plain[x / 64][y] |= 1L << x;
            }
        }
        assertArrayEquals(
                plain, new Classifier(storage, range).classify(array, start, stride, columns, rows, SpareTiles.NONE));
    }

    private static double[] levels(Storage storage) {
        return switch (storage) {
            case BYTE -> new double[] {0, 1, 127, 128, 255};
            case SHORT -> new double[] {0, 255, 256, 32767, 32768, 65535};
            case FLOAT -> new double[] {0, -0.0, -1.5, 2, Double.NaN, Double.POSITIVE_INFINITY};
            case ARGB -> new double[] {0, 0x7f80ff, 0x807ffe, 0x7f8000, 0xff80ff};
        };
    }

    private static Format format(Storage storage) {
        return Format.of(
                switch (storage) {
                    case BYTE -> new UnsignedByteType();
                    case SHORT -> new UnsignedShortType();
                    case FLOAT -> new FloatType();
                    case ARGB -> new ARGBType();
                });
    }
}
