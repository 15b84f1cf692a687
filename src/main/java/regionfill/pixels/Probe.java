package regionfill.pixels;

import regionfill.region.Grid;

/** Reads single pixels of a field. For one thread. */
public final class Probe {
    private final Grid grid;
    private final Field field;
    private final double[] one = new double[1];

    public Probe(Grid grid, Field field) {
        this.grid = grid;
        this.field = field;
    }

    /** The value at a pixel, or NaN for the -1 that stands for a place outside the image. */
    public double at(long pixel) {
        if (pixel < 0) return Double.NaN;
        field.read(grid.x(pixel), grid.y(pixel), grid.z(pixel), 1, one, 0);
        return one[0];
    }
}
