package regionfill.spread;

import java.util.Arrays;
import java.util.List;
import regionfill.pixels.Field;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Neighborhood;
import regionfill.region.SpareTiles;
import regionfill.region.Tiles;

/** Lets a fill step between two pixels according to the difference of their heights. NaN is a wall. */
public final class StepRule implements Rule {
    private enum Kind {
        DOWNHILL,
        OWN_SLOPE,
        WITHIN
    }

    private final Grid grid;
    private final Neighborhood neighbors;
    private final Field heights;
    private final Kind kind;
    private final double tolerance;

    private StepRule(Domain domain, Field heights, Kind kind, double tolerance) {
        grid = domain.grid;
        neighbors = domain.neighbors;
        this.heights = heights;
        this.kind = kind;
        this.tolerance = tolerance + 0.0;
    }

    /** Smith's rule: never uphill. */
    public static Rule downhill(Domain domain, Field heights) {
        return new StepRule(domain, heights, Kind.DOWNHILL, 0);
    }

    /** Never uphill, and into a pixel only from its highest neighbour: the slope that it lies on. */
    public static Rule ownSlope(Domain domain, Field heights) {
        return new StepRule(domain, heights, Kind.OWN_SLOPE, 0);
    }

    /** Up or down by at most the tolerance, in every one of the channels. */
    public static Rule within(Domain domain, List<Field> channels, double tolerance) {
        return (tileX, tileY, z, count, spares) -> {
            long[][][] all = new long[count][domain.neighbors.size()][];
            for (long[][] gates : all) Arrays.fill(gates, Tiles.FULL);
            for (Field channel : channels) {
                long[][][] one =
                        new StepRule(domain, channel, Kind.WITHIN, tolerance).gates(tileX, tileY, z, count, spares);
                for (int i = 0; i < count; i++) {
                    for (int step = 0; step < all[i].length; step++) {
                        all[i][step] = Tiles.and(all[i][step], Tile.gate(one[i], step));
                    }
                }
            }
            return all;
        };
    }

    @Override
    public long[][][] gates(int tileX, int tileY, int z, int count, SpareTiles spares) {
        int top = tileY << 6;
        HeightRows window = new HeightRows(grid, heights, tileX << 6, count, z, neighbors.throughZ);
        long[][] open = new long[count][Tiles.SIZE];
        long[][][] gates = new long[count][][];
        double[] highest = new double[Tiles.SIZE];
        window.advanceTo(top - 1);
        window.advanceTo(top);
        for (int row = 0; row < Math.min(Tiles.SIZE, grid.height - top); row++) {
            window.advanceTo(top + row + 1);
            for (int i = 0; i < count; i++) {
                long word = window.open(i);
                open[i][row] = word;
                // Smith's short cut: on level ground every step is allowed, and there is nothing to compare.
                boolean level = word == 0 || window.isLevel(i);
                if (!level && gates[i] == null) {
                    gates[i] = new long[neighbors.size()][];
                    for (int step = 0; step < neighbors.size(); step++) gates[i][step] = open[i].clone();
                }
                if (gates[i] == null) continue;
                if (!level && kind == Kind.OWN_SLOPE) findHighestAround(window, i, highest);
                for (int step = 0; step < neighbors.size(); step++) {
                    gates[i][step][row] = level ? word : word & ~refused(window, i, step, highest);
                }
            }
        }
        for (int i = 0; i < count; i++) {
            if (gates[i] == null) gates[i] = new long[][] {Tiles.shared(open[i])};
        }
        return gates;
    }

    private void findHighestAround(HeightRows window, int word, double[] highest) {
        int at = HeightRows.start(word);
        System.arraycopy(window.row(0, 0), at, highest, 0, Tiles.SIZE);
        for (int step = 0; step < neighbors.size(); step++) {
            double[] beside = window.row(neighbors.dy(step), neighbors.dz(step));
            int from = at + neighbors.dx(step);
            for (int x = 0; x < Tiles.SIZE; x++) {
                if (beside[from + x] > highest[x]) highest[x] = beside[from + x];
            }
        }
    }

    /** The pixels of a word that this step may not enter. */
    private long refused(HeightRows window, int word, int step, double[] highest) {
        int at = HeightRows.start(word);
        double[] from = window.row(-neighbors.dy(step), -neighbors.dz(step));
        int fromAt = at - neighbors.dx(step);
        if (kind == Kind.OWN_SLOPE) return higher(highest, 0, from, fromAt);
        long rises = higher(window.row(0, 0), at, from, fromAt);
        return kind == Kind.WITHIN ? rises | higher(from, fromAt, window.row(0, 0), at) : rises;
    }

    /** Where a is above b by more than the tolerance. The answer is a difference's sign bit, so noise costs no branch. */
    private long higher(double[] a, int atA, double[] b, int atB) {
        double limit = tolerance;
        long bits = 0;
        for (int x = 63; x >= 0; x--) {
            bits = bits << 1 | Double.doubleToRawLongBits(limit - (a[atA + x] - b[atB + x])) >>> 63;
        }
        return bits;
    }
}
