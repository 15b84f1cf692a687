package regionfill.spread.hill;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** A flood over a {@link Relief} in no order of height, which is many times quicker than a walk. It keeps to one page while it can. */
final class Sweep {
    /** Says whether to go on from a cell. It is asked once about each that is no wall. */
    @FunctionalInterface
    interface Visitor {
        boolean enters(int cell, double height);
    }

    private static final int FIRST_LENGTH = 64;

    private final Relief relief;
    private final Cells seen;
    private final Deque<Integer> waiting = new ArrayDeque<>();

    /** For each page, the number of cells that wait, and then those. */
    private int[][] lists = new int[4][];

    Sweep(Relief relief, Cells seen) {
        this.relief = relief;
        this.seen = seen;
    }

    void start(int cell) {
        int page = cell >> Relief.PAGE_BITS;
        if (page >= lists.length) lists = Arrays.copyOf(lists, 2 * page);
        int[] list = lists[page];
        if (list == null) {
            list = lists[page] = new int[FIRST_LENGTH];
            waiting.add(page);
        } else if (list[0] + 1 == list.length) {
            list = lists[page] = Arrays.copyOf(list, 2 * list.length);
        }
        list[++list[0]] = cell;
    }

    /** Says whether it came to its end. Before each page it asks whether to go on. */
    boolean run(Visitor visitor, BooleanSupplier goOn) {
        while (!waiting.isEmpty()) {
            if (!goOn.getAsBoolean()) return false;
            int page = waiting.remove();
            while (lists[page][0] > 0) visit(lists[page][lists[page][0]--], visitor);
            lists[page] = null;
        }
        return true;
    }

    private void visit(int cell, Visitor visitor) {
        for (int step = 0; step < relief.steps; step++) {
            int next = relief.neighbor(cell, step);
            if (next == Relief.OUTSIDE || !seen.add(next)) continue;
            double height = relief.height(next);
            if (!Double.isNaN(height) && visitor.enters(next, height)) start(next);
        }
    }
}
