package regionfill.inpaint;

import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.color.Vectors;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Grid;

/** The colour that stands out at a click, and how much of it each pixel has. */
final class ClickedInk {
    /** A click may miss a stroke by so many pixels. */
    private static final int AIM = 4;

    /** A thin stroke is paler than its ink, which is looked for within this distance. The ground is judged within the second. */
    private static final int NEAR = 20;

    private static final int AROUND = 40;

    /** The pixel that was meant. */
    final long pixel;

    /** 1 for the ink, and 0 for the usual ground or for NaN. */
    final Field shares;

    private ClickedInk(long pixel, Field shares) {
        this.pixel = pixel;
        this.shares = shares;
    }

    /** Null on level ground. */
    static @Nullable ClickedInk at(Raster picture, long click) {
        Format format = picture.format;
        Grid grid = picture.grid;
        double[] ground = median(picture, click, AROUND);
        LongFunction<double[]> color = pixel -> format.split(picture.at(pixel));
        LongFunction<double[]> ridge = pixel -> Vectors.minus(color.apply(pixel), median(picture, pixel, 2));
        LongFunction<double[]> contrast = pixel -> {
            double[] step = Vectors.minus(color.apply(pixel), ground);
            double[] own = ridge.apply(pixel);
            // The gap between two letters is a ridge too, but it has the ground's colour.
            double share = Math.min(1, 4 * Vectors.length(step) / (Vectors.length(own) + Double.MIN_NORMAL));
            return Vectors.plus(step, Vectors.scaled(own, 3 * share));
        };
        long hit = strongest(
                grid, click, AIM, pixel -> Vectors.length(contrast.apply(pixel)) / (AIM + grid.distance(pixel, click)));
        double[] way = Vectors.scaled(contrast.apply(hit), 1 / Vectors.length(contrast.apply(hit)));
        double[] ink = color.apply(strongest(grid, hit, NEAR, pixel -> {
            double[] step = Vectors.minus(color.apply(pixel), color.apply(hit));
            double along = Vectors.dot(step, way);
            return along - Vectors.length(Vectors.minus(step, Vectors.scaled(way, along)));
        }));
        double full = Vectors.difference(ink, ground);
        if (!(full > 0 && Double.isFinite(full))) return null;
        Field shares = picture.map(pixel -> format.rgb
                ? 1 - Vectors.difference(format.split(pixel), ink) / full
                : Math.min(1, 1 + (pixel - ink[0]) * way[0] / full));
        return new ClickedInk(hit, shares.combine(shares, (share, same) -> Double.isFinite(share) ? share : 0));
    }

    private static double[] median(Raster picture, long middle, int radius) {
        float[] pixels = FloatPatch.of(picture, picture.grid.around(middle, radius)).values;
        return IntStream.range(0, picture.format.channels())
                .mapToDouble(c -> Statistics.median(IntStream.range(0, pixels.length)
                        .mapToDouble(i -> picture.format.channel(pixels[i], c))
                        .toArray()))
                .toArray();
    }

    private static long strongest(Grid grid, long middle, int reach, LongToDoubleFunction strength) {
        long[] best = {middle};
        double[] most = {strength.applyAsDouble(middle)};
        BitMask.of(grid, grid.bounds(), grid.around(middle, reach)).forEachPixel(pixel -> {
            double own = strength.applyAsDouble(pixel);
            if (own > most[0]) {
                best[0] = pixel;
                most[0] = own;
            }
        });
        return best[0];
    }
}
