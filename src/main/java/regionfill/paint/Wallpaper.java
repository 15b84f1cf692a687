package regionfill.paint;

import regionfill.control.FillException;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;

/** A copy of a 2D image that repeats for ever in both directions. */
public final class Wallpaper {
    public final Format format;
    private final double[][] rows;

    public Wallpaper(Raster tile) {
        if (tile.grid.depth > 1) throw new FillException("A tile must have one plane, not " + tile.grid.depth + ".");
        format = tile.format;
        rows = new double[tile.grid.height][tile.grid.width];
        for (int y = 0; y < rows.length; y++) tile.read(0, y, 0, tile.grid.width, rows[y], 0);
    }

    public double at(long x, long y) {
        double[] row = rows[(int) Math.floorMod(y, (long) rows.length)];
        return row[(int) Math.floorMod(x, (long) row.length)];
    }

    public void requireFits(Format target) {
        for (double[] row : rows) {
            for (double pixel : row) target.pixel(pixel);
        }
    }
}
