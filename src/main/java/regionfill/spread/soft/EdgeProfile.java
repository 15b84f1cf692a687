package regionfill.spread.soft;

import java.util.ArrayList;
import java.util.List;
import regionfill.color.Vectors;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Neighborhood;

/** How wide a region's edge is, and how much it rings, from the distance to its colour along rays out of its core. */
final class EdgeProfile {
    private static final int MOST_RAYS = 600;
    private static final int RAY_LENGTH = 32;

    /** A sharp edge spreads its rise over at most two steps; beyond that it is blurred. */
    private static final double SHARP_WIDTH = 2.05;

    /** The width that a Gaussian edge shows on rays along the axes, in sigmas. */
    private static final double WIDTH_IN_SIGMAS = 2.6;

    /** How far from the half-way line a sharp edge still mixes: to the diagonal neighbours. */
    static final double SHARP_REACH = 1.5;

    private static final double LONGEST_REACH = 16;

    /** How far, in pixels, the foreground still shows beyond the half-way line. */
    final double reach;

    /** How far the colour strays and comes back before the edge, as JPEG's ringing does. */
    final double ripple;

    EdgeProfile(Swatches swatches, BitMask core) {
        Domain domain = swatches.domain.withDiagonals(false);
        BitMask rim = core.minus(Dilation.shrink(domain, core, Ball.of(Neighborhood.FOUR)));
        // Along a thin stroke the colour comes and goes too, so only a broad core can show ringing.
        boolean broad =
                4 * Dilation.shrink(domain, core, Ball.ofRadius(2, false)).size() > core.size();
        long stride = 1 + rim.size() / MOST_RAYS;
        List<double[]> rays = new ArrayList<>();
        long[] count = {0};
        rim.forEachPixel(pixel -> {
            if (count[0]++ % stride != 0) return;
            for (int step = 0; step < Neighborhood.FOUR.size(); step++) {
                long next = domain.neighbor(pixel, step);
                if (next >= 0 && !core.contains(next)) measure(swatches, pixel, step, rays);
            }
        });
        double width = rays.isEmpty()
                ? 1
                : Statistics.median(rays.stream().mapToDouble(ray -> ray[0]).toArray());
        double sigma =
                width <= SHARP_WIDTH ? 0 : Math.sqrt(width * width - SHARP_REACH * SHARP_REACH) / WIDTH_IN_SIGMAS;
        reach = Math.min(LONGEST_REACH, Math.max(SHARP_REACH, 0.5 + 2.5 * sigma));
        ripple = rays.isEmpty() || !broad
                ? 0
                : Statistics.quantile(rays.stream().mapToDouble(ray -> ray[1]).toArray(), 0.9);
    }

    /** Adds the ray's width (its rise over its steepest step) and ripple, if it meets an edge at all. */
    private static void measure(Swatches swatches, long from, int step, List<double[]> rays) {
        double[] distance = new double[RAY_LENGTH];
        int length = 0;
        double highest = 0;
        for (; length < RAY_LENGTH; length++) {
            int dx = length * Neighborhood.FOUR.dx(step);
            int dy = length * Neighborhood.FOUR.dy(step);
            double[] offset = swatches.offset(swatches.domain.grid.offset(from, dx, dy, 0));
            if (offset == null) break;
            distance[length] = Vectors.length(offset);
            highest = Math.max(highest, distance[length]);
        }
        if (length < 2 || highest <= 3 * swatches.slop()) return;
        int end = 1;
        while (end < length - 1 && distance[end] < 0.3 * highest) end++;
        int start = end - 1;
        double steepest = distance[end] - distance[start];
        for (; end + 1 < length && distance[end + 1] - distance[end] > steepest / 4; end++) {
            steepest = Math.max(steepest, distance[end + 1] - distance[end]);
        }
        while (start > 0 && distance[start] - distance[start - 1] > steepest / 4) start--;
        double ripple = 0;
        for (int i = 1; i < start; i++) {
            // A stray that falls back gently is ringing. One that is far out is a faint line, which must stay a wall.
            if (distance[i + 1] < distance[i] && distance[i] < 0.2 * highest) ripple = Math.max(ripple, distance[i]);
        }
        if (steepest > 0) rays.add(new double[] {(distance[end] - distance[start]) / steepest, ripple});
    }
}
