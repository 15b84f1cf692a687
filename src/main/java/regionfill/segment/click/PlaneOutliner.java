package regionfill.segment.click;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.segment.IntensityEdge;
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
    private static final int SHEETS_KEPT = 4;
    private static final int MOST_FURTHER_LOOKS = 4;
    private static final int MOST_LOOKS_TO_A_POINT = 16;

    final Domain domain;
    final Picture picture;
    private final Map<Integer, ImagePyramid> sheets = new LinkedHashMap<>(16, 0.75f, true);

    PlaneOutliner(Domain domain, Picture picture) {
        this.domain = domain;
        this.picture = picture;
    }

    synchronized ImagePyramid sheet(int z) {
        ImagePyramid sheet = sheets.computeIfAbsent(z, any -> new ImagePyramid(picture, z));
        if (sheets.size() > SHEETS_KEPT) {
            sheets.remove(sheets.keySet().iterator().next());
        }
        return sheet;
    }

    PolarPatch look(ClickPoints points, double zoom) {
        domain.stopIfCanceled();
        Grid grid = domain.grid;
        int z = grid.z(points.seed);
        return points.mark(new PolarPatch(sheet(z), grid.x(points.seed), grid.y(points.seed), zoom), grid);
    }

    /** The zoom at which an object that reaches so far is seen whole. */
    static double zoomFor(double reach) {
        double zoom = 1;
        while (reach > FAR * zoom && zoom < FURTHEST) zoom *= STEP_BACK;
        return zoom;
    }

    private double zoomFor(ClickPoints points) {
        Grid grid = domain.grid;
        return zoomFor(Arrays.stream(points.in(grid.z(points.seed), grid).included)
                .mapToDouble(point -> grid.distance(point, points.seed))
                .max()
                .orElse(0));
    }

    /** Null on the background. */
    @Nullable
    ClickPrediction answer(ClickPoints points) {
        Grid grid = domain.grid;
        ClickPrediction answer = Corrections.answer(this, points, zoomFor(points));
        if (answer.presence < DOUBTFUL && !points.isCorrected()) {
            // The middle of a large, even object looks like the background from close by.
            ClickPrediction further = Math.max(grid.width, grid.height) > FAR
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

    Estimate pick(ClickPoints points) {
        long[] included = points.in(domain.grid.z(points.seed), domain.grid).included;
        if (included.length == 0) return outline(points);
        BitMask before = points.outline != null ? points.outline : pick(new ClickPoints(points.seed)).mask;
        BitMask near = Dilation.grow(domain.inPlane(), before, Ball.ofRadius(2, false));
        // Shown a point in another object that lies apart, the network would take the ground between the two as well.
        List<Estimate> apart = new ArrayList<>();
        LongStream.Builder left = LongStream.builder();
        for (long point : included) {
            ClickPoints there = new ClickPoints(point, new long[0], points.excluded);
            ClickPrediction answer =
                    near.contains(point) ? null : look(there, 1).answer();
            Estimate own = answer == null || answer.confidence() < DOUBTFUL ? null : sharplyCut(answer, there);
            if (own != null && own.mask.shared(near) == 0) {
                apart.add(own);
            } else {
                left.add(point);
            }
        }
        return apart.stream().reduce(outline(points.including(left.build().toArray())), Estimate::joined);
    }

    private Estimate outline(ClickPoints points) {
        if (zoomFor(points) > 1) {
            // From afar a thin object is blurred, so it is first followed from close by, which may reach the points.
            ClickPoints near = new ClickPoints(points.seed, new long[0], points.excluded);
            Estimate walked = followed(cut(look(near, 1).answer(), near), near, MOST_LOOKS_TO_A_POINT);
            if (Arrays.stream(points.included).allMatch(walked.mask::contains)) return sharpened(walked, points);
        }
        ClickPrediction answer = answer(points);
        if (answer == null) return Estimate.of(BitMask.of(domain.grid));
        Estimate joined = cut(answer, points);
        return sharpened(followed(joined, points, MOST_FURTHER_LOOKS), points);
    }

    /** A long, thin object outruns the grid, whose cells grow with the distance. So it is looked at again from its ends. */
    private Estimate followed(Estimate first, ClickPoints points, int mostLooks) {
        Estimate pick = first;
        List<Long> tried = new ArrayList<>(Collections.singletonList(points.seed));
        while (tried.size() <= mostLooks && !pick.mask.isEmpty()) {
            long end = ElongatedEnds.next(domain, pick, tried);
            if (end < 0) break;
            tried.add(end);
            ClickPoints there = new ClickPoints(end, new long[0], points.excluded);
            ClickPrediction answer = look(there, 1).answer();
            Estimate more = cut(answer, there);
            if (answer.presence > 0.5 && ElongatedEnds.continues(domain, pick.mask, more.mask)) {
                pick = pick.joined(more);
            }
        }
        return pick;
    }

    /** With its outline on the edge, if that is clear. Unless it is crisp, a user who corrects the outline has another edge in mind. */
    Estimate sharpened(Estimate pick, ClickPoints points) {
        ClickPoints here = points.in(domain.grid.z(points.seed), domain.grid);
        return IntensityEdge.ofClicked(domain.inPlane(), picture, pick.mask, 1)
                .filter(edge -> edge.isCrisp || !here.isCorrected() || here.areRivals)
                .map(edge -> pick.onEdge(domain.inPlane(), edge, here))
                .orElse(pick);
    }

    Estimate sharplyCut(ClickPrediction answer, ClickPoints points) {
        return sharpened(cut(answer, points), points);
    }

    Estimate cut(ClickPrediction answer, ClickPoints points) {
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
