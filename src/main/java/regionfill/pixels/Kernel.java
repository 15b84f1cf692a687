package regionfill.pixels;

import java.util.Arrays;

/** A Gaussian along one axis, which leaves walls out of each mean. */
final class Kernel {
    /** Level ground must stay level, so results are rounded to this many bits, which drops the sums' own error. */
    private static final long KEPT_BITS = -1L << 16;

    final int reach;
    private final double[] weights;
    private double total;

    Kernel(double sigma, int reach) {
        this.reach = reach;
        weights = new double[2 * reach + 1];
        for (int i = -reach; i <= reach; i++) {
            weights[i + reach] = i == 0 ? 1 : Math.exp(-0.5 * i * i / (sigma * sigma));
            total += weights[i + reach];
        }
    }

    /** The weighted means round {@code count} values, whose neighbours lie {@code stride} apart and are all there. */
    double[] blur(double[] values, int stride, int count) {
        double[] means = Arrays.copyOfRange(values, reach * stride, reach * stride + count);
        boolean level = true;
        for (int i = 0; level && i < values.length; i++) level = values[i] == means[0] || Double.isNaN(values[i]);
        double[] sums = level ? means : sums(values, stride, count);
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(means[i])) continue;
            means[i] = rounded(level ? means[i] : Double.isFinite(sums[i]) ? sums[i] / total : mean(values, i, stride));
        }
        return means;
    }

    /** A tap at a time, with no test in the loop. A wall spoils only the sums that it falls into. */
    private double[] sums(double[] values, int stride, int count) {
        double[] sums = new double[count];
        double[] shifted = new double[count];
        for (int tap = 0; tap < weights.length; tap++) {
            // The JIT vectorises only a loop whose arrays share one index.
            System.arraycopy(values, tap * stride, shifted, 0, count);
            double weight = weights[tap];
            for (int i = 0; i < count; i++) sums[i] += weight * shifted[i];
        }
        return sums;
    }

    private double mean(double[] values, int first, int stride) {
        double sum = 0;
        double seen = 0;
        for (int tap = 0, at = first; tap < weights.length; tap++, at += stride) {
            if (!Double.isFinite(values[at])) continue;
            sum += weights[tap] * values[at];
            seen += weights[tap];
        }
        return sum / seen;
    }

    private static double rounded(double value) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(value) - (KEPT_BITS >> 1)) & KEPT_BITS);
    }
}
