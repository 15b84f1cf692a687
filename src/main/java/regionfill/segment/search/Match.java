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

    /** Those that are likelier than not. */
    public static List<Match> sure(List<Match> found) {
        return found.stream().filter(match -> match.likeness >= 50).collect(Collectors.toList());
    }

    static double area(List<Match> found) {
        return found.stream().mapToDouble(match -> (double) match.mask.size()).sum();
    }
}
