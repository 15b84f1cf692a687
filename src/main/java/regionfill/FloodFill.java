package regionfill;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.pixels.Field;
import regionfill.pixels.Numbers;
import regionfill.pixels.Range;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.spread.Rule;
import regionfill.spread.Spreader;
import regionfill.spread.StepRule;

/** Finds the connected pixels that are like the seed. A flood from a NaN seed finds the connected NaNs. */
public final class FloodFill extends SeededFill<FloodFill> {
    private double tolerance;
    private @Nullable Range range;
    private boolean compareNeighbors;
    private int gap;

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
        gap = (int) Numbers.between("gap", pixels, 0, Limits.GAP);
        return this;
    }

    @Override
    BitMask reach(Domain domain, long[] from) {
        if (range != null) {
            if (compareNeighbors) throw new FillException("compare=neighbor needs a tolerance, not lower= and upper=.");
            for (long seed : from) {
                if (!range.passes(image.format, numberAt(seed))) throw badSeed(seed, "lies outside the range to fill");
            }
            return through(domain, image.select(range), gap, from);
        }
        BitMask all = BitMask.of(placement.grid);
        for (Map.Entry<Double, long[]> group : byPixel(from).entrySet()) {
            double pixel = group.getKey();
            long[] seeds = group.getValue();
            if (compareNeighbors && !Double.isNaN(pixel)) {
                BitMask reached = stepByStep(domain, seeds);
                all = all.or(gap == 0 ? reached : through(domain, reached, gap, seeds));
            } else {
                all = all.or(through(domain, image.select(Range.around(image.format, pixel, tolerance)), gap, seeds));
            }
        }
        return all;
    }

    private BitMask stepByStep(Domain domain, long[] seeds) {
        List<Field> channels = new ArrayList<>();
        for (int c = 0; c < image.format.channels(); c++) {
            int channel = c;
            channels.add(image.format.rgb ? image.map(pixel -> image.format.channel(pixel, channel)) : image);
        }
        Rule rule = StepRule.within(domain, channels, tolerance);
        return Spreader.spread(domain, rule, image.isDirect(), BitMask.of(placement.grid, seeds));
    }
}
