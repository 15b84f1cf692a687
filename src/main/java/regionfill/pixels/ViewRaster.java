package regionfill.pixels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.region.Strip;
import regionfill.region.Tiles;

/** Any other image: views, cell images, lazy images and the rarer types. It touches only the pixels asked for. */
final class ViewRaster extends Raster {
    /** Beyond this, neighbouring whole numbers become the same double. */
    private static final double LARGEST_EXACT = 0x1p53;

    private final RandomAccess<?> access;
    private final long[] min;

    ViewRaster(RandomAccessibleInterval<?> image) {
        super(image);

        access = image.randomAccess();
        min = image.minAsLongArray();
        // ImgLib2's views and PrimitiveBlocks both reach the wrong pixels there, and need not say so.
        if (LongStream.concat(Arrays.stream(min), Arrays.stream(image.maxAsLongArray()))
                .anyMatch(at -> at != (int) at)) {
            throw new FillException("The image's coordinates must fit 32 bits: move it with Views.zeroMin.");
        }
    }

    private long[] position(int x, int y, int z) {
        return min.length == 2 ? new long[] {min[0] + x, min[1] + y} : new long[] {min[0] + x, min[1] + y, min[2] + z};
    }

    @Override
    public Raster holding(List<Strip> strips) {
        return this;
    }

    @Override
    public boolean isDirect() {
        return false;
    }

    @Override
    public synchronized void read(int x, int y, int z, int length, double[] out, int at) {
        access.setPosition(position(x, y, z));
        for (int i = 0; i < length; i++) {
            if (i > 0) access.fwd(0);
            Object pixel = access.get();
            double value = format.rgb ? ((ARGBType) pixel).get() & 0xffffff : ((RealType<?>) pixel).getRealDouble();
            if (format.integer && Math.abs(value) >= LARGEST_EXACT) {
                throw new FillException(
                        "The image holds a whole number of 2^53 or more, which cannot be compared exactly.");
            }
            out[at + i] = value;
        }
    }

    @Override
    public synchronized void write(int x, int y, int z, int length, double[] values) {
        access.setPosition(position(x, y, z));
        for (int i = 0; i < length; i++) {
            if (i > 0) access.fwd(0);
            Object pixel = access.get();
            if (format.rgb) {
                ((ARGBType) pixel).set((((ARGBType) pixel).get() & Storage.ALPHA) | (int) values[i]);
            } else if (format.integer) {
                ((IntegerType<?>) pixel).setInteger((long) values[i]);
            } else {
                ((RealType<?>) pixel).setReal(values[i]);
            }
        }
    }

    @Override
    public void fill(Strip strip, double value) {
        double[] values = new double[strip.tiles.length << 6];
        Arrays.fill(values, value);
        strip.forEachRun((x, y, z, length) -> write(x, y, z, length, values));
    }

    @Override
    @Nullable
    Storage storage() {
        return Storage.of(image.getType());
    }

    @Override
    Blocks blocks(Range range) {
        Storage storage = storage();
        PrimitiveBlocks<?> blocks = storage == null ? null : primitiveBlocks();
        if (storage == null || blocks == null) {
            return (x, y, z, columns, rows, spares) -> classifyEach(range, x, y, z, columns, rows);
        }
        Classifier classifier = new Classifier(storage, range);

        return (x, y, z, columns, rows, spares) -> {
            Object block = storage.allocate(columns * rows);
            try {
                synchronized (this) {
                    blocks.copy(position(x, y, z), block, Arrays.copyOf(new int[] {columns, rows, 1}, min.length));
                }
            } catch (ClassCastException | IllegalArgumentException notAnArray) {
                return classifyEach(range, x, y, z, columns, rows);
            }
            return classifier.classify(block, 0, columns, columns, rows, spares);
        };
    }

    /** ImgLib2 takes for granted that an access is an array or a buffer, and fails, now or when it copies, on any other. */
    @SuppressWarnings("unchecked") // every type that has a Storage is a NativeType
    private <T extends NativeType<T>> @Nullable PrimitiveBlocks<T> primitiveBlocks() {
        try {
            return PrimitiveBlocks.of((RandomAccessibleInterval<T>) image, PrimitiveBlocks.OnFallback.ACCEPT);
        } catch (ClassCastException | IllegalArgumentException notAnArray) {
            return null;
        }
    }

    private long[][] classifyEach(Range range, int x, int y, int z, int columns, int rows) {
        long[][] tiles = new long[(columns + 63) >> 6][Tiles.SIZE];
        double[] values = new double[columns];
        for (int row = 0; row < rows; row++) {
            read(x, y + row, z, columns, values, 0);
            for (int i = 0; i < columns; i++) {
                if (range.passes(format, values[i])) tiles[i >> 6][row] |= 1L << i;
            }
        }
        for (int i = 0; i < tiles.length; i++) tiles[i] = Tiles.shared(tiles[i]);
        return tiles;
    }
}
