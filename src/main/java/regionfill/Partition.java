package regionfill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import regionfill.control.Internal;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.spread.Rivals;

/** Makes the regions of one fill into parts that do not overlap. Not part of the stable API. */
@Internal
public final class Partition {
    private Partition() {}

    /** Where they overlap, the earlier keeps the pixel. */
    public static List<Region> inOrder(List<Region> regions) {
        return regions.isEmpty()
                ? regions
                : like(regions, Rivals.firstComeFirstServed(regions.get(0).bits().grid, Region.masks(regions)));
    }

    /** Each keeps what it had before it was refined, and the pixels that several gained go to the nearest. */
    public static List<Region> fairly(List<Region> found, List<Region> refined) {
        if (found.size() < 2) return refined;
        List<BitMask> owned = Region.masks(inOrder(found));
        for (int i = 0; i < owned.size(); i++) {
            owned.set(i, owned.get(i).and(refined.get(i).bits()));
        }
        return shared(refined, owned, Region.masks(refined));
    }

    /** Fits parts to a whole that was refined as one, and so may have holes filled that only several of them enclose. */
    public static List<Region> covering(Region whole, List<Region> parts) {
        if (parts.isEmpty()) return parts;
        List<BitMask> owned = Region.masks(parts);
        owned.replaceAll(part -> part.and(whole.bits()));
        BitMask rest = whole.bits().minus(BitMask.union(whole.bits().grid, owned));
        return rest.isEmpty() ? like(parts, owned) : shared(parts, owned, Collections.nCopies(parts.size(), rest));
    }

    /** Divides a whole and its soft edge among some parts, by nearness. */
    static List<Region> softly(Region whole, List<Region> parts) {
        List<Region> shares = new ArrayList<>();
        for (Region share : covering(whole.with(whole.paintedBits()), inOrder(parts))) {
            shares.add(whole.within(share.bits()));
        }
        return shares;
    }

    private static List<Region> shared(List<Region> regions, List<BitMask> owned, List<BitMask> wanted) {
        Domain domain = regions.get(0).domain().withDiagonals(true);
        return like(regions, Rivals.share(domain, owned, wanted, Rivals.distance(domain.grid)));
    }

    private static List<Region> like(List<Region> regions, List<BitMask> masks) {
        List<Region> parts = new ArrayList<>();
        for (Region region : regions) {
            BitMask mask = masks.get(parts.size());
            parts.add(
                    mask.size() == region.size() && mask.minus(region.bits()).isEmpty()
                            ? region
                            : region.reducedTo(mask));
        }
        return parts;
    }
}
