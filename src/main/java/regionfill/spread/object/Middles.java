package regionfill.spread.object;

import regionfill.region.BitMask;
import regionfill.region.Grid;

/** Where in an object to click. */
public final class Middles {
    private Middles() {}

    /** The pixel of a mask, which must have one, that lies nearest to its centroid. */
    public static long of(BitMask mask) {
        Grid grid = mask.grid;
        double[] mean = new double[3];
        double size = (double) mask.size();
        mask.forEachRun((x, y, z, length) -> {
            mean[0] += length * (x + (length - 1) / 2.0) / size;
            mean[1] += length * (y / size);
            mean[2] += length * (z / size);
        });
        double[] least = {Double.POSITIVE_INFINITY};
        long[] middle = {-1};
        mask.forEachRun((x, y, z, length) -> {
            int column = (int) Math.max(x, Math.min(x + length - 1, Math.round(mean[0])));
            double off = Math.pow(column - mean[0], 2) + Math.pow(y - mean[1], 2) + Math.pow(z - mean[2], 2);
            if (off >= least[0]) return;
            least[0] = off;
            middle[0] = grid.pixel(column, y, z);
        });
        return middle[0];
    }
}
