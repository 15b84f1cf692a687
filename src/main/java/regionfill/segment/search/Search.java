package regionfill.segment.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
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
import regionfill.segment.IntensityEdge;
import regionfill.segment.ObjectTraits;
import regionfill.segment.Picture;
import regionfill.segment.SmoothedBody;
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
            Domain watched = domain.watchedBy(Monitors.part(domain.monitor, pass, kind.sizes.length));
            List<Candidate> seen = candidates(box, watched, kind, scene, size, withContext);
            List<Match> judged = Workers.map(
                    Monitors.withoutProgress(domain.monitor),
                    seen.size(),
                    i -> judged(seen.get(i), size, kind, scene, domain));
            found.addAll(
                    domain.neighbors.throughZ
                            ? FragmentPenalty.doubted(judged, size * scene.magnification, box)
                            : judged);
        }
        found.removeIf(match -> match.likeness == 0);
        return apart(found, domain);
    }

    private static List<Candidate> candidates(
            Box box, Domain domain, ObjectKind kind, Scene scene, double size, boolean withContext) {
        double zoom =
                Viewport.zoomFor(size * scene.magnification) * (domain.neighbors.throughZ ? Viewport.ZOOM_IN_DEPTH : 1);
        List<Candidate> seen = new TiledInference(kind.network, scene.picture, kind.unit, domain, zoom, scene.spacing)
                .run(box, withContext, new BoxIndex<>());
        seen.removeIf(candidate -> (double) candidate.mask.largestPlane().size() * zoom * zoom < LEAST_AREA);
        return seen;
    }

    /** @param size the one that was searched for */
    private static Match judged(Candidate candidate, double size, ObjectKind kind, Scene scene, Domain domain) {
        Optional<IntensityEdge> edge = kind.followsEdges
                ? IntensityEdge.of(domain, scene.picture, candidate.mask, scene.spacing)
                : Optional.empty();
        BitMask mask = edge.isPresent()
                ? edge.get().mask
                : domain.neighbors.throughZ
                        ? SmoothedBody.trimmed(domain, scene.picture, candidate.mask, scene.spacing)
                        : candidate.mask;
        double odds = candidate.sureness() - kind.doubt(scene, mask);
        boolean wrongSize = kind.sizes.length > 1
                && ObjectKind.nearest(kind.sizes, ObjectTraits.sizeOf(mask) / scene.magnification) != size;
        return new Match(mask, 100 * PredictionMaps.share(odds - (wrongSize ? WRONG_SIZE : 0)));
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
        return best(
                pixels,
                domain,
                kind,
                scene,
                (box, open) -> in(box, open, kind, scene, !domain.neighbors.throughZ).stream()
                        .map(match -> match.mask));
    }

    /** @param search the objects in a box, which grows until it holds all of the best one */
    private static BitMask best(
            BitMask pixels,
            Domain domain,
            ObjectKind kind,
            Scene scene,
            BiFunction<Box, Domain, Stream<BitMask>> search) {
        Grid grid = domain.grid;
        Domain open = domain.within(grid.bounds());
        BitMask seen = BitMask.of(grid);
        // Through z, each step outwards costs its cube.
        double reach = (domain.neighbors.throughZ ? 2.4 : 4) * kind.largestSize(scene) + 2;
        for (int attempt = 0; attempt < 3; attempt++, reach *= 1.7) {
            Box box = open.around(Middles.of(pixels), 0)
                    .expand((int) reach, open.inZ((int) Math.ceil(reach / scene.spacing)))
                    .intersect(grid.bounds());
            seen = search.apply(box, open)
                    .filter(mask -> mask.shared(pixels) > 0)
                    .max(Comparator.comparingLong(pixels::shared))
                    .orElse(BitMask.of(grid));
            if (seen.isEmpty()
                    || box.contains(seen.bounds().expand(1, open.inZ(1)).intersect(grid.bounds()))) break;
        }
        BitMask free = seen.and(domain.allowed);
        return Spreader.flood(domain.withDiagonals(true), free, pixels.and(free));
    }

    /** What the network outlines at a rough body, which is its one example; or nothing. The picture may have any levels. */
    public static BitMask likeItself(BitMask rough, Domain domain, Picture picture, double spacing) {
        Exposure exposure = Exposure.of(picture, rough.largestPlane().bounds().minZ);
        Scene scene = new Scene(picture.dividedBy(exposure.scale()), 1, false, spacing, Collections.emptyList());
        ObjectKind kind = new Examples(scene, rough, exposure).kind(domain.monitor);
        return best(
                rough,
                domain,
                kind,
                scene,
                (box, open) -> candidates(box, open, kind, scene, kind.sizes[0], false).stream()
                        .map(candidate -> candidate.mask));
    }
}
