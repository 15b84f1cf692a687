package regionfill.segment.search;

import java.util.Arrays;
import regionfill.segment.Picture;

/** Reads a picture through a viewport: by area where it is reduced, and by interpolation where it is enlarged. */
public final class Resampler {
    /** Along one axis, the image's pixels that make each of the viewport's. */
    private static final class Axis {
        final int[] first;
        final float[][] weights;
        final int from;
        final int length;

        Axis(Viewport view, int axis, int size) {
            first = new int[view.side(axis)];
            weights = new float[first.length][0];
            double reach = Math.max(1, 0.5 / view.zoom(axis) + 0.5);
            int lowest = size;
            int end = 0;
            for (int i = 0; i < first.length; i++) {
                double middle = view.toImage(axis, i);
                // An image that is less than one of the viewport's pixels across still has that one.
                if (middle < -0.5 || middle > size - 0.5 + (i == 0 ? reach - 1 : 0)) continue;
                first[i] = (int) Math.max(0, Math.floor(middle - reach) + 1);
                weights[i] = new float[Math.max(0, (int) Math.min(size, Math.ceil(middle + reach)) - first[i])];
                float sum = 0;
                for (int k = 0; k < weights[i].length; k++) {
                    weights[i][k] = (float) Math.min(1, reach - Math.abs(first[i] + k - middle));
                    sum += weights[i][k];
                }
                for (int k = 0; k < weights[i].length; k++) weights[i][k] /= sum;
                lowest = Math.min(lowest, first[i]);
                end = Math.max(end, first[i] + weights[i].length);
            }
            from = lowest;
            length = Math.max(0, end - lowest);
        }

        /** Adds one of the image's rows or planes to those of the viewport that it is part of. */
        void spread(int position, float[][] part, float[][] sums) {
            for (int i = 0; i < first.length; i++) {
                if (position < first[i] || position >= first[i] + weights[i].length) continue;
                float weight = weights[i][position - first[i]];
                for (int c = 0; c < part.length; c++) {
                    for (int k = 0, at = i * part[c].length; k < part[c].length; k++) {
                        sums[c][at + k] += weight * part[c][k];
                    }
                }
            }
        }
    }

    private final Picture picture;
    private final Viewport view;
    private final Axis across;
    private final Axis down;

    /** Taken off before the numbers become floats, which could not hold a faint contrast on a high level. */
    private double base = Double.NaN;

    private Resampler(Picture picture, Viewport view) {
        this.picture = picture;
        this.view = view;
        across = new Axis(view, 0, picture.grid.width);
        down = new Axis(view, 1, picture.grid.height);
    }

    /** By channel and pixel, less some level of brightness. Where there is nothing to see, the brightness is NaN. */
    public static float[][] read(Picture picture, Viewport view) {
        Resampler resampler = new Resampler(picture, view);
        Axis through = new Axis(view, 2, picture.grid.depth);
        float[][] sums = new float[picture.channels + 1][view.size()];
        for (int z = through.from; z < through.from + through.length; z++) through.spread(z, resampler.plane(z), sums);
        float[] seen = sums[picture.channels];
        for (int c = 0; c < picture.channels; c++) {
            for (int i = 0; i < seen.length; i++) sums[c][i] = seen[i] > 0.5 ? sums[c][i] / seen[i] : Float.NaN;
        }
        return Arrays.copyOf(sums, picture.channels);
    }

    /** Weighted sums of each channel, and last of the weights of the pixels that are numbers. */
    private float[][] plane(int z) {
        float[][] sums = new float[picture.channels + 1][view.width * view.height];
        double[][] row = new double[sums.length][across.length];
        float[][] narrow = new float[sums.length][view.width];
        for (int y = down.from; across.length > 0 && y < down.from + down.length; y++) {
            picture.read(across.from, y, z, across.length, Arrays.copyOf(row, picture.channels));
            prepare(row);
            for (int c = 0; c < row.length; c++) narrow(row[c], narrow[c]);
            down.spread(y, narrow, sums);
        }
        return sums;
    }

    private void prepare(double[][] row) {
        for (int x = 0; x < across.length; x++) {
            boolean seen = Double.isFinite(row[0][x]);
            if (seen && Double.isNaN(base)) base = row[0][x];
            row[0][x] -= base;
            row[picture.channels][x] = 1;
            for (int c = 0; !seen && c < row.length; c++) row[c][x] = 0;
        }
    }

    private void narrow(double[] row, float[] narrow) {
        for (int x = 0; x < narrow.length; x++) {
            float[] weights = across.weights[x];
            double sum = 0;
            for (int k = 0, at = across.first[x] - across.from; k < weights.length; k++) {
                sum += weights[k] * row[at + k];
            }
            narrow[x] = (float) sum;
        }
    }
}
