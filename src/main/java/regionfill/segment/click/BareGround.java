package regionfill.segment.click;

import java.util.Arrays;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.MaskBuilder;
import regionfill.segment.CrispEdge;
import regionfill.segment.Picture;
import regionfill.spread.Holes;

/**
 * The network takes a point just outside an outline as a sign that all of it is too tight. Beyond a crisp edge that cannot be, so there
 * the outline only reaches out to the point.
 */
final class BareGround {
    private BareGround() {}

    /** What an object of one plane becomes, of all that the network would make of it for some points to include. */
    static BitMask limit(Domain plane, Picture picture, BitMask before, BitMask after, long[] included) {
        long[] outside =
                Arrays.stream(included).filter(point -> !before.contains(point)).toArray();
        CrispEdge edge = outside.length == 0 || before.isEmpty() ? null : CrispEdge.of(plane, picture, before);
        if (edge == null || !Arrays.stream(outside).allMatch(edge::isBareGround)) return after;
        BitMask kept = before.or(Holes.of(plane, before, Long.MAX_VALUE));
        for (long point : outside) {
            double[] nearest = {Double.POSITIVE_INFINITY};
            before.forEachPixel(pixel -> nearest[0] = Math.min(nearest[0], plane.grid.distance(pixel, point)));
            MaskBuilder near = new MaskBuilder(plane.grid);
            after.forEachPixel(pixel -> {
                if (plane.grid.distance(pixel, point) <= nearest[0] + 1) near.add(pixel);
            });
            kept = kept.or(near.build());
        }
        return after.and(kept);
    }
}
