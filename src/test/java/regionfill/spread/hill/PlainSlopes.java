package regionfill.spread.hill;

import java.util.Comparator;
import java.util.PriorityQueue;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.MaskBuilder;

/** {@link Slopes} with no short cuts: every pixel goes through one queue. */
final class PlainSlopes {
    private final Domain domain;
    private final Probe terrain;
    private final double slack;

    PlainSlopes(Domain domain, Field terrain, double slack) {
        this.domain = domain;
        this.terrain = new Probe(domain.grid, terrain);
        this.slack = slack;
    }

    /** The highest pixel that a walk reaches if it always takes the highest next one, and dips no more than the slack. */
    long summit(long seed) {
        MaskBuilder seen = new MaskBuilder(domain.grid);
        Queue queue = new Queue();
        long summit = seed;
        double top = terrain.at(seed);
        seen.add(seed);
        queue.add(top, seed);
        while (!queue.isEmpty() && queue.topHeight() >= top - slack) {
            double height = queue.topHeight();
            long pixel = queue.remove();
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

    BitMask descend(long seed) {
        return descend(seed, new MaskBuilder(domain.grid));
    }

    private BitMask descend(long seed, MaskBuilder tooHigh) {
        MaskBuilder judged = new MaskBuilder(domain.grid);
        MaskBuilder region = new MaskBuilder(domain.grid);
        Queue queue = new Queue();
        judged.add(seed);
        queue.add(terrain.at(seed), seed);
        while (!queue.isEmpty()) {
            double lowest = queue.topHeight();
            long pixel = queue.remove();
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

    BitMask basin(long summit) {
        MaskBuilder tooHigh = new MaskBuilder(domain.grid);
        BitMask contested = descend(summit, tooHigh);
        MaskBuilder claimed = new MaskBuilder(domain.grid);
        MaskBuilder own = new MaskBuilder(domain.grid);
        // A rival's pixel is queued as its complement, which is negative.
        Queue queue = new Queue();
        claimed.add(summit);
        queue.add(terrain.at(summit), summit);
        tooHigh.build().forEachPixel(pixel -> queue.add(terrain.at(pixel), ~pixel));
        while (!queue.isEmpty()) {
            double lowest = queue.topHeight();
            long entry = queue.remove();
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

    /** Highest first; among equals, first come first served. */
    private static final class Queue {
        private record Entry(double height, long arrival, long pixel) {}

        private final PriorityQueue<Entry> entries = new PriorityQueue<>(
                Comparator.comparingDouble((Entry entry) -> 0 - entry.height).thenComparingLong(Entry::arrival));
        private long arrived;

        boolean isEmpty() {
            return entries.isEmpty();
        }

        double topHeight() {
            return entries.element().height;
        }

        void add(double height, long pixel) {
            entries.add(new Entry(height, arrived++, pixel));
        }

        long remove() {
            return entries.remove().pixel;
        }
    }
}
