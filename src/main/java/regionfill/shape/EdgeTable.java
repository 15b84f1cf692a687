package regionfill.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import regionfill.region.Grid;

/** A polygon's edges in order of their tops, and the active list of those that meet the current band of rows. */
final class EdgeTable {
    private final List<Edge> waiting = new ArrayList<>();
    private final List<Edge> active = new ArrayList<>();
    private int next;
    final int firstRow;
    final int lastRow;

    /** Edges above or below the image are dropped here, so they cost nothing afterwards. */
    EdgeTable(List<double[]> outlines, Grid grid) {
        double bottom = -1;
        for (double[] xy : outlines) {
            for (int i = 0; i < xy.length; i += 2) {
                int j = (i + 2) % xy.length;
                Edge edge = new Edge(xy[i], xy[i + 1], xy[j], xy[j + 1]);
                if (edge.bottom < 0 || edge.top > grid.height) continue;
                waiting.add(edge);
                bottom = Math.max(bottom, edge.bottom);
            }
        }
        waiting.sort(Comparator.comparingDouble(edge -> edge.top));
        firstRow = waiting.isEmpty() ? 0 : (int) Math.max(0, waiting.get(0).top);
        lastRow = (int) Math.min(grid.height - 1, bottom);
    }

    /** The edges that touch the band. Bands must be asked for from the top down. */
    List<Edge> meeting(double from, double to) {
        while (next < waiting.size() && waiting.get(next).top <= to) active.add(waiting.get(next++));
        active.removeIf(edge -> edge.bottom < from);
        return active;
    }
}
