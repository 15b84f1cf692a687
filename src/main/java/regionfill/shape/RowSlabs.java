package regionfill.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the true borders of a polygon within one row of pixels. The row is cut into slabs at every vertex and crossing.
 * In a slab the edges keep their order, so the winding rule says which of them are borders, and the area is exact even
 * where the polygon overlaps itself. Edges that are far apart are cut separately, which keeps the slabs few.
 */
final class RowSlabs {
    /** A knot that would take more steps than this is sampled instead: its crossings grow with the square of its edges. */
    private static final int MOST_STEPS = 500_000;

    private static final int SAMPLES = 16;

    private final RowCoverage coverage;
    private final boolean nonZero;
    private final int width;

    /** The part of an edge that lies in the row. */
    private static final class Piece {
        final Edge edge;
        final double top;
        final double bottom;
        final double left;
        final double right;
        double middleX;

        Piece(Edge edge, int y) {
            this.edge = edge;
            top = Math.max(y, edge.top);
            bottom = Math.min(y + 1, edge.bottom);
            double start = edge.xAt(top);
            double end = edge.winding == 0 ? edge.bottomX : edge.xAt(bottom);
            left = Math.min(start, end);
            right = Math.max(start, end);
        }
    }

    RowSlabs(RowCoverage coverage, boolean nonZero, int width) {
        this.coverage = coverage;
        this.nonZero = nonZero;
        this.width = width;
    }

    void cover(List<Edge> edges, int y) {
        List<Piece> pieces = new ArrayList<>();
        for (Edge edge : edges) {
            if (edge.bottom > y && edge.top < y + 1) pieces.add(new Piece(edge, y));
        }
        pieces.sort(Comparator.comparingDouble(piece -> piece.left));
        // No edge passes between two knots, so the winding number there is the same all the way down the row.
        int winding = 0;
        for (int start = 0, end; start < pieces.size(); start = end) {
            double right = pieces.get(start).right;
            for (end = start + 1; end < pieces.size() && pieces.get(end).left <= right; end++) {
                right = Math.max(right, pieces.get(end).right);
            }
            List<Piece> knot = pieces.subList(start, end);
            if (right <= 0 || knot.get(0).left >= width) {
                winding = addSlab(knot, winding, y, y + 1, false);
            } else {
                winding = addKnot(knot, winding, y);
            }
        }
    }

    private int addKnot(List<Piece> knot, int winding, int y) {
        double[] cuts = cuts(knot, y);
        int after = winding;
        if (cuts == null) {
            for (int i = 0; i < SAMPLES; i++) {
                after = addSlab(knot, winding, y + (double) i / SAMPLES, y + (i + 1.0) / SAMPLES, false);
            }
            return after;
        }
        knot.sort(Comparator.comparingDouble(piece -> piece.top));
        List<Piece> begun = new ArrayList<>();
        for (int i = 1, next = 0; i < cuts.length; i++) {
            double top = cuts[i - 1];
            while (next < knot.size() && knot.get(next).top <= top) begun.add(knot.get(next++));
            begun.removeIf(piece -> piece.bottom <= top);
            after = addSlab(begun, winding, top, cuts[i], true);
        }
        return after;
    }

    /** The heights of the knot's vertices and crossings, in order, or null if there are too many. */
    private static double @Nullable [] cuts(List<Piece> knot, int y) {
        DoubleStream.Builder cuts = DoubleStream.builder().add(y).add(y + 1);
        long steps = 0;
        for (int i = 0; i < knot.size(); i++) {
            Piece a = knot.get(i);
            cuts.add(a.top + 0.0);
            cuts.add(a.bottom + 0.0);
            for (int j = i + 1; j < knot.size() && knot.get(j).left < a.right; j++) {
                if (++steps > MOST_STEPS) return null;
                Piece b = knot.get(j);
                double top = Math.max(a.top, b.top);
                double bottom = Math.min(a.bottom, b.bottom);
                if (bottom <= top) continue;
                double above = a.edge.xAt(top) - b.edge.xAt(top);
                double below = a.edge.xAt(bottom) - b.edge.xAt(bottom);
                if (above * below < 0) cuts.add(top + (bottom - top) * above / (above - below));
            }
        }
        double[] heights = cuts.build().sorted().distinct().toArray();
        for (Piece piece : knot) {
            steps += Arrays.binarySearch(heights, piece.bottom + 0.0) - Arrays.binarySearch(heights, piece.top + 0.0);
        }
        return steps > MOST_STEPS ? null : heights;
    }

    /** Adds the borders in one slab, and returns the winding number to the right of the knot. */
    private int addSlab(List<Piece> knot, int windingBefore, double top, double bottom, boolean exact) {
        double middle = (top + bottom) / 2;
        List<Piece> present = new ArrayList<>();
        for (Piece piece : knot) {
            // An exact slab can be too thin to have a middle, but no piece ends inside it.
            double at = exact ? top : middle;
            if (piece.top > at || piece.bottom <= at) continue;
            piece.middleX = piece.edge.xAt(middle);
            present.add(piece);
        }
        present.sort(Comparator.comparingDouble(piece -> piece.middleX));
        int winding = windingBefore;
        for (Piece piece : present) {
            boolean wasInside = PolygonOutline.isInside(winding, nonZero);
            winding += piece.edge.winding;
            if (wasInside == PolygonOutline.isInside(winding, nonZero)) continue;
            coverage.addBorder(
                    exact ? piece.edge.xAt(top) : piece.middleX,
                    exact ? piece.edge.xAt(bottom) : piece.middleX,
                    wasInside ? top - bottom : bottom - top);
        }
        return winding;
    }
}
