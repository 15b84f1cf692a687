package regionfill.pixels;

import java.util.Arrays;

/** A Gaussian along one axis, which leaves walls out of each mean. For one thread. */
final class Kernel {
    /** Level ground must stay level, so results are rounded to this many bits, which drops the sums' own error. */
    private static final long KEPT_BITS = -1L << 16;

    /** So many sums are made at once, in the processor's nearest cache. */
    private static final int CHUNK = 512;

    private static final double[] NOTHING = new double[CHUNK];

    final int reach;
    private final double[] weights;
    private final double[] sums = new double[CHUNK];
    private final double[] first = new double[CHUNK];
    private final double[] second = new double[CHUNK];
    private double total;

    Kernel(double sigma, int reach) {
        this.reach = reach;
        weights = new double[2 * reach + 1];
        for (int i = -reach; i <= reach; i++) {
            weights[i + reach] = i == 0 ? 1 : Math.exp(-0.5 * i * i / (sigma * sigma));
            total += weights[i + reach];
        }
    }

    /** The means round {@code count} values, a multiple of 512, whose neighbours lie {@code stride} apart and are all there. */
    void blur(double[] values, int stride, double[] means, int count) {
        System.arraycopy(values, reach * stride, means, 0, count);
        boolean level = isLevel(values, count + 2 * reach * stride, means[0]);
        for (int from = 0; from < count; from += CHUNK) {
            if (!level) sum(values, from, stride);
            finish(values, from, stride, means, level);
        }
    }

    private static boolean isLevel(double[] values, int count, double level) {
        for (int i = 0; i < count; i++) {
            if (values[i] != level && !Double.isNaN(values[i])) return false;
        }
        return true;
    }

    /** Tap by tap, with no test in the loop. A wall spoils only the sums that it falls into. */
    private void sum(double[] values, int from, int stride) {
        Arrays.fill(sums, 0);
        int tap = 0;
        for (; tap + 1 < weights.length; tap += 2) {
            // The JIT vectorises only a loop whose arrays share one index.
            System.arraycopy(values, from + tap * stride, first, 0, CHUNK);
            System.arraycopy(values, from + (tap + 1) * stride, second, 0, CHUNK);
            add(sums, weights[tap], first, weights[tap + 1], second);
        }
        System.arraycopy(values, from + tap * stride, first, 0, CHUNK);
        add(sums, weights[tap], first, 0, NOTHING);
    }

    private static void add(double[] sums, double weightOfA, double[] a, double weightOfB, double[] b) {
        for (int i = 0; i < sums.length; i++) sums[i] = sums[i] + weightOfA * a[i] + weightOfB * b[i];
    }

    private void finish(double[] values, int from, int stride, double[] means, boolean level) {
        for (int i = 0; i < CHUNK; i++) {
            double own = means[from + i];
            if (!Double.isFinite(own)) continue;
            means[from + i] =
                    rounded(level ? own : Double.isFinite(sums[i]) ? sums[i] / total : mean(values, from + i, stride));
        }
    }

    private double mean(double[] values, int start, int stride) {
        double sum = 0;
        double seen = 0;
        for (int tap = 0, at = start; tap < weights.length; tap++, at += stride) {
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
