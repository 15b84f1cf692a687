package regionfill.spread.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Workers;
import regionfill.spread.Rivals;
import regionfill.spread.Spreader;

/** Object Fill on one image: single objects, rivals, and all that are like some examples. */
public final class Picking {
    /** Of the examples' usual one: a third of their width. Less is most often the tip that an object's outline left over. */
    private static final double LEAST_VOLUME = 1.0 / 27;

    private final Domain domain;
    private final Picker picker;
    private final double spacing;

    /** @param spacing the distance between slices, in pixels */
    public Picking(Domain domain, Picture picture, double spacing) {
        this.domain = domain;
        this.spacing = spacing;
        picker = new Picker(domain.quiet(), picture);
    }

    public Pick pick(Points points) {
        return domain.neighbors.throughZ ? Solid.pick(picker, spacing, points) : picker.pick(points);
    }

    /** An object for each seed. Where they meet, each is looked at again with its rivals' seeds ruled out. */
    public List<Pick> pickEach(long[] seeds) {
        return compete(seeds, (i, points) -> pick(points));
    }

    /**
     * Each object of an earlier picture as it is now, or nothing where it is lost.
     *
     * @param slices by how many the objects have moved along z, where a stack's slices are the time lapse
     */
    public List<Pick> follow(Picture earlier, List<BitMask> objects, int slices) {
        Picker before = new Picker(picker.domain, earlier);
        int[] alive = IntStream.range(0, objects.size())
                .filter(i -> !objects.get(i).isEmpty())
                .toArray();
        List<Follower> followers = Workers.map(domain, alive.length, i -> {
            BitMask old = largestSlice(objects.get(alive[i]));
            return new Follower(picker, before, old, old.bounds().minZ + slices);
        });
        List<Pick> found = compete(
                followers.stream().mapToLong(follower -> follower.seed).toArray(),
                (i, points) -> followers.get(i).find(points, spacing));
        List<Pick> all = new ArrayList<>(Collections.nCopies(objects.size(), Pick.of(BitMask.of(domain.grid))));
        for (int i = 0; i < alive.length; i++) all.set(alive[i], found.get(i));
        return all;
    }

    private static BitMask largestSlice(BitMask mask) {
        return Collections.max(mask.planes().values(), Comparator.comparingLong(BitMask::size));
    }

    private List<Pick> compete(long[] seeds, BiFunction<Integer, Points, Pick> search) {
        Grid grid = domain.grid;
        List<Pick> alone = Workers.map(domain, seeds.length, i -> search.apply(i, new Points(seeds[i])));
        BitMask contested = Rivals.contested(grid, masks(alone));
        if (contested.isEmpty()) return alone;
        List<BitMask> disputed =
                alone.stream().map(pick -> pick.mask.and(contested)).collect(Collectors.toList());
        List<Pick> wary = Workers.map(domain, seeds.length, i -> {
            if (disputed.get(i).isEmpty()) return alone.get(i);
            long[] rivals = IntStream.range(0, seeds.length)
                    .filter(other -> seeds[other] != seeds[i]
                            && !disputed.get(other).and(disputed.get(i)).isEmpty())
                    .mapToLong(other -> seeds[other])
                    .toArray();
            return search.apply(i, new Points(seeds[i]).excluding(rivals));
        });
        List<BitMask> owned = Rivals.ownPixels(grid, seeds);
        List<BitMask> wanted = new ArrayList<>();
        for (int i = 0; i < seeds.length; i++) {
            if (alone.get(i).mask.isEmpty()) owned.set(i, BitMask.of(grid));
            // What both had taken belongs to one of them, even if both now leave it.
            wanted.add(owned.get(i).isEmpty() ? owned.get(i) : wary.get(i).mask.or(disputed.get(i)));
        }
        List<BitMask> shares = Rivals.share(
                domain,
                owned,
                wanted,
                (rival, pixel, origin) -> -wary.get(rival).logits.at(grid.x(pixel), grid.y(pixel), grid.z(pixel)));
        return IntStream.range(0, seeds.length)
                .mapToObj(i -> wary.get(i).with(shares.get(i)))
                .collect(Collectors.toList());
    }

    public static List<BitMask> masks(List<Pick> picks) {
        return picks.stream().map(pick -> pick.mask).collect(Collectors.toList());
    }

    /**
     * Corrects an object that has been found before, and perhaps edited since. Only the pieces that hold a point are
     * added or taken away, so the rest of its outline stays.
     */
    public Pick correct(BitMask old, long[] included, long[] excluded) {
        if (domain.neighbors.throughZ) return correctPiece(old, included, excluded);
        // A look at one slice says nothing of the others.
        Grid grid = domain.grid;
        Pick whole = Pick.of(old);
        for (int z : LongStream.concat(Arrays.stream(included), Arrays.stream(excluded))
                .mapToInt(grid::z)
                .distinct()
                .toArray()) {
            BitMask slice = old.and(grid.bounds().plane(z));
            Points here = new Points(-1, included, excluded).in(z, grid);
            if (Arrays.stream(here.included).allMatch(old::contains)
                    && Arrays.stream(here.excluded).noneMatch(old::contains)) continue;
            BitMask rest = whole.mask.minus(slice);
            Pick corrected = correctPiece(slice, here.included, here.excluded);
            whole = rest.isEmpty() ? corrected : Pick.of(rest.or(corrected.mask));
        }
        return whole;
    }

    private Pick correctPiece(BitMask old, long[] included, long[] excluded) {
        Grid grid = domain.grid;
        BitMask outside = BitMask.of(grid, excluded);
        BitMask kept = old.minus(outside);
        if (kept.isEmpty() && included.length == 0) return Pick.of(kept);
        long seed = kept.isEmpty()
                ? included[0]
                : Arrays.stream(included).filter(old::contains).findFirst().orElseGet(() -> awayFrom(kept, excluded));
        Pick fresh = pick(new Points(
                seed, Arrays.stream(included).filter(point -> point != seed).toArray(), excluded));
        BitMask gained = fresh.mask.minus(old);
        BitMask lost = old.minus(fresh.mask);
        Domain open = domain.within(grid.bounds());
        return fresh.with(old.or(Spreader.flood(open, gained, gained.and(BitMask.of(grid, included))))
                .minus(Spreader.flood(open, lost, lost.and(outside))));
    }

    /** The middle of the part of a mask that lies furthest from the last of some points. */
    private long awayFrom(BitMask mask, long[] points) {
        if (points.length == 0) return Middles.of(mask);
        long point = points[points.length - 1];
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        mask.forEachPixel(pixel -> distances.accept(domain.grid.distance(pixel, point)));
        MaskBuilder far = new MaskBuilder(domain.grid);
        mask.forEachPixel(pixel -> {
            if (domain.grid.distance(pixel, point) >= 0.8 * distances.getAverage()) far.add(pixel);
        });
        return Middles.of(far.build());
    }

    /**
     * The objects of plane z that are at least so like the examples, likest first. Through z, each is followed from there.
     *
     * @param examples those of this image, which are not found again
     * @param traits of all examples, in whichever image
     * @param memo holds the search, which does not depend on the likeness, for the next call
     */
    public List<Match> similar(
            List<BitMask> examples,
            List<Traits> traits,
            int z,
            double likeness,
            AtomicReference<@Nullable List<Match>> memo) {
        Domain flat = domain.inPlane();
        if (traits.isEmpty()) return new ArrayList<>();

        List<Match> searched = memo.get();
        if (searched == null) searched = new Search(flat, picker, examples, traits, z).run();
        memo.set(searched);
        List<Match> found = new ArrayList<>(searched);
        found.removeIf(match -> match.likeness < likeness);
        if (!domain.neighbors.throughZ) return found;
        List<Pick> solids =
                Workers.map(domain, found.size(), i -> pick(new Points(Middles.of(found.get(i).pick.mask))));
        List<BitMask> all = new ArrayList<>(examples);
        all.addAll(masks(solids));
        List<BitMask> own = Rivals.firstComeFirstServed(domain.grid, all).subList(examples.size(), all.size());
        double least = examples.isEmpty()
                ? 0
                : LEAST_VOLUME
                        * Statistics.median(
                                examples.stream().mapToDouble(BitMask::size).toArray());
        return IntStream.range(0, found.size())
                .filter(i -> 2 * own.get(i).size() > solids.get(i).mask.size()
                        && own.get(i).size() >= least)
                .mapToObj(i -> new Match(solids.get(i).with(own.get(i)), found.get(i).likeness))
                .collect(Collectors.toList());
    }

    public List<Traits> traits(List<BitMask> objects) {
        return objects.stream()
                .filter(mask -> !mask.isEmpty())
                .map(mask -> new Traits(domain.inPlane(), picker.picture, largestSlice(mask)))
                .collect(Collectors.toList());
    }
}
