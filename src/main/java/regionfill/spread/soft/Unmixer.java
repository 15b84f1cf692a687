package regionfill.spread.soft;

import org.jspecify.annotations.Nullable;

/** A way to find a soft-edged region and its shares. */
public interface Unmixer {
    /** How far the fill goes; see the public {@code SoftFill.Spread}. */
    enum Reach {
        EDGE,
        DOWNHILL,
        ANY,
        EVERYWHERE
    }

    /** The share from which a pixel counts as the body of a region rather than its edge. */
    double BODY = 0.5;

    /** Returns null if the seed holds too little of the foreground, which by default is the seed's own colour. */
    @Nullable
    Shares unmix(long seed, @Nullable Double foreground, Reach reach);
}
