package regionfill.spread.hill;

/** The walk of {@link Slopes#descend}. Where order cannot matter, it takes a whole band of heights in one sweep. */
final class Descent {
    /** The share of the slack by which it tries to go down at once. */
    private static final double BAND = 0.5;

    Cells region = new Cells();
    final Cells tooHigh = new Cells();

    private final Relief relief;
    private final double slack;
    private Cells judged = new Cells();

    /** Each cell with the lowest point of its path. */
    private HeightQueue queue = new HeightQueue();

    /** @param patience the steps to walk after the first band that did not pay, and twice as many after each further one */
    Descent(Relief relief, double slack, int start, double top, int patience) {
        this.relief = relief;
        this.slack = slack;
        judged.add(start);
        queue.add(top, start);
        for (long steps = 0, due = 0, pause = patience; !queue.isEmpty(); steps++) {
            if (steps >= due && !new Band(queue.topHeight() - (steps == 0 ? slack : BAND * slack)).take()) {
                due = steps + pause;
                pause *= 2;
            }
            if (!queue.isEmpty()) leave(queue.topHeight(), relief.next(queue));
        }
    }

    private void leave(double lowest, int cell) {
        region.add(cell);
        for (int step = 0; step < relief.steps; step++) {
            int neighbor = relief.neighbor(cell, step);
            if (neighbor == Relief.OUTSIDE || !judged.add(neighbor)) continue;
            double height = relief.height(neighbor);
            if (height <= lowest + slack) {
                queue.add(Math.min(lowest, height), neighbor);
            } else if (!Double.isNaN(height)) {
                tooHigh.add(neighbor);
            }
        }
    }

    /** If nothing on the way down to a level is too high from there, all of it is reached by whatever path. */
    private final class Band implements Sweep.Visitor {
        private final double level;
        private final Cells taken = region.copy();
        private final HeightQueue below = new HeightQueue();
        private boolean blocked;
        private long gained;

        Band(double level) {
            this.level = level;
        }

        /** Takes it if it can, and says whether that was worth copying all that is known. */
        boolean take() {
            long cost = (long) queue.size() + judged.words();
            Cells met = judged.copy();
            Sweep sweep = new Sweep(relief, met, this);
            queue.forEach((cell, lowest) -> {
                if (isAbove(cell, lowest)) sweep.start(cell);
            });
            sweep.run(() -> {
                relief.stopIfCanceled();
                return !blocked;
            });
            if (blocked || Double.isNaN(level)) return false;
            judged = met;
            region = taken;
            queue = below;
            return gained > cost;
        }

        @Override
        public boolean enters(int cell, double height) {
            blocked |= height > level + slack;
            return !blocked && isAbove(cell, height);
        }

        /** Files a cell on its side of the level. */
        private boolean isAbove(int cell, double lowest) {
            if (lowest < level) {
                below.add(lowest, cell);
                return false;
            }
            gained++;
            return taken.add(cell);
        }
    }
}
