package regionfill.spread.hill;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import regionfill.control.FillException;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;

/**
 * Chooses the settings with which a hill fill comes nearest to the object that the network sees at the seed. Each is a
 * share of that object's radius or contrast, so none depends on magnification, offset or gain. Settings that were given
 * stand. Where the network sees no hill, the {@link Silhouette} round the seed stands in for its object.
 */
public final class AutoHill {
    /** The most smoothing, as a share of the radius, and the roughness, as a share of the contrast, that calls for it. */
    private static final double SMOOTH = 0.15;

    private static final double ROUGH = 0.6;
    private static final double MOST_SMOOTH = 100;
    private static final double LEAST_SMOOTH = 0.3;

    /** The share of the contrast that the last doubling of the smoothing may cost. */
    private static final double BLURRED_AWAY = 0.2;

    /** Shares of the contrast, tried in turn. */
    private static final double[] SLACKS = {0.4, 0.12, 0.03, 1};

    /** A trial that overlaps the object by this much is good enough, and a later one must be better by this much. */
    private static final double GOOD = 0.85;

    private static final double BETTER = 0.03;

    /** A trial has this many radii of room round the object, and has leaked if it uses them up. */
    private static final double ROOM = 2;

    private final Domain domain;
    private final Field terrain;
    private final long seed;
    private final Levels levels;
    private final HillSettings chosen;

    private AutoHill(Domain domain, Field terrain, HillSettings given, long seed, Levels levels) {
        this.domain = domain;
        this.terrain = terrain;
        this.seed = seed;
        this.levels = levels;
        chosen = given.copy();
    }

    /** The object is what the network found, which may be nothing. */
    public static HillSettings choose(Domain domain, Field terrain, HillSettings given, long seed, BitMask object) {
        Levels levels = object.isEmpty() ? null : new Levels(domain, terrain, object);
        if (levels == null || !(levels.contrast > 0)) {
            BitMask loop = new Silhouette(domain, terrain, seed).inPlane(domain, 0);
            levels = new Levels(domain.inPlane(), terrain, loop.or(BitMask.of(domain.grid, seed)));
        }
        return new AutoHill(domain, terrain, given, seed, levels).choose();
    }

    private HillSettings choose() {
        boolean isHill = levels.contrast > 0;
        if (chosen.smooth == null) chosen.smooth = isHill ? smoothing() : 0;
        // With no edge in sight there is no hill, only the level ground round the click.
        if (chosen.climb == null) chosen.climb = isHill;
        if (chosen.valleys == null) chosen.valleys = isHill;
        if (chosen.holes == null) chosen.holes = true;
        Field ground = Hill.smoothed(domain, terrain, chosen.smooth);
        boolean mayOutline = chosen.outline == null && chosen.floor == null && !domain.neighbors.throughZ && isHill;
        // The click itself is never below the floor.
        if (chosen.floor == null) {
            chosen.floor = Floor.at(tidy(Math.min(levels.floor(ground), new Probe(domain.grid, ground).at(seed))));
        }
        List<HillSettings> trials = new ArrayList<>();
        for (int i = 0; i < (chosen.slack == null && isHill ? SLACKS.length : 1); i++) {
            for (int outlined = 0; outlined <= (mayOutline ? 1 : 0); outlined++) {
                HillSettings trial = chosen.copy();
                if (trial.slack == null) trial.slack = isHill ? tidy(SLACKS[i] * levels.contrast) : 0;
                if (outlined == 1) trial.outline = true;
                trials.add(trial);
            }
        }
        return trials.size() == 1 ? trials.get(0) : best(trials, ground);
    }

    private HillSettings best(List<HillSettings> trials, Field ground) {
        int margin = (int) (ROOM * levels.radius) + 2;
        Box room = levels.object.bounds().expand(margin, domain.inZ(margin));
        Domain within = domain.within(room.and(domain.allowed).cached(domain.grid));
        Hill hill = new Hill(within, terrain, false, (pixel, fault) -> new FillException("The seed " + fault + "."));
        HillSettings best = trials.get(0);
        double most = -1;
        for (int i = 0; i < trials.size() && most < GOOD; i++) {
            BitMask reached = hill.reach(trials.get(i), ground, seed);
            double both = (double) reached.and(levels.object).size();
            double overlap = both / ((double) (reached.size() + levels.object.size()) - both);
            if (!room.expand(-1, -domain.inZ(1)).contains(reached.bounds())) overlap /= 2;
            if (overlap > most + BETTER) {
                most = overlap;
                best = trials.get(i);
            }
        }
        return best;
    }

    private double smoothing() {
        double sigma =
                Math.min(MOST_SMOOTH, SMOOTH * levels.radius * Math.min(1, levels.roughness / levels.contrast / ROUGH));
        // An object that is thin in one direction, as in a stack with few slices, must not be blurred away.
        while (sigma > LEAST_SMOOTH
                && levels.inside(Hill.smoothed(domain, terrain, sigma))
                        < levels.inside(Hill.smoothed(domain, terrain, sigma / 2)) - BLURRED_AWAY * levels.contrast) {
            sigma /= 2;
        }
        return Math.rint(100 * sigma) / 100;
    }

    private double tidy(double number) {
        return tidy(number, levels.contrast);
    }

    /** A number cut to a thousandth or so of the contrast, so that it is short to read and repeats exactly. */
    static double tidy(double number, double contrast) {
        if (!(contrast > 0) || !Double.isFinite(number + contrast)) return number;
        return BigDecimal.valueOf(number)
                .setScale(3 - (int) Math.floor(Math.log10(contrast)), RoundingMode.FLOOR)
                .doubleValue();
    }
}
