package regionfill.shape;

import java.util.BitSet;
import regionfill.region.RunVisitor;

/** Adds up the area to the right of each border in one row of pixels; entering borders add and leaving ones subtract. */
final class RowCoverage {
    private static final double NOTHING = 1e-9;

    private final int width;

    /** The change in coverage from each pixel's left neighbour to it. */
    private final double[] changes;

    private final BitSet touched = new BitSet();

    RowCoverage(int width) {
        this.width = width;
        changes = new double[width + 2];
    }

    /** Adds a straight border between two x positions, over a height that is negative where it leaves the shape. */
    void addBorder(double x0, double x1, double height) {
        double left = Math.min(x0, x1);
        double right = Math.max(x0, x1);
        if (right <= 0 || left == right || left >= width) {
            addPiece(Math.max(0, Math.min(width, left)), height);
            return;
        }
        double perColumn = height / (right - left);
        if (left < 0) addPiece(0, -left * perColumn);
        if (right > width) addPiece(width, (right - width) * perColumn);
        double end = Math.min(width, right);
        for (double x = Math.max(0, left), next; x < end; x = next) {
            next = Math.min(end, Math.floor(x) + 1);
            addPiece((x + next) / 2, (next - x) * perColumn);
        }
    }

    /** A border within one pixel covers as much as an upright one through its middle. */
    private void addPiece(double middle, double height) {
        int column = (int) middle;
        changes[column] += height * (column + 1 - middle);
        changes[column + 1] += height * (middle - column);
        touched.set(column, column + 2);
    }

    /** Reports the row, and clears it for the next. */
    void drain(int y, RunVisitor whole, Outline.PartVisitor parts) {
        double share = 0;
        for (int x = touched.nextSetBit(0), next; x >= 0; x = next) {
            next = touched.nextSetBit(x + 1);
            share += changes[x];
            changes[x] = 0;
            int end = Math.min(width, next);
            if (share >= 1 - NOTHING && end > x) {
                whole.visit(x, y, 0, end - x);
            } else if (share > NOTHING) {
                for (int column = x; column < end; column++) parts.visit(column, y, share);
            }
        }
        touched.clear();
    }
}
