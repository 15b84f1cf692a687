package regionfill.dye;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Probe;
import regionfill.pixels.Smoothed;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.spread.Spreader;

/** A network of membranes, fibres or ribs: thin ridges that run on far beyond their width. No one outline holds it. */
final class RidgeNetwork {
    private static final int WINDOW = 100;

    /** A ridge that stands out by less than this share of its height is the texture of something larger. */
    private static final double PROMINENT = 0.4;

    /** Half the width, in pixels, of the widest ridge. */
    private static final int WIDEST = 9;

    /** A network runs on for at least so many half widths, and so many pixels. */
    private static final double LENGTH = 20;

    private static final int SHORTEST = 60;

    /** The most curvature along the ridges, as a share of that across them. A chain of nuclei has more. */
    private static final double BEADED = 0.16;

    /** A ridge is followed while it stands out by this share of what those near the seed do. */
    private static final double FAINTEST = 0.2;

    /** How far the ridge at the seed stands above its ground. */
    final double contrast;

    private final FloatPatch window;
    private final BitMask near;
    private final double halfWidth;

    private RidgeNetwork(FloatPatch window, BitMask near, double halfWidth, double contrast) {
        this.window = window;
        this.near = near;
        this.halfWidth = halfWidth;
        this.contrast = contrast;
    }

    /** The one that a seed lies on, or null. */
    static @Nullable RidgeNetwork at(Domain domain, Field amounts, long seed) {
        Grid grid = domain.grid;
        FloatPatch window = FloatPatch.of(amounts, grid.around(seed, WINDOW));
        FloatPatch smooth = window.blurred(1);
        double top = FloatPatch.of(smooth, grid.around(seed, 1)).quantile(1);
        double ground = smooth.quantile(0.25);
        if (!(top - ground > PROMINENT * top)) return null;
        Domain plane = domain.inPlane().within(window.box);
        BitMask high = BitMask.of(grid, smooth.where(grid, value -> value > ground + 0.4 * (top - ground)), window.box);
        BitMask near = Spreader.flood(plane, high, high.and(grid.around(seed, 1)));
        int halfWidth = 1;
        while (halfWidth <= WIDEST
                && !Dilation.shrink(plane, near, Ball.ofRadius(halfWidth, false))
                        .and(grid.around(seed, halfWidth))
                        .isEmpty()) {
            halfWidth++;
        }
        Box box = near.bounds();
        if (halfWidth > WIDEST || Math.max(box.width(), box.height()) < Math.max(SHORTEST, LENGTH * halfWidth)) {
            return null;
        }
        RidgeNetwork network = new RidgeNetwork(window, near, halfWidth, top - ground);
        return network.beading() <= BEADED ? network : null;
    }

    /** The mean ratio of the Hessian's eigenvalues: 0 along a ridge, and 1 on a round hill. */
    private double beading() {
        FloatPatch smooth = window.blurred(Math.max(1.5, halfWidth));
        double[] sums = new double[2];
        near.forEachRun((left, line, z, length) -> {
            for (int x = left - smooth.box.minX, y = line - smooth.box.minY, i = 0; i < length; i++, x++) {
                double xx = smooth.nearest(x - 1, y) - 2 * smooth.nearest(x, y) + smooth.nearest(x + 1, y);
                double yy = smooth.nearest(x, y - 1) - 2 * smooth.nearest(x, y) + smooth.nearest(x, y + 1);
                double xy = (smooth.nearest(x + 1, y + 1)
                                + smooth.nearest(x - 1, y - 1)
                                - smooth.nearest(x + 1, y - 1)
                                - smooth.nearest(x - 1, y + 1))
                        / 4;
                double half = Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
                double across = Math.max(0, half - (xx + yy) / 2);
                sums[0] += across * Math.max(0, -half - (xx + yy) / 2);
                sums[1] += across * across;
            }
        });
        return sums[0] / sums[1];
    }

    /** All that hangs together with the seed's ridge. A difference of Gaussians follows it into fainter parts. */
    BitMask follow(Domain domain, Field amounts) {
        double fine = Math.max(1, halfWidth / 2);
        double coarse = 2.5 * Math.max(2, halfWidth);
        Field ridges = new Smoothed(domain.inPlane(), amounts, fine, 2.5 * fine)
                .combine(new Smoothed(domain.inPlane(), amounts, coarse, 2 * coarse), (own, round) -> own - round);
        Probe probe = new Probe(domain.grid, ridges);
        DoubleStream.Builder heights = DoubleStream.builder();
        near.forEachPixel(pixel -> heights.add(probe.at(pixel)));
        double least = FAINTEST * Statistics.quantile(heights.build().toArray(), 0.75);
        return Spreader.flood(
                domain.withDiagonals(true),
                ridges.where(domain.grid, height -> height > Math.max(0, least)),
                near.and(domain.allowed));
    }
}
