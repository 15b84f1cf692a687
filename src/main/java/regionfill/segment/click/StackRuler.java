package regionfill.segment.click;

import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;

/** Distances in a stack, in pixels. */
final class StackRuler {
    /** A point that means a whole further part lies at least this many of that part's radii from the body. */
    private static final double APART = 0.4;

    private final Domain domain;
    private final Grid grid;
    private final double spacing;

    StackRuler(Domain domain, double spacing) {
        this.domain = domain;
        grid = domain.grid;
        this.spacing = spacing;
    }

    /** Of a disc as large as the largest slice. */
    static double radius(BitMask mask) {
        return Math.sqrt((double) mask.largestPlane().size() / Math.PI);
    }

    /** The voxel at the centroid of a mask that has one. */
    long centreOf(BitMask mask) {
        double[] centroid = mask.centroid();
        return grid.nearest(centroid[0], centroid[1], (int) Math.round(centroid[2]));
    }

    /** Within each slice. */
    BitMask grown(BitMask mask, double distance) {
        return Dilation.grow(domain.inPlane(), mask, Ball.ofRadius(distance, false));
    }

    double between(long one, long other) {
        double aside = Math.hypot(grid.x(one) - grid.x(other), grid.y(one) - grid.y(other));
        return Math.hypot(aside, (grid.z(one) - grid.z(other)) * spacing);
    }

    /** The mask must have a voxel. */
    long nearest(BitMask mask, long point) {
        long[] nearest = {-1};
        mask.forEachPixel(voxel -> {
            if (nearest[0] < 0 || between(point, voxel) < between(point, nearest[0])) nearest[0] = voxel;
        });
        return nearest[0];
    }

    double from(BitMask mask, long point) {
        return mask.isEmpty() ? Double.POSITIVE_INFINITY : between(point, nearest(mask, point));
    }

    /** Whether a point can mean all of a part of this radius. One just outside a body means its rim, and not the large neighbour there. */
    boolean isApart(BitMask body, long point, double radius) {
        return from(body, point) >= APART * radius;
    }
}
