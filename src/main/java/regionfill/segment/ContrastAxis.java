package regionfill.segment;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import regionfill.color.Vectors;
import regionfill.pixels.Field;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** A picture's pixels as shares of the step from one colour, which is 0, to another, which is 1. */
final class ContrastAxis implements Field {
    private static final int MOST_SAMPLES = 4096;

    private final Picture picture;
    private final double[] ground;
    /** The step over its squared length. */
    private final double[] weights;

    private ContrastAxis(Picture picture, double[] ground, double[] weights) {
        this.picture = picture;
        this.ground = ground;
        this.weights = weights;
    }

    /** From the median colour of the ground to the mean one of an object. */
    static ContrastAxis between(Picture picture, BitMask ground, BitMask object) {
        double[] medians = new double[picture.channels];
        Arrays.setAll(medians, channel -> {
            double[] one = new double[picture.channels];
            one[channel] = 1;
            return quantile(sample(new ContrastAxis(picture, new double[picture.channels], one), ground), 0.5);
        });
        double[] step = Vectors.minus(new ColorMoments(picture, object).mean, medians);
        return new ContrastAxis(picture, medians, Vectors.scaled(step, 1 / Vectors.dot(step, step)));
    }

    /** With 1 where this has the given share. */
    ContrastAxis endingAt(double share) {
        return new ContrastAxis(picture, ground, Vectors.scaled(weights, 1 / share));
    }

    @Override
    public void read(int x, int y, int z, int length, double[] out, int at) {
        double[][] pixels = new double[picture.channels][length];
        picture.read(x, y, z, length, pixels);
        Arrays.fill(out, at, at + length, 0);
        for (int c = 0; c < weights.length; c++) {
            for (int i = 0; i < length; i++) out[at + i] += (pixels[c][i] - ground[c]) * weights[c];
        }
    }

    /** Each pixel mixed with its four neighbours, which weigh two fifths. That quiets noise, and keeps a drawn corner. */
    Field quieted() {
        Grid grid = picture.grid;
        return (x, y, z, length, out, at) -> {
            int left = Math.max(0, x - 1);
            int count = Math.min(grid.width, x + length + 1) - left;
            double[][] rows = new double[3][count];
            for (int row = 0; row < 3; row++) {
                read(left, Math.max(0, Math.min(grid.height - 1, y + row - 1)), z, count, rows[row], 0);
            }
            double[] own = rows[1];
            for (int i = 0, k = x - left; i < length; i++, k++) {
                double around = rows[0][k] + rows[2][k] + own[Math.max(0, k - 1)] + own[Math.min(count - 1, k + 1)];
                out[at + i] = Double.isNaN(around) ? own[k] : 0.6 * own[k] + 0.1 * around;
            }
        };
    }

    /** A field's numbers in a mask, thinned out evenly if there are many. */
    static double[] sample(Field field, BitMask mask) {
        return values(field, mask, mask.size() / MOST_SAMPLES + 1);
    }

    static double[] values(Field field, BitMask mask, long stride) {
        DoubleStream.Builder values = DoubleStream.builder();
        long[] seen = {0};
        mask.forEachRun((x, y, z, length) -> {
            double[] row = new double[length];
            field.read(x, y, z, length, row, 0);
            for (double value : row) {
                if (seen[0]++ % stride == 0 && Double.isFinite(value)) values.add(value);
            }
        });
        return values.build().toArray();
    }

    /** NaN if there are no values. */
    static double quantile(double[] values, double share) {
        return values.length == 0 ? Double.NaN : Statistics.quantile(values, share);
    }

    /** The pixels of a mask at which a field is over a level. */
    static BitMask above(Field field, BitMask mask, double level) {
        MaskBuilder high = new MaskBuilder(mask.grid);
        mask.forEachRun((x, y, z, length) -> {
            double[] row = new double[length];
            field.read(x, y, z, length, row, 0);
            for (int i = 0; i < length; i++) {
                if (row[i] > level) high.addRun(x + i, y, z, 1);
            }
        });
        return high.build();
    }
}
