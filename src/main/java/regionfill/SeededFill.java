package regionfill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.util.Intervals;
import regionfill.control.FillException;
import regionfill.pixels.Numbers;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.TileSource;
import regionfill.spread.GapCloser;
import regionfill.spread.Rule;
import regionfill.spread.Spreader;

/**
 * A fill that spreads from seeds. Each seed is judged by its own pixel.
 *
 * @param <F> the kind of fill, so that calls can be chained
 */
public abstract class SeededFill<F extends SeededFill<F>> extends Fill<F> {
    final Raster image;
    private final List<Long> seeds = new ArrayList<>();

    SeededFill(RandomAccessibleInterval<?> image) {
        super(image);
        this.image = Raster.of(image);
    }

    /** Adds a seed. */
    public final F seed(long... position) {
        long pixel = placement.pixel(position);
        if (pixel < 0) {
            throw new FillException("The seed " + Arrays.toString(position) + " is outside the image, which covers "
                    + Intervals.toString(placement.interval()) + ".");
        }
        seeds.add(pixel);
        return self();
    }

    /** Finds all that any seed reaches. */
    @Override
    public final Region find() {
        Domain domain = domain();
        long[] from = seeds(domain);
        return region(domain, from, reach(domain, from));
    }

    /** NaN is a wall to the region's refinements too, unless NaN is what was flooded. */
    final Region region(Domain domain, long[] from, BitMask mask) {
        boolean keepsOffNaN =
                !image.format.integer && Arrays.stream(from).noneMatch(seed -> Double.isNaN(image.at(seed)));
        return new Region(placement, keepsOffNaN ? domain.within(domain.allowed.and(numbers())) : domain, mask);
    }

    final TileSource numbers() {
        return image.select(Range.NAN.others());
    }

    /** Finds each seed's region, in the order of the seeds. They may overlap, unless the fill says that seeds compete. */
    public final List<Region> findEach() {
        Domain domain = domain();
        long[] from = seeds(domain);
        List<Region> regions = new ArrayList<>();
        for (BitMask mask : reachEach(domain, from))
            regions.add(region(domain, new long[] {from[regions.size()]}, mask));
        return regions;
    }

    List<BitMask> reachEach(Domain domain, long[] from) {
        return Arrays.stream(from)
                .mapToObj(seed -> reach(domain, new long[] {seed}))
                .collect(Collectors.toList());
    }

    abstract BitMask reach(Domain domain, long[] from);

    final long[] seeds(Domain domain) {
        long[] checked = new long[seeds.size()];
        for (int i = 0; i < checked.length; i++) {
            checked[i] = seeds.get(i);
            if (!domain.allows(checked[i])) throw badSeed(checked[i], "is outside the selection");
        }
        return checked;
    }

    final FillException badSeed(long seed, String fault) {
        return new FillException("The seed at " + placement.name(seed) + " " + fault + ".");
    }

    /** The seed's pixel, for the fills that cannot start on NaN. */
    final double numberAt(long seed) {
        double pixel = image.at(seed);
        if (Double.isNaN(pixel)) throw badSeed(seed, "is NaN, which is a wall");
        return pixel;
    }

    /** Seeds with equal pixels share a rule, and so one search. */
    final Map<Double, long[]> byPixel(long[] from) {
        Map<Double, long[]> groups = new LinkedHashMap<>();
        for (long seed : from) {
            groups.merge(image.at(seed), new long[] {seed}, (known, one) -> {
                long[] more = Arrays.copyOf(known, known.length + 1);
                more[known.length] = seed;
                return more;
            });
        }
        return groups;
    }

    /** What the seeds reach through open pixels, with openings up to {@code gap} pixels wide taken as closed. */
    final BitMask through(Domain domain, TileSource open, int gap, long[] from) {
        if (gap == 0) {
            return Spreader.spread(domain, Rule.into(open), image.isDirect(), BitMask.of(placement.grid, from));
        }
        if (domain.neighbors.throughZ) Numbers.between("gap", gap, 0, Limits.GAP_IN_3D);
        GapCloser closer = new GapCloser(domain, open);
        BitMask all = BitMask.of(placement.grid);
        for (long seed : from) all = all.or(closer.room(seed, gap));
        return all;
    }
}
