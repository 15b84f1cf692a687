package regionfill.ui.tool;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.recipe.ObjectChoice;

/** Where the controls for size and edge stand. It never changes. */
final class SizeFilter {
    static final int STEPS = 200;
    static final SizeFilter OPEN = new SizeFilter(0, STEPS, false);

    /** From 0 to {@link #STEPS}, across the sizes that there are; at its own end each lets all pass. */
    final int smallest;

    final int largest;
    final boolean edge;

    SizeFilter(int smallest, int largest, boolean edge) {
        this.smallest = smallest;
        this.largest = largest;
        this.edge = edge;
    }

    /** What it drops, one test for each step, given the least and the greatest size. */
    List<ObjectChoice> tests(double least, double most) {
        return Stream.of(
                        ObjectChoice.ALL.sized(smallest > 0 ? size(smallest, least, most) : null, null, false),
                        ObjectChoice.ALL.sized(null, largest < STEPS ? size(largest, least, most) : null, false),
                        ObjectChoice.ALL.atBorder(edge))
                .filter(ObjectChoice::hasTest)
                .collect(Collectors.toList());
    }

    /** By the square root, since a few specks would take up most of a logarithm, and a few clumps most of a line. */
    static Double size(int step, double least, double most) {
        return Math.rint(Math.pow(Math.sqrt(least) + (Math.sqrt(most) - Math.sqrt(least)) * step / STEPS, 2));
    }
}
