package regionfill.spread.hill;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import regionfill.control.FillException;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;

/**
 * Chooses a hill fill's settings from the {@link Silhouette} round its seed. Each is a share of the object's radius or
 * contrast, so none depends on magnification, offset or gain. Settings that were given stand.
 */
public final class AutoHill {
    /** The most smoothing, as a share of the radius, and the roughness, as a share of the contrast, that calls for it. */
    private static final double SMOOTH = 0.1;

    private static final double ROUGH = 0.15;
    private static final double MOST_SMOOTH = 100;
    private static final double LEAST_SMOOTH = 0.3;

    /** The share of the contrast that the last doubling of the smoothing may cost. */
    private static final double BLURRED_AWAY = 0.2;

    private static final double SLACK = 0.4;

    /** Half way up the edge. Blur keeps a thin sheath from showing its true depth, so there the floor goes lower. */
    private static final double FLOOR = 0.5;

    /** The radii of room that a hill gets at first. It gets more for as long as it is too thin to be the background. */
    private static final double FIRST_ROOM = 6;

    private static final double THIN = 0.1;

    /** A seam is a neck between two objects if a disc with this share of its length as radius fits beside it. */
    private static final double NECK = 0.65;

    /** Levels that differ by less than this share of the contrast belong to one object. */
    private static final double SAME_LEVEL = 0.12;

    private final Domain domain;
    private final Field terrain;
    private final long seed;
    private final Silhouette edge;
    private final HillSettings chosen;
    private final Field ground;

    private AutoHill(Domain domain, Field terrain, HillSettings given, long seed, long centre) {
        this.domain = domain;
        this.terrain = terrain;
        this.seed = seed;
        edge = new Silhouette(domain, terrain, centre);
        chosen = given.copy();
        double contrast = edge.contrast();
        if (chosen.smooth == null) {
            double need = contrast > 0 ? Math.min(1, edge.roughness() / contrast / ROUGH) : 0;
            double sigma = Math.min(MOST_SMOOTH, SMOOTH * edge.radius() * need);
            // An object that is thin in one direction, as in a stack with few slices, must not be blurred away.
            while (sigma > LEAST_SMOOTH
                    && heightAt(centre, sigma) < heightAt(centre, sigma / 2) - BLURRED_AWAY * contrast) {
                sigma /= 2;
            }
            chosen.smooth = Math.rint(100 * sigma) / 100;
        }
        if (chosen.slack == null) chosen.slack = tidy(SLACK * contrast);
        if (chosen.climb == null) chosen.climb = true;
        if (chosen.valleys == null) chosen.valleys = true;
        if (chosen.holes == null) chosen.holes = true;
        ground = Hill.smoothed(domain, terrain, chosen.smooth);
        if (chosen.floor == null) {
            double onEdge = edge.outside() + FLOOR * (1 - edge.sheath()) * contrast;
            // The click itself is never below the floor.
            chosen.floor = Floor.at(tidy(Math.min(onEdge, new Probe(domain.grid, ground).at(seed))));
        }
    }

    public static HillSettings choose(Domain domain, Field terrain, HillSettings given, long seed) {
        AutoHill first = new AutoHill(domain, terrain, given, seed, seed);
        if (domain.neighbors.throughZ) {
            // The clicked plane may only graze the object, so look again where it is strongest.
            long summit = new Slopes(domain, first.ground, HillSettings.orZero(first.chosen.slack)).summit(seed);
            return new AutoHill(domain, terrain, given, seed, summit).chosen;
        }
        if (given.outline == null && given.floor == null && first.edge.contrast() > 0) {
            first.chosen.outline = !first.standsAlone();
        }
        return first.chosen;
    }

    /**
     * Whether the hill ends by itself, and is one object: all that lies beyond the silhouette goes on at the same level,
     * with no dip at the seam. A long or bent object does that, and a neighbour that touches does not.
     */
    private boolean standsAlone() {
        HillSettings unsmoothed = chosen.copy();
        unsmoothed.smooth = 0.0;
        for (int room = (int) (FIRST_ROOM * edge.radius()) + 2; ; room *= 2) {
            Domain near =
                    domain.within(domain.around(seed, room).and(domain.allowed).cached(domain.grid));
            BitMask hill = new Hill(near, ground, false, (pixel, fault) -> new FillException("The seed " + fault + "."))
                    .reach(unsmoothed, seed);
            if (!hill.contains(seed) || !isOneObject(hill)) return false;
            if (domain.around(seed, room - 1).contains(hill.bounds())) return true;
            if (hill.size() > THIN * 4 * room * room) return false;
        }
    }

    private double heightAt(long pixel, double sigma) {
        return new Probe(domain.grid, Hill.smoothed(domain, terrain, sigma)).at(pixel);
    }

    private boolean isOneObject(BitMask hill) {
        BitMask inside = hill.and(edge.pixels(domain));
        BitMask beyond = hill.minus(inside);
        if (beyond.isEmpty() || inside.isEmpty()) return beyond.isEmpty();
        BitMask seam = Dilation.grow(domain, inside, Ball.of(domain.neighbors)).and(beyond);
        if (beyond.size() > inside.size() / 4
                && seam.size() < 2 * edge.radius()
                && !Dilation.shrink(domain, inside, Ball.ofRadius(NECK * (double) seam.size(), false))
                        .isEmpty()) {
            return false;
        }
        double level = median(inside);
        double same = SAME_LEVEL * edge.contrast();
        return Math.abs(level - median(beyond)) < same && level - median(seam) < same;
    }

    private double median(BitMask pixels) {
        Probe probe = new Probe(domain.grid, ground);
        DoubleStream.Builder heights = DoubleStream.builder();
        pixels.forEachPixel(pixel -> heights.add(probe.at(pixel)));
        return pixels.isEmpty() ? Double.NaN : Statistics.median(heights.build().toArray());
    }

    /** A number cut to a thousandth or so of the contrast, so that it is short to read and repeats exactly. */
    private double tidy(double number) {
        double contrast = edge.contrast();
        if (!(contrast > 0) || !Double.isFinite(number + contrast)) return number;
        return BigDecimal.valueOf(number)
                .setScale(3 - (int) Math.floor(Math.log10(contrast)), RoundingMode.FLOOR)
                .doubleValue();
    }
}
