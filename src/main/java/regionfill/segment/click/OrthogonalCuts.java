package regionfill.segment.click;

import java.util.Arrays;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;

/** VerticalCut cuts through one voxel, like the pages of a book that stands open, and the body that they outline. */
final class OrthogonalCuts {
    private static final int CUTS = 4;

    /** A cut reaches this many of the object's radii each way, and has at most so many pixels to a radius. */
    private static final double ROOM = 6;

    private static final double FINEST = 24;
    private static final int LEAST_ROOM = 48;

    /** In radii, to each side. */
    private static final double THICKNESS = 0.4;

    private final Grid grid;
    private final long middle;
    private final double spacing;
    private final ClickPrediction[] cuts = new ClickPrediction[CUTS];

    /** The image's pixels to one of a cut's. */
    private final double stride;

    final BitMask body;

    /** The object is thought to have this radius in its widest slice. */
    OrthogonalCuts(PlaneOutliner picker, double spacing, ClickPoints points, double radius, int widest) {
        this.spacing = spacing;
        grid = picker.domain.grid;
        middle = points.seed;
        stride = Math.max(1, radius / FINEST);
        // Told of a whole ball where the stack's end has cut one off, the network would make up the rest from the
        // neighbours.
        double height =
                Math.min(radius, (widest + 0.5) * spacing) + Math.min(radius, (grid.depth - widest - 0.5) * spacing);
        for (int i = 0; i < CUTS; i++) {
            picker.domain.stopIfCanceled();
            VerticalCut upright = new VerticalCut(
                    picker.picture,
                    middle,
                    Math.PI * i / CUTS,
                    stride,
                    spacing,
                    (int) Math.max(LEAST_ROOM, ROOM * radius / stride),
                    (int) Math.round(THICKNESS * radius / stride));
            PolarPatch look = new PolarPatch(upright.sheet(), upright.centreX, upright.centreY, 1);
            for (long point : points.included) upright.mark(look, point, true);
            for (long point : points.excluded) upright.mark(look, point, false);
            cuts[i] = look.hintSize(Math.sqrt(radius * height / 2) / stride).answer();
        }
        double extent = stride
                * Arrays.stream(cuts).mapToDouble(ClickPrediction::extent).max().orElse(0);
        Box box = picker.domain
                .around(middle, 0)
                .expand((int) extent + 2, (int) (extent / spacing) + 1)
                .intersect(grid.bounds());
        body = Estimate.cut(picker.domain.within(box), box, this::logit, new ClickPoints(middle), radius, 0).mask;
    }

    /** Of a disc as large as the body's largest slice. */
    double radius() {
        return Math.max(2, StackRuler.radius(body));
    }

    /** Between the two cuts that lie to either side of a voxel. */
    double logit(int x, int y, int z) {
        double across = x - grid.x(middle);
        double down = y - grid.y(middle);
        double out = Math.sqrt(across * across + down * down) / stride;
        double up = (z - grid.z(middle)) * spacing / stride;
        double turn = PolarGrid.angleAt(across, down) * 2 * CUTS / PolarGrid.ANGLES;
        double before = inHalf((int) turn, out, up);
        return before + (inHalf((int) turn + 1, out, up) - before) * (turn - (int) turn);
    }

    private double inHalf(int half, double out, double up) {
        ClickPrediction cut = cuts[half % CUTS];
        return cut.logit(cut.x + (half / CUTS % 2 == 0 ? out : -out), cut.y + up);
    }
}
