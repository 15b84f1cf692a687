package regionfill.segment.click;

import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.segment.IntensityEdge;
import regionfill.spread.Spreader;

/** One object: its pixels, and the logits that they were cut from. */
public final class Estimate {
    /** Above 0 in the object. */
    @FunctionalInterface
    interface Logits {
        double at(int x, int y, int z);
    }

    /** How far a point that the network got wrong is lifted past the edge, and how wide, as a share of the object's radius. */
    private static final double MARGIN = 1;

    private static final double BUMP = 0.12;

    /** The logit of a pixel that is at the level of the object or of its ground. */
    private static final double CERTAIN = 5;

    /** The pixels over which the weight falls from 1 to 0. */
    private static final double SOFT_EDGE = 2;

    public final BitMask mask;
    final Logits logits;

    /** The network's own opinion of the outline, from 0 to 1. */
    final double confidence;

    Estimate(BitMask mask, Logits logits, double confidence) {
        this.mask = mask;
        this.logits = logits;
        this.confidence = confidence;
    }

    /** Pixels that are given, with a hard edge. */
    public static Estimate of(BitMask mask) {
        return new Estimate(
                mask,
                (x, y, z) -> mask.grid.contains(x, y, z) && mask.contains(x, y, z)
                        ? -ClickPrediction.FAR_OUTSIDE
                        : ClickPrediction.FAR_OUTSIDE,
                1);
    }

    public Estimate with(BitMask pixels) {
        return new Estimate(pixels, logits, confidence);
    }

    Estimate joined(Estimate other) {
        return new Estimate(
                mask.or(other.mask), (x, y, z) -> Math.max(logits.at(x, y, z), other.logits.at(x, y, z)), confidence);
    }

    /** With its outline moved onto a clear edge. Near that the logits come from the picture, so that a soft edge follows it. */
    Estimate onEdge(Domain domain, IntensityEdge edge, ClickPoints points) {
        Logits sharp = (x, y, z) -> {
            double logit = logits.at(x, y, z);
            if (!domain.grid.contains(x, y, z)) return logit;
            int side = edge.mask.contains(x, y, z) ? 1 : -1;
            double height = side * logit > CERTAIN ? Double.NaN : 2 * CERTAIN * edge.height(x, y, z);
            return side * height > 0 ? height : side * Math.max(MARGIN, side * logit);
        };
        double radius = StackRuler.radius(mask);
        Box box = edge.mask
                .or(BitMask.of(domain.grid, points.inside()))
                .bounds()
                .expand(2 + (int) (radius / 3), 0)
                .intersect(domain.grid.bounds());
        return cut(domain, box, sharp, points, radius, confidence);
    }

    /** The hill of the logits in a box, on which the points that must be inside stand. */
    static Estimate cut(Domain domain, Box box, Logits raw, ClickPoints points, double radius, double confidence) {
        Grid grid = domain.grid;
        Logits logits = raw;
        for (long point : points.inside()) logits = bent(logits, grid, point, 1, radius);
        for (long point : points.excluded) logits = bent(logits, grid, point, -1, radius);
        BitMask inside = BitMask.of(grid, points.inside());
        BitMask open = above(domain, box, logits)
                .or(inside)
                .minus(BitMask.of(grid, points.excluded))
                .and(domain.allowed);
        return new Estimate(Spreader.flood(domain, open, inside.and(open)), logits, confidence);
    }

    static BitMask above(Domain domain, Box box, Logits logits) {
        MaskBuilder above = new MaskBuilder(domain.grid);
        for (int z = box.minZ; z <= box.maxZ; z++) {
            for (int y = box.minY; y <= box.maxY; y++) {
                domain.stopIfCanceled();
                for (int x = box.minX; x <= box.maxX; x++) {
                    if (logits.at(x, y, z) > 0) above.add(domain.grid.pixel(x, y, z));
                }
            }
        }
        return above.build();
    }

    private static Logits bent(Logits logits, Grid grid, long point, int side, double radius) {
        int px = grid.x(point);
        int py = grid.y(point);
        int pz = grid.z(point);
        double now = logits.at(px, py, pz);
        if (side * now > 0) return logits;
        double reach = 2.5 * Math.max(0.8, BUMP * radius);
        return (x, y, z) -> {
            double off = ((double) (x - px) * (x - px) + (double) (y - py) * (y - py)) / (reach * reach);
            return logits.at(x, y, z) + (z != pz || off >= 1 ? 0 : (side * MARGIN - now) * (1 - off) * (1 - off));
        };
    }

    /** From 0 to 1 across the pixel or two of the outline, and a half on it. */
    public double weight(int x, int y, int z) {
        double slope = Math.hypot(
                        logits.at(x + 1, y, z) - logits.at(x - 1, y, z),
                        logits.at(x, y + 1, z) - logits.at(x, y - 1, z))
                / 2;
        double logit = logits.at(x, y, z);
        // Where a wall or a rival drew the outline instead, it is hard.
        if (mask.contains(x, y, z) != logit > 0) return logit > 0 ? 0 : 1;
        return Math.max(0, Math.min(1, 0.5 + logit / (SOFT_EDGE * slope + Double.MIN_NORMAL)));
    }
}
