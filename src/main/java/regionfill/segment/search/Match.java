package regionfill.segment.search;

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
}
