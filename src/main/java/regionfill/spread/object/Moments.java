package regionfill.spread.object;

import regionfill.region.BitMask;

/** The mean of each of a picture's channels in a mask, and their summed variance. */
final class Moments {
    final double[] mean;
    final double variance;

    private long count;
    private double squares;

    Moments(Picture picture, BitMask mask) {
        mean = new double[picture.channels];
        double[][] row = new double[picture.channels][Math.max(0, mask.bounds().width())];
        mask.forEachRun((x, y, z, length) -> {
            picture.read(x, y, z, length, row);
            for (int i = 0; i < length; i++) {
                if (Double.isFinite(row[0][i])) add(row, i);
            }
        });
        variance = squares / (double) Math.max(1, count);
    }

    private void add(double[][] row, int at) {
        count++;
        for (int c = 0; c < mean.length; c++) {
            double before = row[c][at] - mean[c];
            mean[c] += before / (double) count;
            squares += before * (row[c][at] - mean[c]);
        }
    }
}
