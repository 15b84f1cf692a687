package regionfill.spread;

import java.util.ArrayList;
import java.util.List;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.MaskBuilder;

/** Fills the holes of a region as ImageJ's Fill Holes does: all that no path across faces joins to the image's edge. */
public final class Holes {
    private Holes() {}

    /** The holes of at most so many pixels, walls in them included. */
    public static BitMask of(Domain domain, BitMask region, long largest) {
        if (region.isEmpty()) return region;
        Box box = region.bounds();
        // Whatever touches the bounding box is outside, so the search need not leave it.
        BitMask rest = BitMask.of(domain.grid, box.minus(region), box);
        BitMask rim = rest.minus(box.expand(-1, -domain.inZ(1)));
        Domain faces = domain.withDiagonals(false).within(box);
        BitMask holes = rest.minus(Spreader.flood(faces, rest, rim));
        return (holes.size() <= largest ? holes : small(faces, holes, largest)).and(domain.allowed);
    }

    private static BitMask small(Domain faces, BitMask holes, long largest) {
        MaskBuilder seen = new MaskBuilder(faces.grid);
        MaskBuilder large = new MaskBuilder(faces.grid);
        List<Long> hole = new ArrayList<>();
        holes.forEachPixel(start -> {
            if (!seen.add(start)) return;
            faces.stopIfCanceled();
            hole.clear();
            hole.add(start);
            for (int i = 0; i < hole.size(); i++) {
                for (int step = 0; step < faces.neighbors.size(); step++) {
                    long next = faces.neighbor(hole.get(i), step);
                    if (holes.contains(next) && seen.add(next)) hole.add(next);
                }
            }
            if (hole.size() > largest) hole.forEach(large::add);
        });
        return holes.minus(large.build());
    }
}
