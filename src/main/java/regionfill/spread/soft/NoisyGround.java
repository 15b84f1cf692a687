package regionfill.spread.soft;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.color.Vectors;
import regionfill.command.request.Reach;
import regionfill.pixels.Format;
import regionfill.pixels.Probe;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.TileSource;

/** A soft fill of all of one grey in a noisy picture, where no pixel is flat. The one background is the plane's median. */
public final class NoisyGround implements Unmixer {
    private static final int SAMPLES_ACROSS = 64;

    /** In standard deviations of the ground: a pixel nearer to it than this holds none of the grey. */
    private static final double NOISE = 3;

    /** The median distance from the median, in standard deviations. */
    private static final double MEDIAN_DEVIATION = 0.6745;

    private final Domain domain;
    private final Raster image;

    public NoisyGround(Domain domain, Raster image) {
        this.domain = domain;
        this.image = image;
    }

    @Override
    public Shares unmix(long seed, @Nullable Double foreground, Reach reach) {
        Grid grid = domain.grid;
        Format format = image.format;
        Probe probe = new Probe(grid, image);
        double[] sample = IntStream.range(0, SAMPLES_ACROSS * SAMPLES_ACROSS)
                .mapToDouble(i -> probe.at(grid.pixel(
                        (int) ((long) (i % SAMPLES_ACROSS) * grid.width / SAMPLES_ACROSS),
                        (int) ((long) (i / SAMPLES_ACROSS) * grid.height / SAMPLES_ACROSS),
                        grid.z(seed))))
                .map(pixel -> Double.isFinite(pixel) ? pixel : probe.at(seed))
                .toArray();
        double[] ground = new double[format.channels()];
        Arrays.setAll(
                ground,
                c -> Statistics.median(Arrays.stream(sample)
                        .map(pixel -> format.channel(pixel, c))
                        .toArray()));
        double noise = NOISE
                / MEDIAN_DEVIATION
                * Statistics.median(Arrays.stream(sample)
                        .map(pixel -> Vectors.difference(format.split(pixel), ground))
                        .toArray());
        double color = foreground != null ? foreground : probe.at(seed);
        double[] way = Vectors.minus(format.split(color), ground);
        boolean isGround = Vectors.difference(format.split(color), ground) <= noise;
        DoubleUnaryOperator share = pixel -> {
            double[] offset = Vectors.minus(format.split(pixel), ground);
            boolean onGround = Vectors.difference(format.split(pixel), ground) <= noise;
            if (isGround || onGround) return isGround && onGround ? 1 : 0;
            double part = Vectors.dot(offset, way) / Vectors.dot(way, way);
            return Vectors.difference(offset, Vectors.scaled(way, part)) <= Math.max(noise, Vectors.length(offset) / 8)
                    ? Math.min(1, part)
                    : 0;
        };
        TileSource mixed = domain.allowed.and(image.map(share).where(grid, part -> part > 0));
        return new Shares(
                BitMask.of(grid, mixed, domain.planesFrom(grid.z(seed))),
                image.select(Range.around(format, color, noise)),
                format.split(color),
                null,
                share);
    }
}
