package regionfill.spread.hill;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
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

    /** Tried in turn where the hill looks like a cluster. */
    private static final double[] LESSER_SLACKS = {0.15, 0.05, 0.01};

    /** Half way up the edge. Blur keeps a thin sheath from showing its true depth, so there the floor goes lower. */
    private static final double FLOOR = 0.5;

    private final Domain domain;
    private final Field terrain;
    private final Silhouette edge;
    private final HillSettings chosen;
    private final Field ground;

    private AutoHill(Domain domain, Field terrain, HillSettings given, long seed, long centre) {
        this.domain = domain;
        this.terrain = terrain;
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
        // With no edge in sight there is no hill, only the level ground round the click.
        if (chosen.climb == null) chosen.climb = contrast > 0;
        if (chosen.valleys == null) chosen.valleys = contrast > 0;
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
        HillSettings chosen = first.chosen;
        if (domain.neighbors.throughZ) {
            // The clicked plane may only graze the object, so look again where it is strongest.
            long summit = new Slopes(domain, first.ground, HillSettings.orZero(chosen.slack)).summit(seed);
            return new AutoHill(domain, terrain, given, seed, summit).chosen;
        }
        double contrast = first.edge.contrast();
        if (given.outline != null || given.floor != null || !(contrast > 0)) return chosen;
        Trials trials = new Trials(domain, first.ground, first.edge, chosen, seed);
        chosen.outline = !trials.standsAlone();
        if (chosen.outline && given.slack == null) {
            chosen.slack = trials.slackThatParts(Arrays.stream(LESSER_SLACKS)
                    .map(share -> first.tidy(share * contrast))
                    .toArray());
        }
        return chosen;
    }

    private double heightAt(long pixel, double sigma) {
        return new Probe(domain.grid, Hill.smoothed(domain, terrain, sigma)).at(pixel);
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
