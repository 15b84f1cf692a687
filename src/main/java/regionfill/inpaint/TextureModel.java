package regionfill.inpaint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import regionfill.color.Vectors;

/**
 * How the known cells round some holes vary: as noise, Gaussian fields of several widths, and a slope. Any isotropic
 * covariance is such a mixture. Its weights are fitted to the mean squares of some differences, by Itakura and Saito's
 * divergence, which is the Gaussian likelihood of each.
 */
final class TextureModel {
    private static final double[] WIDTHS = {0.7, 1.2, 2, 3.5, 6, 11, 20, 40};
    private static final int NOISE = WIDTHS.length;
    private static final int SLOPE = NOISE + 1;

    private static final int SAMPLES = 2000;
    private static final int ROUNDS = 60;

    /** The variogram is a table with so many steps to a cell, up to a distance. */
    private static final int STEPS = 32;

    private static final int FARTHEST = 128;

    /** The noise is at least this share of the variogram between neighbours, which covers the table's error. */
    private static final double LEAST_NOISE = 0.01;

    private static final double[][] SHAPES = new double[WIDTHS.length][STEPS * FARTHEST + 2];

    static {
        for (int j = 0; j < WIDTHS.length; j++) {
            int part = j;
            Arrays.setAll(SHAPES[j], i -> shape(part, (double) i * i / STEPS / STEPS));
        }
    }

    /** Variances, in units of the variogram between neighbours with its noise. */
    final double noise;

    final double slope;

    /** The cells of a plane that are as unlike as two neighbours through z. */
    final double spacing;

    private final double[] table = new double[STEPS * FARTHEST + 2];

    /** A weighted sum of nearby cells that is 0 on level ground, with its mean square. */
    private static final class Difference {
        /** Each as x, y, z and its weight. */
        final int[][] taps;

        double squares;
        double count;

        Difference(int[]... taps) {
            this.taps = taps;
        }

        static Difference along(int dx, int dy, int dz, int... weights) {
            return new Difference(IntStream.range(0, weights.length)
                    .mapToObj(i -> new int[] {i * dx, i * dy, i * dz, weights[i]})
                    .toArray(int[][]::new));
        }

        /** Its variance under one part of the mixture. */
        double response(int part, double spacing) {
            double sum = 0;
            for (int[] one : taps) {
                for (int[] other : taps) {
                    double squared = Math.pow(one[0] - other[0], 2)
                            + Math.pow(one[1] - other[1], 2)
                            + Math.pow(spacing * (one[2] - other[2]), 2);
                    sum -= one[3] * other[3] * shape(part, squared);
                }
            }
            return Math.max(0, sum);
        }

        double expected(double[] weights, double spacing) {
            return IntStream.range(0, weights.length)
                    .mapToDouble(part -> weights[part] * response(part, spacing))
                    .sum();
        }
    }

    TextureModel(PyramidLevel level) {
        List<Difference> inPlane = new ArrayList<>();
        inPlane.add(new Difference(IntStream.range(0, 9)
                .mapToObj(i -> new int[] {i % 3, i / 3, 0, (i % 3 == 1 ? -2 : 1) * (i / 3 == 1 ? -2 : 1)})
                .toArray(int[][]::new)));
        for (int axis = 0; axis < 2; axis++) {
            inPlane.add(Difference.along(axis, 1 - axis, 0, 1, -3, 3, -1));
            for (int lag : new int[] {1, 2, 4, 8}) {
                inPlane.add(Difference.along(lag * axis, lag - lag * axis, 0, 1, -2, 1));
            }
            for (int lag : new int[] {1, 3, 7, 15}) {
                inPlane.add(Difference.along(lag * axis, lag - lag * axis, 0, 1, -1));
            }
        }
        List<Difference> throughZ = IntStream.rangeClosed(1, level.throughZ() ? 4 : 0)
                .mapToObj(lag -> Difference.along(0, 0, lag, 1, -1))
                .collect(Collectors.toList());
        measure(level, Stream.concat(inPlane.stream(), throughZ.stream()).collect(Collectors.toList()));
        inPlane.removeIf(difference -> difference.count == 0);
        double[] weights = fit(inPlane);
        spacing = throughZ.stream()
                .filter(difference -> difference.count > 0)
                .findFirst()
                .map(difference -> spacingOf(difference, weights))
                .orElse(1.0);
        for (int j = 0; j < WIDTHS.length; j++) {
            for (int i = 0; i < table.length; i++) table[i] += weights[j] * SHAPES[j][i];
        }
        double unit = table[STEPS] + weights[NOISE];
        for (int i = 0; i < table.length; i++) table[i] /= unit;
        noise = Math.max(LEAST_NOISE, weights[NOISE] / unit);
        slope = weights[SLOPE] / unit;
    }

    /** The variogram of one part, at a squared distance. */
    private static double shape(int part, double squared) {
        if (part == NOISE) return squared > 0 ? 1 : 0;
        return part == SLOPE ? squared / 2 : -StrictMath.expm1(-squared / (2 * WIDTHS[part] * WIDTHS[part]));
    }

    /** Half the expected square of the difference between two places, without the noise. */
    double variogram(double squaredDistance) {
        double place = Math.min(STEPS * FARTHEST, STEPS * Math.sqrt(squaredDistance));
        int below = (int) place;
        return table[below] + (place - below) * (table[below + 1] - table[below]);
    }

    /** At an even sample of the known cells. */
    private static void measure(PyramidLevel level, List<Difference> differences) {
        long every = level.known.size() / SAMPLES | 1;
        long[] passed = {0};
        level.known.forEachRun((x, y, z, length) -> {
            for (long i = (every - passed[0] % every) % every; i < length; i += every) {
                for (Difference difference : differences) measure(level, x + (int) i, y, z, difference);
            }
            passed[0] += length;
        });
    }

    private static void measure(PyramidLevel level, int x, int y, int z, Difference difference) {
        double[] cell = new double[level.cells.stride];
        double[] sums = new double[level.channels];
        for (int[] tap : difference.taps) {
            if (!level.domain.grid.contains(x + tap[0], y + tap[1], z + tap[2])) return;
            level.cells.read(x + tap[0], y + tap[1], z + tap[2], 1, cell, 0);
            if (Double.isNaN(cell[0]) || (!level.isFinest() && cell[cell.length - 1] < 1)) return;
            for (int c = 0; c < sums.length; c++) sums[c] += tap[3] * cell[c];
        }
        difference.squares += Vectors.dot(sums, sums);
        difference.count++;
    }

    /** It starts from a variogram that rises in a straight line, and keeps that where the differences say nothing. */
    private static double[] fit(List<Difference> differences) {
        double[] weights = Arrays.copyOf(WIDTHS, SLOPE + 1);
        weights[NOISE] = 0.5;
        weights[SLOPE] = 0.01;
        double largest = differences.stream()
                .mapToDouble(one -> one.squares / one.count)
                .max()
                .orElse(0);
        if (!(largest > 0 && largest < Double.POSITIVE_INFINITY)) return weights;
        double[][] responses = differences.stream()
                .map(one -> IntStream.range(0, weights.length)
                        .mapToDouble(part -> one.response(part, 1))
                        .toArray())
                .toArray(double[][]::new);
        for (int round = 0; round < ROUNDS; round++) {
            double[] seen = new double[weights.length];
            double[] expected = new double[weights.length];
            for (int i = 0; i < responses.length; i++) {
                Difference one = differences.get(i);
                double variance = Vectors.dot(responses[i], weights);
                // The floor stands for rounding, so that an exact plane has a model too.
                double ratio = Math.max(1e-12, one.squares / one.count / largest) / variance;
                for (int part = 0; part < weights.length; part++) {
                    seen[part] += one.count * responses[i][part] / variance * ratio;
                    expected[part] += one.count * responses[i][part] / variance;
                }
            }
            Arrays.setAll(
                    weights, part -> expected[part] > 0 ? weights[part] * seen[part] / expected[part] : weights[part]);
        }
        Arrays.setAll(weights, part -> weights[part] * largest);
        return weights;
    }

    /** Where the model expects the difference that was seen. */
    private static double spacingOf(Difference throughZ, double[] weights) {
        double spacing = 0.125;
        while (spacing < 16 && throughZ.expected(weights, spacing) < throughZ.squares / throughZ.count) spacing *= 1.1;
        return spacing;
    }
}
