package regionfill.segment.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import regionfill.pixels.Statistics;
import regionfill.region.Grid;
import regionfill.segment.Picture;

/** How noisy and how contrasty one channel is, from patches spread over a plane. Two pictures' gains are compared by this. */
final class Exposure {
    private static final int PATCH = 24;
    private static final int MOST_ACROSS = 20;
    /** By this factor the contrast of one experiment's specimens may differ. */
    private static final double SPECIMENS = 4;

    final double noise;
    final double contrast;

    Exposure(double noise, double contrast) {
        this.noise = noise;
        this.contrast = contrast;
    }

    static Exposure of(Picture picture, int z) {
        Grid grid = picture.grid;
        int width = Math.min(PATCH, grid.width);
        int height = Math.min(PATCH, grid.height);
        int across = Math.min(MOST_ACROSS, (grid.width + width - 1) / width);
        int down = Math.min(MOST_ACROSS, (grid.height + height - 1) / height);
        DoubleStream.Builder noises = DoubleStream.builder();
        DoubleStream.Builder contrasts = DoubleStream.builder();
        double[][] row = new double[picture.channels][width];
        for (int patch = 0; patch < across * down; patch++) {
            int left = (int) ((long) (grid.width - width) * (patch % across) / Math.max(1, across - 1));
            int top = (int) ((long) (grid.height - height) * (patch / across) / Math.max(1, down - 1));
            double[] values = new double[width * height];
            for (int y = 0; y < height; y++) {
                picture.read(left, top + y, z, width, row);
                System.arraycopy(row[0], 0, values, y * width, width);
            }
            double[] numbers = Arrays.stream(values).filter(Double::isFinite).toArray();
            if (numbers.length == 0) continue;
            contrasts.add(Statistics.quantile(numbers, 0.99) - Statistics.quantile(numbers, 0.01));
            noises.add(IntStream.range(0, values.length)
                    .filter(i -> i % width >= 2)
                    .mapToDouble(i -> Math.abs(values[i] - 2 * values[i - 1] + values[i - 2]) / 2)
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0));
        }
        return new Exposure(quantile(noises, 0.15), quantile(contrasts, 0.95));
    }

    /** Flat patches, which are clipped or drawn, say nothing. */
    private static double quantile(DoubleStream.Builder values, double share) {
        double[] positive = values.build().filter(value -> value > 0).toArray();
        return positive.length == 0 ? 0 : Statistics.quantile(positive, share);
    }

    /** As good as only the same picture has. */
    boolean isSameAs(Exposure other) {
        return noise > 0 && noise == other.noise && contrast == other.contrast;
    }

    /** What a picture is divided by. */
    double scale() {
        return contrast > 0 ? contrast : 1;
    }

    /**
     * By how much this picture is brighter than another. The noise keeps an empty field from being taken for a dim one.
     *
     * @param strictly whether brightness tells the wanted objects from others, so that only a change of the noise counts
     */
    double gainOver(Exposure other, boolean strictly) {
        double byContrast = contrast > 0 && other.contrast > 0 ? contrast / other.contrast : 1;
        if (noise == 0 || other.noise == 0) return byContrast;
        double byNoise = noise / other.noise;
        boolean isSameCamera = byNoise > 0.6 && byNoise < 1.6;
        if (!strictly) {
            // Under the same camera settings, less contrast may be what a treatment has done, and must not be made up
            // for.
            double ofSpecimen = isSameCamera ? Math.max(1 / SPECIMENS, Math.min(SPECIMENS, byContrast)) : 1;
            return Math.max(byNoise / 4, Math.min(16 * byNoise, byContrast / ofSpecimen));
        }
        if (isSameCamera) return 1;
        // Photon noise grows with the root of the light.
        return Math.max(
                Math.min(byNoise, byNoise * byNoise), Math.min(Math.max(byNoise, byNoise * byNoise), byContrast));
    }
}
