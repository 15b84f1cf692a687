package regionfill.spread.hill;

import org.jspecify.annotations.Nullable;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.region.BitMask;
import regionfill.region.Domain;

/** Walks on a terrain whose rule depends on the whole path, and so needs its pixels in order of height. */
public final class Slopes {
    /** A climb tries a short cut after so many steps, and again whenever they have grown fourfold. */
    private static final int PATIENCE = 4096;

    /** A short cut may take so many cells for each step of the climb so far. */
    private static final int STRIDE = 64;

    /** The heights may take an eighth of the heap. */
    private static final int PAGES_KEPT =
            (int) Math.min(1 << 20, Runtime.getRuntime().maxMemory() / 8 / (Double.BYTES << Relief.PAGE_BITS));

    private final Domain domain;
    private final Relief relief;
    private final double slack;

    /** A start may lie on a wall, where the relief has no height. */
    private final Probe probe;

    private final int patience;

    public Slopes(Domain domain, Field terrain, double slack) {
        this(domain, terrain, Double.NEGATIVE_INFINITY, slack);
    }

    /** All below the floor is a wall. */
    Slopes(Domain domain, Field terrain, double floor, double slack) {
        this(domain, terrain, floor, slack, PATIENCE, PAGES_KEPT);
    }

    Slopes(Domain domain, Field terrain, double floor, double slack, int patience, int pagesKept) {

        this.domain = domain;
        this.slack = slack;
        this.patience = patience;
        relief = new Relief(domain, terrain, floor, pagesKept);
        probe = new Probe(domain.grid, Hill.above(terrain, floor));
    }

    /**
     * The highest pixel that a walk reaches if it always takes the highest next one, and dips no more than the slack. A
     * summit is its own summit.
     */
    public long summit(long seed) {
        Cells seen = new Cells();
        HeightQueue queue = new HeightQueue();
        int summit = relief.cell(seed);
        double top = probe.at(seed);
        seen.add(summit);
        queue.add(top, summit);
        for (long steps = 0, due = patience; !queue.isEmpty() && queue.topHeight() >= top - slack; steps++) {
            if (steps == due) {
                due *= 4;
                Peak found = new Peak(summit, top).beyond(queue, seen, STRIDE * steps);
                if (found != null) return relief.pixel(found.cell);
            }
            double height = queue.topHeight();
            int cell = relief.next(queue);
            if (height > top) {
                top = height;
                summit = cell;
            }
            for (int step = 0; step < relief.steps; step++) {
                int neighbor = relief.neighbor(cell, step);
                if (neighbor == Relief.OUTSIDE || !seen.add(neighbor)) continue;
                double beside = relief.height(neighbor);
                if (!Double.isNaN(beside)) queue.add(beside, neighbor);
            }
        }
        return relief.pixel(summit);
    }

    /** The highest cell so far, on a sweep of all that lies within the slack of it. */
    private final class Peak implements Sweep.Visitor {
        int cell;
        double height;
        private double level;
        private boolean tied;
        private long budget;

        Peak(int cell, double height) {
            this.cell = cell;
            this.height = height;
        }

        /**
         * Where a climb will end, if its order cannot matter: if ground within the slack of one highest cell leads there.
         * Null if that is not so, or would take too long to find out.
         */
        @Nullable
        Peak beyond(HeightQueue queue, Cells seen, long most) {
            int known = cell;
            double knownHeight = height;
            if (!sweep(queue, seen, most, Double.NEGATIVE_INFINITY)) return null;
            if (cell == known) return this;
            // The level rose on the way, so the sweep may have crossed ground that the climb cannot.
            Peak again = new Peak(known, knownHeight);
            return !tied && again.sweep(queue, seen, most, height - slack) && again.cell == cell && !again.tied
                    ? this
                    : null;
        }

        private boolean sweep(HeightQueue queue, Cells seen, long most, double lowest) {
            level = Math.max(lowest, height - slack);
            budget = most;
            Sweep sweep = new Sweep(relief, seen.copy(), this);
            queue.forEach((waiting, itsHeight) -> {
                if (enters(waiting, itsHeight)) sweep.start(waiting);
            });
            return sweep.run(() -> {
                domain.stopIfCanceled();
                return budget > 0;
            });
        }

        @Override
        public boolean enters(int next, double nextHeight) {
            budget--;
            if (nextHeight >= height) {
                tied = nextHeight == height;
                if (!tied) cell = next;
                height = nextHeight;
                level = Math.max(level, height - slack);
            }
            return nextHeight >= level;
        }
    }

    /**
     * All that a path reaches if it never rises more than the slack above its lowest point so far. The path whose lowest
     * point is highest can go wherever another can, and the queue brings that one first: each pixel is judged once.
     */
    public BitMask descend(long seed) {
        return relief.mask(descent(seed).region);
    }

    private Descent descent(long seed) {
        return new Descent(relief, slack, relief.cell(seed), probe.at(seed), patience);
    }

    /**
     * What {@link #descend} reaches from a summit, less the slopes of other hills. Every pixel that was too high to
     * enter starts a rival, and all run downhill together, so they meet in the valleys.
     */
    public BitMask basin(long summit) {
        Descent contested = descent(summit);
        BitMask rivals = relief.mask(contested.tooHigh);
        if (rivals.isEmpty()) return relief.mask(contested.region);
        Cells claimed = new Cells();
        Cells own = new Cells();
        // A rival's cell is queued as its complement, which is negative.
        HeightQueue queue = new HeightQueue();
        claimed.add(relief.cell(summit));
        queue.add(probe.at(summit), relief.cell(summit));
        rivals.forEachPixel(pixel -> queue.add(probe.at(pixel), ~relief.cell(pixel)));
        while (!queue.isEmpty()) {
            double lowest = queue.topHeight();
            int entry = relief.next(queue);
            boolean rival = entry < 0;
            if (!rival) own.add(entry);
            for (int step = 0; step < relief.steps; step++) {
                int neighbor = relief.neighbor(rival ? ~entry : entry, step);
                if (neighbor == Relief.OUTSIDE || !contested.region.has(neighbor) || !claimed.add(neighbor)) continue;
                double height = relief.height(neighbor);
                boolean ours = !rival && height <= lowest + slack;
                queue.add(ours ? Math.min(lowest, height) : height, ours ? neighbor : ~neighbor);
            }
        }
        return relief.mask(own);
    }
}
