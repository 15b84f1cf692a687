package regionfill.spread.hill;

import java.util.stream.DoubleStream;
import regionfill.control.FillException;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.TileSource;

/** Trial fills that tell {@link AutoHill} whether what it has found is one object or several. */
final class Trials {
    /** The radii of room that a hill gets at first. It gets more for as long as it is too thin to be the background. */
    private static final double FIRST_ROOM = 6;

    private static final double THIN = 0.1;

    /** A seam is a neck between two objects if a disc with this share of its length as radius fits beside it. */
    private static final double NECK = 0.65;

    /** Levels that differ by less than this share of the contrast belong to one object. */
    private static final double SAME_LEVEL = 0.12;

    /** A click this many radii from the centroid hints at a cluster. */
    private static final double OFF_CENTRE = 0.5;

    /** One object of a cluster has a share of its area between these, and is better centred on the click by a factor. */
    private static final double SMALLEST_PART = 0.15;

    private static final double LARGEST_PART = 0.8;
    private static final double BETTER_CENTRED = 0.7;

    /** The share of the contrast by which the seam between two objects may lie above the dimmer one. */
    private static final double HIGHEST_SEAM = 0.05;

    private final Domain domain;
    private final Field ground;
    private final Silhouette edge;
    private final TileSource outline;
    private final HillSettings settings;
    private final double slack;
    private final long seed;

    /** @param ground the terrain, already smoothed */
    Trials(Domain domain, Field ground, Silhouette edge, HillSettings chosen, long seed) {
        this.domain = domain;
        this.ground = ground;
        this.edge = edge;
        this.seed = seed;
        outline = edge.pixels(domain);
        slack = HillSettings.orZero(chosen.slack);
        settings = chosen.copy();
        settings.smooth = 0.0;
    }

    /** Whether the hill ends by itself and is one object, so that it needs no outline. */
    boolean standsAlone() {
        for (int room = (int) (FIRST_ROOM * edge.radius()) + 2; ; room *= 2) {
            BitMask hill = hill(domain.around(seed, room), slack);
            if (!hill.contains(seed) || !isOneObject(hill)) return false;
            if (domain.around(seed, room - 1).contains(hill.bounds())) return true;
            if ((double) hill.size() > THIN * 4 * room * room) return false;
        }
    }

    /** A long or bent object goes on beyond the outline at the same level, with no dip or neck. A neighbour does not. */
    private boolean isOneObject(BitMask hill) {
        BitMask inside = hill.and(outline);
        BitMask beyond = hill.minus(inside);
        if (beyond.isEmpty() || inside.isEmpty()) return beyond.isEmpty();
        BitMask seam = seam(inside, beyond);
        double length = (double) seam.size();
        boolean neck = beyond.size() > inside.size() / 4
                && length < 2 * edge.radius()
                && !Dilation.shrink(domain, inside, Ball.ofRadius(NECK * length, false))
                        .isEmpty();
        double level = median(inside);
        double same = SAME_LEVEL * edge.contrast();
        return !neck && Math.abs(level - median(beyond)) < same && level - median(seam) < same;
    }

    /** The first of the lesser slacks that cuts one object round the click out of a cluster, or else the chosen one. */
    double slackThatParts(double[] lesser) {
        BitMask all = hill(outline, slack);
        double askew = offCentre(all);
        for (int i = 0; askew >= OFF_CENTRE && i < lesser.length; i++) {
            BitMask part = hill(outline, lesser[i]);
            BitMask rest = all.minus(part);
            double share = (double) part.size() / (double) all.size();
            if (part.contains(seed)
                    && share > SMALLEST_PART
                    && share < LARGEST_PART
                    && offCentre(part) < BETTER_CENTRED * askew
                    && median(seam(part, rest))
                            < Math.min(median(part), median(rest)) + HIGHEST_SEAM * edge.contrast()) {
                return lesser[i];
            }
        }
        return slack;
    }

    private BitMask hill(TileSource wall, double withSlack) {
        settings.slack = withSlack;
        Domain within = domain.within(wall.and(domain.allowed).cached(domain.grid));
        return new Hill(within, ground, false, (pixel, fault) -> new FillException("The seed " + fault + "."))
                .reach(settings, seed);
    }

    private BitMask seam(BitMask part, BitMask rest) {
        return Dilation.grow(domain, part, Ball.of(domain.neighbors)).and(rest);
    }

    /** How far the seed is from the centroid, in radii of a disc of the same area. */
    private double offCentre(BitMask hill) {
        Grid grid = domain.grid;
        double[] sum = new double[2];
        hill.forEachPixel(pixel -> {
            sum[0] += grid.x(pixel) - grid.x(seed);
            sum[1] += grid.y(pixel) - grid.y(seed);
        });
        double area = (double) hill.size();
        return Math.hypot(sum[0], sum[1]) / area / Math.sqrt(area / Math.PI);
    }

    private double median(BitMask pixels) {
        Probe probe = new Probe(domain.grid, ground);
        DoubleStream.Builder heights = DoubleStream.builder();
        pixels.forEachPixel(pixel -> heights.add(probe.at(pixel)));
        return pixels.isEmpty() ? Double.NaN : Statistics.median(heights.build().toArray());
    }
}
