package regionfill.imagej.document;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.imagej.planes.Planes;

/**
 * A plane as at most 32 by 32 cell means, less their local mean. Smoothing, a change of type or contrast and the subtraction of a background
 * hardly change it, while another picture, or the same one flipped, does not correlate with it.
 */
final class Thumbprint {
    private static final int MOST_CELLS = 32;

    /** A cell is sampled so often across and down, and is at least so many pixels wide where the image allows. */
    private static final int SAMPLES = 8;

    private static final int MOST_CHANNELS = 4;
    private static final int MOST_SHIFT = 8;

    final int columns;
    final byte[] cells;

    Thumbprint(int columns, byte[] cells) {
        this.columns = columns;
        this.cells = cells;
    }

    private static int cellsAlong(int pixels) {
        return Math.max(Math.min(4, pixels), Math.min(MOST_CELLS, pixels / SAMPLES));
    }

    /** Of a plane, by its index from 1 among slices and frames. */
    static Thumbprint of(ImagePlus image, int plane) {
        return of(
                image,
                plane,
                image.getWidth(),
                image.getHeight(),
                cellsAlong(image.getWidth()),
                cellsAlong(image.getHeight()));
    }

    /** With the cells of this one, spread over so many pixels from the top left corner. */
    Thumbprint again(ImagePlus image, int plane, int width, int height) {
        return of(image, plane, width, height, columns, cells.length / columns);
    }

    private static Thumbprint of(ImagePlus image, int plane, int width, int height, int columns, int rows) {
        int[] xs = places(width, columns, image.getWidth());
        int[] ys = places(height, rows, image.getHeight());
        double[] sums = new double[columns * rows];
        for (ImageProcessor pixels : channels(image, plane)) {
            boolean rgb = pixels.getBitDepth() == 24;
            for (int j = 0; j < ys.length; j++) {
                for (int i = 0; i < xs.length; i++) {
                    float level = rgb ? pixels.getPixelValue(xs[i], ys[j]) : pixels.getf(xs[i], ys[j]);
                    if (Float.isFinite(level)) sums[j / SAMPLES * columns + i / SAMPLES] += level;
                }
            }
        }
        double[] detail = IntStream.range(0, sums.length)
                .mapToDouble(i -> sums[i] - localMean(sums, columns, i % columns, i / columns))
                .toArray();
        double most = Arrays.stream(detail).map(Math::abs).max().orElse(0);
        byte[] cells = new byte[detail.length];
        // What is only rounding must not pass for a pattern.
        for (int i = 0; i < cells.length && most > 1e-9 * Math.abs(sums[0]); i++) {
            cells[i] = (byte) Math.round(127 * detail[i] / most);
        }
        return new Thumbprint(columns, cells);
    }

    static List<ImageProcessor> channels(ImagePlus image, int plane) {
        int slices = image.getNSlices();
        return IntStream.rangeClosed(1, Math.min(MOST_CHANNELS, image.getNChannels()))
                .mapToObj(channel ->
                        new Planes(image, channel, 1, (plane - 1) / slices + 1).processor((plane - 1) % slices))
                .collect(Collectors.toList());
    }

    /** They lie symmetrically, so that a flipped plane gives the flipped cells. */
    private static int[] places(int pixels, int cells, int limit) {
        int count = cells * SAMPLES;
        return IntStream.range(0, count)
                .map(i -> 2 * i < count
                        ? (int) ((i + 0.5) * pixels / count)
                        : pixels - 1 - (int) ((count - i - 0.5) * pixels / count))
                .map(at -> Math.min(at, limit - 1))
                .toArray();
    }

    private static double localMean(double[] sums, int columns, int x, int y) {
        double sum = 0;
        int count = 0;
        for (int j = Math.max(0, y - 2); j <= Math.min(sums.length / columns - 1, y + 2); j++) {
            for (int i = Math.max(0, x - 2); i <= Math.min(columns - 1, x + 2); i++, count++) {
                sum += sums[j * columns + i];
            }
        }
        return sum / count;
    }

    /** From 0 to 1; the sign plays no part, since an image may have been inverted. */
    double likeness(Thumbprint other) {
        return likeness(other, false, false, 0, 0);
    }

    double likenessIfFlipped(Thumbprint other) {
        return Math.max(
                likeness(other, true, true, 0, 0),
                Math.max(likeness(other, true, false, 0, 0), likeness(other, false, true, 0, 0)));
    }

    /** By whole cells. */
    double likenessIfShifted(Thumbprint other) {
        int reach = Math.min(MOST_SHIFT, Math.min(columns, cells.length / columns) / 4);
        double best = 0;
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                if (dx != 0 || dy != 0) best = Math.max(best, likeness(other, false, false, dx, dy));
            }
        }
        return best;
    }

    private double likeness(Thumbprint other, boolean mirroredInX, boolean mirroredInY, int dx, int dy) {
        int rows = cells.length / columns;
        long shared = 0;
        long own = 0;
        long others = 0;
        for (int i = 0; i < cells.length; i++) {
            int x = (mirroredInX ? columns - 1 - i % columns : i % columns) + dx;
            int y = (mirroredInY ? rows - 1 - i / columns : i / columns) + dy;
            long match = x < 0 || y < 0 || x >= columns || y >= rows ? 0 : other.cells[y * columns + x];
            shared += cells[i] * match;
            own += (long) cells[i] * cells[i];
            others += (long) other.cells[i] * other.cells[i];
        }
        return own == 0 || others == 0 ? (own == others ? 1 : 0) : Math.abs(shared) / Math.sqrt((double) own * others);
    }
}
