package regionfill.pixels;

import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import regionfill.control.FillException;

/** What a pixel can hold. Every pixel travels as a {@code double}; a colour is the number 0xRRGGBB. */
public final class Format {
    public static final Format RGB = new Format(true, true, 0, 255);

    public static final Format FLOAT = new Format(false, false, -Float.MAX_VALUE, Float.MAX_VALUE);

    public final boolean rgb;
    public final boolean integer;

    /** The limits of one channel. */
    public final double min;

    public final double max;

    private Format(boolean rgb, boolean integer, double min, double max) {
        this.rgb = rgb;
        this.integer = integer;
        this.min = min;
        this.max = max;
    }

    public static Format of(Object type) {
        if (type instanceof ARGBType) return RGB;
        if (!(type instanceof RealType)) {
            throw new FillException("Pixels of type " + type.getClass().getSimpleName()
                    + " cannot be filled: use a real type or ARGB.");
        }
        RealType<?> real = (RealType<?>) type;
        return new Format(false, type instanceof IntegerType, real.getMinValue(), real.getMaxValue());
    }

    public int channels() {
        return rgb ? 3 : 1;
    }

    /** One channel of a pixel: red, green or blue, or the number itself. */
    public double channel(double pixel, int channel) {
        return rgb ? (int) pixel >> (16 - 8 * channel) & 255 : pixel;
    }

    public double[] split(double pixel) {
        double[] channels = new double[channels()];
        for (int c = 0; c < channels.length; c++) channels[c] = channel(pixel, c);
        return channels;
    }

    /** The nearest pixel to these channels. */
    public double join(double[] channels) {
        return rgb ? fit(channels[0]) * 65536 + fit(channels[1]) * 256 + fit(channels[2]) : fit(channels[0]);
    }

    /** The nearest value that a channel can hold. */
    public double fit(double value) {
        if (!integer) return value;
        double rounded = Math.floor(value + 0.5);
        return rounded < min ? min : rounded > max ? max : rounded;
    }

    /** A limit at the precision of the pixels, so that 0.1 as typed equals 0.1 as a 32-bit image stores it. */
    public double asStored(double limit) {
        return max == Float.MAX_VALUE ? (float) limit : limit;
    }

    /** {@code from + share * (to - from)}, rounded, in each channel. The ends are exact, whatever the other holds. NaN has nothing to keep. */
    public double blend(double from, double to, double share) {
        if (!(share > 0) || from == to) return from;
        if (share >= 1 || Double.isNaN(from)) return to;
        if (!rgb) return fit(Double.isInfinite(from) ? from + to : from + share * (to - from));
        int a = (int) from;
        int b = (int) to;
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = a >> shift & 255;
            mixed |= (int) (start + share * ((b >> shift & 255) - start) + 0.5) << shift;
        }
        return mixed;
    }

    /** A caller's value as a pixel: a colour loses its alpha, and a number that does not fit is an error. */
    public double pixel(double value) {
        if (rgb && value == Math.rint(value) && Math.abs(value) < 0x1p32) return (long) value & 0xffffff;
        boolean fits = integer ? !rgb && value == fit(value) : !Double.isFinite(value) || Math.abs(value) <= max;
        if (fits) return exact("The value ", value);
        throw new FillException(
                "The value " + Numbers.text(value) + " does not fit the image, which holds " + this + ".");
    }

    /** A number as it is stored. A whole one that would turn into another, as a label would, is an error. */
    public double exact(String name, double number) {
        double stored = asStored(number);
        if (stored == number || number != Math.rint(number) || Math.abs(number) >= 0x1p53) return stored;
        throw new FillException(name + Numbers.text(number) + " does not fit a 32-bit image, which would hold it as "
                + Numbers.text(stored) + ".");
    }

    @Override
    public String toString() {
        if (rgb) return "RGB colours";
        return (integer ? "whole numbers from " : "numbers from ") + Numbers.text(min) + " to " + Numbers.text(max);
    }
}
