package regionfill.segment.click;

import org.jspecify.annotations.Nullable;
import regionfill.color.Vectors;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.segment.Traits;

/** A point to include may lie in what is clearly an object of its own. Then all of that is meant. */
final class FurtherObjects {
    /** The width of an object's rim, in radii. */
    private static final double RIM = 0.3;

    /** Twins differ in width by less than this factor, and in contrast by less than this share. */
    private static final double WIDTHS = 1.6;

    private static final double CONTRASTS = 0.5;

    private FurtherObjects() {}

    /** Null if there is none, or it is the seed's. */
    static @Nullable Estimate at(PlaneOutliner picker, long point, Points points) {
        Points there = new Points(point, new long[0], points.excluded);
        Answer answer = picker.look(there, 1).answer();
        if (answer.confidence() < PlaneOutliner.DOUBTFUL) return null;
        Estimate own = picker.cut(answer, there);
        if (own.mask.isEmpty() || own.mask.contains(points.seed)) return null;
        // A point on a neighbour's rim only moves the line between the two.
        BitMask near = grown(picker, BitMask.of(own.mask.grid, point), RIM * Traits.sizeOf(own.mask));
        return near.minus(own.mask).isEmpty() ? own : null;
    }

    /** Whether two objects look alike and lie apart. Shown both, the network would take the ground between them too. */
    static boolean areTwinsApart(PlaneOutliner picker, BitMask one, BitMask other) {
        if (one.isEmpty() || grown(picker, other, 2).shared(one) > 0) return false;
        Traits first = new Traits(picker.picture, one);
        Traits second = new Traits(picker.picture, other);
        return Math.abs(Math.log(first.radius / second.radius)) < Math.log(WIDTHS)
                && Vectors.length(Vectors.minus(first.contrast(), second.contrast()))
                        < CONTRASTS * Vectors.length(first.contrast());
    }

    private static BitMask grown(PlaneOutliner picker, BitMask mask, double radius) {
        return Dilation.grow(picker.domain.inPlane(), mask, Ball.ofRadius(Math.min(100, radius), false));
    }
}
