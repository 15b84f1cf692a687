package regionfill;

import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.pixels.Numbers;
import regionfill.pixels.Range;
import regionfill.region.BitMask;
import regionfill.region.Domain;

/** Finds the connected pixels that are not the wall, whatever their colours. The wall must be given. */
public final class BoundaryFill extends SeededFill<BoundaryFill> {
    private @Nullable Range wall;
    private int gap;

    BoundaryFill(RandomAccessibleInterval<?> image) {
        super(image);
    }

    /** The wall is the pixels whose every channel is within the tolerance of this value's or colour's. */
    public BoundaryFill wall(double pixel, double tolerance) {
        wall = Range.around(image.format, image.format.pixel(pixel), Numbers.notNegative("tolerance", tolerance));
        return this;
    }

    /** The wall is the pixels whose every channel lies in a range, inclusive. */
    public BoundaryFill wallRange(double lower, double upper) {
        wall = Range.between(image.format, lower, upper);
        return this;
    }

    /** Takes openings up to this wide as closed, and still fills corners. At most 100, or 30 through z. */
    public BoundaryFill gap(int pixels) {
        gap = (int) Numbers.between("gap", pixels, 0, Limits.GAP);
        return this;
    }

    @Override
    BitMask reach(Domain domain, long[] from) {
        if (wall == null) {
            throw new FillException("A boundary fill needs its wall: give boundary=, or lower= and upper=.");
        }
        for (long seed : from) {
            if (wall.passes(image.format, numberAt(seed))) throw badSeed(seed, "is on the boundary");
        }
        return through(domain, image.select(wall.others()), gap, from);
    }
}
