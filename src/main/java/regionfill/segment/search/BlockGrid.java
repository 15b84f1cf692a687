package regionfill.segment.search;

import java.util.Arrays;

/** A number for each square of 8 x 8 pixels, and smooth surfaces through such numbers. */
final class BlockGrid {
    static final int SIDE = 8;

    final int columns;
    final int rows;

    BlockGrid(int width, int height) {
        columns = width / SIDE;
        rows = height / SIDE;
    }

    /** The pixels of a block that are numbers; it returns how many. */
    int read(float[] pixels, int block, float[] values) {
        int count = 0;
        for (int i = 0; i < SIDE * SIDE; i++) {
            values[count] =
                    pixels[(block / columns * SIDE + i / SIDE) * columns * SIDE + block % columns * SIDE + i % SIDE];
            if (!Float.isNaN(values[count])) count++;
        }
        return count;
    }

    /** The sum of the neighbours, weighted by a Gaussian and by these powers of their offset in sigmas. */
    double[] moment(double[] values, double sigma, int across, int down) {
        return along(along(values, kernel(sigma, across), 1, columns), kernel(sigma, down), columns, rows);
    }

    private static double[] kernel(double sigma, int power) {
        double[] kernel = new double[2 * (int) (2.5 * sigma) + 1];
        Arrays.setAll(kernel, i -> {
            double offset = (i - (kernel.length - 1) / 2.0) / sigma;
            return Math.exp(-offset * offset / 2) * (power == 0 ? 1 : power == 1 ? offset : offset * offset);
        });
        return kernel;
    }

    private static double[] along(double[] values, double[] kernel, int step, int length) {
        double[] sums = new double[values.length];
        int reach = kernel.length / 2;
        for (int i = 0; i < values.length; i++) {
            int at = i / step % length;
            double sum = 0;
            for (int k = Math.max(-reach, -at); k <= Math.min(reach, length - 1 - at); k++) {
                sum += kernel[k + reach] * values[i + k * step];
            }
            sums[i] = sum;
        }
        return sums;
    }

    /** For each channel, a plane fitted round each block. Unlike a blur, that follows a ramp right to the picture's edge. */
    double[][] localPlanes(double[][] channels, double[] weights, double sigma) {
        double[] total = moment(weights, sigma, 0, 0);
        double[][] of = {
            moment(weights, sigma, 1, 0),
            moment(weights, sigma, 0, 1),
            moment(weights, sigma, 2, 0),
            moment(weights, sigma, 1, 1),
            moment(weights, sigma, 0, 2)
        };
        double[][] fitted = new double[channels.length][total.length];
        for (int c = 0; c < channels.length; c++) {
            double[] weighted = channels[c].clone();
            for (int i = 0; i < total.length; i++) weighted[i] *= weights[i];
            double[][] by = {moment(weighted, sigma, 0, 0), moment(weighted, sigma, 1, 0), moment(weighted, sigma, 0, 1)
            };
            for (int i = 0; i < total.length; i++) {
                if (total[i] == 0) continue;
                double x = of[0][i] / total[i];
                double y = of[1][i] / total[i];
                double xx = of[2][i] / total[i] - x * x + 0.02;
                double xy = of[3][i] / total[i] - x * y;
                double yy = of[4][i] / total[i] - y * y + 0.02;
                double mean = by[0][i] / total[i];
                double byX = by[1][i] / total[i] - x * mean;
                double byY = by[2][i] / total[i] - y * mean;
                fitted[c][i] = mean - (x * (yy * byX - xy * byY) + y * (xx * byY - xy * byX)) / (xx * yy - xy * xy);
            }
        }
        return fitted;
    }

    /** Interpolated to a number for each pixel. */
    float[] enlarged(double[] values) {
        float[] pixels = new float[values.length * SIDE * SIDE];
        double[] row = new double[columns + 1];
        for (int y = 0, at = 0; y < rows * SIDE; y++) {
            double down = Math.max(0, Math.min(rows - 1, (y + 0.5) / SIDE - 0.5));
            int above = ((int) down) * columns;
            int below = (int) Math.ceil(down) * columns;
            for (int x = 0; x < columns; x++) {
                row[x] = values[above + x] + (values[below + x] - values[above + x]) * (down - (int) down);
            }
            row[columns] = row[columns - 1];
            for (int x = 0; x < columns * SIDE; x++) {
                double across = Math.max(0, (x + 0.5) / SIDE - 0.5);
                pixels[at++] = (float)
                        (row[(int) across] + (row[(int) across + 1] - row[(int) across]) * (across - (int) across));
            }
        }
        return pixels;
    }
}
