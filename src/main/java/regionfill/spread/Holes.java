package regionfill.spread;

import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;

/** Fills the holes of a region as ImageJ's Fill Holes does: all that no path across faces joins to the image's edge. */
public final class Holes {
    private Holes() {}

    public static BitMask of(Domain domain, BitMask region) {
        if (region.isEmpty()) return region;
        Box box = region.bounds();
        // Whatever touches the bounding box is outside, so the search need not leave it.
        BitMask rest = BitMask.of(domain.grid, box.minus(region), box);
        BitMask rim = rest.minus(box.expand(-1, -domain.inZ(1)));
        return rest.minus(Spreader.flood(domain.withDiagonals(false).within(box), rest, rim))
                .and(domain.allowed);
    }
}
