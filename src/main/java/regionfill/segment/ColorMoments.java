package regionfill.segment;

import java.util.Arrays;
import regionfill.region.BitMask;

/** The mean of each of a picture's channels in a mask, and their summed variance, with the extremes drawn in. */
public final class ColorMoments {
    /** The share of the pixels at either end that count as the last of the rest. */
    private static final double WILD = 0.04;

    private static final int MOST_SAMPLES = 4096;

    public final double[] mean;
    public final double variance;

    /** The pixels that are not NaN. */
    public final long count;

    public ColorMoments(Picture picture, BitMask mask) {
        int stride = (int) (mask.size() / MOST_SAMPLES + 1);
        double[][] samples = new double[picture.channels][(int) (mask.size() / stride + 1)];
        double[][] row = new double[picture.channels][Math.max(0, mask.bounds().width())];
        long[] seen = {0};
        mask.forEachRun((x, y, z, length) -> {
            picture.read(x, y, z, length, row);
            for (int i = 0; i < length; i++) {
                if (!Double.isFinite(row[0][i]) || seen[0]++ % stride != 0) continue;
                for (int c = 0; c < samples.length; c++) samples[c][(int) ((seen[0] - 1) / stride)] = row[c][i];
            }
        });
        count = seen[0];
        mean = new double[picture.channels];
        double squares = 0;
        int taken = (int) ((count + stride - 1) / stride);
        for (int c = 0; taken > 0 && c < mean.length; c++) {
            double[] values = samples[c];
            Arrays.sort(values, 0, taken);
            int wild = (int) (WILD * taken);
            for (int i = 0; i < taken; i++) {
                double value = values[Math.max(wild, Math.min(taken - 1 - wild, i))];
                double before = value - mean[c];
                mean[c] += before / (i + 1);
                squares += before * (value - mean[c]) / taken;
            }
        }
        variance = squares;
    }
}
