package regionfill.spread.hill;

import java.util.function.BiFunction;
import regionfill.control.FillException;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.pixels.Smoothed;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.MaskUnion;
import regionfill.region.TileSource;
import regionfill.spread.Holes;
import regionfill.spread.Rule;
import regionfill.spread.Spreader;
import regionfill.spread.StepRule;

/** A hill fill on one terrain: picks the traversal that its settings need. */
public final class Hill {
    private final Domain domain;
    private final Field terrain;
    private final boolean readAhead;
    private final BiFunction<Long, String, FillException> badSeed;

    public Hill(Domain domain, Field terrain, boolean readAhead, BiFunction<Long, String, FillException> badSeed) {
        this.domain = domain;
        this.terrain = terrain;
        this.readAhead = readAhead;
        this.badSeed = badSeed;
    }

    static Field above(Field terrain, double floor) {
        return floor == Double.NEGATIVE_INFINITY
                ? terrain
                : terrain.map(height -> height < floor ? Double.NaN : height);
    }

    static Field smoothed(Domain domain, Field terrain, double sigma) {
        return sigma == 0 ? terrain : new Smoothed(domain, terrain, sigma, 3 * sigma);
    }

    public BitMask reach(HillSettings settings, long... seeds) {
        Field ground = smoothed(domain, terrain, HillSettings.orZero(settings.smooth));
        MaskUnion all = new MaskUnion(domain.grid);
        for (long seed : seeds) all.add(reach(settings, ground, seed));
        return all.mask();
    }

    /** The pixels that are no walls, wherever they lie. */
    public TileSource aboveFloor(HillSettings settings, long seed) {
        double floor = settings.floor == null
                ? Double.NEGATIVE_INFINITY
                : settings.floor.height(domain, terrain, HillSettings.orZero(settings.slack), seed);
        return terrain.where(domain.grid, height -> height >= floor);
    }

    private Hill insideOutline(long seed) {
        TileSource inside = new Silhouette(domain, terrain, seed).pixels(domain);
        return new Hill(domain.within(inside.and(domain.allowed).cached(domain.grid)), terrain, readAhead, badSeed);
    }

    /** @param ground the terrain, already smoothed */
    BitMask reach(HillSettings settings, Field ground, long seed) {
        return (HillSettings.isOn(settings.outline) ? insideOutline(seed) : this).descend(settings, ground, seed);
    }

    private BitMask descend(HillSettings settings, Field ground, long seed) {
        double slack = HillSettings.orZero(settings.slack);
        long start = HillSettings.isOn(settings.climb) ? new Slopes(domain, ground, slack).summit(seed) : seed;
        double floor =
                settings.floor == null ? Double.NEGATIVE_INFINITY : settings.floor.height(domain, ground, slack, start);
        Field walled = above(ground, floor);
        if (Double.isNaN(new Probe(domain.grid, walled).at(start))) {
            throw badSeed.apply(
                    seed,
                    "lies beyond the floor"
                            + (settings.floor != null && settings.floor.isRelative()
                                    ? " of its summit: lower floor=, or add smooth= or climb"
                                    : ", which makes it a wall"));
        }
        Slopes slopes = new Slopes(domain, ground, floor, slack);
        BitMask region;
        if (!HillSettings.isOn(settings.valleys)) {
            region = descend(slopes, walled, slack, start, ground == terrain);
        } else {
            // The rest of the seed's own hill is no rival, so the valleys are always drawn from its summit.
            long summit = HillSettings.isOn(settings.climb) ? start : slopes.summit(start);
            region = slopes.basin(summit);
            if (summit != start) {
                region = region.and(descend(slopes, walled, slack, start, ground == terrain))
                        .or(BitMask.of(domain.grid, start));
            }
        }
        return HillSettings.isOn(settings.holes) ? region.or(Holes.of(domain, region, Long.MAX_VALUE)) : region;
    }

    private BitMask descend(Slopes slopes, Field walled, double slack, long start, boolean unsmoothed) {
        if (slack > 0) return slopes.descend(start);
        Rule rule = StepRule.downhill(domain, walled);
        return Spreader.spread(domain, rule, readAhead && unsmoothed, BitMask.of(domain.grid, start));
    }
}
