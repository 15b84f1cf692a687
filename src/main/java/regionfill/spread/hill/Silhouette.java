package regionfill.spread.hill;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import regionfill.pixels.Field;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.TileSource;
import regionfill.shape.PolygonOutline;

/**
 * The closed edge round a seed: the smooth loop along which the terrain falls most, found by dynamic programming over
 * {@link Rays}. It does not depend on the image's scale, offset or gain.
 */
final class Silhouette {
    /** A fall is measured from this many rings inside to as many outside. */
    private static final int HALF_EDGE = 2;

    /** The weight of the steepness right at the ring, against the whole fall across it. */
    private static final double STEEPNESS = 0.3;

    /** Below 1, so that an edge all round beats a stronger one on one side. */
    private static final double COMPRESSION = 0.7;

    /** The cost of a rise on the way out, which means that the ray has crossed a valley into a neighbour. */
    private static final double VALLEY_COST = 0.3;

    private static final int VALLEY_RINGS = 14;

    /** People click near the middle, so an edge counts a little for the opposite ray too. */
    private static final double SYMMETRY = 0.25;

    /** Of two loops that are equally good, the nearer is the object and the farther its cluster. */
    private static final double NEARNESS = 0.1;

    private static final double STIFFNESS = 0.05;
    private static final int LARGEST_JUMP = 3;

    /** The levels inside and outside are read this many rings from the loop. */
    private static final int DEPTH = 5;

    /** The ratio of contrast to the unevenness further out at which the search ends early. */
    private static final double CONVINCING = 6;

    /** The rings of room that a fill gets beyond the loop, so that its floor draws the edge wherever it can. */
    private static final double MARGIN = 0.6;

    private static final double SHEATH_MARGIN = 2;

    private final Grid grid;
    private final long centre;
    private final Rays rays;
    private final int[] loop = new int[Rays.COUNT];

    Silhouette(Domain domain, Field terrain, long seed) {
        grid = domain.grid;
        centre = seed;
        rays = new Rays(domain, terrain, seed);
        boolean more;
        do {
            more = rays.extend();
            trace(evidence());
        } while (more && !isConvincing());
    }

    /** Whether the loop stands far out from the unevenness round it, with three octaves beyond it seen. */
    private boolean isConvincing() {
        int outermost = Arrays.stream(loop).max().orElse(0);
        if (rays.rings() < outermost + 3 * Rays.RINGS_PER_OCTAVE) return false;
        double[] around = along(2 * Rays.RINGS_PER_OCTAVE);
        return contrast() > CONVINCING * (Statistics.quantile(around, 0.6) - Statistics.quantile(around, 0.1));
    }

    private double[][] evidence() {
        double[][] own = new double[Rays.COUNT][rays.rings()];
        for (int ray = 0; ray < Rays.COUNT; ray++) {
            // A fall counts from the lowest point so far, so each is spent once: on the first object that ends there.
            double lowest = Double.POSITIVE_INFINITY;
            for (int ring = 0; ring < rays.rings() && rays.sees(ray, ring + HALF_EDGE); ring++) {
                lowest = Math.min(lowest, rays.height(ray, ring - HALF_EDGE));
                double steepness = HALF_EDGE * (rays.height(ray, ring - 1) - rays.height(ray, ring + 1));
                double fall = (1 - STEEPNESS) * (lowest - rays.height(ray, ring + HALF_EDGE)) + STEEPNESS * steepness;
                double score = (fall < 0 ? -0.5 : 1) * Math.pow(Math.abs(fall), COMPRESSION)
                        - VALLEY_COST * Math.pow(riseBefore(ray, ring), COMPRESSION);
                own[ray][ring] = score * Math.pow(Rays.radius(ring), -NEARNESS);
            }
        }
        double[][] shared = new double[Rays.COUNT][rays.rings()];
        for (int ray = 0; ray < Rays.COUNT; ray++) {
            double[] opposite = own[(ray + Rays.COUNT / 2) % Rays.COUNT];
            for (int ring = 0; ring < rays.rings(); ring++) {
                shared[ray][ring] = own[ray][ring] + SYMMETRY * opposite[ring];
            }
        }
        return shared;
    }

    private double riseBefore(int ray, int ring) {
        double lowest = Double.POSITIVE_INFINITY;
        double rise = 0;
        for (int inner = Math.max(0, ring - VALLEY_RINGS); inner <= ring - HALF_EDGE; inner++) {
            lowest = Math.min(lowest, rays.height(ray, inner));
            rise = Math.max(rise, rays.height(ray, inner) - lowest);
        }
        return rise;
    }

    /** The best path for three laps; its middle lap is as good as closed. */
    private void trace(double[][] evidence) {
        int rings = rays.rings();
        double bestCircle = 0;
        for (int ring = 0; ring < rings; ring++) {
            double sum = 0;
            for (double[] ray : evidence) sum += ray[ring];
            bestCircle = Math.max(bestCircle, sum / Rays.COUNT);
        }
        int[][] cameFrom = new int[3 * Rays.COUNT][rings];
        double[] totals = new double[rings];
        for (int step = 0; step < cameFrom.length; step++) {
            double[] next = new double[rings];
            Arrays.fill(next, Double.NEGATIVE_INFINITY);
            for (int ring = 0; ring < rings; ring++) {
                for (int from = Math.max(0, ring - LARGEST_JUMP);
                        from <= Math.min(rings - 1, ring + LARGEST_JUMP);
                        from++) {
                    double total = totals[from] - STIFFNESS * bestCircle * (from - ring) * (from - ring);
                    if (total <= next[ring]) continue;
                    next[ring] = total;
                    cameFrom[step][ring] = from;
                }
                next[ring] += evidence[step % Rays.COUNT][ring];
            }
            totals = next;
        }
        int ring = 0;
        for (int other = 1; other < rings; other++) {
            if (totals[other] > totals[ring]) ring = other;
        }
        for (int step = cameFrom.length - 1; step >= Rays.COUNT; ring = cameFrom[step--][ring]) {
            loop[step % Rays.COUNT] = ring;
        }
    }

    /** The heights so many rings outside the loop, on the rays that meet the edge before they leave the image. */
    private double[] along(int offset) {
        int[] seen = IntStream.range(0, Rays.COUNT)
                .filter(ray -> rays.sees(ray, loop[ray] + HALF_EDGE))
                .toArray();
        return (seen.length > 0 ? Arrays.stream(seen) : IntStream.range(0, Rays.COUNT))
                .mapToDouble(ray -> rays.height(ray, loop[ray] + offset))
                .toArray();
    }

    private double inside() {
        return Statistics.median(along(-DEPTH));
    }

    /** The foot of the edge. */
    private double outside() {
        double[] lowest = along(0);
        for (int offset = 1; offset <= DEPTH; offset++) {
            double[] further = along(offset);
            Arrays.setAll(lowest, ray -> Math.min(lowest[ray], further[ray]));
        }
        return Statistics.median(lowest);
    }

    private double contrast() {
        return Math.max(0, inside() - outside());
    }

    /** 0 if the object lies on open ground, up to 1 if the terrain rises again beyond it, as it does beyond a sheath. */
    private double sheath() {
        return contrast() == 0 ? 0 : Math.max(0, Math.min(1, (Statistics.median(along(9)) - outside()) / contrast()));
    }

    /** The pixels inside the loop, in every plane. A thin sheath's edge is drawn nearer to its crest, so it gets more room. */
    TileSource pixels(Domain domain) {
        BitMask flat = inPlane(domain, MARGIN + SHEATH_MARGIN * sheath());
        return (tileX, tileY, z) -> flat.tile(tileX, tileY, grid.z(centre));
    }

    /** The pixels of the seed's plane that lie inside the loop, or so many rings beyond it. */
    BitMask inPlane(Domain domain, double margin) {
        double[] corners = new double[2 * Rays.COUNT];
        for (int ray = 0; ray < Rays.COUNT; ray++) {
            double radius = Rays.radius(loop[ray] + margin);
            corners[2 * ray] = grid.x(centre) + 0.5 + radius * Math.cos(2 * Math.PI * ray / Rays.COUNT);
            corners[2 * ray + 1] = grid.y(centre) + 0.5 + radius * Math.sin(2 * Math.PI * ray / Rays.COUNT);
        }
        MaskBuilder inside = new MaskBuilder(domain.grid);
        new PolygonOutline(Collections.singletonList(corners), true)
                .scan(domain, (x, y, any, length) -> inside.addRun(x, y, grid.z(centre), length));
        return inside.build();
    }
}
