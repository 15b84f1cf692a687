package regionfill.pixels;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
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

    private static final int AREA = Tiles.SIZE * Tiles.SIZE;

    private final Domain domain;
    private final Grid grid;
    private final Field source;
    /** Along x, y and z. */
    private final Kernel[] kernels;

    /** Blurred along x; along x and y; and along all three. */
    private final Pass across = new Pass(this::blurAcross);

    private final Pass down = new Pass(this::blurDown);
    private final Pass deep = new Pass(this::blurDeep);

    /** Both distances are in the shorter side of the domain's voxel. The kernel is cut off at the reach, rounded up. */
    public Smoothed(Domain domain, Field source, double sigma, double reach) {
        this.domain = domain;
        this.grid = domain.grid;
        this.source = source;
        kernels = DoubleStream.of(domain.voxel.x, domain.voxel.y, domain.neighbors.throughZ ? domain.voxel.z : 1)
                .mapToObj(step -> new Kernel(sigma / step, (int) Math.ceil(reach / step)))
                .toArray(Kernel[]::new);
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
        int reach = kernels[0].reach;
        int left = tileX << 6;
        int first = Math.max(0, left - reach);
        int length = Math.min(grid.width, left + Tiles.SIZE + reach) - first;
        double[] row = walls(Tiles.SIZE + 2 * reach);
        double[] tile = walls(AREA);
        for (int y = 0; y < Math.min(Tiles.SIZE, grid.height - (tileY << 6)); y++) {
            source.read(first, (tileY << 6) + y, z, length, row, first - left + reach);
            System.arraycopy(kernels[0].blur(row, 1, Tiles.SIZE), 0, tile, y * Tiles.SIZE, Tiles.SIZE);
        }
        return tile;
    }

    private double[] blurDown(int tileX, int tileY, int z) {
        int reach = kernels[1].reach;
        int top = (tileY << 6) - reach;
        double[] rows = walls((Tiles.SIZE + 2 * reach) * Tiles.SIZE);
        for (int y = Math.max(0, top); y < Math.min(grid.height, top + Tiles.SIZE + 2 * reach); y++) {
            System.arraycopy(
                    across.tile(tileX, y >> 6, z), (y & 63) * Tiles.SIZE, rows, (y - top) * Tiles.SIZE, Tiles.SIZE);
        }
        return kernels[1].blur(rows, Tiles.SIZE, AREA);
    }

    private double[] blurDeep(int tileX, int tileY, int z) {
        int reach = kernels[2].reach;
        double[] planes = walls((2 * reach + 1) * AREA);
        for (int plane = Math.max(0, z - reach); plane <= Math.min(grid.depth - 1, z + reach); plane++) {
            System.arraycopy(down.tile(tileX, tileY, plane), 0, planes, (plane - z + reach) * AREA, AREA);
        }
        return kernels[2].blur(planes, AREA, AREA);
    }

    private static double[] walls(int length) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
