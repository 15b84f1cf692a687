package regionfill.spread.hill;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Pieces;
import regionfill.region.TileSource;

/**
 * Chooses the settings that take all of a hill on a clean picture: from its summit down to the level ground round it. A
 * smoothed hair rises and falls along its length, so it needs slack, and gets as much as takes in no other hill.
 */
public final class WholeHill {
    /** Shares of the hill's height, tried in turn. */
    private static final double[] SLACKS = {1, 0.5, 0.25, 0.1};

    /** No disc of this radius fits into a sharp hair. */
    private static final double HAIR = 2.5;

    /** A blurred one is at most this share as thick as its hill, and reaches out by so many times its own thickness. */
    private static final double THIN = 0.35;

    private static final double LONG = 3;

    private static final double THICKEST = 50;

    /** Rounding, and the specks in which a hair fades out, stay below this share of the hill. */
    private static final double FAINT = 0.02;

    /** The ground is level to within one such step of the hill's height, over this share of the places round the hill. */
    private static final int STEPS = 255;

    private static final double LEVEL = 0.25;
    private static final int FIRST_RADIUS = 16;
    private static final int SAMPLES_ACROSS = 32;

    private WholeHill() {}

    /** Null if the hill does not stand on level ground, or is two objects that touch with no valley between them. Settings that were given stand. */
    public static @Nullable HillSettings choose(Domain domain, Field terrain, HillSettings given, long seed) {
        HillSettings chosen = given.copy();
        if (chosen.smooth == null) chosen.smooth = 0.0;
        if (chosen.climb == null) chosen.climb = true;
        Field ground = Hill.smoothed(domain, terrain, chosen.smooth);
        long summit = new Slopes(domain, ground, 0).summit(seed);
        Probe probe = new Probe(domain.grid, ground);
        double top = probe.at(summit);
        double foot = foot(domain, ground, summit, top);
        if (!(foot < probe.at(seed))) return null;
        if (chosen.floor == null) chosen.floor = Floor.at(foot);
        Hill hill = hill(domain, terrain);
        if (chosen.slack == null) chosen.slack = 0.0;
        BitMask plain = hill.reach(chosen, ground, seed);
        if (hasNeck(domain.inPlane(), plain.largestPlane())) return null;
        if (given.slack != null) return chosen;
        for (double share : SLACKS) {
            HillSettings trial = chosen.copy();
            trial.slack = AutoHill.tidy(share * (top - foot), top - foot);
            BitMask gained = hill.reach(trial, ground, seed).minus(plain);
            if (gained.isEmpty()) break;
            if (Dilation.shrink(domain.inPlane(), gained, Ball.ofRadius(HAIR, false))
                            .isEmpty()
                    || (share == 1 && areBlurredHairs(domain.inPlane(), ground, foot, gained, plain))) {
                return trial;
            }
        }
        return chosen;
    }

    /** Their skirts run together, so they are judged at half their height. */
    private static boolean areBlurredHairs(Domain plane, Field terrain, double foot, BitMask gained, BitMask hill) {
        Probe probe = new Probe(plane.grid, terrain);
        double[] top = {foot};
        gained.forEachPixel(pixel -> top[0] = Math.max(top[0], probe.at(pixel)));
        BitMask ridges = gained.and(terrain.where(plane.grid, height -> height > (foot + top[0]) / 2));
        double own = Dilation.thickness(plane, ridges, THICKEST);
        return own < THIN * Dilation.thickness(plane, hill, THICKEST)
                && reachesOut(plane, ridges, hill, LONG * own + HAIR);
    }

    private static boolean reachesOut(Domain plane, BitMask part, BitMask hill, double distance) {
        return !part.minus(Dilation.grow(plane, hill, Ball.ofRadius(distance, false)))
                .isEmpty();
    }

    private static Hill hill(Domain domain, Field terrain) {
        return new Hill(domain, terrain, false, (pixel, fault) -> new FillException("The seed " + fault + "."));
    }

    /** Whether the hill is a level top on an empty ground. The ripples of a matte's blurred hairs would pass for texture. */
    public static boolean isMatte(Domain domain, Field terrain, long seed) {
        double top = new Probe(domain.grid, terrain).at(seed);
        TileSource uneven = terrain.where(domain.grid, height -> height != top);
        if (!BitMask.of(domain.grid, uneven, domain.grid.around(seed, (int) HAIR))
                .isEmpty()) {
            return false;
        }
        Domain plane = domain.inPlane();
        double foot = foot(plane, terrain, seed, top);
        HillSettings settings = Double.isNaN(foot) ? null : choose(plane, terrain, new HillSettings(), seed);
        if (settings == null) return false;
        BitMask whole = hill(plane, terrain).reach(settings, seed);
        double faint = FAINT * (top - foot);
        double depth = 2 * THIN * Dilation.thickness(plane, whole, THICKEST);
        BitMask around =
                Dilation.grow(plane, whole, Ball.ofRadius(2 * HAIR, false)).minus(whole);
        return Dilation.shrink(plane, whole, Ball.ofRadius(depth, false))
                        .and(terrain.where(domain.grid, height -> Math.abs(height - top) > faint))
                        .isEmpty()
                && around.and(terrain.where(domain.grid, height -> height > foot + faint))
                        .isEmpty();
    }

    /** Whether the whole hill has hairs that a path does not reach without going uphill. */
    public static boolean hasHairs(Domain domain, Field terrain, long seed) {
        Domain diagonal = domain.withDiagonals(true);
        HillSettings settings = choose(diagonal, terrain, new HillSettings(), seed);
        if (settings == null) return false;
        BitMask whole = hill(diagonal, terrain).reach(settings, seed);
        settings.slack = 0.0;
        return reachesOut(domain.inPlane(), whole, hill(domain, terrain).reach(settings, seed), 2 * HAIR);
    }

    /** Whether it falls into pieces when it is shrunk by a good part of its thickness. */
    private static boolean hasNeck(Domain domain, BitMask hill) {
        double radius = HAIR;
        while (radius < THICKEST
                && !Dilation.shrink(domain, hill, Ball.ofRadius(2 * radius, false))
                        .isEmpty()) {
            radius *= 1.3;
        }
        return radius > HAIR
                && Pieces.of(Dilation.shrink(domain, hill, Ball.ofRadius(radius, false)))
                                .size()
                        > 1;
    }

    /** Just above the commonest level below the summit, in a window that grows until that level is common; or NaN. */
    private static double foot(Domain domain, Field terrain, long summit, double top) {
        Probe probe = new Probe(domain.grid, terrain);
        for (int radius = FIRST_RADIUS; ; radius *= 2) {
            Box window = domain.grid.around(summit, radius);
            double[] heights = IntStream.range(0, SAMPLES_ACROSS * SAMPLES_ACROSS)
                    .mapToDouble(i -> probe.at(domain.grid.pixel(
                            window.minX + (int) ((long) (i % SAMPLES_ACROSS) * window.width() / SAMPLES_ACROSS),
                            window.minY + (int) ((long) (i / SAMPLES_ACROSS) * window.height() / SAMPLES_ACROSS),
                            window.minZ)))
                    .filter(height -> height < top && Double.isFinite(height))
                    .sorted()
                    .toArray();
            int run = (int) (LEVEL * SAMPLES_ACROSS * SAMPLES_ACROSS);
            for (int i = 0; i + run < heights.length; i++) {
                double step = (top - heights[i]) / STEPS / 2;
                if (heights[i + run] - heights[i] < step) return AutoHill.tidy(heights[i] + 2 * step, top - heights[i]);
            }
            if (window.contains(domain.grid.bounds().plane(window.minZ))) return Double.NaN;
        }
    }
}
