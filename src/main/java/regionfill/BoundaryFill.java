package regionfill;

import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.pixels.Numbers;
import regionfill.pixels.Range;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.TileSource;

/** Finds the connected pixels that are not the wall, whatever their colours. The wall must be given. */
public final class BoundaryFill extends SeededFill<BoundaryFill> {
    private @Nullable Range wall;
    private int gap;
    private @Nullable Integer border;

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
        return gap((double) pixels);
    }

    /** The same for a distance in the unit of {@link #scaled}. */
    public BoundaryFill gap(double distance) {
        gap = (int) steps("gap", distance, Limits.GAP);
        return this;
    }

    /** Judges by another channel as well, of the same interval. The rule must hold in each. */
    public BoundaryFill channel(RandomAccessibleInterval<?> channel) {
        return addChannel(channel);
    }

    /** In place of seeds, starts from every pixel at the edge of plane z that the rule accepts; through z, at any face. */
    public BoundaryFill border(long z) {
        border = placement.plane(z).minZ;
        return this;
    }

    @Override
    boolean needsSeed() {
        return border == null;
    }

    @Override
    BitMask reach(Domain domain, long[] from) {
        Range solid = wall;
        if (solid == null) {
            throw new FillException("A boundary fill needs its wall: give boundary=, or lower= and upper=.");
        }
        for (long seed : from) {
            numberAt(seed);
            if (channels.stream().allMatch(channel -> solid.passes(channel.format, channel.at(seed)))) {
                throw badSeed(seed, "is on the boundary");
            }
        }
        TileSource open = channels.size() == 1
                ? image.select(solid.others())
                : numbers().minus(inEachChannel(channel -> channel.select(solid)));
        BitMask reached = through(domain, open, gap, from);
        return border != null ? fromBorder(domain, open, gap, border).or(reached) : reached;
    }
}
