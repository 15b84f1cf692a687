package regionfill.paint;

import java.util.function.Supplier;
import regionfill.pixels.Field;
import regionfill.region.BitMask;

/** How a fill that unmixed its pixels paints them. What a refinement added to the region is passed as {@code added}. */
public interface Recoloring {
    /** Exchanges the old colour for a new one. Each thread takes its own brush. */
    Supplier<Brush> brushes(double color, BitMask added);

    /** The old colour's share in each pixel, from 0 to 1. For one thread. */
    Field shares(BitMask added);
}
