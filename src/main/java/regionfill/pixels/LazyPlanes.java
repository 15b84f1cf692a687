package regionfill.pixels;

import java.util.AbstractList;
import java.util.function.Function;
import java.util.function.IntFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.IntArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;

/** A 3D planar image that asks for each plane's array only when it is needed, and copies nothing. */
public final class LazyPlanes<T extends NativeType<T>, A extends ArrayDataAccess<A>> extends PlanarImg<T, A> {
    private LazyPlanes(long[] size, IntFunction<A> plane, Function<LazyPlanes<T, A>, T> type) {
        super(
                new AbstractList<A>() {
                    @Override
                    public A get(int z) {
                        return plane.apply(z);
                    }

                    @Override
                    public int size() {
                        return (int) size[2];
                    }
                },
                size,
                new Fraction());
        setLinkedType(type.apply(this));
    }

    /** Wraps arrays of ImageJ's bit depths: 8, 16, 24 for RGB, or 32. {@code array} may be called from any thread. */
    public static RandomAccessibleInterval<?> of(int bitDepth, long[] size, IntFunction<Object> array) {
        switch (bitDepth) {
            case 8:
                return new LazyPlanes<UnsignedByteType, ByteArray>(
                        size, z -> new ByteArray((byte[]) array.apply(z)), UnsignedByteType::new);
            case 16:
                return new LazyPlanes<UnsignedShortType, ShortArray>(
                        size, z -> new ShortArray((short[]) array.apply(z)), UnsignedShortType::new);
            case 24:
                return new LazyPlanes<ARGBType, IntArray>(
                        size, z -> new IntArray((int[]) array.apply(z)), ARGBType::new);
            default:
                return new LazyPlanes<FloatType, FloatArray>(
                        size, z -> new FloatArray((float[]) array.apply(z)), FloatType::new);
        }
    }
}
