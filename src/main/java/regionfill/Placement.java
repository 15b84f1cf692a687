package regionfill;

import java.util.Arrays;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import regionfill.control.FillException;
import regionfill.pixels.Numbers;
import regionfill.pixels.Raster;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.TileSource;
import regionfill.region.Tiles;

/** An image's interval: converts between its coordinates and the core's, which start at 0. */
final class Placement {
    final Grid grid;
    private final FinalInterval interval;

    Placement(Interval image) {
        grid = Raster.gridOf(image);
        interval = new FinalInterval(image);
    }

    int dimensions() {
        return interval.numDimensions();
    }

    Interval interval() {
        return interval;
    }

    long min(int axis) {
        return axis < dimensions() ? interval.min(axis) : 0;
    }

    /** The pixel at a position, or -1 outside the image. */
    long pixel(long... position) {
        if (position.length != dimensions()) {
            throw new FillException(
                    "A position in this image needs " + dimensions() + " coordinates, not " + position.length + ".");
        }
        long x = position[0] - min(0);
        long y = position[1] - min(1);
        long z = dimensions() == 3 ? position[2] - min(2) : 0;
        return grid.contains(x, y, z) ? grid.pixel((int) x, (int) y, (int) z) : -1;
    }

    /** A pixel's position, for a message. */
    String name(long pixel) {
        return "x=" + (grid.x(pixel) + min(0)) + " y=" + (grid.y(pixel) + min(1));
    }

    Interval interval(Box box) {
        long[] min = {box.minX + min(0), box.minY + min(1), box.minZ + min(2)};
        long[] max = {box.maxX + min(0), box.maxY + min(1), box.maxZ + min(2)};
        return new FinalInterval(Arrays.copyOf(min, dimensions()), Arrays.copyOf(max, dimensions()));
    }

    /** The part of the image in another interval. A 2D interval stands for every plane. */
    Box box(Interval other) {
        int[] size = {grid.width, grid.height, grid.depth};
        int[] first = new int[3];
        int[] last = {0, 0, grid.depth - 1};
        for (int axis = 0; axis < Math.min(3, other.numDimensions()); axis++) {
            first[axis] = (int) Math.max(0, Math.min(size[axis], other.min(axis) - min(axis)));
            last[axis] = (int) Math.max(-1, Math.min(size[axis] - 1, other.max(axis) - min(axis)));
        }
        return new Box(first[0], first[1], first[2], last[0], last[1], last[2]);
    }

    /** The pixels of the image where a mask is not 0. A 2D mask stands for every plane. */
    TileSource nonZero(RandomAccessibleInterval<? extends RealType<?>> mask) {
        Raster source = Raster.of(mask);
        Box box = box(mask);
        boolean flat = mask.numDimensions() == 2;
        TileSource read = (tileX, tileY, z) -> {
            Box part = box.intersect(new Box(tileX << 6, tileY << 6, z, (tileX << 6) + 63, (tileY << 6) + 63, z));
            if (part.isEmpty()) return Tiles.EMPTY;
            long[] rows = new long[Tiles.SIZE];
            double[] values = new double[part.maxX - part.minX + 1];
            int fromX = (int) (part.minX + min(0) - mask.min(0));
            int fromZ = flat ? 0 : (int) (z + min(2) - mask.min(2));
            for (int y = part.minY; y <= part.maxY; y++) {
                source.read(fromX, (int) (y + min(1) - mask.min(1)), fromZ, values.length, values, 0);
                for (int i = 0; i < values.length; i++) rows[y & 63] |= values[i] != 0 ? 1L << (part.minX + i) : 0;
            }
            return Tiles.shared(rows);
        };
        TileSource known = read.cached(grid);
        return (tileX, tileY, z) -> known.tile(tileX, tileY, flat ? 0 : z);
    }

    Box plane(long z) {
        int plane = (int)
                (Numbers.between("plane", (double) z, (double) min(2), (double) (min(2) + grid.depth - 1)) - min(2));
        return new Box(0, 0, plane, grid.width - 1, grid.height - 1, plane);
    }

    void requireSame(Interval other, String role) {
        if (other.numDimensions() != dimensions() || !Intervals.equals(other, interval)) {
            throw new FillException(role + " covers " + Intervals.toString(other) + ", but the region was found in "
                    + Intervals.toString(interval) + ".");
        }
    }
}
