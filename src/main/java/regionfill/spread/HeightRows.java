package regionfill.spread;

import java.util.Arrays;
import regionfill.pixels.Field;
import regionfill.region.Grid;
import regionfill.region.Tiles;

/** A window of three rows, in one or three planes, that slides down a strip. It has a margin of one pixel. */
final class HeightRows {
    private final Grid grid;
    private final Field heights;
    private final int left;
    private final int z;

    /** Indexed by dz + 1, or 0 in the plane, then by dy + 1. */
    private final Row[][] rows;

    private final Row[] centre;

    /** One row of heights, with a summary of each word. */
    private static final class Row {
        final double[] values;
        final long[] open;

        /** The lowest and highest of a word and its margin, walls aside. */
        final double[] lowest;

        final double[] highest;

        Row(int words) {
            values = new double[words * Tiles.SIZE + 2];
            open = new long[words];
            lowest = new double[words];
            highest = new double[words];
            Arrays.fill(values, Double.NaN);
        }

        /** Looks only at the pixels that differ from the one before, and finds those without a branch. */
        void summarize(int word) {
            int at = start(word);
            long changes = 0;
            long next = Double.doubleToRawLongBits(values[at + 63]);
            for (int x = 62; x >= -1; x--) {
                long bits = Double.doubleToRawLongBits(values[at + x]);
                long difference = bits ^ next;
                changes = changes + changes + ((difference | -difference) >>> 63);
                next = bits;
            }
            lowest[word] = Double.POSITIVE_INFINITY;
            highest[word] = Double.NEGATIVE_INFINITY;
            note(word, values[at + Tiles.SIZE]);
            long bits = note(word, values[at - 1]);
            for (; changes != 0; changes &= changes - 1) {
                int x = Long.numberOfTrailingZeros(changes);
                bits ^= (bits ^ note(word, values[at + x])) & -1L << x;
            }
            open[word] = bits;
            if (lowest[word] == Double.NEGATIVE_INFINITY || highest[word] == Double.POSITIVE_INFINITY) {
                capInfinities(word);
            }
        }

        /** Returns all ones, or for a wall 0. */
        private long note(int word, double height) {
            if (height < lowest[word]) lowest[word] = height;
            if (height > highest[word]) highest[word] = height;
            return Double.isNaN(height) ? 0 : -1;
        }

        /** The difference of two infinities has no sign, so they become the largest numbers. */
        private void capInfinities(int word) {
            for (int i = start(word) - 1; i <= start(word) + Tiles.SIZE; i++) {
                values[i] = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, values[i]));
            }
        }
    }

    HeightRows(Grid grid, Field heights, int left, int words, int z, boolean throughZ) {
        this.grid = grid;
        this.heights = heights;
        this.left = left;
        this.z = z;
        rows = new Row[throughZ ? 3 : 1][3];
        for (Row[] plane : rows) Arrays.setAll(plane, dy -> new Row(words));
        centre = rows[rows.length / 2];
    }

    /** Where a word starts in a row's array. */
    static int start(int word) {
        return word * Tiles.SIZE + 1;
    }

    /** Slides down by one row, so that {@code y} is the lowest. */
    void advanceTo(int y) {
        for (int i = 0; i < rows.length; i++) {
            Row[] plane = rows[i];
            Row row = plane[0];
            plane[0] = plane[1];
            plane[1] = plane[2];
            plane[2] = row;
            int planeZ = z + i - rows.length / 2;
            int first = Math.max(0, left - 1);
            int end = Math.min(grid.width, left + row.values.length - 1);
            if (grid.contains(0, y, planeZ)) {
                heights.read(first, y, planeZ, end - first, row.values, first - left + 1);
            } else {
                Arrays.fill(row.values, Double.NaN);
            }
            for (int word = 0; word < row.open.length; word++) row.summarize(word);
        }
    }

    double[] row(int dy, int dz) {
        return rows[rows.length / 2 + dz][dy + 1].values;
    }

    /** The pixels of a word in the middle row that are not walls. */
    long open(int word) {
        return centre[1].open[word];
    }

    /** Whether a word of the middle row and all around it, walls aside, are of one height. */
    boolean isLevel(int word) {
        double level = centre[1].lowest[word];
        for (Row[] plane : rows) {
            for (Row row : plane) {
                if (row.lowest[word] < level || row.highest[word] > level) return false;
            }
        }
        return true;
    }
}
