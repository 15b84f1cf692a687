package regionfill.spread.hill;

import java.util.Arrays;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.region.Domain;

/**
 * The terrain along rays from a seed, in its plane. The rings grow by a fixed ratio and each sample is a mean over a
 * patch that grows with them, so an object looks the same at any magnification, only some rings further out.
 */
final class Rays {
    static final int COUNT = 32;
    static final int RINGS_PER_OCTAVE = 8;
    static final int MOST_RINGS = 12 * RINGS_PER_OCTAVE;

    private static final double FIRST_RADIUS = 0.75;
    private static final double PATCH_SHARE = 0.08;

    private final Domain domain;
    private final Probe terrain;
    private final long seed;
    private final double[][] heights = new double[COUNT][MOST_RINGS];

    /** The first ring at which each ray has left the image. */
    private final int[] ends = new int[COUNT];

    private int rings;

    Rays(Domain domain, Field terrain, long seed) {
        this.domain = domain;
        this.terrain = new Probe(domain.grid, terrain);
        this.seed = seed;
        Arrays.fill(ends, MOST_RINGS);
    }

    static double radius(double ring) {
        return FIRST_RADIUS * Math.pow(2, ring / RINGS_PER_OCTAVE);
    }

    int rings() {
        return rings;
    }

    /** Samples the next octave, and says whether there is any more to see after it. */
    boolean extend() {
        domain.stopIfCanceled();
        for (int end = rings + RINGS_PER_OCTAVE; rings < end; rings++) {
            for (int ray = 0; ray < COUNT; ray++) heights[ray][rings] = sample(ray, rings);
        }
        return rings < MOST_RINGS && Arrays.stream(ends).anyMatch(end -> end >= rings);
    }

    private double sample(int ray, int ring) {
        double radius = radius(ring);
        double x = radius * Math.cos(2 * Math.PI * ray / COUNT);
        double y = radius * Math.sin(2 * Math.PI * ray / COUNT);
        double spread = Math.max(0.5, PATCH_SHARE * radius);
        double sum = 0;
        int count = 0;
        for (int i = 0; i < 9; i++) {
            int dx = (int) Math.round(x + (i % 3 - 1) * spread);
            int row = i / 3 - 1;
            double height = terrain.at(domain.grid.offset(seed, dx, (int) Math.round(y + row * spread), 0));
            if (!Double.isFinite(height)) continue;
            sum += height;
            count++;
        }
        if (count > 0) return sum / count;
        ends[ray] = Math.min(ends[ray], ring);
        return ring == 0 ? 0 : heights[ray][ring - 1];
    }

    double height(int ray, int ring) {
        return heights[ray][Math.max(0, Math.min(rings - 1, ring))];
    }

    /** Whether a ring of a ray lies in the image and has been sampled. */
    boolean sees(int ray, int ring) {
        return ring < Math.min(rings, ends[ray]);
    }
}
