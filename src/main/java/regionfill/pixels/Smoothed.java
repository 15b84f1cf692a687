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
    /** Tiles kept for each axis, of 32 kB each: up to a sixteenth of a large heap. Older ones are worked out again if needed. */
    private static final int MOST_TILES =
            (int) Math.max(2048, Math.min(1 << 16, Runtime.getRuntime().maxMemory() >> 19));

    /** Up to this reach, rows that two tiles share are blurred twice, which is cheaper than the memory to keep them. */
    private static final int SHORT_REACH = 12;

    private static final int AREA = Tiles.SIZE * Tiles.SIZE;

    private static final double[] WALLS = new double[AREA];

    static {
        Arrays.fill(WALLS, Double.NaN);
    }

    private final Domain domain;
    private final Grid grid;
    private final Field source;
    /** Along x, y and z. */
    private final Kernel[] kernels;

    /** Blurred along x; along x and y; and along all three. */
    private final Pass across = new Pass(this::blurAcross);

    private final Pass down = new Pass(this::blurDown);
    private final Pass deep = new Pass(this::blurDeep);

    /** Scratch space for what each kernel reads, made when it is first needed. */
    private final double[][] windows = {{}, {}, {}};

    private final double[] turned = new double[AREA];
    private final double[] row;

    /** Both distances are in the shorter side of the domain's voxel. The kernel is cut off at the reach, rounded up. */
    public Smoothed(Domain domain, Field source, double sigma, double reach) {
        this.domain = domain;
        this.grid = domain.grid;
        this.source = source;
        kernels = DoubleStream.of(domain.voxel.x, domain.voxel.y, domain.neighbors.throughZ ? domain.voxel.z : 1)
                .mapToObj(step -> new Kernel(sigma / step, (int) Math.ceil(reach / step)))
                .toArray(Kernel[]::new);
        row = new double[Tiles.SIZE + 2 * kernels[0].reach];
    }

    @Override
    public void read(int x, int y, int z, int length, double[] out, int at) {
        for (int done = 0; done < length; ) {
            int column = x + done;
            int count = Math.min(length - done, Tiles.SIZE - (column & 63));
            double[] tile = tile(column >> 6, y >> 6, z);
            System.arraycopy(tile, (y & 63) * Tiles.SIZE + (column & 63), out, at + done, count);
            done += count;
        }
    }

    /** A tile's values row by row, which never change and must not be written to. */
    public double[] tile(int tileX, int tileY, int z) {
        return (domain.neighbors.throughZ ? deep : down).tile(tileX, tileY, z);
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
        double[] tile = new double[AREA];
        blurRows(tileX, tileY << 6, z, Tiles.SIZE, tile, 0);
        return tile;
    }

    /** Blurs at most 64 rows, which may lie outside the image. They are turned to columns meanwhile, for the kernel's long loops. */
    private void blurRows(int tileX, int top, int z, int count, double[] out, int at) {
        int reach = kernels[0].reach;
        int left = tileX << 6;
        int first = Math.max(0, left - reach);
        int length = Math.min(grid.width, left + Tiles.SIZE + reach) - first;
        int stride = (count + 7) & -8;
        double[] columns = window(0, row.length * Tiles.SIZE);
        for (int y = 0; y < stride; y++) {
            boolean seen = y < count && top + y >= 0 && top + y < grid.height;
            if (!seen || length < row.length) Arrays.fill(row, Double.NaN);
            if (seen) source.read(first, top + y, z, length, row, first - left + reach);
            copy(row, 0, 1, columns, y, stride, row.length);
        }
        kernels[0].blur(columns, stride, turned, stride * Tiles.SIZE);
        for (int y = 0; y < count; y++) copy(turned, y, stride, out, at + y * Tiles.SIZE, 1, Tiles.SIZE);
    }

    private static void copy(double[] from, int start, int step, double[] to, int at, int stride, int count) {
        for (int i = 0; i < count; i++) to[at + i * stride] = from[start + i * step];
    }

    private double[] blurDown(int tileX, int tileY, int z) {
        int reach = kernels[1].reach;
        int top = (tileY << 6) - reach;
        int height = Tiles.SIZE + 2 * reach;
        double[] rows = window(1, height * Tiles.SIZE);
        for (int y = top, count; y < top + height; y += count) {
            count = Math.min(top + height - y, Tiles.SIZE - (reach <= SHORT_REACH ? 0 : y & 63));
            int at = (y - top) * Tiles.SIZE;
            if (reach <= SHORT_REACH) {
                blurRows(tileX, y, z, count, rows, at);
            } else {
                System.arraycopy(
                        y < 0 || y >= grid.height ? WALLS : across.tile(tileX, y >> 6, z),
                        (y & 63) * Tiles.SIZE,
                        rows,
                        at,
                        count * Tiles.SIZE);
            }
        }
        return blurred(1, Tiles.SIZE);
    }

    private double[] blurDeep(int tileX, int tileY, int z) {
        int reach = kernels[2].reach;
        double[] planes = window(2, (2 * reach + 1) * AREA);
        for (int plane = z - reach; plane <= z + reach; plane++) {
            System.arraycopy(
                    plane < 0 || plane >= grid.depth ? WALLS : down.tile(tileX, tileY, plane),
                    0,
                    planes,
                    (plane - z + reach) * AREA,
                    AREA);
        }
        return blurred(2, AREA);
    }

    private double[] window(int axis, int length) {
        if (windows[axis].length < length) windows[axis] = new double[length];
        return windows[axis];
    }

    private double[] blurred(int axis, int stride) {
        double[] tile = new double[AREA];
        kernels[axis].blur(windows[axis], stride, tile, AREA);
        return tile;
    }
}
