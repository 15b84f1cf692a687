package regionfill.pixels;

import java.util.List;
import net.imglib2.Dimensions;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.control.FillException;
import regionfill.region.Grid;
import regionfill.region.SpareTiles;
import regionfill.region.Strip;
import regionfill.region.TileSource;

/** An ImgLib2 image as rows of numbers, with its minimum moved to (0, 0, 0). */
public abstract class Raster implements Field {
    public final Grid grid;
    public final Format format;

    final RandomAccessibleInterval<?> image;

    Raster(RandomAccessibleInterval<?> image) {
        this.image = image;
        grid = gridOf(image);
        format = Format.of(image.getType());
    }

    public static Grid gridOf(Dimensions size) {
        int dimensions = size.numDimensions();
        if (dimensions != 2 && dimensions != 3) {
            throw new FillException("The image has " + dimensions + " dimensions, but a fill needs 2 or 3.");
        }
        return new Grid(size.dimension(0), size.dimension(1), dimensions == 3 ? size.dimension(2) : 1);
    }

    public static Raster of(RandomAccessibleInterval<?> image) {
        Raster direct = ArrayRaster.tryOn(image);
        return direct != null ? direct : new ViewRaster(image);
    }

    /** Whether the pixels are plain arrays: cheap to read ahead in, and safe for threads that keep to their own rows. */
    public abstract boolean isDirect();

    /** The same image with the planes of these strips fetched now, so that writing them cannot fail half way. */
    public abstract Raster holding(List<Strip> strips);

    /** Writes values that the format can hold. */
    public abstract void write(int x, int y, int z, int length, double[] values);

    /** Receives part of an array. */
    public interface ColorRun {
        void visit(int[] colors, int from, int length);
    }

    /** Hands over each run of a strip where it lies, if the image is an array of colours. Returns whether it is. */
    public boolean visitColors(Strip strip, ColorRun visitor) {
        return false;
    }

    /** Sets the pixels of a strip to a value that the format can hold. */
    public abstract void fill(Strip strip, double value);

    /** The pixels that pass a range. */
    public final TileSource select(Range range) {
        Blocks blocks = blocks(range);
        return new TileSource() {
            @Override
            public long[] tile(int tileX, int tileY, int z) {
                return tiles(tileX, tileY, z, 1, SpareTiles.NONE)[0];
            }

            @Override
            public long[][] tiles(int tileX, int tileY, int z, int count, SpareTiles spares) {
                int x = tileX << 6;
                int y = tileY << 6;
                return blocks.classify(
                        x, y, z, Math.min(count << 6, grid.width - x), Math.min(64, grid.height - y), spares);
            }
        };
    }

    /** Turns a block of at most 64 rows into tiles. */
    interface Blocks {
        long[][] classify(int x, int y, int z, int columns, int rows, SpareTiles spares);
    }

    abstract Blocks blocks(Range range);

    /** The kind of array that holds these pixels, if they are of a common type. */
    abstract @Nullable Storage storage();

    /** The value of a pixel, or the largest channel of a colour. */
    public final Field brightness() {
        return format.rgb ? map(pixel -> Rgb.largest((int) pixel)) : this;
    }

    public final double at(long pixel) {
        return new Probe(grid, this).at(pixel);
    }
}
