package regionfill.color;

import java.util.function.IntUnaryOperator;

/**
 * The recent results of a pure function of a colour, which must fit 24 bits. Even a large micrograph has few colours, and they
 * lie close together. An entry is one {@code int}, so threads can share the cache with no lock.
 */
final class ColorCache {
    /** The low six bits of each channel choose the slot, so near colours never compete for one. */
    private final int[] entries = new int[1 << 18];

    private final IntUnaryOperator function;

    ColorCache(IntUnaryOperator function) {
        this.function = function;
    }

    /** The alpha byte is ignored. */
    int get(int color) {
        int slot = (color & 0x3f) | (color >> 2 & 0xfc0) | (color >> 4 & 0x3f000);
        // The product gathers the other two bits of each channel in its top byte, beside a bit that marks the slot as
        // used.
        int tag = (((color & 0xc0c0c0) * 0x41040) & 0x3f000000) | 0x40000000;
        int entry = entries[slot];
        if ((entry & 0xff000000) != tag) {
            entry = tag | function.applyAsInt(color & 0xffffff);
            entries[slot] = entry;
        }
        return entry & 0xffffff;
    }
}
