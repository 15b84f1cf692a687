package regionfill.spread.object;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.color.Vectors;
import regionfill.region.Box;
import regionfill.region.Grid;

/** The places of a block that are worth a click, for objects of one size and of the examples' colour. */
final class Prospect {
    /** Samples to a radius. */
    private static final double FINENESS = 3;

    /** Samples beyond the block, for the blurs. */
    private static final int MARGIN = 8;

    /** A blob, and a place that is none, must stand out by these shares of the examples' contrast. */
    private static final double FAINTEST_BLOB = 0.03;

    private static final double FAINTEST_SLOPE = 0.15;

    /** Noise seldom stands out by this much. */
    private static final double CLEAR_BLOB = 0.3;

    private final Box block;
    private final double step;
    private final int columns;
    private final int rows;

    /** How far each sample stands out from its surroundings, and lies from the examples' colour. */
    private final double[] standing;

    private final double[] distance;

    Prospect(Sheet sheet, Box block, Likeness likeness, double radius) {
        this.block = block;
        step = Math.max(1, radius / FINENESS);
        columns = (int) (block.width() / step) + 1 + 2 * MARGIN;
        rows = (int) (block.height() / step) + 1 + 2 * MARGIN;
        standing = new double[columns * rows];
        distance = new double[columns * rows];
        double[][] samples = sample(sheet);
        double[] contrast = likeness.contrast;
        for (int c = 0; c < sheet.channels; c++) {
            double[] centre = blurred(samples[c], 1);
            double[] surround = blurred(centre, 4);
            for (int i = 0; i < standing.length; i++) {
                standing[i] +=
                        (centre[i] - surround[i]) * contrast[c] / (Vectors.dot(contrast, contrast) + Double.MIN_NORMAL);
                distance[i] += Math.pow((centre[i] - likeness.inside[c]) / likeness.relief, 2);
            }
        }
    }

    private double[][] sample(Sheet sheet) {
        Sheet.Reader reader = sheet.new Reader(Math.getExponent(step));
        double[][] samples = new double[sheet.channels][columns * rows];
        double[] pixel = new double[sheet.channels + 1];
        for (int i = 0; i < columns * rows; i++) {
            boolean seen = reader.read(x(i), y(i), pixel);
            for (int c = 0; c < sheet.channels; c++) samples[c][i] = seen ? pixel[c] : Double.NaN;
        }
        return samples;
    }

    private double x(int sample) {
        return block.minX + (sample % columns - MARGIN) * step;
    }

    private double y(int sample) {
        int row = sample / columns;
        return block.minY + (row - MARGIN) * step;
    }

    /** A box blur that leaves out what is not seen. */
    private double[] blurred(double[] values, int reach) {
        return along(along(values, reach, 1), reach, columns);
    }

    private static double[] along(double[] values, int reach, int stride) {
        double[] means = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int count = 0;
            means[i] = values[i];
            for (int at = i - reach * stride; at <= i + reach * stride; at += stride) {
                if (at >= 0 && at < values.length && !Double.isNaN(values[at])) {
                    means[i] += (values[at] - means[i]) / ++count;
                }
            }
        }
        return means;
    }

    /** First the blobs that stand out as the examples do, then a lattice over all of their colour. */
    Deque<Long> places(Grid grid) {
        Deque<Long> places = where(grid, i -> isBlob(i, FAINTEST_BLOB));
        places.addAll(where(grid, i -> isOnLattice(i) && isOfTheColour(i) && !isBlob(i, FAINTEST_BLOB)));
        return places;
    }

    /** Only the blobs that are too clear to be noise. */
    Deque<Long> clearBlobs(Grid grid) {
        return where(grid, i -> isBlob(i, CLEAR_BLOB));
    }

    /** Those that stand out most come first. */
    private Deque<Long> where(Grid grid, IntPredicate wanted) {
        return IntStream.range(0, standing.length)
                .filter(i -> isInBlock(i) && wanted.test(i))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -standing[i]))
                .map(i -> grid.nearest(x(i), y(i), block.minZ))
                .filter(place -> place >= 0)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    private boolean isInBlock(int sample) {
        int row = sample / columns;
        int column = sample % columns;
        return row >= MARGIN && row < rows - MARGIN && column >= MARGIN && column < columns - MARGIN;
    }

    private boolean isOnLattice(int sample) {
        return sample / columns % 3 == 0 && sample % columns % 3 == 0;
    }

    private boolean isOfTheColour(int sample) {
        return standing[sample] > FAINTEST_SLOPE || (distance[sample] < 0.5 && standing[sample] > -FAINTEST_SLOPE);
    }

    private boolean isBlob(int sample, double faintest) {
        return standing[sample] > faintest && isPeak(sample);
    }

    private boolean isPeak(int sample) {
        for (int i = 0; i < 9; i++) {
            if (standing[sample + (i / 3 - 1) * columns + i % 3 - 1] > standing[sample]) return false;
        }
        return true;
    }
}
