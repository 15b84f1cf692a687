package regionfill.segment.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import regionfill.region.BitMask;
import regionfill.region.BoxIndex;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.segment.Specimen;
import regionfill.spread.Holes;
import regionfill.spread.Rivals;
import regionfill.spread.Spreader;

/** The whole cell round each of some nuclei. The network is shown where they are, and need not see them in the picture. */
public final class CellsAround {
    /** In the network's pixels. */
    private static final double NUCLEUS_RADIUS = 5.5;

    /** The share of a nucleus, or of what the network saw, that the two must have in common. */
    private static final double SHARED = 0.15;

    private CellsAround() {}

    /** In the order of the nuclei, which must each have a pixel. Each cell holds all of its nucleus that the walls allow. */
    public static List<BitMask> find(Specimen specimen, List<BitMask> nuclei, Domain domain) {
        Grid grid = domain.grid;
        ObjectKind kind = new Examples(specimen, nuclei).cells(NUCLEUS_RADIUS, domain.monitor);
        Scene scene = kind.sceneOf(specimen);
        BoxIndex<BitMask> marks = new BoxIndex<>();
        for (BitMask nucleus : nuclei) marks.add(nucleus.bounds(), nucleus);
        Sweep sweep = new Sweep(
                kind.network, scene.picture, kind.unit, domain, Viewport.zoomFor(kind.usualSize(scene)), scene.spacing);
        BoxIndex<BitMask> seen = new BoxIndex<>();
        for (Candidate cell : sweep.run(domain.planesFrom(specimen.plane), true, marks)) {
            seen.add(cell.mask.bounds(), cell.mask);
        }
        List<BitMask> owned = Rivals.firstComeFirstServed(grid, nuclei);
        owned.replaceAll(nucleus -> nucleus.and(domain.allowed));
        List<BitMask> wanted = new ArrayList<>();
        for (BitMask nucleus : owned) {
            List<BitMask> parts = seen.near(nucleus.bounds()).stream()
                    .filter(cell ->
                            (double) cell.shared(nucleus) >= SHARED * (double) Math.min(cell.size(), nucleus.size()))
                    .collect(Collectors.toList());
            BitMask cell = BitMask.union(grid, parts).and(domain.allowed).or(nucleus);
            cell = Spreader.flood(domain, cell, nucleus);
            wanted.add(cell.or(Holes.of(domain, cell, Long.MAX_VALUE)));
        }
        return Rivals.share(domain, owned, wanted, Rivals.distance(grid));
    }
}
