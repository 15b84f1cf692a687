package regionfill.segment.click;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.color.Vectors;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskUnion;
import regionfill.region.Middles;
import regionfill.segment.PooledBody;
import regionfill.segment.Traits;

/**
 * Finds an object through z. A slice that shows it clearly is taken as it is seen, as a person would outline it, and
 * leads on to the next. Where noise or texture leaves a slice in doubt, upright cuts through the middle have most say.
 */
final class Solid {
    /** A doubtful slice's say against the cuts'. */
    private static final double DOUBTFUL = 0.4;

    /** What comes off its logits: for each unit of the log of its confidence, and in any case, since noise widens an outline. */
    private static final double DISTRUST = 2;

    private static final double CAUTION = 0.5;

    /** A clear slice has this presence, and a contrast of so many deviations and of this share of the object's highest. */
    private static final double SURE = 0.9;

    private static final double DISTINCT = 2;
    private static final double FADED = 0.1;

    /** Below this share of the contrast, a slice is mostly blur from further in, and its outline is drawn in to a rounded cap. */
    private static final double CAP = 0.33;

    /** Below this share it is out of focus. Blur widens an outline, so it may be no wider than the widest slice before. */
    private static final double BLURRED = 0.85;

    /** An object that has dwindled to this share, in area or contrast, and then gains by this factor, is the next one. */
    private static final double DWINDLED = 0.7;

    private static final double REVIVED = 1.25;

    /** A body that has less than this share in clear slices is smoothed. */
    private static final double CLEAR = 0.75;

    /** Of the area in the seed's slice. A body of fewer voxels has been lost, to doubt or to a plainer neighbour. */
    private static final double CRUMB = 0.1;

    /** In radii from the seed. */
    private static final double WELL_SEEN = 1.8;

    /** A part of so many times the volume of the seed's may be a neighbour, or the cell round it. */
    private static final int LARGER = 3;

    private final PlaneOutliner picker;
    private final PlaneOutliner thick;
    private final Domain domain;
    private final Grid grid;
    private final Points points;
    private final Fan fan;
    private final SortedMap<Integer, BitMask> rough;
    private final Map<Integer, Estimate.Logits> slices = new HashMap<>();
    private final MaskUnion seen;
    private final MaskUnion clear;
    private final BitSet ruledOut = new BitSet();

    private Solid(PlaneOutliner picker, Points points, Fan fan) {
        this.picker = picker;
        this.points = points;
        this.fan = fan;
        domain = picker.domain;
        thick = new PlaneOutliner(domain, picker.picture.thickened());
        grid = domain.grid;
        rough = fan.body.planes();
        seen = new MaskUnion(grid);
        seen.add(fan.body);
        clear = new MaskUnion(grid);
    }

    /** @param spacing the distance between slices, in pixels */
    static Estimate pick(PlaneOutliner picker, double spacing, Points points) {
        Points near = withoutFar(picker, spacing, points);
        Answer flat = flat(picker, near);
        if (flat == null) return Estimate.of(BitMask.of(picker.domain.grid));

        Solid first = around(picker, spacing, near, flat);
        List<Solid> parts = new ArrayList<>(Collections.singletonList(first));
        Ruler ruler = new Ruler(picker.domain, spacing);
        // A point that lies far out is the seed of a further part.
        for (long point : points.inside()) {
            if (first.hasSeenWell(point, ruler)) continue;
            Points own = new Points(point, new long[0], points.excluded);
            Solid part = around(picker, spacing, own, picker.look(own, 1).answer());
            BitMask body = first.seen.mask();
            boolean isModest = part.seen.mask().size() < LARGER * body.size();
            if (isModest || ruler.isApart(body, point, part.fan.radius())) parts.add(part);
        }
        Estimate whole = first.whole(parts, points, spacing, flat.confidence());
        boolean isLost =
                !points.isCorrected() && (double) whole.mask.size() < CRUMB * Math.PI * flat.radius() * flat.radius();
        return isLost ? Estimate.of(throughSeed(picker, spacing, points, flat).body) : whole;
    }

    /** In the seed's slice. Null on the background. */
    private static @Nullable Answer flat(PlaneOutliner picker, Points points) {
        Answer flat = picker.answer(points);
        if (flat != null && flat.confidence() >= SURE) return flat;
        Answer quiet = new PlaneOutliner(picker.domain, picker.picture.thickened()).answer(points);
        return flat == null || (quiet != null && quiet.confidence() > flat.confidence()) ? quiet : flat;
    }

    /** Shown a point to include that lies far out, the network would take in all the ground on the way there. */
    private static Points withoutFar(PlaneOutliner picker, double spacing, Points points) {
        Answer alone = points.included.length == 0 ? null : flat(picker, new Points(points.seed));
        if (alone == null) return points;
        Ruler ruler = new Ruler(picker.domain, spacing);
        return points.including(Arrays.stream(points.included)
                .filter(point -> ruler.between(point, points.seed) < WELL_SEEN * alone.radius())
                .toArray());
    }

    /** This part with the others. */
    private Estimate whole(List<Solid> parts, Points all, double spacing, double confidence) {
        Estimate.Logits logits = (x, y, z) -> {
            double most = Answer.FAR_OUTSIDE;
            for (Solid part : parts) most = Math.max(most, part.logit(x, y, z));
            return most;
        };
        double radius = fan.radius();
        Box box = union(parts, part -> part.seen)
                .or(BitMask.of(grid, all.inside()))
                .bounds()
                .expand((int) (radius / 2), 0)
                .intersect(grid.bounds());
        Estimate sliced = Estimate.cut(domain, box, logits, all, radius, confidence);
        if ((double) sliced.mask.shared(union(parts, part -> part.clear)) >= CLEAR * (double) sliced.mask.size()) {
            return sliced;
        }
        BitSet empty = new BitSet();
        for (Solid part : parts) empty.or(part.ruledOut);
        sliced.mask.planes().keySet().forEach(empty::clear);
        PooledBody pooled = PooledBody.of(domain, picker.picture, sliced.mask, spacing);
        return Estimate.cut(
                domain,
                box,
                (x, y, z) -> empty.get(z) ? Answer.FAR_OUTSIDE : pooled.logit(x, y, z),
                all,
                radius,
                confidence);
    }

    private BitMask union(List<Solid> parts, Function<Solid, MaskUnion> voxels) {
        return BitMask.union(
                grid, parts.stream().map(voxels).map(MaskUnion::mask).collect(Collectors.toList()));
    }

    private static Fan throughSeed(PlaneOutliner picker, double spacing, Points points, Answer flat) {
        return new Fan(picker, spacing, points, Math.max(2, flat.radius()), picker.domain.grid.z(points.seed));
    }

    private static Solid around(PlaneOutliner picker, double spacing, Points points, Answer flat) {
        // The seed may lie near the top or the side, so the cuts are made again through the middle of what they found.
        Grid grid = picker.domain.grid;
        Fan first = throughSeed(picker, spacing, points, flat);
        long middle = first.body.isEmpty() ? points.seed : Middles.of(first.body);
        int widest = first.body.isEmpty()
                ? grid.z(middle)
                : first.body.largestPlane().bounds().minZ;
        Solid solid = new Solid(picker, points, new Fan(picker, spacing, points.from(middle), first.radius(), widest));
        solid.walk(middle, 1);
        solid.walk(middle, -1);
        return solid;
    }

    private boolean hasSeenWell(long point, Ruler ruler) {
        boolean isNear = ruler.between(point, points.seed) < WELL_SEEN * fan.radius();
        boolean wasShown = Arrays.stream(points.included).anyMatch(shown -> shown == point);
        return isNear && (wasShown || logit(grid.x(point), grid.y(point), grid.z(point)) > 0);
    }

    private void walk(long middle, int step) {
        Course course = new Course();
        BitMask before = BitMask.of(grid);
        for (int z = grid.z(middle); z >= 0 && z < grid.depth; z += step) {
            BitMask body = rough.get(z);
            BitMask hint = before.isEmpty() ? body : before;
            if (hint == null) return;
            Points here = inMiddleOf(hint, z);
            double radius = Ruler.radius(hint);
            if (Arrays.stream(here.excluded).anyMatch(point -> grid.distance(point, here.seed) < radius / 2)) {
                ruledOut.set(z);
                return;
            }
            Answer answer = picker.like(here, hint);
            Estimate seenHere = outline(answer, here, hint);
            double narrowing = here.isCorrected() || seenHere.mask.isEmpty()
                    ? 1
                    : course.narrowing(new Traits(picker.picture, seenHere.mask));
            if (narrowing < 1) {
                answer = answer.scaled(narrowing);
                seenHere = picker.cut(answer, here);
            }
            BitMask mask = seenHere.mask;
            double strength =
                    answer.presence > SURE && !mask.isEmpty() ? course.strength(new Traits(picker.picture, mask)) : 0;
            if (strength > FADED) {
                double scale = here.isCorrected() ? 1 : Math.sqrt(Math.min(1, strength / CAP));
                Answer cap = answer.scaled(scale);
                slices.put(z, scale == 1 ? seenHere.logits : (x, y, any) -> cap.logit(x, y));
                seen.add(mask);
                clear.add(mask);
            } else if (body == null) {
                return;
            } else if (!before.isEmpty() && course.isGone(new Traits(picker.picture, before.moved(step)))) {
                // The cuts, and slices that are pooled against noise, would draw a flat end out.
                ruledOut.set(z);
                return;
            } else {
                Answer own = thick.like(inMiddleOf(body, z), body);
                double doubt = DISTRUST * StrictMath.log(own.confidence()) - CAUTION;
                slices.put(z, (x, y, at) -> doubt + DOUBTFUL * own.logit(x, y) + (1 - DOUBTFUL) * fan.logit(x, y, at));
            }
            before = strength > FADED ? mask : BitMask.of(grid);
        }
    }

    private Estimate outline(Answer answer, Points here, BitMask hint) {
        Estimate seenHere = picker.sharplyCut(answer, here);
        if (here.included.length == 0) return seenHere;
        Points plain = new Points(here.seed);
        BitMask before = picker.sharplyCut(picker.like(plain, hint), plain).mask;
        BitMask limited = BareGround.limit(domain.inPlane(), picker.picture, before, seenHere.mask, here.included);
        return limited.size() == seenHere.mask.size() ? seenHere : Estimate.of(limited);
    }

    private Points inMiddleOf(BitMask mask, int z) {
        long middle = Middles.of(mask);
        return points.from(grid.pixel(grid.x(middle), grid.y(middle), z)).in(z, grid);
    }

    private double logit(int x, int y, int z) {
        return ruledOut.get(z)
                ? Answer.FAR_OUTSIDE
                : slices.getOrDefault(z, fan::logit).at(x, y, z);
    }

    /** How an object fares from slice to slice. */
    private static final class Course {
        private final Trend area = new Trend();
        private final Trend contrast = new Trend();
        private double @Nullable [] direction;
        private boolean ended;

        /** The next slice's contrast as a share of the highest so far; 0 if it is in doubt, or of another object. */
        double strength(Traits slice) {
            if (direction == null) direction = Vectors.scaled(slice.contrast(), 1 / Vectors.length(slice.contrast()));
            double height = Vectors.dot(slice.contrast(), direction);
            ended |= area.revives(slice.radius * slice.radius);
            ended |= contrast.revives(height);
            return !ended && height > DISTINCT * slice.noise ? height / contrast.most : 0;
        }

        /** The factor that takes off the next slice's outline what blur has added. */
        double narrowing(Traits slice) {
            boolean isBlurred = direction != null && Vectors.dot(slice.contrast(), direction) < BLURRED * contrast.most;
            return isBlurred ? Math.min(1, Math.sqrt(area.most) / slice.radius) : 1;
        }

        /** Whether nothing is left of the contrast, where the slice before had the object. */
        boolean isGone(Traits place) {
            return direction != null && Vectors.dot(place.contrast(), direction) < FADED * contrast.most;
        }
    }

    /** A measure from slice to slice. */
    private static final class Trend {
        double most;
        private double least = Double.POSITIVE_INFINITY;

        boolean revives(double value) {
            most = Math.max(most, value);
            if (value < DWINDLED * most) least = Math.min(least, value);
            return value > REVIVED * least;
        }
    }
}
