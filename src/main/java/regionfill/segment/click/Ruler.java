package regionfill.segment.click;

import regionfill.region.BitMask;
import regionfill.region.Grid;

/** Distances in a stack, in pixels. */
final class Ruler {
    /** A point that means a whole further part lies at least this many of that part's radii from the body. */
    private static final double APART = 0.4;

    private final Grid grid;
    private final double spacing;

    Ruler(Grid grid, double spacing) {
        this.grid = grid;
        this.spacing = spacing;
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
