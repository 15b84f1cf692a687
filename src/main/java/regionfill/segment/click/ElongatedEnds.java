package regionfill.segment.click;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;

/** The ends of a long, thin object in one plane. */
final class ElongatedEnds {
    /**
     * This many of the object's widths from a look, its cells are over half as wide as the object, so an end has not been seen well.
     * A look from a nearer end would gain nothing, and may take in a neighbour that touches it.
     */
    private static final double FAR = 6;

    /** A further piece is no more than this much wider or thinner, and shares at least so many squares of the width. */
    private static final double ALIKE = 1.5;

    private static final double SHARED = 1.5;

    private ElongatedEnds() {}

    /** For a band, twice its area over its outline's length. */
    private static double width(Domain domain, BitMask mask) {
        double rim = (double) mask.minus(Dilation.shrink(domain.inPlane(), mask, Ball.ofRadius(1, false)))
                .size();
        return 1.8 * (double) mask.size() / Math.max(1, rim);
    }

    /** A pixel well inside the object, a little short of its furthest end; or -1 if no end is far. */
    static long next(Domain domain, Estimate pick, List<Long> tried) {
        Grid grid = domain.grid;
        double width = width(domain, pick.mask);
        if ((double) pick.mask.size() < FAR * width * width) return -1;
        ToDoubleFunction<Long> distance = pixel -> tried.stream()
                .mapToDouble(look -> grid.distance(pixel, look))
                .min()
                .orElse(0);
        List<Long> pixels = new ArrayList<>();
        pick.mask.forEachPixel(pixels::add);
        long end = Collections.max(pixels, Comparator.comparingDouble(distance));
        if (distance.applyAsDouble(end) < FAR * width) return -1;
        pixels.removeIf(pixel -> grid.distance(pixel, end) > 1.5 * width);
        return Collections.max(
                pixels,
                Comparator.comparingDouble(pixel -> pick.logits.at(grid.x(pixel), grid.y(pixel), grid.z(pixel))));
    }

    static boolean continues(Domain domain, BitMask object, BitMask piece) {
        double width = width(domain, object);
        double own = width(domain, piece);
        return own < ALIKE * width
                && width < ALIKE * own
                && (double) object.and(piece).size() > SHARED * width * width;
    }
}
