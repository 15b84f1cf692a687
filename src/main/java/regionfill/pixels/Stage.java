package regionfill.pixels;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import regionfill.region.Strip;
import regionfill.region.Tiles;

/**
 * A thread's scratch space for seeing pixels of any type as {@code long}s. Plain Java can do that in bulk only through
 * a buffer. It is small enough to stay in the processor's nearest cache.
 */
final class Stage {
    /** One row of the widest strip, at four bytes a pixel. */
    static final int BYTES = 4 * Strip.MOST_PIXELS;

    private static final ThreadLocal<Stage> OWN = ThreadLocal.withInitial(Stage::new);

    final ByteBuffer bytes = ByteBuffer.allocateDirect(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    final ShortBuffer shorts = bytes.asShortBuffer();
    final IntBuffer ints = bytes.asIntBuffer();
    final FloatBuffer floats = bytes.asFloatBuffer();
    final long[] columns = new long[BYTES / 8];
    final long[] moreColumns = new long[BYTES / 8];
    final long[][] tiles = new long[Strip.MOST_TILES][Tiles.SIZE];
    private final LongBuffer longs = bytes.asLongBuffer();
    private final long[] lanes = new long[BYTES / 8];

    static Stage own() {
        return OWN.get();
    }

    /** The staged pixels, several to a {@code long}, in an array that the caller may overwrite. */
    long[] lanes(int count) {
        ((Buffer) longs).position(0);
        longs.get(lanes, 0, count);
        return lanes;
    }

    /** The way back from {@link #lanes}. */
    void putBack(int count) {
        ((Buffer) longs).position(0);
        longs.put(lanes, 0, count);
    }
}
