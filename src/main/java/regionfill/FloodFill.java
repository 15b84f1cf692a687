package regionfill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.pixels.Field;
import regionfill.pixels.Numbers;
import regionfill.pixels.Range;
import regionfill.pixels.SmoothedRange;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.TileSource;
import regionfill.spread.Rule;
import regionfill.spread.Spreader;
import regionfill.spread.StepRule;

/** Finds the connected pixels that are like the seed. A flood from a NaN seed finds the connected NaNs. */
public final class FloodFill extends SeededFill<FloodFill> {
    private double tolerance;
    private @Nullable Range range;
    private double smooth;
    private boolean compareNeighbors;
    private int gap;
    private @Nullable Integer border;
    private boolean everywhere;
    private @Nullable Integer plane;

    FloodFill(RandomAccessibleInterval<?> image) {
        super(image);
    }

    /** How far each channel may differ from the seed's, inclusive. The default is 0. Replaces a range. */
    public FloodFill tolerance(double difference) {
        tolerance = Numbers.notNegative("tolerance", difference);
        range = null;
        return this;
    }

    /** Takes the pixels whose every channel lies in a range, inclusive, in place of a tolerance. */
    public FloodFill range(double lower, double upper) {
        range = Range.between(image.format, lower, upper);
        return this;
    }

    /** Applies the tolerance to each step, comparing a pixel with the one that the fill comes from. */
    public FloodFill compareNeighbors() {
        compareNeighbors = true;
        return this;
    }

    /** Takes openings up to this wide as closed, and still fills corners. At most 100, or 30 through z. */
    public FloodFill gap(int pixels) {
        return gap((double) pixels);
    }

    /** The same for a distance in the unit of {@link #scaled}. */
    public FloodFill gap(double distance) {
        gap = (int) steps("gap", distance, Limits.GAP);
        return this;
    }

    /** Judges by another channel as well, of the same interval. The rule must hold in each. */
    public FloodFill channel(RandomAccessibleInterval<?> channel) {
        return addChannel(channel);
    }

    /** In place of seeds, starts from every pixel at the edge of plane z that the rule accepts; through z, at any face. */
    public FloodFill border(long z) {
        border = placement.plane(z).minZ;
        return this;
    }

    /** With a {@link #range}: judges the picture under a Gaussian blur of this sigma in pixels, at most 100, so that noise leaves no specks. */
    public FloodFill smooth(double sigma) {
        smooth = steps("smooth", sigma, Limits.SMOOTH);
        return this;
    }

    @Override
    boolean needsSeed() {
        return border == null && plane == null;
    }

    /** Takes all the pixels that the rule accepts, connected or not: in the seed's plane, or through z. */
    public FloodFill everywhere() {
        everywhere = true;
        return this;
    }

    /** The same for a range, which needs no seed: in plane z, or through z. */
    public FloodFill everywhere(long z) {
        plane = placement.plane(z).minZ;
        return everywhere();
    }

    @Override
    BitMask reach(Domain domain, long[] from) {
        if (everywhere && (compareNeighbors || gap > 0 || border != null)) {
            throw new FillException("everywhere does not go with compare=neighbor, gap= or border.");
        }
        if (range != null) return inRange(domain, range, from);
        if (smooth > 0) throw new FillException("smooth needs a range: give lower=, upper= or threshold.");
        if (border != null) throw new FillException("border needs a range: give lower=, upper= or threshold.");
        if (from.length == 0) throw new FillException("everywhere needs a seed or a range.");
        List<BitMask> reached = new ArrayList<>();
        for (long[] seeds : byPixel(from)) {
            if (compareNeighbors && !isNaN(seeds[0])) {
                BitMask alike = stepByStep(domain, seeds);
                reached.add(gap == 0 ? alike : through(domain, alike, gap, seeds));
            } else {
                reached.add(take(
                        domain,
                        inEachChannel(channel ->
                                channel.select(Range.around(channel.format, sample(channel, seeds[0]), tolerance))),
                        seeds));
            }
        }
        return reached.size() == 1 ? reached.get(0) : BitMask.union(placement.grid, reached);
    }

    private BitMask inRange(Domain domain, Range accepted, long[] from) {
        if (compareNeighbors) throw new FillException("compare=neighbor needs a tolerance, not lower= and upper=.");
        int z = plane != null ? plane : border != null ? border : from.length > 0 ? placement.grid.z(from[0]) : 0;
        Box planes = Arrays.stream(from)
                .mapToObj(seed -> domain.planesFrom(placement.grid.z(seed)))
                .reduce(domain.planesFrom(z), Box::union);
        TileSource open = inEachChannel(channel -> smooth > 0
                ? SmoothedRange.select(domain, channel, smooth, accepted, planes)
                : channel.select(accepted));
        for (long seed : from) numberAt(seed);
        if (everywhere) {
            return everywhere(domain, open, plane == null ? from : new long[] {placement.grid.pixel(0, 0, plane)});
        }
        for (long seed : from) {
            if (smooth > 0
                    ? BitMask.of(placement.grid, seed).and(open).isEmpty()
                    : !channels.stream().allMatch(channel -> accepted.passes(channel.format, channel.at(seed)))) {
                throw badSeed(seed, "lies outside the range to fill");
            }
        }
        return border != null
                ? fromBorder(domain, open, gap, border).or(take(domain, open, from))
                : take(domain, open, from);
    }

    private BitMask take(Domain domain, TileSource open, long[] from) {
        return everywhere ? everywhere(domain, open, from) : through(domain, open, gap, from);
    }

    private BitMask stepByStep(Domain domain, long[] seeds) {
        List<Field> compared = new ArrayList<>(image.format.rgb ? Collections.emptyList() : channels);
        for (int c = 0; image.format.rgb && c < 3; c++) {
            int channel = c;
            compared.add(image.map(pixel -> image.format.channel(pixel, channel)));
        }
        Rule rule = StepRule.within(domain, compared, tolerance);
        return Spreader.spread(domain, rule, isDirect(), BitMask.of(placement.grid, seeds));
    }
}
