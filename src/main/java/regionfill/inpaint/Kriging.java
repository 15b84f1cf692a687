package regionfill.inpaint;

import java.util.Arrays;
import regionfill.color.Vectors;

/** The best linear estimate from some samples under one covariance, with an unknown level and slope: universal kriging. */
final class Kriging {
    private static final int TRENDS = 4;

    private final TextureModel model;
    private final double[][] places;

    /** From a block's coordinates to those in which the texture has no direction. */
    private final double[] stretch;

    private final double[][] stretched = new double[3][];
    private final Cholesky covariance;

    /** The level and the three slopes, whitened. */
    private final double[][] trends = new double[TRENDS][];

    /** @param elongation how much further the texture reaches along the samples' direction than across it */
    Kriging(TextureModel model, BlockSamples samples, double elongation) {
        this.model = model;
        places = samples.places;
        double root = Math.sqrt(elongation);
        double cos = StrictMath.cos(samples.direction);
        double sin = StrictMath.sin(samples.direction);
        stretch = new double[] {cos / root, sin / root, -sin * root, cos * root};
        int size = samples.count;
        Arrays.setAll(stretched, axis -> new double[size]);
        for (int i = 0; i < size; i++) {
            stretched[0][i] = stretch[0] * places[0][i] + stretch[1] * places[1][i];
            stretched[1][i] = stretch[2] * places[0][i] + stretch[3] * places[1][i];
            stretched[2][i] = model.spacing * places[2][i];
        }
        // The level is unknown, so any constant that makes the matrix positive gives the same estimate.
        double sill = model.variogram(Double.POSITIVE_INFINITY);
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            covariances(stretched[0][i], stretched[1][i], stretched[2][i], sill, i, matrix[i]);
            matrix[i][i] += model.noise * samples.noises[i];
        }
        covariance = new Cholesky(matrix);
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        Arrays.setAll(trends, trend -> covariance.whitened(trend == 0 ? ones : places[trend - 1]));
    }

    private void covariances(double x, double y, double z, double sill, int from, double[] out) {
        double[] xs = stretched[0];
        double[] ys = stretched[1];
        double[] zs = stretched[2];
        for (int j = from; j < out.length; j++) {
            out[j] = sill
                    - model.variogram(
                            (xs[j] - x) * (xs[j] - x) + (ys[j] - y) * (ys[j] - y) + (zs[j] - z) * (zs[j] - z));
        }
    }

    /** Whether other samples lie as these do, so that this serves them too. */
    boolean serves(BlockSamples samples) {
        return Arrays.deepEquals(places, samples.places);
    }

    private static double dot(double[] one, double[] other, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) sum += one[i] * other[i];
        return sum;
    }

    /** The trends' precision, from the first samples and the model's own slope. */
    private Cholesky precision(int count) {
        double[][] matrix = new double[TRENDS][TRENDS];
        for (int i = 0; i < TRENDS; i++) {
            for (int j = i; j < TRENDS; j++) matrix[i][j] = dot(trends[i], trends[j], count);
            if (i > 0) matrix[i][i] += 1 / (1e-30 + model.slope * (i == 3 ? model.spacing * model.spacing : 1));
        }
        return new Cholesky(matrix);
    }

    /** Values are taken from their first, since a large offset would drown their last digits. */
    private double[] whitened(double[] values) {
        return covariance.whitened(
                Arrays.stream(values).map(value -> value - values[0]).toArray());
    }

    private double[] pulls(double[] white, int count) {
        return Arrays.stream(trends)
                .mapToDouble(trend -> dot(trend, white, count))
                .toArray();
    }

    /** The restricted log likelihood of the measured samples, at the variance that suits them best. */
    double likelihood(BlockSamples samples) {
        int count = samples.measured;
        Cholesky precision = precision(count);
        double misfit = Double.MIN_NORMAL;
        for (double[] values : samples.values) {
            double[] white = whitened(values);
            double[] explained = precision.whitened(pulls(white, count));
            misfit += Math.max(0, dot(white, white, count) - Vectors.dot(explained, explained));
        }
        return -((count - 1) * StrictMath.log(misfit)
                        + covariance.logDeterminant(count)
                        + precision.logDeterminant(TRENDS))
                / 2;
    }

    /** Adds a share of the estimates at some places, by axis, to sums by channel. */
    void estimate(BlockSamples samples, double[][] at, double share, double[][] sums) {
        Cholesky precision = precision(samples.count);
        double[][] fitted = new double[sums.length][];
        double[][] weights = new double[sums.length][];
        for (int c = 0; c < sums.length; c++) {
            double[] rest = whitened(samples.values[c]);
            fitted[c] = precision.unwound(precision.whitened(pulls(rest, samples.count)));
            for (int trend = 0; trend < TRENDS; trend++) {
                for (int i = 0; i < rest.length; i++) rest[i] -= fitted[c][trend] * trends[trend][i];
            }
            weights[c] = covariance.unwound(rest);
        }
        double[] row = new double[samples.count];
        for (int i = 0; i < at[0].length; i++) {
            double x = at[0][i];
            double y = at[1][i];
            // The weights sum to 0, so the sill drops out.
            covariances(
                    stretch[0] * x + stretch[1] * y,
                    stretch[2] * x + stretch[3] * y,
                    model.spacing * at[2][i],
                    0,
                    0,
                    row);
            for (int c = 0; c < sums.length; c++) {
                double trend = samples.values[c][0]
                        + fitted[c][0]
                        + fitted[c][1] * x
                        + fitted[c][2] * y
                        + fitted[c][3] * at[2][i];
                sums[c][i] += share * (trend + Vectors.dot(row, weights[c]));
            }
        }
    }
}
