package regionfill.pixels;

import java.util.Arrays;

/** Robust summaries of small samples. */
public final class Statistics {
    private Statistics() {}

    /** The value that this share of a sample, which must not be empty, lies below. */
    public static double quantile(double[] sample, double share) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    public static double median(double[] sample) {
        return quantile(sample, 0.5);
    }
}
