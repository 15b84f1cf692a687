package regionfill.segment.click;

import java.util.Optional;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Middles;
import regionfill.segment.IntensityEdge;
import regionfill.segment.SmoothedBody;
import regionfill.segment.search.Search;

/**
 * Finds the object under a seed through z. Vertical cuts give a rough body, which is the one example of a search round it. So clicked and searched
 * bodies agree. Where the edge is not clear, the two outlines are averaged, since their errors differ.
 */
final class BodyOutliner {
    /** A search's body that overlaps the rough one by less is another object. */
    private static final double SAME = 0.25;

    private BodyOutliner() {}

    /** The points must be no corrections, but they may be rivals. */
    static Estimate pick(PlaneOutliner picker, double spacing, ClickPoints points) {
        Domain domain = picker.domain;
        BitMask rough = rough(picker, spacing, points);
        if (rough.isEmpty()) return Estimate.of(rough);
        BitMask searched = Search.likeItself(rough, domain, picker.picture, spacing);
        BitMask second = searched.overlap(rough) > SAME
                ? SmoothedBody.trimmed(domain, picker.picture, searched, spacing)
                : rough;
        SmoothedBody mean = SmoothedBody.of(domain, picker.picture, second, rough, spacing);
        Optional<IntensityEdge> edge = IntensityEdge.of(domain, picker.picture, second, spacing);
        if (edge.isPresent()) return new Estimate(second, mean::logit, 1).onEdge(domain, edge.get(), points);
        Box box = rough.bounds().union(second.bounds());
        Estimate pick = Estimate.cut(domain, box, mean::logit, points, StackRuler.radius(rough), 1);
        // Smoothing leaves next to nothing of a sliver.
        if (4 * pick.mask.size() < rough.size()) return Estimate.of(rough);
        return IntensityEdge.ofClicked(domain, picker.picture, pick.mask, spacing)
                .map(clear -> pick.onEdge(domain, clear, points))
                .orElse(pick);
    }

    private static BitMask rough(PlaneOutliner picker, double spacing, ClickPoints points) {
        Grid grid = picker.domain.grid;
        ClickPrediction flat = picker.answer(points);
        if (flat == null) return BitMask.of(grid);
        OrthogonalCuts first =
                new OrthogonalCuts(picker, spacing, points, Math.max(2, flat.radius()), grid.z(points.seed));
        if (first.body.isEmpty()) return first.body;
        // The seed may lie near the top or the side, so the cuts are made again through the middle of what they found.
        BitMask centred = new OrthogonalCuts(
                        picker,
                        spacing,
                        points.from(Middles.of(first.body)),
                        first.radius(),
                        first.body.largestPlane().bounds().minZ)
                .body;
        BitMask slice = picker.cut(flat, points).mask;
        return centred.size() < slice.size() ? slice : centred;
    }
}
