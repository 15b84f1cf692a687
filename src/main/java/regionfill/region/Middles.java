package regionfill.region;

/** Where in an object to click. */
public final class Middles {
    private Middles() {}

    /** The pixel of a mask, which must have one, that lies nearest to its centroid. */
    public static long of(BitMask mask) {
        Grid grid = mask.grid;
        double[] mean = mask.centroid();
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
