package regionfill.segment.click;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.segment.CrispEdge;
import regionfill.segment.Picture;

/** Finds the object under a seed, in the seed's plane. Safe for any thread. */
final class PlaneOutliner {
    /** Below this confidence a click is on the background. It is low, since a person who clicks has seen something. */
    static final double ABSENT = 0.15;

    static final double DOUBTFUL = 0.8;

    /** An object that reaches this far in a look's units is looked at again from further off. */
    private static final double FAR = 150;

    private static final double STEP_BACK = 4;
    private static final double FURTHEST = 16;
    /** The logit that a pixel of either level of a crisp edge is worth. It outweighs the network only close to the outline. */
    private static final double PIXELS_SAY = 5;

    private static final int SHEETS_KEPT = 4;
    private static final int MOST_FURTHER_LOOKS = 4;
    private static final int MOST_LOOKS_TO_A_POINT = 16;

    final Domain domain;
    final Picture picture;
    private final Map<Integer, Sheet> sheets = new LinkedHashMap<>(16, 0.75f, true);

    PlaneOutliner(Domain domain, Picture picture) {
        this.domain = domain;
        this.picture = picture;
    }

    synchronized Sheet sheet(int z) {
        Sheet sheet = sheets.computeIfAbsent(z, any -> new Sheet(picture, z));
        if (sheets.size() > SHEETS_KEPT) {
            sheets.remove(sheets.keySet().iterator().next());
        }
        return sheet;
    }

    Look look(Points points, double zoom) {
        domain.stopIfCanceled();
        Grid grid = domain.grid;
        int z = grid.z(points.seed);
        return points.mark(new Look(sheet(z), grid.x(points.seed), grid.y(points.seed), zoom), grid);
    }

    /** The zoom at which an object that reaches so far is seen whole. */
    static double zoomFor(double reach) {
        double zoom = 1;
        while (reach > FAR * zoom && zoom < FURTHEST) zoom *= STEP_BACK;
        return zoom;
    }

    private double zoomFor(Points points) {
        Grid grid = domain.grid;
        return zoomFor(Arrays.stream(points.in(grid.z(points.seed), grid).included)
                .mapToDouble(point -> grid.distance(point, points.seed))
                .max()
                .orElse(0));
    }

    /** Null on the background. */
    @Nullable
    Answer answer(Points points) {
        Grid grid = domain.grid;
        Answer answer = Corrections.answer(this, points, zoomFor(points));
        if (answer.presence < DOUBTFUL && !points.isCorrected()) {
            // The middle of a large, even object looks like the background from close by.
            Answer further = Math.max(grid.width, grid.height) > FAR
                    ? look(points, STEP_BACK).answer()
                    : answer;
            if (further.confidence() > DOUBTFUL && further.extent() > FAR / 2) answer = further;
            if (answer.confidence() < ABSENT) return null;
        }
        // A point to include may lie on an island.
        while (zoomFor(points.included.length > 0 ? answer.extent() : answer.extentWithoutIslands()) > answer.zoom) {
            answer = Corrections.answer(this, points, answer.zoom * STEP_BACK);
        }
        return answer;
    }

    /** For an object that is like a mask, in whichever one plane that lies. */
    Answer like(Points points, BitMask hint) {
        Box box = hint.bounds();
        return look(points, zoomFor(Math.max(box.width(), box.height()) / 2.0))
                .hintShape((x, y) -> hint.contains(domain.grid.nearest(x, y, box.minZ)) ? 1 : 0)
                .answer();
    }

    Estimate pick(Points points) {
        long[] included = points.in(domain.grid.z(points.seed), domain.grid).included;
        if (included.length == 0) return outline(points, Collections.emptyList());
        BitMask before = points.outline != null ? points.outline : pick(new Points(points.seed)).mask;
        List<Estimate> further = new ArrayList<>();
        List<Estimate> twins = new ArrayList<>();
        LongStream.Builder left = LongStream.builder();
        for (long point : included) {
            Estimate own = FurtherObjects.at(this, point, points);
            if (own != null && FurtherObjects.areTwinsApart(this, before, own.mask)) {
                twins.add(sharpened(own, new Points(point, new long[0], points.excluded)));
                continue;
            }
            left.add(point);
            if (own != null) further.add(own);
        }
        Points rest = points.including(left.build().toArray());
        Estimate pick = outline(rest, further);
        pick = pick.with(BareGround.limit(domain.inPlane(), picture, before, pick.mask, rest.included));
        return twins.stream().reduce(pick, Estimate::joined);
    }

    /** @param further objects that the points to include lie in */
    private Estimate outline(Points points, List<Estimate> further) {
        if (zoomFor(points) > 1) {
            // From afar a thin object is blurred, so it is first followed from close by, which may reach the points.
            Points near = new Points(points.seed, new long[0], points.excluded);
            Estimate walked = followed(cut(look(near, 1).answer(), near), near, MOST_LOOKS_TO_A_POINT);
            if (Arrays.stream(points.included).allMatch(walked.mask::contains)) return sharpened(walked, points);
        }
        Answer answer = answer(points);
        if (answer == null) return Estimate.of(BitMask.of(domain.grid));
        Estimate joined = further.stream().reduce(cut(answer, points), Estimate::joined);
        return sharpened(followed(joined, points, MOST_FURTHER_LOOKS), points);
    }

    /** A long, thin object outruns the grid, whose cells grow with the distance. So it is looked at again from its ends. */
    private Estimate followed(Estimate first, Points points, int mostLooks) {
        Estimate pick = first;
        List<Long> tried = new ArrayList<>(Collections.singletonList(points.seed));
        while (tried.size() <= mostLooks && !pick.mask.isEmpty()) {
            long end = Ends.next(domain, pick, tried);
            if (end < 0) break;
            tried.add(end);
            Points there = new Points(end, new long[0], points.excluded);
            Answer answer = look(there, 1).answer();
            Estimate more = cut(answer, there);
            if (answer.presence > 0.5 && Ends.continues(domain, pick.mask, more.mask)) pick = pick.joined(more);
        }
        return pick;
    }

    /** Where the object and its ground are two clear levels, the pixels near its outline can speak for themselves. */
    Estimate sharpened(Estimate pick, Points points) {
        CrispEdge edge = pick.mask.isEmpty() ? null : CrispEdge.of(domain.inPlane(), picture, pick.mask);
        if (edge == null) return pick;
        Estimate.Logits sharp = (x, y, z) -> {
            double logit = pick.logits.at(x, y, z);
            double share =
                    Math.abs(logit) > PIXELS_SAY || !domain.grid.contains(x, y, z) ? Double.NaN : edge.share(x, y, z);
            return Double.isNaN(share) ? logit : logit + PIXELS_SAY * Math.max(-1, Math.min(1, 4 * share - 2));
        };
        double radius = Math.sqrt((double) pick.mask.size() / Math.PI);
        Box box = pick.mask.bounds().expand(2 + (int) (radius / 8), 0).intersect(domain.grid.bounds());
        return Estimate.cut(domain.inPlane(), box, sharp, points.in(box.minZ, domain.grid), radius, pick.confidence);
    }

    Estimate sharplyCut(Answer answer, Points points) {
        return sharpened(cut(answer, points), points);
    }

    Estimate cut(Answer answer, Points points) {
        Grid grid = domain.grid;
        int z = grid.z(points.seed);
        Box box = domain.around(points.seed, (int) answer.extent() + 2).plane(z);

        return Estimate.cut(
                domain.inPlane(),
                box,
                (x, y, any) -> answer.logit(x, y),
                points.in(z, grid),
                answer.radius(),
                answer.confidence());
    }
}
