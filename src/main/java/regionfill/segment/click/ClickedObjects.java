package regionfill.segment.click;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Middles;
import regionfill.region.Monitors;
import regionfill.region.Workers;
import regionfill.segment.Picture;
import regionfill.segment.Specimen;
import regionfill.segment.search.ObjectKind;
import regionfill.segment.search.Padding;
import regionfill.segment.search.Scene;
import regionfill.segment.search.Search;
import regionfill.spread.Rivals;
import regionfill.spread.Spreader;

/** The objects under clicks in one image: single ones, rivals, and corrections. */
public final class ClickedObjects {
    public final Domain domain;
    public final Picture picture;
    public final Specimen specimen;
    private final PlaneOutliner picker;

    public ClickedObjects(Domain domain, Specimen specimen) {
        this(domain, specimen, pictureOf(specimen));
    }

    private static Picture pictureOf(Specimen specimen) {
        Picture picture = Picture.of(specimen.channels, specimen.plane);
        return specimen.channels.stream().allMatch(channel -> channel.format.integer)
                ? picture
                : Padding.onDarkGroundIfSparse(picture, specimen.plane);
    }

    public ClickedObjects(Domain domain, Specimen specimen, Picture picture) {
        this.domain = domain;
        this.specimen = specimen;
        this.picture = picture;
        picker = new PlaneOutliner(domain.quiet(), picture);
    }

    public Estimate pick(ClickPoints points) {
        if (!domain.neighbors.throughZ) return picker.pick(points);
        if (!points.isCorrected() || points.areRivals) return BodyOutliner.pick(picker, specimen.spacing, points);
        return correct(pick(new ClickPoints(points.seed)).mask, points.inside(), points.excluded);
    }

    /** In the seed's plane, whatever the domain, and with no regard to the walls. */
    public BitMask seenAt(long seed) {
        return new PlaneOutliner(picker.domain.within(domain.grid.bounds()), picture).pick(new ClickPoints(seed)).mask;
    }

    /** In the seed's plane, the object that is like a mask of any one plane, moved so far; or nothing. */
    public Estimate resembling(ClickPoints points, BitMask hint, double[] move) {
        Box box = hint.bounds();
        ClickPrediction answer = picker.look(points, PlaneOutliner.zoomFor(Math.max(box.width(), box.height())))
                .hintShape((x, y) -> hint.contains(domain.grid.nearest(x - move[0], y - move[1], box.minZ)) ? 1 : 0)
                .answer();
        return answer.presence < PlaneOutliner.ABSENT
                ? Estimate.of(BitMask.of(domain.grid))
                : picker.sharplyCut(answer, points);
    }

    /** An object for each seed. Where they meet, each is looked at again with its rivals' seeds ruled out. */
    public List<Estimate> pickEach(long[] seeds) {
        return compete(seeds, (i, points) -> pick(points));
    }

    /** What a model sees at each seed. Where that is nothing, the click network has its say. */
    public List<Estimate> pickLearned(long[] seeds, long[] included, long[] excluded, ObjectKind kind) {
        Scene scene = kind.sceneOf(specimen);
        Domain shared = domain.watchedBy(Monitors.withoutProgress(domain.monitor));
        return compete(seeds, (i, rivals) -> {
            ClickPoints points = new ClickPoints(seeds[i], included, excluded).against(rivals.excluded);
            BitMask seen = Search.at(BitMask.of(domain.grid, points.seed), shared, kind, scene);
            if (seen.isEmpty()) return pick(points);
            return points.isCorrected() ? correct(seen, points.inside(), points.excluded) : Estimate.of(seen);
        });
    }

    /** As {@link #pickEach}, with a search of the caller's own for each seed, by its index. */
    public List<Estimate> compete(long[] seeds, BiFunction<Integer, ClickPoints, Estimate> search) {
        Grid grid = domain.grid;
        List<Estimate> alone = Workers.map(domain, seeds.length, i -> search.apply(i, new ClickPoints(seeds[i])));
        BitMask contested = Rivals.contested(grid, masks(alone));
        if (contested.isEmpty()) return alone;
        List<BitMask> disputed =
                alone.stream().map(pick -> pick.mask.and(contested)).collect(Collectors.toList());
        List<Estimate> wary = Workers.map(domain, seeds.length, i -> {
            if (disputed.get(i).isEmpty()) return alone.get(i);
            long[] rivals = IntStream.range(0, seeds.length)
                    .filter(other -> seeds[other] != seeds[i]
                            && !disputed.get(other).and(disputed.get(i)).isEmpty())
                    .mapToLong(other -> seeds[other])
                    .toArray();
            return search.apply(i, new ClickPoints(seeds[i]).against(rivals));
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

    public static List<BitMask> masks(List<Estimate> picks) {
        return picks.stream().map(pick -> pick.mask).collect(Collectors.toList());
    }

    /**
     * Corrects an object that has been found before, and perhaps edited since. Only the pieces that hold a point are
     * added or taken away, so the rest of its outline stays.
     */
    public Estimate correct(BitMask old, long[] included, long[] excluded) {
        Grid grid = domain.grid;
        Estimate whole = Estimate.of(old);
        for (int z : LongStream.concat(Arrays.stream(included), Arrays.stream(excluded))
                .mapToInt(grid::z)
                .distinct()
                .toArray()) {
            BitMask slice = whole.mask.and(grid.bounds().plane(z));
            ClickPoints here = new ClickPoints(-1, included, excluded).in(z, grid);
            if (Arrays.stream(here.included).allMatch(slice::contains)
                    && Arrays.stream(here.excluded).noneMatch(slice::contains)) continue;
            Estimate corrected = correctPiece(slice, here.included, here.excluded);
            if (domain.neighbors.throughZ) {
                whole = Estimate.of(carried(whole.mask, corrected.mask, here));
            } else {
                BitMask rest = whole.mask.minus(slice);
                whole = rest.isEmpty() ? corrected : Estimate.of(rest.or(corrected.mask));
            }
        }
        if (!domain.neighbors.throughZ) return whole;
        // What one point's change has carried along z must not undo another point.
        return Estimate.of(whole.mask.or(BitMask.of(grid, included)).minus(BitMask.of(grid, excluded)));
    }

    /** A body, given the points in one slice and that slice's outline by them. */
    private BitMask carried(BitMask old, BitMask outline, ClickPoints points) {
        BitMask body = old;
        for (long point : points.excluded) {
            if (body.contains(point)) body = new BodyRemoval(this, body, point).rest(outline);
        }
        for (long point : points.included) {
            if (body.isEmpty()) return outline;
            if (!body.contains(point)) body = body.or(new BodyAddition(this, body, point).given(outline));
        }
        return body;
    }

    private Estimate correctPiece(BitMask old, long[] included, long[] excluded) {
        Grid grid = domain.grid;
        BitMask outside = BitMask.of(grid, excluded);
        BitMask kept = old.minus(outside);
        if (kept.isEmpty() && included.length == 0) return Estimate.of(kept);
        long seed = kept.isEmpty()
                ? included[0]
                : Arrays.stream(included).filter(old::contains).findFirst().orElseGet(() -> awayFrom(kept, excluded));
        ClickPoints points = new ClickPoints(
                seed, Arrays.stream(included).filter(point -> point != seed).toArray(), excluded);
        Estimate fresh = picker.pick(kept.isEmpty() ? points : points.correcting(old));
        BitMask gained = fresh.mask.minus(old);
        BitMask lost = old.minus(fresh.mask);
        Domain open = domain.inPlane().within(grid.bounds());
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
}
