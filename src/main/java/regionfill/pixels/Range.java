package regionfill.pixels;

import java.util.Arrays;
import regionfill.control.FillException;

/** A test of a pixel: whether each channel lies between two limits, or the opposite. */
public final class Range {
    /** Passes NaN and nothing else. No other range passes NaN. */
    public static final Range NAN =
            new Range(new double[] {Double.NEGATIVE_INFINITY}, new double[] {Double.POSITIVE_INFINITY}, true, true);

    final double[] low;
    final double[] high;
    final boolean outside;
    final boolean passesNaN;

    private Range(double[] low, double[] high, boolean outside, boolean passesNaN) {
        this.low = low;
        this.high = high;
        this.outside = outside;
        this.passesNaN = passesNaN;
    }

    public static Range between(Format format, double lower, double upper) {
        if (Numbers.notNaN("lower", lower) > Numbers.notNaN("upper", upper)) {
            throw new FillException("lower= is above upper=, so the range is empty.");
        }
        if (lower == upper) format.exact("lower=", lower);
        double[] low = new double[format.channels()];
        double[] high = new double[low.length];
        Arrays.fill(low, format.asStored(lower));
        Arrays.fill(high, format.asStored(upper));
        return new Range(low, high, false, false);
    }

    public static Range around(Format format, double pixel, double tolerance) {
        return Double.isNaN(pixel) ? NAN : around(format, format.split(pixel), tolerance);
    }

    public static Range around(Format format, double[] channels, double tolerance) {
        double[] low = new double[channels.length];
        double[] high = new double[channels.length];
        for (int c = 0; c < channels.length; c++) {
            low[c] = format.asStored(channels[c] - tolerance);
            high[c] = format.asStored(channels[c] + tolerance);
        }
        return new Range(low, high, false, false);
    }

    /** The numbers that this range does not pass. */
    public Range others() {
        return new Range(low, high, !outside, false);
    }

    public boolean passes(Format format, double pixel) {
        if (Double.isNaN(pixel)) return passesNaN;
        for (int c = 0; c < low.length; c++) {
            double value = format.channel(pixel, c);
            if (value < low[c] || value > high[c]) return outside;
        }
        return !outside;
    }
}
