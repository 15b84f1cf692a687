package regionfill.segment.learn;

/** How well a search gives back what a person knows. */
public final class Score {
    static final Score NONE = new Score(0, 0, 0, 0);

    /** A gain in mean IoU that shows the examples to be outlined in another way. */
    private static final double CLOSER = 0.04;

    public final int examples;

    /** The examples that are found, with an IoU over a half. */
    public final int found;

    /** What is found where the person said that there is nothing. */
    public final int wrong;

    /** The sum of the IoUs of those that are found. */
    private final double overlaps;

    Score(int examples, int found, int wrong, double overlaps) {
        this.examples = examples;
        this.found = found;
        this.wrong = wrong;
        this.overlaps = overlaps;
    }

    Score plus(Score other) {
        return new Score(
                examples + other.examples, found + other.found, wrong + other.wrong, overlaps + other.overlaps);
    }

    /** On the same examples: whether it has fewer mistakes, or as many and clearly closer outlines. */
    boolean beats(Score other) {
        int mended = found - wrong - (other.found - other.wrong);
        return mended > 0 || (mended == 0 && meanOverlap() > other.meanOverlap() + CLOSER);
    }

    private double meanOverlap() {
        return overlaps / Math.max(1, found);
    }

    double f1() {
        return 2.0 * found / Math.max(1, examples + found + wrong);
    }
}
