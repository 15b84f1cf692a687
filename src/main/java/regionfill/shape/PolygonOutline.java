package regionfill.shape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.RunVisitor;

/** The scan-line polygon fill, for one or several closed outlines. */
public final class PolygonOutline implements Outline {
    private final List<double[]> outlines;
    private final boolean nonZero;

    public PolygonOutline(List<double[]> outlines, boolean nonZero) {
        this.outlines = outlines;
        this.nonZero = nonZero;
    }

    public PolygonOutline withNonZeroRule() {
        return new PolygonOutline(outlines, true);
    }

    static boolean isInside(int winding, boolean nonZero) {
        return nonZero ? winding != 0 : (winding & 1) != 0;
    }

    @Override
    public Outline moved(double dx, double dy) {
        List<double[]> moved = new ArrayList<>();
        for (double[] xy : outlines) {
            moved.add(IntStream.range(0, xy.length)
                    .mapToDouble(i -> xy[i] + (i % 2 == 0 ? dx : dy))
                    .toArray());
        }
        return new PolygonOutline(moved, nonZero);
    }

    /**
     * An edge owns its upper end but not its lower, and a span its left end but not its right. So a vertex counts once,
     * and of two polygons that share an edge exactly one gets each pixel on it.
     */
    @Override
    public void scan(Domain domain, RunVisitor runs) {
        int width = domain.grid.width;
        EdgeTable table = new EdgeTable(outlines, domain.grid);
        // Crossings are sorted by column into these bins, which takes no comparisons however many there are.
        int[] turns = new int[width + 1];
        BitSet crossed = new BitSet();
        for (int y = table.firstRow; y <= table.lastRow; y++) {
            domain.stopIfCanceled();
            double centre = y + 0.5;
            for (Edge edge : table.meeting(centre, centre)) {
                if (edge.bottom <= centre) continue;
                int column = (int) Math.max(0, Math.min(width, Math.ceil(edge.xAt(centre) - 0.5)));
                turns[column] += edge.winding;
                crossed.set(column);
            }
            int winding = 0;
            for (int x = crossed.nextSetBit(0), previous = 0; x >= 0; previous = x, x = crossed.nextSetBit(x + 1)) {
                if (isInside(winding, nonZero)) runs.visit(previous, y, 0, x - previous);
                winding += turns[x];
                turns[x] = 0;
            }
            crossed.clear();
        }
    }

    /** The spans just below each row and just above it: together they hold every vertex and level edge. */
    @Override
    public void scanInclusive(Domain domain, RunVisitor runs) {
        EdgeTable table = new EdgeTable(outlines, domain.grid);
        for (int y = table.firstRow; y <= table.lastRow; y++) {
            domain.stopIfCanceled();
            List<double[]> below = new ArrayList<>();
            List<double[]> above = new ArrayList<>();
            for (Edge edge : table.meeting(y, y)) {
                double[] crossing = {edge.xAt(y), edge.winding};
                if (edge.bottom > y) below.add(crossing);
                if (edge.top < y) above.add(crossing);
                if (edge.winding == 0) {
                    roundedSpan(
                            domain.grid, Math.min(edge.topX, edge.bottomX), Math.max(edge.topX, edge.bottomX), y, runs);
                }
            }
            roundedSpans(domain.grid, below, y, runs);
            roundedSpans(domain.grid, above, y, runs);
        }
    }

    private void roundedSpans(Grid grid, List<double[]> crossings, int y, RunVisitor runs) {
        crossings.sort(Comparator.comparingDouble(crossing -> crossing[0]));
        int winding = 0;
        for (int i = 0; i + 1 < crossings.size(); i++) {
            winding += (int) crossings.get(i)[1];
            if (isInside(winding, nonZero)) {
                roundedSpan(grid, crossings.get(i)[0], crossings.get(i + 1)[0], y, runs);
            }
        }
    }

    static void roundedSpan(Grid grid, double left, double right, int y, RunVisitor runs) {
        Outline.span(grid, Math.floor(left + 0.5), Math.floor(right + 0.5), y, runs);
    }

    @Override
    public void cover(Domain domain, RunVisitor whole, PartVisitor parts) {
        EdgeTable table = new EdgeTable(outlines, domain.grid);
        RowCoverage row = new RowCoverage(domain.grid.width);
        RowSlabs slabs = new RowSlabs(row, nonZero, domain.grid.width);
        for (int y = table.firstRow; y <= table.lastRow; y++) {
            domain.report(y - table.firstRow, table.lastRow + 1 - table.firstRow);
            slabs.cover(table.meeting(y, y + 1), y);
            row.drain(y, whole, parts);
        }
    }
}
