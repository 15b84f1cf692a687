package regionfill.segment.click;

import java.util.Map;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.spread.Spreader;

/**
 * What a point adds to a body. The user does not see the other slices, and one near the body's end shows little, so the gain is kept in
 * proportion to the click.
 */
final class BodyAddition {
    private final ClickedObjects clicks;
    private final Domain domain;
    private final Grid grid;
    private final StackRuler ruler;
    private final BitMask body;
    private final long point;
    private final int z;

    /** The body must have a voxel. */
    BodyAddition(ClickedObjects clicks, BitMask body, long point) {
        this.clicks = clicks;
        this.body = body;
        this.point = point;
        domain = clicks.domain;
        grid = domain.grid;
        ruler = new StackRuler(domain, clicks.specimen.spacing);
        z = grid.z(point);
    }

    /** @param outline the point's slice, as it is corrected */
    BitMask given(BitMask outline) {
        BitMask slice = body.and(grid.bounds().plane(z));
        BitMask gained = outline.minus(slice);
        BitMask piece = Spreader.flood(domain.inPlane(), gained, gained.and(BitMask.of(grid, point)));
        if (3 * piece.size() > slice.size() && ruler.isApart(body, point, StackRuler.radius(piece))) {
            // A whole further part has a shape of its own along z.
            BitMask part = clicks.pick(new ClickPoints(point)).mask;
            boolean isNew = 2 * part.shared(body) < part.size();
            // The slice's own outline joins the two where both are in it. Alone, it takes in the blur.
            if (isNew && ruler.isApart(body, point, StackRuler.radius(part))) {
                return slice.isEmpty() ? part : part.or(piece.and(ruler.grown(part, StackRuler.radius(part) / 2)));
            }
        }
        return (slice.isEmpty() ? cap(piece) : rim(piece, slice)).and(domain.allowed);
    }

    private BitMask rim(BitMask piece, BitMask slice) {
        // The point lies about half way out in what was missed.
        double depth = 2 * ruler.from(slice, point) + 2;
        BitMask near = piece.and(ruler.grown(slice, depth));
        double reach = Math.max(1, StackRuler.radius(near) / clicks.specimen.spacing);
        BitMask carried = near;
        for (Map.Entry<Integer, BitMask> other : body.planes().entrySet()) {
            int by = other.getKey() - z;
            if (Math.abs(by) <= reach) carried = carried.or(near.moved(by).and(ruler.grown(other.getValue(), depth)));
        }
        return carried;
    }

    /** The body drawn out from its last slice to the point, and no wider than it is there. The network may see nothing so far out. */
    private BitMask cap(BitMask piece) {
        int last = grid.z(ruler.nearest(body, point));
        BitMask over = body.and(grid.bounds().plane(last)).moved(z - last);
        BitMask at = BitMask.of(grid, point);
        BitMask seen = piece.isEmpty() ? ruler.grown(at, StackRuler.radius(over) / 2) : piece;
        BitMask cap = seen.and(over.or(ruler.grown(at, ruler.from(over, point) + 2)));
        BitMask column = cap.and(over);
        for (int between = Math.min(z, last) + 1; between < Math.max(z, last); between++) {
            cap = cap.or(column.moved(between - z));
        }
        return cap;
    }
}
