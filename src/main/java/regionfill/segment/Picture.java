package regionfill.segment;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import regionfill.color.Rgb;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;

/** An image as the network sees it: a brightness and two opponent colours. A brightness of NaN is nothing to see. */
public final class Picture {
    private static final int[] HUES = {0b100, 0b010, 0b001, 0b011, 0b101, 0b110, 0b111};
    private static final int SAMPLES = 96;

    public final Grid grid;

    /** 1 for a grey image, and otherwise 3. */
    public final int channels;

    private final Rows rows;

    /** Reads a row of each channel into {@code out}. */
    @FunctionalInterface
    private interface Rows {
        void read(int x, int y, int z, int length, double[][] out);
    }

    private Picture(Grid grid, int channels, Rows rows) {
        this.grid = grid;
        this.channels = channels;
        this.rows = rows;
    }

    public static Picture of(Raster image) {
        if (!image.format.rgb) return grey(image.grid, image);
        return new Picture(image.grid, 3, (x, y, z, length, out) -> {
            image.read(x, y, z, length, out[0], 0);
            for (int i = 0; i < length; i++) {
                int color = (int) out[0][i];
                put(out, i, Rgb.red(color), Rgb.green(color), Rgb.blue(color));
            }
        });
    }

    /** Channels as red, green, blue and the colours between. Each is scaled by its spread in plane z, so that all count alike. */
    public static Picture of(List<Raster> channels, int z) {
        return channels.size() == 1
                ? of(channels.get(0))
                : of(
                        channels,
                        channels.stream()
                                .mapToDouble(channel -> spread(channel, z))
                                .toArray());
    }

    /** The same, with each channel divided by a given spread. */
    public static Picture of(List<Raster> channels, double[] spreads) {
        if (channels.size() == 1) {
            return of(channels.get(0)).dividedBy(spreads[0]);
        }
        return new Picture(channels.get(0).grid, 3, (x, y, plane, length, out) -> {
            double[] row = new double[length];
            for (double[] sums : out) Arrays.fill(sums, 0, length, 0);
            for (int channel = 0; channel < spreads.length; channel++) {
                channels.get(channel).read(x, y, plane, length, row, 0);
                for (int c = 0; c < 3; c++) {
                    double weight = (HUES[channel % HUES.length] >> (2 - c) & 1) / spreads[channel];
                    for (int i = 0; i < length; i++) out[c][i] += weight * row[i];
                }
            }
            for (int i = 0; i < length; i++) put(out, i, out[0][i], out[1][i], out[2][i]);
        });
    }

    private static double spread(Raster channel, int z) {
        double[] sample = Arrays.stream(of(channel).sample(channel.grid.bounds().plane(z)))
                .filter(Double::isFinite)
                .toArray();
        double spread =
                sample.length == 0 ? 0 : Statistics.quantile(sample, 0.998) - Statistics.quantile(sample, 0.002);
        return spread > 0 ? spread : 1;
    }

    public static Picture grey(Grid grid, Field brightness) {
        return new Picture(grid, 1, (x, y, z, length, out) -> brightness.read(x, y, z, length, out[0], 0));
    }

    public void read(int x, int y, int z, int length, double[][] out) {
        rows.read(x, y, z, length, out);
    }

    /** Changes one pixel of a row in place. */
    @FunctionalInterface
    private interface Change {
        void apply(double[][] pixels, int at);
    }

    private Picture map(Change change) {
        return new Picture(grid, channels, (x, y, z, length, out) -> {
            read(x, y, z, length, out);
            for (int i = 0; i < length; i++) change.apply(out, i);
        });
    }

    public Picture dividedBy(double scale) {
        return map((pixels, i) -> {
            for (double[] channel : pixels) channel[i] /= scale;
        });
    }

    /** With one brightness in place of another, which may be NaN. */
    public Picture replacing(double old, double brightness) {
        return map((pixels, i) -> {
            if (pixels[0][i] != old && !(Double.isNaN(old) && Double.isNaN(pixels[0][i]))) return;
            for (int c = 0; c < channels; c++) pixels[c][i] = c == 0 ? brightness : 0;
        });
    }

    /** The mean brightness of the pixels that are numbers; NaN if there is none. */
    public double meanIn(BitMask mask) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        double[][] row = new double[channels][Math.max(0, mask.bounds().width())];
        mask.forEachRun((x, y, z, length) -> {
            read(x, y, z, length, row);
            Arrays.stream(row[0], 0, length)
                    .filter(value -> !Double.isNaN(value))
                    .forEach(all);
        });
        return all.getCount() == 0 ? Double.NaN : all.getAverage();
    }

    /** The brightness at places evenly spread over a box in one plane, row by row. */
    public double[] sample(Box box) {
        double[][] pixel = new double[channels][1];
        return IntStream.range(0, SAMPLES * SAMPLES)
                .mapToDouble(i -> {
                    read(
                            box.minX + (int) ((long) (i % SAMPLES) * box.width() / SAMPLES),
                            box.minY + (int) ((long) (i / SAMPLES) * box.height() / SAMPLES),
                            box.minZ,
                            1,
                            pixel);
                    return pixel[0][0];
                })
                .toArray();
    }

    private static void put(double[][] out, int at, double red, double green, double blue) {
        out[0][at] = (red + green + blue) / 3;
        out[1][at] = (red - blue) / 2;
        out[2][at] = (2 * green - red - blue) / 4;
    }
}
