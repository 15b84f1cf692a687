package regionfill.segment.click;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import regionfill.segment.Picture;

/**
 * A flat picture at every power of two of reduction, worked out only where it is read. Beside its channels, a reduced
 * pixel has the variance of the brightness within it, which keeps texture in sight. Safe for any thread.
 */
public final class ImagePyramid {
    /** Reads a row of each channel. */
    @FunctionalInterface
    interface Rows {
        void read(int x, int y, int length, double[][] out);
    }

    private static final int SHIFT = 3;
    private static final int SIDE = 1 << SHIFT;

    /** Tiles of 1 or 2 kB. When there are more, all are forgotten. */
    private static final int MOST_TILES = 16384;

    /** A reduced pixel is the mean of at most 2 to this power of its rows. */
    private static final int FULL_LEVELS = 4;

    final int width;
    final int height;
    final int channels;

    private final Rows rows;
    private final int depth;
    private final Map<Long, double[]> tiles = new ConcurrentHashMap<>();

    public ImagePyramid(Picture picture, int z) {
        this(
                picture.grid.width,
                picture.grid.height,
                picture.channels,
                (x, y, length, out) -> picture.read(x, y, z, length, out));
    }

    ImagePyramid(int width, int height, int channels, Rows rows) {
        this.width = width;
        this.height = height;
        this.channels = channels;
        this.rows = rows;
        depth = channels + 1;
    }

    /** Reads pixels of one level. For one thread. */
    public final class Reader {
        private final int level;
        private final int lastX;
        private final int lastY;
        private long key;
        private double[] tile = {};

        public Reader(int level) {
            this.level = level;
            lastX = (width - 1) >> level;
            lastY = (height - 1) >> level;
        }

        /** The channels and then the variance, interpolated at a place given in full-size pixels. False if there is nothing to see. */
        public boolean read(double x, double y, double[] out) {
            if (x < -0.5 || y < -0.5 || x >= width - 0.5 || y >= height - 0.5) return false;
            double column = Math.max(0, Math.min(lastX, (x + 0.5) / (1 << level) - 0.5));
            double row = Math.max(0, Math.min(lastY, (y + 0.5) / (1 << level) - 0.5));
            double right = column - (int) column;
            double below = row - (int) row;
            Arrays.fill(out, 0);
            double seen = 0;
            for (int corner = 0; corner < 4; corner++) {
                double share = (corner % 2 == 0 ? 1 - right : right) * (corner < 2 ? 1 - below : below);
                if (share == 0) continue;
                int at = find((int) column + corner % 2, (int) row + corner / 2);
                if (Double.isNaN(tile[at])) continue;
                seen += share;
                // A running mean, so that level ground comes out exactly level.
                for (int c = 0; c < depth; c++) out[c] += (tile[at + c] - out[c]) * (share / seen);
            }
            return seen > 0.5;
        }

        private int find(int x, int y) {
            long wanted = key(level, x >> SHIFT, y >> SHIFT);
            if (wanted != key || tile.length == 0) {
                key = wanted;
                tile = tile(level, x >> SHIFT, y >> SHIFT);
            }
            return ((y & (SIDE - 1)) * SIDE + (x & (SIDE - 1))) * depth;
        }
    }

    private static long key(int level, int tileX, int tileY) {
        // An odd factor scatters neighbours over the hash table, and loses nothing.
        return ((long) level << 58 | (long) tileY << 29 | tileX) * 0x9e3779b97f4a7c15L;
    }

    private double[] tile(int level, int tileX, int tileY) {
        long key = key(level, tileX, tileY);
        double[] tile = tiles.get(key);
        if (tile != null) return tile;
        tile = reduce(level, tileX << (SHIFT + level), tileY << (SHIFT + level));
        if (tiles.size() >= MOST_TILES) tiles.clear();
        tiles.put(key, tile);
        return tile;
    }

    private double[] reduce(int level, int left, int top) {
        double[] tile = new double[SIDE * SIDE * depth];
        int[] counts = new int[SIDE * SIDE];
        int length = Math.min(SIDE << level, width - left);
        double[][] row = new double[channels][length];
        // Sums are taken from one of the tile's own pixels, so that level ground has no variance at all.
        double[] base = new double[depth];
        boolean based = false;
        for (int y = 0; y < Math.min(SIDE << level, height - top); y += 1 << Math.max(0, level - FULL_LEVELS)) {
            rows.read(left, top + y, length, row);
            for (int x = 0; !based && x < length; x++) {
                based = Double.isFinite(row[0][x]);
                for (int c = 0; based && c < channels; c++) base[c] = row[c][x];
            }
            for (int x = 0, cell = (y >> level) * SIDE; x < length; x += 1 << level, cell++) {
                counts[cell] += add(row, x, Math.min(length, x + (1 << level)), base, tile, cell * depth);
            }
        }
        for (int cell = 0; cell < counts.length; cell++) {
            int at = cell * depth;
            for (int c = 0; c < depth; c++) tile[at + c] /= counts[cell];
            tile[at + channels] = Math.max(0, tile[at + channels] - tile[at] * tile[at]);
            for (int c = 0; c < channels; c++) tile[at + c] += base[c];
        }
        return tile;
    }

    /** Adds part of a row to a cell's sums, and returns how many pixels were there to see. */
    private int add(double[][] row, int from, int to, double[] base, double[] tile, int at) {
        int count = 0;
        for (int c = 0; c < channels; c++) {
            double sum = 0;
            double squares = 0;
            count = 0;
            for (int x = from; x < to; x++) {
                if (!Double.isFinite(row[0][x])) continue;
                double change = row[c][x] - base[c];
                sum += change;
                squares += change * change;
                count++;
            }
            tile[at + c] += sum;
            if (c == 0) tile[at + channels] += squares;
        }
        return count;
    }
}
