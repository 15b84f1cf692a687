package regionfill;

import java.util.List;
import regionfill.control.FillException;
import regionfill.region.Domain;

/** Refuses points that no object could obey. */
final class PointChecks {
    private PointChecks() {}

    static void check(Placement placement, Domain open, long[] seeds, List<Long> included, List<Long> excluded) {
        for (long point : excluded) {
            if (included.contains(point) || (seeds.length == 1 && seeds[0] == point)) {
                throw fault(placement, point, "is to be both inside and outside the object");
            }
        }
        for (long point : included) {
            if (!open.allows(point)) {
                throw fault(
                        placement,
                        point,
                        "cannot be included, since it is NaN, outside the selection or in another object");
            }
            if (seeds.length == 1
                    && !open.neighbors.throughZ
                    && placement.grid.z(point) != placement.grid.z(seeds[0])) {
                throw fault(placement, point, "is in another slice, which needs connectivity=6");
            }
        }
    }

    static FillException fault(Placement placement, long point, String fault) {
        return new FillException("The point at " + placement.name(point) + " " + fault + ".");
    }
}
