package regionfill.segment;

import static regionfill.segment.ContrastAxis.above;
import static regionfill.segment.ContrastAxis.quantile;
import static regionfill.segment.ContrastAxis.sample;
import static regionfill.segment.ContrastAxis.values;

import java.util.Arrays;
import java.util.Optional;
import regionfill.control.Monitor;
import regionfill.pixels.Field;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Pieces;
import regionfill.region.Voxel;

/**
 * The one definition of an edge, for clicks, searches and cells, in 2D and 3D. Where an object and its ground are two clear levels, the outline
 * follows the contour that leaves as much of the object's light outside as is lacking inside. On a straight edge that is half way up. Blur neither
 * adds light nor takes any away, so a small ball keeps its size too. In physics this is Gibbs's dividing surface.
 */
public final class IntensityEdge {
    /** The two levels must lie this many of their summed deviations apart. A body needs more, since haze from other slices looks like its flank. */
    private static final double CLEAR = 3;

    private static final double CLEAR_IN_DEPTH = 4;
    /** Within this share of the step from either level, a pixel counts as wholly in or out, so that noise adds no light. */
    private static final double SLACK = 0.02;

    /** The object with its outline on the edge. */
    public final BitMask mask;

    /** Whether the levels are clear twice over, as in a drawing. */
    public final boolean isCrisp;

    private final Field level;
    private final double contour;

    private IntensityEdge(BitMask mask, boolean isCrisp, Field level, double contour) {
        this.isCrisp = isCrisp;
        this.mask = mask;
        this.level = level;
        this.contour = contour;
    }

    /**
     * The edge near a rough outline, or nothing if the levels are not clear.
     *
     * @param spacing the distance between slices, in pixels
     */
    public static Optional<IntensityEdge> of(Domain domain, Picture picture, BitMask rough, double spacing) {
        return around(BitMask.of(rough.grid), domain, picture, rough, spacing);
    }

    /** The same for a cell. Its nucleus stays inside, and does not count for its level. */
    public static Optional<IntensityEdge> around(
            BitMask nucleus, Domain domain, Picture picture, BitMask rough, double spacing) {
        if (rough.isEmpty()) return Optional.empty();
        Optional<IntensityEdge> found = new Levels(domain, picture, spacing, rough, nucleus).edge();
        if (!found.isPresent() || found.get().mask.overlap(rough) > 0.9) return found;
        // The levels were read from an outline that was well off.
        Optional<IntensityEdge> closer = new Levels(domain, picture, spacing, found.get().mask, nucleus).edge();
        return closer.isPresent() ? closer : found;
    }

    /** The same for a click, whose outline may have spilt far over bare ground. */
    public static Optional<IntensityEdge> ofClicked(Domain domain, Picture picture, BitMask rough, double spacing) {
        Optional<IntensityEdge> near = of(domain, picture, rough, spacing);
        if (near.isPresent() || rough.isEmpty()) return near;
        return new Levels(domain, picture, spacing, rough, BitMask.of(rough.grid))
                .withoutSpill()
                .flatMap(bright -> of(domain, picture, bright, spacing));
    }

    /** How far a pixel lies above the outline's contour, as a share of the step. */
    public double height(int x, int y, int z) {
        double[] share = new double[1];
        level.read(x, y, z, 1, share, 0);
        return share[0] - contour;
    }

    /** The levels inside a rough outline and in a ring round it, clear of the blur between them. */
    private static final class Levels {
        private final Domain open;
        private final BitMask rough;
        private final BitMask nucleus;
        /** How far the edge may lie from the outline. */
        private final double margin;

        private final BitMask near;
        private final BitMask ring;
        private final BitMask core;
        private final ContrastAxis axis;
        private final double deviationInside;
        private final double deviationOutside;

        Levels(Domain domain, Picture picture, double spacing, BitMask rough, BitMask nucleus) {
            open = new Domain(
                    domain.grid, domain.neighbors, domain.grid.bounds(), Monitor.NONE, new Voxel(1, 1, spacing), false);
            this.rough = rough;
            this.nucleus = nucleus;
            margin = Math.min(50, 1.8 + Math.sqrt((double) rough.largestPlane().size()) / 30 + open.inZ(2));
            near = grown(rough, margin);
            ring = grown(near, margin).minus(near);
            core = shrunk(margin).or(nucleus);
            // Blur dims all but the middle of a small object.
            BitMask middle = core;
            for (double depth = 0.8 * margin; 8 * middle.size() < rough.size(); depth *= 0.8) middle = shrunk(depth);
            if (!nucleus.isEmpty()) middle = middle.minus(grown(nucleus, margin));
            ContrastAxis toMean = ContrastAxis.between(picture, ring, rough.minus(nucleus));
            axis = toMean.endingAt(quantile(sample(toMean, middle), 0.5));
            // Quartiles, and the ground's far side alone, are hardly moved by a nucleolus or a neighbour.
            double[] inside = sample(axis, middle);
            double[] outside = sample(axis, ring);
            deviationInside = (quantile(inside, 0.75) - quantile(inside, 0.25)) / 1.35;
            deviationOutside = quantile(outside, 0.5) - quantile(outside, 0.16);
        }

        private BitMask grown(BitMask mask, double radius) {
            return Dilation.grow(open, mask, Ball.ofRadius(radius, open.voxel, open.neighbors.throughZ));
        }

        private BitMask shrunk(double radius) {
            return Dilation.shrink(open, rough, Ball.ofRadius(radius, open.voxel, open.neighbors.throughZ));
        }

        /** The brightest part of the outline, if all the rest is bare ground. */
        Optional<BitMask> withoutSpill() {
            double top = quantile(sample(axis, rough), 0.95);
            if (!(top > 0)) return Optional.empty();
            BitMask bright = Pieces.largest(above(axis.quieted(), rough, top / 2));
            double[] rest = sample(axis, rough.minus(grown(bright, margin)));
            boolean isBare = quantile(Arrays.stream(rest).map(Math::abs).toArray(), 0.95) < top / 5
                    && Math.abs(quantile(rest, 0.5)) < Math.max(SLACK * top, deviationOutside);
            return isBare && !bright.isEmpty() ? Optional.of(bright) : Optional.empty();
        }

        Optional<IntensityEdge> edge() {
            double clarity =
                    1 / (deviationInside + deviationOutside) / (open.neighbors.throughZ ? CLEAR_IN_DEPTH : CLEAR);
            if (!(clarity > 1)) return Optional.empty();
            Field quiet = axis.quieted();
            // What is as bright out there is a neighbour, whose flank is not this object's.
            BitMask band = near.minus(grown(above(quiet, ring, 0.5), 1.5 * margin))
                    .or(rough)
                    .minus(core);
            double light = Arrays.stream(values(axis, band, 1))
                    .map(share -> Math.max(0, Math.min(1, (share - SLACK) / (1 - 2 * SLACK))))
                    .sum();
            double[] shares = values(quiet, band, 1);
            if (shares.length == 0) return Optional.empty();
            Arrays.sort(shares);
            int dimmest = shares.length - (int) Math.round(light);
            double between =
                    (shares[Math.max(0, dimmest - 1)] + shares[Math.max(0, Math.min(shares.length - 1, dimmest))]) / 2;
            // Beyond these limits the light is that of a halo or a shadow, and not of blur.
            double contour = Math.max(0.3, Math.min(0.55, between));
            BitMask found = core.or(above(quiet, band, contour));
            if (found.isEmpty()) return Optional.empty();
            return Optional.of(new IntensityEdge(Pieces.largest(found).or(nucleus), clarity > 2, quiet, contour));
        }
    }
}
