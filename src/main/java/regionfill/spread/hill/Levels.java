package regionfill.spread.hill;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;

/** An object's size, and the terrain's heights in it and round it, from a bounded sample of its pixels. */
final class Levels {
    private static final int MOST_SAMPLES = 4096;

    /** The width of the band round the object, in radii. */
    private static final double BAND = 0.35;

    /** The quantiles that stand for the object and its band, which keep clear of its slope and of its neighbours. */
    private static final double INSIDE = 0.6;

    private static final double AROUND = 0.35;

    /** The quantile of the band that is the foot of the edge, even in a thin sheath; and how far up from there the outline lies. */
    private static final double FOOT = 0.1;

    private static final double EDGE = 0.51;

    final BitMask object;

    /** Of a disc as large as its largest slice. */
    final double radius;

    /** NaN if there is nothing round it to compare with. */
    final double contrast;

    /** How much neighbouring pixels inside differ. */
    final double roughness;

    private final Grid grid;
    private final long[] inner;
    private final long[] outer;

    Levels(Domain domain, Field terrain, BitMask object) {
        this.object = object;
        grid = domain.grid;
        radius = Math.sqrt(object.planes().values().stream()
                        .mapToDouble(BitMask::size)
                        .max()
                        .orElse(0)
                / Math.PI);
        inner = sample(object);
        outer = sample(Dilation.grow(
                        domain.inPlane(), object, Ball.ofRadius(Math.min(200, Math.max(1.5, BAND * radius)), false))
                .minus(object));
        double[] around = heights(terrain, outer);
        contrast = around.length == 0 ? Double.NaN : inside(terrain) - Statistics.quantile(around, AROUND);
        Probe probe = new Probe(grid, terrain);
        int step = (int) Math.max(1, 0.15 * radius);
        double[] changes = Arrays.stream(inner)
                .mapToDouble(pixel -> Math.abs(probe.at(pixel) - probe.at(grid.offset(pixel, step, 0, 0))))
                .filter(Double::isFinite)
                .toArray();
        roughness = changes.length == 0 ? 0 : 2 * Statistics.median(changes);
    }

    private static long[] sample(BitMask mask) {
        long every = mask.size() / MOST_SAMPLES | 1;
        long[] next = {0};
        LongStream.Builder pixels = LongStream.builder();
        mask.forEachRun((x, y, z, length) -> {
            for (; next[0] < length; next[0] += every) pixels.add(mask.grid.pixel(x + (int) next[0], y, z));
            next[0] -= length;
        });
        return pixels.build().toArray();
    }

    private double[] heights(Field field, long[] pixels) {
        return Arrays.stream(pixels)
                .mapToDouble(new Probe(grid, field)::at)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    double inside(Field field) {
        double[] heights = heights(field, inner);
        return heights.length == 0 ? Double.NaN : Statistics.quantile(heights, INSIDE);
    }

    /** Between the height that parts the object from its band best, and one on its edge. */
    double floor(Field ground) {
        double[] in = heights(ground, inner);
        double[] out = heights(ground, outer);
        if (!(contrast > 0) || in.length == 0 || out.length == 0) return Double.POSITIVE_INFINITY;
        double[] all = DoubleStream.concat(Arrays.stream(in), Arrays.stream(out))
                .sorted()
                .distinct()
                .toArray();
        double best = all[0];
        double fewest = Double.POSITIVE_INFINITY;
        for (int i = 1, lost = 0, shut = 0; i < all.length; i++) {
            while (lost < in.length && in[lost] < all[i]) lost++;
            while (shut < out.length && out[shut] < all[i]) shut++;
            double wrong = (double) lost / in.length + (double) (out.length - shut) / out.length;
            if (wrong >= fewest) continue;
            fewest = wrong;
            best = (all[i - 1] + all[i]) / 2;
        }
        double foot = Statistics.quantile(out, FOOT);
        return (best + foot + EDGE * (Statistics.quantile(in, INSIDE) - foot)) / 2;
    }
}
