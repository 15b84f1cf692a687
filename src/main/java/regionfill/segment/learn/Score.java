package regionfill.segment.learn;

/** How well a search gives back what a person knows. */
public final class Score {
    static final Score NONE = new Score(0, 0, 0);

    public final int examples;

    /** The examples that are found, with an IoU over a half. */
    public final int found;

    /** What is found where the person said that there is nothing. */
    public final int wrong;

    Score(int examples, int found, int wrong) {
        this.examples = examples;
        this.found = found;
        this.wrong = wrong;
    }

    Score plus(Score other) {
        return new Score(examples + other.examples, found + other.found, wrong + other.wrong);
    }

    double f1() {
        return 2.0 * found / Math.max(1, examples + found + wrong);
    }
}
