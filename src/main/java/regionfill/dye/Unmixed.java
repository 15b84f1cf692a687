package regionfill.dye;

import java.util.ArrayList;
import java.util.List;
import regionfill.paint.Recoloring;
import regionfill.region.BitMask;

/** What the seeds of a recolouring found. */
public final class Unmixed {
    /** For each seed: the thing that it lies on, and that with its fringe. */
    public final List<BitMask> bodies = new ArrayList<>();

    public final List<BitMask> touched = new ArrayList<>();

    /** For each seed, the macro options that were read from the picture. */
    public final List<String> choices = new ArrayList<>();

    public final Recoloring recoloring;

    Unmixed(Recoloring recoloring) {
        this.recoloring = recoloring;
    }

    void add(BitMask body, BitMask withFringe, String choice) {
        bodies.add(body);
        touched.add(withFringe);
        choices.add(choice);
    }
}
