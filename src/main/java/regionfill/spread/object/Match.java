package regionfill.spread.object;

/** An object that a search found, and how like the examples it is, from 0 to 100. */
public final class Match {
    public final Pick pick;
    public final double likeness;

    Match(Pick pick, double likeness) {
        this.pick = pick;
        this.likeness = likeness;
    }
}
