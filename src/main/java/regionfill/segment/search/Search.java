package regionfill.segment.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.BoxIndex;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskUnion;
import regionfill.region.Middles;
import regionfill.region.Monitors;
import regionfill.region.Pieces;
import regionfill.region.Workers;
import regionfill.segment.CrispEdge;
import regionfill.segment.PooledBody;
import regionfill.segment.Traits;
import regionfill.spread.Spreader;

/** Finds the objects of a kind in a scene: in one plane, or through z if the domain's steps go there. */
public final class Search {
    /** An object of which walls and likelier objects leave less than this share is one of those, or lies outside. */
    private static final double OWN = 0.6;

    /** In the network's pixels: the least area of an object. */
    private static final double LEAST_AREA = 8;

    /** What an object loses of its log odds where another size's search should see it better. */
    private static final double WRONG_SIZE = 1;

    private Search() {}

    /** Likest first, so that raising the likeness only ever drops objects, and never changes one. None overlaps a wall or another. */
    public static List<Match> in(Box box, Domain domain, ObjectKind kind, Scene scene) {
        return in(box, domain, kind, scene, true);
    }

    /** @param withContext whether the network also looks round the box */
    private static List<Match> in(Box box, Domain domain, ObjectKind kind, Scene scene, boolean withContext) {
        List<Match> found = new ArrayList<>();
        for (int pass = 0; pass < kind.sizes.length; pass++) {
            double size = kind.sizes[pass];
            double zoom = Viewport.zoomFor(size * scene.magnification)
                    * (domain.neighbors.throughZ ? Viewport.ZOOM_IN_DEPTH : 1);
            Domain watched = domain.watchedBy(Monitors.part(domain.monitor, pass, kind.sizes.length));
            List<Candidate> seen = new Sweep(kind.network, scene.picture, kind.unit, watched, zoom, scene.spacing)
                    .run(box, withContext, new BoxIndex<>());
            seen.removeIf(candidate -> (double) candidate.mask.largestPlane().size() * zoom * zoom < LEAST_AREA);
            List<Match> judged = Workers.map(
                    Monitors.withoutProgress(domain.monitor),
                    seen.size(),
                    i -> judged(seen.get(i), size, kind, scene, domain));
            found.addAll(domain.neighbors.throughZ ? Crumbs.doubted(judged, size * scene.magnification, box) : judged);
        }
        found.removeIf(match -> match.likeness == 0);
        return apart(found, domain);
    }

    /** @param size the one that was searched for */
    private static Match judged(Candidate candidate, double size, ObjectKind kind, Scene scene, Domain domain) {
        BitMask mask = candidate.mask;
        if (domain.neighbors.throughZ) {
            mask = PooledBody.trimmed(domain, scene.picture, mask, scene.spacing);
        } else if (kind.followsEdges) {
            mask = CrispEdge.snapped(scene.picture, mask);
        }
        double odds = candidate.sureness() - kind.doubt(scene, mask);
        boolean wrongSize = kind.sizes.length > 1
                && ObjectKind.nearest(kind.sizes, Traits.sizeOf(mask) / scene.magnification) != size;
        return new Match(mask, 100 * Maps.share(odds - (wrongSize ? WRONG_SIZE : 0)));
    }

    private static List<Match> apart(List<Match> found, Domain domain) {
        found.sort(Comparator.comparingDouble(match -> -match.likeness));
        MaskUnion taken = new MaskUnion(domain.grid);
        List<Match> kept = new ArrayList<>();
        for (Match match : found) {
            BitMask own = Pieces.largest(match.mask.and(domain.allowed).minus(taken));
            if ((double) own.size() < OWN * (double) match.mask.size()) continue;
            taken.add(own);
            kept.add(new Match(own, match.likeness));
        }
        return kept;
    }

    /** The object that has most of some pixels, whatever its likeness; or nothing. */
    public static BitMask at(BitMask pixels, Domain domain, ObjectKind kind, Scene scene) {
        Grid grid = domain.grid;
        Domain open = domain.within(grid.bounds());
        BitMask seen = BitMask.of(grid);
        // Through z, each step outwards costs its cube.
        double reach = (domain.neighbors.throughZ ? 2.4 : 4) * kind.largestSize(scene) + 2;
        for (int attempt = 0; attempt < 3; attempt++, reach *= 1.7) {
            Box box = open.around(Middles.of(pixels), 0)
                    .expand((int) reach, open.inZ((int) Math.ceil(reach / scene.spacing)))
                    .intersect(grid.bounds());
            seen = in(box, open, kind, scene, !domain.neighbors.throughZ).stream()
                    .map(match -> match.mask)
                    .filter(mask -> mask.shared(pixels) > 0)
                    .max(Comparator.comparingLong(pixels::shared))
                    .orElse(BitMask.of(grid));
            if (seen.isEmpty()
                    || box.contains(seen.bounds().expand(1, open.inZ(1)).intersect(grid.bounds()))) break;
        }
        BitMask free = seen.and(domain.allowed);
        return Spreader.flood(domain.withDiagonals(true), free, pixels.and(free));
    }
}
