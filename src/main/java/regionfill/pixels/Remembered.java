package regionfill.pixels;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A costly pure function of a pixel that keeps its recent results, since drawings have few colours. For any thread. */
public final class Remembered implements DoubleUnaryOperator {
    private static final int SLOT_BITS = 12;

    /** Final fields, so that a thread which sees an entry sees all of it. */
    private static final class Entry {
        final double pixel;
        final double result;

        Entry(double pixel, double result) {
            this.pixel = pixel;
            this.result = result;
        }
    }

    private final DoubleUnaryOperator function;
    private final @Nullable Entry[] entries = new Entry[1 << SLOT_BITS];

    public Remembered(DoubleUnaryOperator function) {
        this.function = function;
    }

    @Override
    public double applyAsDouble(double pixel) {
        int slot = Double.hashCode(pixel) * 0x9e3779b9 >>> (Integer.SIZE - SLOT_BITS);
        Entry entry = entries[slot];
        if (entry == null || entry.pixel != pixel) {
            entry = new Entry(pixel, function.applyAsDouble(pixel));
            entries[slot] = entry;
        }
        return entry.result;
    }
}
