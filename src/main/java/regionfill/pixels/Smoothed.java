package regionfill.pixels;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Tiles;

/**
 * A field under a Gaussian blur, worked out only where it is read. Walls and the outside of the image are left out of
 * each mean, so they neither spread nor darken their surroundings. For one thread.
 */
public final class Smoothed implements Field {
    /** Tiles kept for each axis, of 32 kB each. Older ones are worked out again if needed. */
    private static final int MOST_TILES = 2048;

    /** Level ground must stay level, so results are rounded to this many bits, which drops the sums' own error. */
    private static final long KEPT_BITS = -1L << 16;

    private static final int AREA = Tiles.SIZE * Tiles.SIZE;

    private final Domain domain;
    private final Grid grid;
    private final Field source;
    private final int reach;
    private final double[] kernel;

    /** Blurred along x; along x and y; and along all three. */
    private final Pass across = new Pass(this::blurAcross);

    private final Pass down = new Pass(this::blurDown);
    private final Pass deep = new Pass(this::blurDeep);

    public Smoothed(Domain domain, Field source, double sigma, int reach) {
        this.domain = domain;
        this.grid = domain.grid;
        this.source = source;
        this.reach = reach;
        kernel = new double[2 * reach + 1];
        for (int i = -reach; i <= reach; i++) kernel[i + reach] = i == 0 ? 1 : Math.exp(-0.5 * i * i / (sigma * sigma));
    }

    @Override
    public void read(int x, int y, int z, int length, double[] out, int at) {
        for (int done = 0; done < length; ) {
            int column = x + done;
            int count = Math.min(length - done, Tiles.SIZE - (column & 63));
            double[] tile = (domain.neighbors.throughZ ? deep : down).tile(column >> 6, y >> 6, z);
            System.arraycopy(tile, (y & 63) * Tiles.SIZE + (column & 63), out, at + done, count);
            done += count;
        }
    }

    private interface Blur {
        double[] tile(int tileX, int tileY, int z);
    }

    /** One blur's recent tiles. */
    private final class Pass {
        private final Blur blur;
        private final Map<Long, double[]> known = new LinkedHashMap<>();

        Pass(Blur blur) {
            this.blur = blur;
        }

        double[] tile(int tileX, int tileY, int z) {
            Long key = grid.tile(tileX, tileY, z);
            double[] tile = known.get(key);
            if (tile == null) {
                domain.stopIfCanceled();
                tile = blur.tile(tileX, tileY, z);
                if (known.size() >= MOST_TILES) {
                    known.remove(known.keySet().iterator().next());
                }
                known.put(key, tile);
            }
            return tile;
        }
    }

    private double[] blurAcross(int tileX, int tileY, int z) {
        int left = tileX << 6;
        int first = Math.max(0, left - reach);
        int length = Math.min(grid.width, left + Tiles.SIZE + reach) - first;
        double[] row = walls(Tiles.SIZE + 2 * reach);
        double[] tile = walls(AREA);
        for (int y = 0; y < Math.min(Tiles.SIZE, grid.height - (tileY << 6)); y++) {
            source.read(first, (tileY << 6) + y, z, length, row, first - left + reach);
            System.arraycopy(blur(row, 1, Tiles.SIZE), 0, tile, y * Tiles.SIZE, Tiles.SIZE);
        }
        return tile;
    }

    private double[] blurDown(int tileX, int tileY, int z) {
        int top = (tileY << 6) - reach;
        double[] rows = walls((Tiles.SIZE + 2 * reach) * Tiles.SIZE);
        for (int y = Math.max(0, top); y < Math.min(grid.height, top + Tiles.SIZE + 2 * reach); y++) {
            System.arraycopy(
                    across.tile(tileX, y >> 6, z), (y & 63) * Tiles.SIZE, rows, (y - top) * Tiles.SIZE, Tiles.SIZE);
        }
        return blur(rows, Tiles.SIZE, AREA);
    }

    private double[] blurDeep(int tileX, int tileY, int z) {
        double[] planes = walls(kernel.length * AREA);
        for (int plane = Math.max(0, z - reach); plane <= Math.min(grid.depth - 1, z + reach); plane++) {
            System.arraycopy(down.tile(tileX, tileY, plane), 0, planes, (plane - z + reach) * AREA, AREA);
        }
        return blur(planes, AREA, AREA);
    }

    private static double[] walls(int length) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** The weighted means round {@code count} values, whose neighbours lie {@code stride} apart and are all there. */
    private double[] blur(double[] values, int stride, int count) {
        double[] means = Arrays.copyOfRange(values, reach * stride, reach * stride + count);
        boolean level = true;
        for (double value : values) level &= value == means[0] || Double.isNaN(value);
        for (int i = 0; i < count; i++) {
            if (Double.isFinite(means[i])) means[i] = rounded(level ? means[i] : mean(values, i, stride));
        }
        return means;
    }

    private double mean(double[] values, int first, int stride) {
        double sum = 0;
        double weights = 0;
        for (int tap = 0, at = first; tap < kernel.length; tap++, at += stride) {
            if (!Double.isFinite(values[at])) continue;
            sum += kernel[tap] * values[at];
            weights += kernel[tap];
        }
        return sum / weights;
    }

    private static double rounded(double value) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(value) - (KEPT_BITS >> 1)) & KEPT_BITS);
    }
}
