package regionfill.segment.click;

import java.util.Arrays;
import java.util.Map;
import regionfill.color.Vectors;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Pieces;
import regionfill.segment.Moments;
import regionfill.spread.Spreader;

/**
 * Carries what one slice of a body has gained and lost to the slices nearby. The user does not see those, and a slice near the body's end
 * shows little, so the change is kept in proportion to the click.
 */
final class Carry {
    /** A loss carries this many of its own radii along z. */
    private static final double REACH = 2;

    /** A slice is at a body's end if less than this share lies beyond it. */
    private static final double END = 0.25;

    private final ClickedObjects clicks;
    private final Domain domain;
    private final Grid grid;
    private final double spacing;
    private final Ruler ruler;
    private final int z;

    /** The body as it was, and its slice. */
    private final BitMask body;

    private final BitMask slice;

    Carry(ClickedObjects clicks, BitMask body, int z) {
        this.clicks = clicks;
        this.body = body;
        this.z = z;
        domain = clicks.domain;
        grid = domain.grid;
        spacing = clicks.specimen.spacing;
        ruler = new Ruler(grid, spacing);
        slice = body.and(grid.bounds().plane(z));
    }

    /** The body, given the points in that slice and its outline by them. */
    BitMask corrected(BitMask outline, Points points) {
        if (body.isEmpty()) return outline;
        BitMask changed = without(slice.minus(outline), points.excluded);
        BitMask gained = outline.minus(slice);
        for (long point : points.included) {
            if (!gained.contains(point)) continue;
            changed = changed.or(gainAt(point, Spreader.flood(domain.inPlane(), gained, BitMask.of(grid, point))));
        }
        return changed;
    }

    private BitMask gainAt(long point, BitMask piece) {
        if (3 * piece.size() > slice.size() && ruler.isApart(body, point, radius(piece))) {
            // A whole further part has a shape of its own along z.
            BitMask part = clicks.pick(new Points(point)).mask;
            boolean isNew = 2 * part.shared(body) < part.size();
            if (isNew && ruler.isApart(body, point, radius(part.largestPlane()))) return part.or(piece);
        }
        if (slice.isEmpty()) return cap(point, piece);
        // The point lies about half way out in what was missed.
        double depth = 2 * ruler.from(slice, point) + 2;
        BitMask near = piece.and(grown(slice, depth));
        double reach = Math.max(1, radius(near) / spacing);
        BitMask carried = near;
        for (Map.Entry<Integer, BitMask> other : body.planes().entrySet()) {
            int by = other.getKey() - z;
            if (Math.abs(by) <= reach) carried = carried.or(near.moved(by).and(grown(other.getValue(), depth)));
        }
        return carried.and(domain.allowed);
    }

    /** The body drawn out from its last slice to a point beyond, and no wider than it is there. */
    private BitMask cap(long point, BitMask piece) {
        int last = grid.z(ruler.nearest(body, point));
        BitMask over = body.and(grid.bounds().plane(last)).moved(z - last);
        BitMask top = piece.and(over.or(grown(BitMask.of(grid, point), ruler.from(over, point) + 2)));
        BitMask cap = top;
        for (int between = Math.min(z, last) + 1; between < Math.max(z, last); between++) {
            cap = cap.or(top.moved(between - z));
        }
        return cap.and(domain.allowed);
    }

    private BitMask without(BitMask lost, long[] excluded) {
        if (lost.isEmpty()) return body;
        BitMask kept = slice.minus(lost);
        BitMask others = body.minus(slice);
        BitMask below = others.and(new Box(0, 0, 0, grid.width, grid.height, z));
        int inwards = 2 * below.size() > others.size() ? -1 : 1;
        BitMask inner = inwards < 0 ? below : others.minus(below);
        boolean isAtEnd = (double) inner.size() > (1 - END) * (double) others.size();
        // The object ends before this slice, so all that lies beyond goes too.
        if (kept.isEmpty() || (isAtEnd && losesItsMiddle(lost, excluded))) return inner;

        BitMask wider = grown(lost, 2 + Math.sqrt((double) lost.size()) / 4).minus(kept);
        double reach = Math.max(1, REACH * radius(lost) / spacing);
        // Inwards from an end the body widens, and the same place lies ever deeper in it.
        BitMask rest = body.minus(lost)
                .minus(lostAlongZ(lost, wider, -inwards, reach))
                .minus(lostAlongZ(lost, isAtEnd ? lost : wider, inwards, isAtEnd ? reach / 2 : reach));
        // What the loss has cut off goes with it, unless that is the greater part.
        Domain open = domain.within(grid.bounds());
        return Spreader.flood(open, rest, kept)
                .or(Pieces.largest(rest))
                .or(rest.minus(Spreader.flood(open, body, slice)));
    }

    /** A point in the middle of a slice rules out all of it, unless it has only made a hole. */
    private boolean losesItsMiddle(BitMask lost, long[] excluded) {
        if (grown(lost, 1).minus(slice).isEmpty()) return false;
        double[] middle = slice.centroid();
        return Arrays.stream(excluded)
                .anyMatch(point -> lost.contains(point)
                        && Math.hypot(grid.x(point) - middle[0], grid.y(point) - middle[1]) < radius(slice) / 2);
    }

    /** The body under a stencil, one way. If the loss looks unlike the rest, as blur does, it goes only as far as the slices look like it. */
    private BitMask lostAlongZ(BitMask lost, BitMask stencil, int step, double reach) {
        Moments wrong = new Moments(clicks.picture, lost);
        Moments right = new Moments(clicks.picture, body);
        boolean isDistinct = contrast(wrong, right) > Math.sqrt(wrong.variance);
        BitMask carried = BitMask.of(grid);
        for (int by = step; Math.abs(by) <= Math.max(1, reach) && z + by >= 0 && z + by < grid.depth; by += step) {
            BitMask piece = stencil.moved(by).and(body);
            Moments there = new Moments(clicks.picture, piece);
            if (isDistinct && there.count > 0 && contrast(there, right) < contrast(there, wrong)) break;
            carried = carried.or(piece);
        }
        return carried;
    }

    private BitMask grown(BitMask flat, double distance) {
        return Dilation.grow(domain.inPlane(), flat, Ball.ofRadius(distance, false));
    }

    private static double radius(BitMask flat) {
        return Math.sqrt((double) flat.size() / Math.PI);
    }

    private static double contrast(Moments one, Moments other) {
        return Vectors.length(Vectors.minus(one.mean, other.mean));
    }
}
