package regionfill.segment.search;

import java.util.List;
import java.util.stream.Collectors;
import regionfill.region.BitMask;

/** An object that a search found. */
public final class Match {
    public final BitMask mask;

    /** From 0 to 100: about the chance, in percent, that a person who chose the examples would choose this too. */
    public final double likeness;

    public Match(BitMask mask, double likeness) {
        this.mask = mask;
        this.likeness = likeness;
    }

    /** Whether it is likelier than not. */
    public boolean isSure() {
        return likeness >= 50;
    }

    public static List<Match> sure(List<Match> found) {
        return found.stream().filter(Match::isSure).collect(Collectors.toList());
    }

    static double area(List<Match> found) {
        return found.stream().mapToDouble(match -> (double) match.mask.size()).sum();
    }
}
