package regionfill.spread.hill;

import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** Walks on a terrain whose rule depends on the whole path, and so needs its pixels in order of height. */
public final class Slopes {
    private final Domain domain;
    private final Probe terrain;
    private final double slack;
    private long steps;

    public Slopes(Domain domain, Field terrain, double slack) {
        this.domain = domain;
        this.terrain = new Probe(domain.grid, terrain);
        this.slack = slack;
    }

    /** The highest pixel that a walk reaches if it always takes the highest next one, and dips no more than the slack. */
    public long summit(long seed) {
        MaskBuilder seen = new MaskBuilder(domain.grid);
        HeightQueue queue = new HeightQueue();
        long summit = seed;
        double top = terrain.at(seed);
        seen.add(seed);
        queue.add(top, seed);
        while (!queue.isEmpty() && queue.topHeight() >= top - slack) {
            double height = queue.topHeight();
            long pixel = next(queue);
            if (height > top) {
                top = height;
                summit = pixel;
            }
            for (int step = 0; step < domain.neighbors.size(); step++) {
                long neighbor = domain.neighbor(pixel, step);
                if (neighbor < 0 || !seen.add(neighbor)) continue;
                double beside = terrain.at(neighbor);
                if (!Double.isNaN(beside)) queue.add(beside, neighbor);
            }
        }
        return summit;
    }

    /**
     * All that a path reaches if it never rises more than the slack above its lowest point so far. The path whose lowest
     * point is highest can go wherever another can, and the queue brings that one first: each pixel is judged once.
     */
    public BitMask descend(long seed) {
        return descend(seed, new MaskBuilder(domain.grid));
    }

    private BitMask descend(long seed, MaskBuilder tooHigh) {
        MaskBuilder judged = new MaskBuilder(domain.grid);
        MaskBuilder region = new MaskBuilder(domain.grid);
        HeightQueue queue = new HeightQueue();
        judged.add(seed);
        queue.add(terrain.at(seed), seed);
        while (!queue.isEmpty()) {
            double lowest = queue.topHeight();
            long pixel = next(queue);
            region.add(pixel);
            for (int step = 0; step < domain.neighbors.size(); step++) {
                long neighbor = domain.neighbor(pixel, step);
                if (neighbor < 0 || !judged.add(neighbor)) continue;
                double height = terrain.at(neighbor);
                if (height <= lowest + slack) {
                    queue.add(Math.min(lowest, height), neighbor);
                } else if (!Double.isNaN(height)) {
                    tooHigh.add(neighbor);
                }
            }
        }
        return region.build();
    }

    /**
     * What {@link #descend} reaches from a summit, less the slopes of other hills. Every pixel that was too high to
     * enter starts a rival, and all run downhill together, so they meet in the valleys.
     */
    public BitMask basin(long summit) {
        MaskBuilder tooHigh = new MaskBuilder(domain.grid);
        BitMask contested = descend(summit, tooHigh);
        MaskBuilder claimed = new MaskBuilder(domain.grid);
        MaskBuilder own = new MaskBuilder(domain.grid);
        // A rival's pixel is queued as its complement, which is negative.
        HeightQueue queue = new HeightQueue();
        claimed.add(summit);
        queue.add(terrain.at(summit), summit);
        tooHigh.build().forEachPixel(pixel -> queue.add(terrain.at(pixel), ~pixel));
        while (!queue.isEmpty()) {
            double lowest = queue.topHeight();
            long entry = next(queue);
            boolean rival = entry < 0;
            if (!rival) own.add(entry);
            for (int step = 0; step < domain.neighbors.size(); step++) {
                long neighbor = domain.neighbor(rival ? ~entry : entry, step);
                if (neighbor < 0 || !contested.contains(neighbor) || !claimed.add(neighbor)) continue;
                double height = terrain.at(neighbor);
                boolean ours = !rival && height <= lowest + slack;
                queue.add(ours ? Math.min(lowest, height) : height, ours ? neighbor : ~neighbor);
            }
        }
        return own.build();
    }

    private long next(HeightQueue queue) {
        Grid grid = domain.grid;
        if (++steps % 4096 == 0) {
            domain.report(steps, (long) grid.width * grid.height * domain.reachablePlanes());
        }
        return queue.remove();
    }
}
