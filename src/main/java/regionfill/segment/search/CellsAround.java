package regionfill.segment.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.BoxIndex;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Monitors;
import regionfill.region.Workers;
import regionfill.segment.IntensityEdge;
import regionfill.segment.ObjectTraits;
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

    /**
     * In the order of the nuclei, which must each have a pixel. Each cell holds all of its nucleus that the walls allow. Its likeness is how sure the
     * network is of what it saw there, times the overlap of that with the cell: one that had to be shared out between nuclei is in doubt. So is one with under half of the usual contrast.
     */
    public static List<Match> find(Specimen specimen, List<BitMask> nuclei, Domain domain) {
        Grid grid = domain.grid;
        ObjectKind kind = new Examples(specimen, nuclei).cells(NUCLEUS_RADIUS, domain.monitor);
        Scene scene = kind.sceneOf(specimen);
        BoxIndex<BitMask> marks = new BoxIndex<>();
        for (BitMask nucleus : nuclei) marks.add(nucleus.bounds(), nucleus);
        TiledInference sweep = new TiledInference(
                kind.network, scene.picture, kind.unit, domain, Viewport.zoomFor(kind.usualSize(scene)), scene.spacing);
        BoxIndex<Candidate> seen = new BoxIndex<>();
        for (Candidate cell : sweep.run(domain.planesFrom(specimen.plane), true, marks)) {
            seen.add(cell.mask.bounds(), cell);
        }
        List<BitMask> owned = Rivals.firstComeFirstServed(grid, nuclei);
        owned.replaceAll(nucleus -> nucleus.and(domain.allowed));
        List<List<Candidate>> parts = owned.stream()
                .map(nucleus -> seen.near(nucleus.bounds()).stream()
                        .filter(cell -> (double) cell.mask.shared(nucleus)
                                >= SHARED * (double) Math.min(cell.mask.size(), nucleus.size()))
                        .collect(Collectors.toList()))
                .collect(Collectors.toList());
        List<BitMask> wanted = Workers.map(
                Monitors.withoutProgress(domain.monitor),
                owned.size(),
                i -> cell(parts.get(i), owned.get(i), domain.quiet(), scene));
        List<BitMask> cells = Rivals.share(domain, owned, wanted, Rivals.distance(grid));
        double[] reliefs = cells.stream()
                .mapToDouble(cell -> cell.isEmpty() ? 0 : new ObjectTraits(scene.picture, cell).relief)
                .toArray();
        double usual = Statistics.median(reliefs);
        List<Match> found = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            BitMask cell = cells.get(i);
            double seenSo = parts.get(i).stream()
                    .mapToDouble(part -> PredictionMaps.share(part.sureness()) * part.mask.overlap(cell))
                    .max()
                    .orElse(0);
            // The network draws a cell round a nucleus even on bare ground.
            found.add(new Match(cell, 100 * seenSo * (2 * reliefs[i] < usual ? 2 * reliefs[i] / usual : 1)));
        }
        return found;
    }

    private static BitMask cell(List<Candidate> parts, BitMask nucleus, Domain domain, Scene scene) {
        BitMask rough = parts.stream().map(part -> part.mask).reduce(nucleus, BitMask::or);
        BitMask fitted = IntensityEdge.around(nucleus, domain, scene.picture, rough, scene.spacing)
                .map(edge -> edge.mask)
                .orElse(rough);
        BitMask cell = Spreader.flood(domain, fitted.and(domain.allowed), nucleus);
        return cell.or(Holes.of(domain, cell, Long.MAX_VALUE));
    }
}
