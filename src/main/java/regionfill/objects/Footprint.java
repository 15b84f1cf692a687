package regionfill.objects;

import regionfill.region.BitMask;
import regionfill.region.Box;

/** An object's pixels, which may be worked out only when they are asked for. Safe for any thread. */
public interface Footprint {
    /** It holds the mask, and is cheap. */
    Box bounds();

    BitMask mask();

    /** Whether an edit has left no pixel. An outline that lies outside the image has none either, but is still there. */
    default boolean isNothing() {
        return false;
    }

    static Footprint of(BitMask pixels) {
        return new Footprint() {
            @Override
            public Box bounds() {
                return pixels.bounds();
            }

            @Override
            public BitMask mask() {
                return pixels;
            }

            @Override
            public boolean isNothing() {
                return pixels.isEmpty();
            }
        };
    }
}
