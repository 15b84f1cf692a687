package regionfill.segment.click;

import regionfill.color.Vectors;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Pieces;
import regionfill.segment.ColorMoments;
import regionfill.spread.Spreader;

/**
 * What a point takes from a body. In the middle of a slice it means a whole lobe, or else that the body ends there. Elsewhere it means what
 * the slice has lost, and the same in the slices nearby. Pieces that do not hold the point stay as they are.
 */
final class BodyRemoval {
    /** A loss carries this many of its own radii along z. */
    private static final double REACH = 2;

    /** A slice is at a body's end if less than this share lies beyond it. */
    private static final double END = 0.25;

    /** In radii: a point in the middle lies so near to the centroid, and so deep. */
    private static final double NEAR = 0.6;

    private static final double DEEP = 0.3;

    /** In pixels: by how much two outlines of one lobe may differ. */
    private static final double SKIN = 2;

    private final ClickedObjects clicks;
    private final Domain open;
    private final Grid grid;
    private final StackRuler ruler;
    private final long point;
    private final int z;

    /** The piece that holds the point, its slice there, and the other pieces. */
    private final BitMask piece;

    private final BitMask slice;
    private final BitMask others;

    /** The way from that slice to the greater part of the piece, and that part. */
    private final int inwards;

    private final BitMask inner;

    /** The body must hold the point. */
    BodyRemoval(ClickedObjects clicks, BitMask body, long point) {
        this.clicks = clicks;
        this.point = point;
        grid = clicks.domain.grid;
        open = clicks.domain.within(grid.bounds());
        ruler = new StackRuler(open, clicks.specimen.spacing);
        z = grid.z(point);
        piece = Spreader.flood(open, body, BitMask.of(grid, point));
        others = body.minus(piece);
        slice = piece.and(grid.bounds().plane(z));
        BitMask beside = piece.minus(slice);
        BitMask below = beside.and(new Box(0, 0, 0, grid.width, grid.height, z));
        inwards = 2 * below.size() > beside.size() ? -1 : 1;
        inner = inwards < 0 ? below : beside.minus(below);
    }

    /**
     * What is left of the body.
     *
     * @param outline the point's slice, as it is corrected
     */
    BitMask rest(BitMask outline) {
        BitMask missing = slice.minus(outline).or(BitMask.of(grid, point));
        BitMask lost = Spreader.flood(open.inPlane(), missing, BitMask.of(grid, point));
        boolean isHole = ruler.grown(lost, 1).minus(slice).isEmpty();
        if (lost.size() < slice.size() && (isHole || !isInMiddleOf(slice))) return others.or(carried(lost));
        if (others.size() > piece.size() || (!isAtEnd() && (double) others.size() > END * (double) piece.size())) {
            return others;
        }
        return others.or(withoutLobeOrEnd());
    }

    private boolean isAtEnd() {
        return (double) inner.size() > (1 - END) * (double) (piece.size() - slice.size());
    }

    private boolean isInMiddleOf(BitMask mask) {
        double radius = StackRuler.radius(mask);
        return ruler.between(ruler.centreOf(mask), point) < NEAR * radius
                && ruler.grown(BitMask.of(grid, point), DEEP * radius)
                        .minus(mask)
                        .isEmpty();
    }

    private BitMask withoutLobeOrEnd() {
        BitMask lobe = clicks.pick(new ClickPoints(point)).mask;
        // A flat lobe is only the haze at the body's end.
        boolean isFlat = lobe.bounds().depth() * clicks.specimen.spacing < StackRuler.radius(lobe);
        if (lobe.isEmpty() || isFlat || !isInMiddleOf(lobe)) return inner;
        BitMask core = Pieces.largest(piece.minus(ruler.grown(lobe, SKIN)));
        boolean isOneOfTwo = (double) core.size() > END * (double) lobe.size()
                && ruler.between(ruler.centreOf(core), ruler.centreOf(lobe)) > StackRuler.radius(lobe);
        return isOneOfTwo ? core : inner;
    }

    private BitMask carried(BitMask lost) {
        BitMask kept = slice.minus(lost);
        BitMask wider =
                ruler.grown(lost, 2 + Math.sqrt((double) lost.size()) / 4).minus(kept);
        double reach = REACH * StackRuler.radius(lost) / clicks.specimen.spacing;
        // Inwards from an end the body widens, and the same place lies ever deeper in it.
        BitMask rest = piece.minus(lost)
                .minus(alongZ(lost, wider, -inwards, reach))
                .minus(isAtEnd() ? alongZ(lost, lost, inwards, reach / 2) : alongZ(lost, wider, inwards, reach));
        // What the loss has cut off goes with it, unless that is the greater part.
        return Spreader.flood(open, rest, kept).or(Pieces.largest(rest));
    }

    /** The piece under a stencil, one way. If the loss looks unlike the rest, as blur does, it goes only as far as the slices look like it. */
    private BitMask alongZ(BitMask lost, BitMask stencil, int step, double reach) {
        ColorMoments wrong = new ColorMoments(clicks.picture, lost);
        ColorMoments right = new ColorMoments(clicks.picture, piece);
        boolean isDistinct = contrast(wrong, right) > Math.sqrt(wrong.variance);
        BitMask carried = BitMask.of(grid);
        for (int by = step; Math.abs(by) <= Math.max(1, reach) && z + by >= 0 && z + by < grid.depth; by += step) {
            BitMask under = stencil.moved(by).and(piece);
            ColorMoments there = new ColorMoments(clicks.picture, under);
            if (isDistinct && there.count > 0 && contrast(there, right) < contrast(there, wrong)) break;
            carried = carried.or(under);
        }
        return carried;
    }

    private static double contrast(ColorMoments one, ColorMoments other) {
        return Vectors.length(Vectors.minus(one.mean, other.mean));
    }
}
