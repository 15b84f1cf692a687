package regionfill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.util.Intervals;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.pixels.Numbers;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.MaskUnion;
import regionfill.region.TileSource;
import regionfill.region.Workers;
import regionfill.spread.GapCloser;
import regionfill.spread.Rule;
import regionfill.spread.Spreader;

/**
 * A fill that spreads from seeds. Each seed is judged by its own pixel.
 *
 * @param <F> the kind of fill, so that calls can be chained
 */
public abstract class SeededFill<F extends SeededFill<F>> extends Fill<F> {
    /** A few seeds may have large regions, which share their own work and show their own progress. */
    private static final int FEWEST_SHARED_SEEDS = 16;

    final Raster image;
    /** The image, and any further channels to judge by. */
    final List<Raster> channels = new ArrayList<>();

    private final List<Long> seeds = new ArrayList<>();

    /** The fill whose seeds' pixels this one's seeds stand for. */
    SeededFill<?> sampled = this;

    SeededFill(RandomAccessibleInterval<?> image) {
        super(image);
        this.image = Raster.of(image);
        channels.add(this.image);
    }

    /** Adds a seed. */
    public final F seed(long... position) {
        seeds.add(pixel("seed", position));
        return self();
    }

    /** Judges each seed by its pixel in another fill, which has the same seeds in other planes. Not part of the stable API. */
    @Internal
    public final F samplingFrom(SeededFill<?> other) {
        placement.requireSame(other.placement.interval(), "The sampled image");
        sampled = other;
        return self();
    }

    /** Where a seed lies in the {@link #sampled} fill. */
    final long sampledAt(long seed) {
        return equals(sampled) ? seed : sampled.seeds.get(seeds.indexOf(seed));
    }

    /** The pixel that a seed is judged by. */
    final double sample(Raster channel, long seed) {
        return sampled.channels.get(channels.indexOf(channel)).at(sampledAt(seed));
    }

    final F addChannel(RandomAccessibleInterval<?> channel) {
        placement.requireSame(channel, "The channel");
        Raster pixels = Raster.of(channel);
        if (pixels.format.rgb || image.format.rgb) {
            throw new FillException("Further channels must hold numbers, as the image must.");
        }
        channels.add(pixels);
        return self();
    }

    final long pixel(String role, long... position) {
        long pixel = placement.pixel(position);
        if (pixel >= 0) return pixel;
        throw new FillException("The " + role + " " + Arrays.toString(position) + " is outside the image, which covers "
                + Intervals.toString(placement.interval()) + ".");
    }

    /** Finds all that any seed reaches. */
    @Override
    public final Region find() {
        Domain domain = domain();
        return whole(domain, seeds(domain));
    }

    Region whole(Domain domain, long[] from) {
        return region(domain, from, reach(domain, from));
    }

    final Region region(Domain domain, long[] from, BitMask mask) {
        return new Region(placement, offNaN(domain, from, Collections.singletonList(mask)), mask);
    }

    /** NaN is a wall to refinements too, unless it is all that was flooded. Beside other seeds, what was flooded is open. */
    private Domain offNaN(Domain domain, long[] from, List<BitMask> found) {
        if (!mayHoldNaN()) return domain;
        long onNaN = Arrays.stream(from).filter(this::isNaN).count();
        if (onNaN == 0) return domain.within(domain.allowed.and(numbers()));
        if (onNaN == from.length) return domain;
        TileSource otherNaN = domain.allowed.minus(numbers()).minus(BitMask.union(placement.grid, found));
        return domain.within(domain.allowed.minus(otherNaN));
    }

    final boolean mayHoldNaN() {
        return !channels.stream().allMatch(channel -> channel.format.integer);
    }

    final boolean isNaN(long seed) {
        return channels.stream().anyMatch(channel -> Double.isNaN(sample(channel, seed)));
    }

    final TileSource numbers() {
        return inEachChannel(channel -> channel.select(Range.NAN.others()));
    }

    final boolean isDirect() {
        return channels.stream().allMatch(Raster::isDirect);
    }

    final TileSource inEachChannel(Function<Raster, TileSource> test) {
        return channels.stream().map(test).reduce(TileSource::and).orElseThrow(IllegalStateException::new);
    }

    /** Finds each seed's region, in the order of the seeds. They may overlap, unless the fill says that seeds compete. */
    public final List<Region> findEach() {
        Domain domain = domain();
        return each(domain, seeds(domain));
    }

    List<Region> each(Domain domain, long[] from) {
        List<Region> regions = new ArrayList<>();
        if (from.length == 0) {
            regions.add(whole(domain, from));
            return regions;
        }
        List<BitMask> masks = reachEach(domain, from);
        Domain walled = offNaN(domain, from, masks);
        for (BitMask mask : masks) regions.add(new Region(placement, walled, mask));
        return regions;
    }

    List<BitMask> reachEach(Domain domain, long[] from) {
        if (from.length >= FEWEST_SHARED_SEEDS && isDirect()) {
            Domain quiet = domain.quiet();
            return Workers.map(domain, from.length, i -> reach(quiet, new long[] {from[i]}));
        }
        return Arrays.stream(from)
                .mapToObj(seed -> reach(domain, new long[] {seed}))
                .collect(Collectors.toList());
    }

    /** It may run on several threads at once, if the image is direct. */
    abstract BitMask reach(Domain domain, long[] from);

    boolean needsSeed() {
        return true;
    }

    final long[] seeds(Domain domain) {
        if (seeds.isEmpty() && needsSeed()) throw new FillException("The fill has no seed.");
        long[] checked = new long[seeds.size()];
        for (int i = 0; i < checked.length; i++) {
            checked[i] = seeds.get(i);
            if (equals(sampled) && !domain.allows(checked[i])) throw badSeed(checked[i], "is outside the selection");
        }
        return checked;
    }

    final FillException badSeed(long seed, String fault) {
        return new FillException(
                "The seed at " + placement.name(seed) + " " + fault + ".",
                new long[] {placement.grid.x(seed), placement.grid.y(seed), placement.grid.z(seed)});
    }

    /** The seed's pixel, for the fills that cannot start on NaN. */
    final double numberAt(long seed) {
        if (isNaN(seed)) throw badSeed(seed, "is NaN, which is a wall");
        return sample(image, seed);
    }

    /** Seeds with equal pixels share a rule, and so one search. */
    final Collection<long[]> byPixel(long[] from) {
        Map<List<Double>, LongStream.Builder> groups = new LinkedHashMap<>();
        for (long seed : from) {
            List<Double> pixel = new ArrayList<>();
            for (Raster channel : channels) pixel.add(sample(channel, seed));
            groups.computeIfAbsent(pixel, any -> LongStream.builder()).add(seed);
        }
        List<long[]> seedsAlike = new ArrayList<>();
        for (LongStream.Builder group : groups.values()) {
            seedsAlike.add(group.build().toArray());
        }
        return seedsAlike;
    }

    /** All the open pixels, connected or not, in the planes that the seeds could reach. */
    final BitMask everywhere(Domain domain, TileSource open, long[] from) {
        return BitMask.union(
                placement.grid,
                Arrays.stream(from)
                        .mapToInt(seed -> domain.neighbors.throughZ ? 0 : placement.grid.z(seed))
                        .distinct()
                        .mapToObj(z -> BitMask.of(placement.grid, domain.allowed.and(open), domain.planesFrom(z)))
                        .collect(Collectors.toList()));
    }

    /** What is reached from the open pixels at the image's edge: its sides, and through z its first and last plane too. */
    final BitMask fromBorder(Domain domain, TileSource open, int gap, int z) {
        Box planes = domain.planesFrom(z);
        BitMask edge = BitMask.of(
                placement.grid,
                planes.minus(planes.expand(-1, -domain.inZ(1)))
                        .and(domain.allowed)
                        .and(open),
                planes);
        if (gap == 0) return Spreader.spread(domain, Rule.into(open), isDirect(), edge);
        GapCloser closer = closer(domain, open, gap);
        MaskUnion all = new MaskUnion(placement.grid);
        edge.forEachPixel(pixel -> {
            if (!all.contains(placement.grid.x(pixel), placement.grid.y(pixel), placement.grid.z(pixel))) {
                all.add(closer.room(pixel, gap));
            }
        });
        return all.mask();
    }

    private static GapCloser closer(Domain domain, TileSource open, int gap) {
        if (domain.neighbors.throughZ) Numbers.between("gap", gap, 0, Limits.GAP_IN_3D);
        return new GapCloser(domain, open);
    }

    /** What the seeds reach through open pixels, with openings up to {@code gap} pixels wide taken as closed. */
    final BitMask through(Domain domain, TileSource open, int gap, long[] from) {
        if (gap == 0) {
            return Spreader.spread(domain, Rule.into(open), isDirect(), BitMask.of(placement.grid, from));
        }
        GapCloser closer = closer(domain, open, gap);
        MaskUnion all = new MaskUnion(placement.grid);
        for (long seed : from) all.add(closer.room(seed, gap));
        return all.mask();
    }
}
