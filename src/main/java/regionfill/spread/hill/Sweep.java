package regionfill.spread.hill;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import regionfill.region.Tiles;

/** A flood over a {@link Relief} in no order of height, which is many times quicker than a walk. It goes a row at a time. */
final class Sweep {
    /** Says whether to go on from a cell. It is asked once about each that is no wall. */
    @FunctionalInterface
    interface Visitor {
        boolean enters(int cell, double height);
    }

    private final Relief relief;
    private final Cells seen;
    private final Visitor visitor;

    /** The cells to go on from, and the pages that have some. */
    private final Cells waiting = new Cells();

    private final Deque<Integer> pages = new ArrayDeque<>();

    /** For each page, a bit for each row with such cells. */
    private long[] waitingRows = new long[4];

    Sweep(Relief relief, Cells seen, Visitor visitor) {
        this.relief = relief;
        this.seen = seen;
        this.visitor = visitor;
    }

    void start(int cell) {
        queue(cell & -Tiles.SIZE, 1L << cell);
    }

    /** A row is named by its first cell. */
    private void queue(int row, long cells) {
        if (cells == 0) return;
        int page = row >> Relief.PAGE_BITS;
        if (page >= waitingRows.length) waitingRows = Arrays.copyOf(waitingRows, 2 * page);
        if (waitingRows[page] == 0) pages.add(page);
        waitingRows[page] |= 1L << (row >> 6);
        waiting.addAll(row, cells);
    }

    /** Says whether it came to its end. Before each page it asks whether to go on. */
    boolean run(BooleanSupplier goOn) {
        while (!pages.isEmpty()) {
            if (!goOn.getAsBoolean()) return false;
            int page = pages.remove();
            while (waitingRows[page] != 0) {
                long bit = Long.lowestOneBit(waitingRows[page]);
                int row = page << Relief.PAGE_BITS | Long.numberOfTrailingZeros(bit) << 6;
                spread(row, waiting.removeAll(row));
                waitingRows[page] ^= bit;
            }
        }
        return true;
    }

    private void spread(int row, long starts) {
        long cells = starts;
        for (long fresh = starts; fresh != 0; cells |= fresh) fresh = entered(row, fresh << 1 | fresh >>> 1);
        for (int step = 0; step < relief.steps; step++) {
            int dx = relief.dx[step];
            // From the middle of a row no step leaves the page sideways.
            int middle = relief.neighbor(row + Tiles.SIZE / 2, step);
            if (middle >> 6 != row >> 6) offer(middle, dx > 0 ? cells << 1 : cells >>> -dx);
            int side = dx > 0 ? Tiles.SIZE - 1 : 0;
            if (dx != 0 && (cells >>> side & 1) != 0) offer(relief.neighbor(row + side, step), 1L << (side + dx));
        }
    }

    /** Offers cells of the row that one cell lies in. */
    private void offer(int cell, long cells) {
        if (cell != Relief.OUTSIDE) queue(cell & -Tiles.SIZE, entered(cell & -Tiles.SIZE, cells));
    }

    private long entered(int row, long offered) {
        long entered = 0;
        for (long rest = seen.addAll(row, offered); rest != 0; rest &= rest - 1) {
            int cell = row + Long.numberOfTrailingZeros(rest);
            double height = relief.height(cell);
            if (!Double.isNaN(height) && visitor.enters(cell, height)) entered |= 1L << cell;
        }
        return entered;
    }
}
