package regionfill.spread.soft;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import regionfill.color.Vectors;

/**
 * The backgrounds near an edge pixel, as a mean and a covariance. A pixel is unmixed by generalised least squares:
 * directions in which the background varies count for little. Two or three flat colours span a line or a plane, and a
 * grey photograph spans the grey axis, so in all of these the share comes out exact.
 */
final class Backdrop {
    /** To be foreign, a pixel must miss by so many standard errors, and by a share of the contrast too. */
    private static final double SURPRISE = 10;

    private static final double CALM_MISS = 0.02;
    private static final double TEXTURED_MISS = 0.2;

    /** JPEG keeps colour more coarsely than brightness, which bends an edge far off the line. */
    private static final double NOISY_MISS = 0.35;

    private final int channels;
    private final double[] sum;
    private final double[][] products;
    private double weight;

    Backdrop(int channels) {
        this.channels = channels;
        sum = new double[channels];
        products = new double[channels][channels];
    }

    /** Adds a background, as an offset from the foreground. */
    void add(double[] color, double importance) {
        weight += importance;
        for (int i = 0; i < channels; i++) {
            sum[i] += importance * color[i];
            for (int j = 0; j < channels; j++) products[i][j] += importance * color[i] * color[j];
        }
    }

    /** What unmixing one pixel gave. */
    static final class Fit {
        final double share;
        final double uncertainty;

        /** Whether these backgrounds cannot have made the pixel, so that an outline of another colour is at work. */
        final boolean foreign;

        /** Whether the background is all one colour. */
        final boolean calm;

        Fit(double share, double uncertainty, boolean foreign, boolean calm) {
            this.calm = calm;
            this.share = share;
            this.uncertainty = uncertainty;
            this.foreign = foreign;
        }
    }

    /** Unmixes a colour, or returns null if there is no background to do it with. */
    @Nullable
    Fit fit(double[] color, Swatches swatches) {
        double slop = swatches.slop();
        double[] mean = Vectors.scaled(sum, 1 / weight);
        if (!(Vectors.length(mean) > 0)) return null;
        double[][] covariance = new double[channels][channels];
        double variance = 0;
        for (int i = 0; i < channels; i++) {
            for (int j = 0; j < channels; j++) covariance[i][j] = products[i][j] / weight - mean[i] * mean[j];
            variance += covariance[i][i];
            covariance[i][i] = Math.max(0, covariance[i][i]) + slop * slop / 12;
        }
        double[] filter = solve(covariance, mean);
        double strength = Vectors.dot(filter, mean);
        double rest = Vectors.dot(filter, color) / strength;
        // On a calm background, a pixel that overshoots it or lies the other way is a sign of an outline too.
        boolean calm = variance <= channels * slop * slop;
        double[] miss = Vectors.minus(color, Vectors.scaled(mean, calm ? Math.max(0, Math.min(1, rest)) : rest));
        boolean foreign = Vectors.dot(miss, solve(covariance, miss)) > SURPRISE * SURPRISE
                && Vectors.length(miss)
                        > (!swatches.isClean() ? NOISY_MISS : calm ? CALM_MISS : TEXTURED_MISS) * Vectors.length(mean);
        return new Fit(Math.max(0, Math.min(1, 1 - rest)), 1 / Math.sqrt(strength), foreign, calm);
    }

    /** Gaussian elimination; a covariance needs no pivoting. */
    private double[] solve(double[][] matrix, double[] vector) {
        double[][] rows = new double[channels][];
        for (int i = 0; i < channels; i++) {
            rows[i] = Arrays.copyOf(matrix[i], channels + 1);
            rows[i][channels] = vector[i];
        }
        for (int i = 0; i < channels; i++) {
            for (int j = 0; j < channels; j++) {
                if (j != i) rows[j] = Vectors.minus(rows[j], Vectors.scaled(rows[i], rows[j][i] / rows[i][i]));
            }
        }
        double[] solution = new double[channels];
        Arrays.setAll(solution, i -> rows[i][channels] / rows[i][i]);
        return solution;
    }
}
