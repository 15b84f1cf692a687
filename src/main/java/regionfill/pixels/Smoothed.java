package regionfill.pixels;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Tiles;

/**
 * A field under a Gaussian blur, worked out only where it is read. Walls and the outside of the image are left out of
 * each mean, so they neither spread nor darken their surroundings. For one thread.
 */
public final class Smoothed implements Field {
    /** Tiles kept, of 32 kB each. Older ones are worked out again if needed. */
    private static final int MOST_TILES = 2048;

    /** Level ground must stay level, so results are rounded to this many bits, which drops the sums' own error. */
    private static final long KEPT_BITS = -1L << 16;

    private final Domain domain;
    private final Grid grid;
    private final Field source;
    private final int reach;
    private final double[] kernel;
    private final Map<Long, double[]> inPlane = new LinkedHashMap<>();
    private final Map<Long, double[]> throughZ = new LinkedHashMap<>();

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
            long key = grid.tile(column >> 6, y >> 6, z);
            double[] tile = domain.neighbors.throughZ
                    ? remembered(throughZ, key, this::blurThroughZ)
                    : remembered(inPlane, key, this::blurInPlane);
            System.arraycopy(tile, (y & 63) * Tiles.SIZE + (column & 63), out, at + done, count);
            done += count;
        }
    }

    private double[] remembered(Map<Long, double[]> cache, long key, LongFunction<double[]> maker) {
        double[] tile = cache.get(key);
        if (tile == null) {
            domain.stopIfCanceled();
            tile = maker.apply(key);
            if (cache.size() >= MOST_TILES) {
                cache.remove(cache.keySet().iterator().next());
            }
            cache.put(key, tile);
        }
        return tile;
    }

    private double[] blurInPlane(long key) {
        int left = grid.tileX(key) << 6;
        int top = grid.tileY(key) << 6;
        int first = Math.max(0, left - reach);
        int length = Math.min(grid.width, left + Tiles.SIZE + reach) - first;
        double[] row = new double[Tiles.SIZE + 2 * reach];
        Arrays.fill(row, Double.NaN);
        double[][] across = new double[row.length][];
        for (int i = 0; i < across.length; i++) {
            int y = top - reach + i;
            if (y < 0 || y >= grid.height) continue;
            source.read(first, y, grid.tileZ(key), length, row, first - left + reach);
            across[i] = mean(Tiles.SIZE, tap -> row, tap -> tap);
        }
        double[] tile = new double[Tiles.SIZE * Tiles.SIZE];
        for (int y = 0; y < Math.min(Tiles.SIZE, grid.height - top); y++) {
            int firstRow = y;
            double[] down = mean(Tiles.SIZE, tap -> across[firstRow + tap], tap -> 0);
            System.arraycopy(down, 0, tile, y * Tiles.SIZE, Tiles.SIZE);
        }
        return tile;
    }

    private double[] blurThroughZ(long key) {
        return mean(
                Tiles.SIZE * Tiles.SIZE,
                tap -> {
                    int z = grid.tileZ(key) + tap - reach;
                    if (z < 0 || z >= grid.depth) return null;
                    return remembered(inPlane, grid.tile(grid.tileX(key), grid.tileY(key), z), this::blurInPlane);
                },
                tap -> 0);
    }

    /** The values under one tap of the kernel, or null outside the image. */
    private interface Taps {
        double @Nullable [] values(int tap);
    }

    private double[] mean(int length, Taps taps, IntUnaryOperator start) {
        double[] sums = new double[length];
        double[] weights = new double[length];
        for (int tap = 0; tap < kernel.length; tap++) {
            double[] values = taps.values(tap);
            if (values != null) add(values, start.applyAsInt(tap), kernel[tap], sums, weights);
        }
        double[] centres = Objects.requireNonNull(taps.values(reach));
        int at = start.applyAsInt(reach);
        for (int i = 0; i < length; i++) {
            long bits = Double.doubleToRawLongBits(sums[i] / weights[i]);
            double rounded = Double.longBitsToDouble((bits - (KEPT_BITS >> 1)) & KEPT_BITS);
            sums[i] = Double.isFinite(centres[at + i]) ? rounded : centres[at + i];
        }
        return sums;
    }

    private static void add(double[] values, int at, double weight, double[] sums, double[] weights) {
        for (int i = 0; i < sums.length; i++) {
            double value = values[at + i];
            if (Double.isFinite(value)) {
                sums[i] += weight * value;
                weights[i] += weight;
            }
        }
    }
}
