package regionfill.paint;

import java.util.function.DoubleUnaryOperator;
import regionfill.control.FillException;
import regionfill.pixels.Format;
import regionfill.pixels.Numbers;

/** Smith's frame-buffer layout: the low bits of a pixel are its value, and the rest are its tint. */
public final class PackedTint {
    private PackedTint() {}

    public static int checkedBits(Format format, int valueBits) {
        if (format.rgb || !format.integer || format.min < 0) {
            throw new FillException("lut=packed needs an 8-bit or unsigned 16-bit image.");
        }
        int allBits = Long.SIZE - Long.numberOfLeadingZeros((long) format.max);
        return (int) Numbers.between("bits", valueBits, 1, allBits - 1);
    }

    /** A pixel's value if it has the seed's tint, and otherwise NaN. */
    public static DoubleUnaryOperator valueIfLike(double seed, int bits) {
        long tint = (long) seed >> bits;
        return pixel -> (long) pixel >> bits == tint ? pixel - (double) (tint << bits) : Double.NaN;
    }

    public static Brush brush(Format format, int valueBits, int tint) {
        int bits = checkedBits(format, valueBits);
        Numbers.between("tint", tint, 0, (double) ((long) format.max >> bits));
        return Brush.mapping(pixel -> (double) ((long) tint << bits | ((long) pixel & ((1L << bits) - 1))));
    }
}
