package regionfill.ui.tool;

import java.util.LinkedHashMap;
import java.util.Map;

/** Where the controls for size and edge stand. It never changes. */
final class Sieve {
    static final int STEPS = 200;
    static final Sieve OPEN = new Sieve(0, STEPS, false);

    /** From 0 to {@link #STEPS}, across the sizes that there are; at its own end each lets all pass. */
    final int smallest;

    final int largest;
    final boolean edge;

    Sieve(int smallest, int largest, boolean edge) {
        this.smallest = smallest;
        this.largest = largest;
        this.edge = edge;
    }

    /** The tests of Edit Objects for what it drops, one for each command, given the least and the greatest size. */
    Map<String, String> tests(double least, double most) {
        Map<String, String> tests = new LinkedHashMap<>();
        if (smallest > 0) tests.put("smaller", size(smallest, least, most));
        if (largest < STEPS) tests.put("larger", size(largest, least, most));
        if (edge) tests.put("border", "");
        return tests;
    }

    /** By the square root, since a few specks would take up most of a logarithm, and a few clumps most of a line. */
    private static String size(int step, double least, double most) {
        return Long.toString(
                Math.round(Math.pow(Math.sqrt(least) + (Math.sqrt(most) - Math.sqrt(least)) * step / STEPS, 2)));
    }
}
