package regionfill.pixels;

import java.util.List;
import java.util.function.IntFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.IntArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.img.planar.PlanarImg;
import org.jspecify.annotations.Nullable;
import regionfill.region.Strip;
import regionfill.region.Tiles;

/** An array or planar image of a common type, read and written straight in its arrays. */
final class ArrayRaster extends Raster {

    private final Storage storage;
    private final IntFunction<Object> arrayOfPlane;
    private final int planeStride;

    private ArrayRaster(RandomAccessibleInterval<?> image, Storage storage, IntFunction<Object> arrayOfPlane) {
        super(image);
        this.storage = storage;
        this.arrayOfPlane = arrayOfPlane;
        planeStride = image instanceof ArrayImg ? grid.width * grid.height : 0;
    }

    static @Nullable Raster tryOn(RandomAccessibleInterval<?> image) {
        Storage storage = Storage.of(image.getType());
        if (storage == null) return null;
        if (image instanceof ArrayImg) {
            Object access = ((ArrayImg<?, ?>) image).update(null);
            if (!(access instanceof ArrayDataAccess) || !isPlain(access)) return null;
            Object array = ((ArrayDataAccess<?>) access).getCurrentStorageArray();
            return new ArrayRaster(image, storage, z -> array);
        }
        if (!(image instanceof PlanarImg)) return null;
        PlanarImg<?, ?> planes = (PlanarImg<?, ?>) image;
        if (!(planes instanceof LazyPlanes) && !isPlain(planes.getPlane(0))) return null;
        return new ArrayRaster(image, storage, z -> planes.getPlane(z).getCurrentStorageArray());
    }

    /** Other accesses may be buffers, or may have to hear of each write. */
    private static boolean isPlain(Object access) {
        Class<?> kind = access.getClass();
        return kind == ByteArray.class
                || kind == ShortArray.class
                || kind == FloatArray.class
                || kind == IntArray.class;
    }

    private int index(int x, int y, int z) {
        return z * planeStride + y * grid.width + x;
    }

    @Override
    public Raster holding(List<Strip> strips) {
        if (strips.isEmpty()) return this;
        // This thread's scratch space too, while nothing is painted yet.
        Stage.own();
        int first = strips.get(0).z;
        Object[] planes = new Object[strips.get(strips.size() - 1).z - first + 1];
        for (Strip strip : strips) {
            if (planes[strip.z - first] == null) planes[strip.z - first] = arrayOfPlane.apply(strip.z);
        }
        return new ArrayRaster(image, storage, z -> planes[z - first]);
    }

    @Override
    public boolean isDirect() {
        return true;
    }

    @Override
    public void read(int x, int y, int z, int length, double[] out, int at) {
        storage.read(arrayOfPlane.apply(z), index(x, y, z), length, out, at);
    }

    @Override
    public void write(int x, int y, int z, int length, double[] values) {
        storage.write(arrayOfPlane.apply(z), index(x, y, z), length, values);
    }

    @Override
    public boolean visitColors(Strip strip, ColorRun visitor) {
        if (storage != Storage.ARGB) return false;
        int[] colors = (int[]) arrayOfPlane.apply(strip.z);
        strip.forEachRun((x, y, z, length) -> visitor.visit(colors, index(x, y, z), length));
        return true;
    }

    @Override
    public void fill(Strip strip, double value) {
        new StripFiller(storage, arrayOfPlane.apply(strip.z), grid.width, value)
                .fill(
                        strip.tiles,
                        index(strip.x, strip.y, strip.z),
                        grid.width - strip.x,
                        Math.min(Tiles.SIZE, grid.height - strip.y));
    }

    @Override
    Storage storage() {
        return storage;
    }

    @Override
    Blocks blocks(Range range) {
        Classifier classifier = new Classifier(storage, range);
        return (x, y, z, columns, rows, spares) ->
                classifier.classify(arrayOfPlane.apply(z), index(x, y, z), grid.width, columns, rows, spares);
    }
}
