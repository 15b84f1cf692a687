package regionfill.spread.object;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import regionfill.color.Rgb;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.pixels.Raster;
import regionfill.pixels.Statistics;
import regionfill.region.Grid;

/** An image as the network sees it: a brightness and two opponent colours. A brightness of NaN is nothing to see. */
public final class Picture {
    private static final int[] HUES = {0b100, 0b010, 0b001, 0b011, 0b101, 0b110, 0b111};
    private static final int SAMPLES = 96;

    public final Grid grid;

    /** 1 for a grey image, and otherwise 3. */
    final int channels;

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
        if (channels.size() == 1) return of(channels.get(0));
        double[] spreads =
                channels.stream().mapToDouble(channel -> spread(channel, z)).toArray();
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
        Grid grid = channel.grid;
        Probe probe = new Probe(grid, channel);
        double[] sample = IntStream.range(0, SAMPLES * SAMPLES)
                .mapToDouble(i -> probe.at(grid.pixel(
                        (int) ((long) (i % SAMPLES) * grid.width / SAMPLES),
                        (int) ((long) (i / SAMPLES) * grid.height / SAMPLES),
                        z)))
                .filter(Double::isFinite)
                .toArray();
        double spread =
                sample.length == 0 ? 0 : Statistics.quantile(sample, 0.998) - Statistics.quantile(sample, 0.002);
        return spread > 0 ? spread : 1;
    }

    public static Picture grey(Grid grid, Field brightness) {
        return new Picture(grid, 1, (x, y, z, length, out) -> brightness.read(x, y, z, length, out[0], 0));
    }

    void read(int x, int y, int z, int length, double[][] out) {
        rows.read(x, y, z, length, out);
    }

    private static void put(double[][] out, int at, double red, double green, double blue) {
        out[0][at] = (red + green + blue) / 3;
        out[1][at] = (red - blue) / 2;
        out[2][at] = (2 * green - red - blue) / 4;
    }

    Sheet slice(int z) {
        return new Sheet(grid.width, grid.height, channels, (x, y, length, out) -> read(x, y, z, length, out));
    }

    /** Each slice as the mean of itself and those beside it, which quiets noise. */
    Picture thickened() {
        return new Picture(grid, channels, (x, y, z, length, out) -> {
            double[][] beside = new double[channels][length];
            read(x, y, z, length, out);
            for (int step = -1, count = 1; step <= 1; step += 2) {
                if (z + step < 0 || z + step >= grid.depth) continue;
                count++;
                read(x, y, z + step, length, beside);
                for (int c = 0; c < channels; c++) {
                    for (int i = 0; i < length; i++) {
                        out[c][i] += (Double.isNaN(beside[c][i]) ? 0 : beside[c][i] - out[c][i]) / count;
                    }
                }
            }
        });
    }
}
