package regionfill.pixels;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;

/** The four kinds of array that get the fast path: only the loops that must name the primitive type. */
enum Storage {
    BYTE(1) {
        @Override
        Object allocate(int length) {
            return new byte[length];
        }

        @Override
        void read(Object array, int from, int length, double[] out, int at) {
            byte[] pixels = (byte[]) array;
            for (int i = 0; i < length; i++) out[at + i] = pixels[from + i] & 0xff;
        }

        @Override
        void write(Object array, int to, int length, double[] values) {
            byte[] pixels = (byte[]) array;
            for (int i = 0; i < length; i++) pixels[to + i] = (byte) (int) values[i];
        }

        @Override
        void fillRun(Object array, int to, int length, double value) {
            Arrays.fill((byte[]) array, to, to + length, (byte) (int) value);
        }

        @Override
        void fillBits(Object array, int to, long word, double value) {
            byte[] pixels = (byte[]) array;
            byte stored = (byte) (int) value;
            for (long rest = word; rest != 0; rest &= rest - 1) pixels[to + Long.numberOfTrailingZeros(rest)] = stored;
        }

        /** Blends eight pixels at a time, so that a ragged word costs no branch. */
        @Override
        void fillWord(Object array, int to, long word, double value) {
            ByteBuffer pixels = ByteBuffer.wrap((byte[]) array).order(ByteOrder.LITTLE_ENDIAN);
            long eight = ((long) value) * 0x0101_0101_0101_0101L;
            for (int i = 0; i < 64; i += 8) {
                long old = pixels.getLong(to + i);
                pixels.putLong(to + i, old ^ ((old ^ eight) & BYTE_MASKS[(int) (word >>> i) & 255]));
            }
        }

        @Override
        void stage(Object array, int from, int length, Stage stage, int at) {
            ((Buffer) stage.bytes).position(at);
            stage.bytes.put((byte[]) array, from, length);
        }
    },
    SHORT(2) {
        @Override
        Object allocate(int length) {
            return new short[length];
        }

        @Override
        void read(Object array, int from, int length, double[] out, int at) {
            short[] pixels = (short[]) array;
            for (int i = 0; i < length; i++) out[at + i] = pixels[from + i] & 0xffff;
        }

        @Override
        void write(Object array, int to, int length, double[] values) {
            short[] pixels = (short[]) array;
            for (int i = 0; i < length; i++) pixels[to + i] = (short) (int) values[i];
        }

        @Override
        void fillRun(Object array, int to, int length, double value) {
            Arrays.fill((short[]) array, to, to + length, (short) (int) value);
        }

        @Override
        void fillBits(Object array, int to, long word, double value) {
            short[] pixels = (short[]) array;
            short stored = (short) (int) value;
            for (long rest = word; rest != 0; rest &= rest - 1) pixels[to + Long.numberOfTrailingZeros(rest)] = stored;
        }

        @Override
        void stage(Object array, int from, int length, Stage stage, int at) {
            ((Buffer) stage.shorts).position(at);
            stage.shorts.put((short[]) array, from, length);
        }
    },
    FLOAT(4) {
        @Override
        Object allocate(int length) {
            return new float[length];
        }

        @Override
        void read(Object array, int from, int length, double[] out, int at) {
            float[] pixels = (float[]) array;
            for (int i = 0; i < length; i++) out[at + i] = pixels[from + i];
        }

        @Override
        void write(Object array, int to, int length, double[] values) {
            float[] pixels = (float[]) array;
            for (int i = 0; i < length; i++) pixels[to + i] = (float) values[i];
        }

        @Override
        void fillRun(Object array, int to, int length, double value) {
            Arrays.fill((float[]) array, to, to + length, (float) value);
        }

        @Override
        void fillBits(Object array, int to, long word, double value) {
            float[] pixels = (float[]) array;
            float stored = (float) value;
            for (long rest = word; rest != 0; rest &= rest - 1) pixels[to + Long.numberOfTrailingZeros(rest)] = stored;
        }

        @Override
        void stage(Object array, int from, int length, Stage stage, int at) {
            ((Buffer) stage.floats).position(at);
            stage.floats.put((float[]) array, from, length);
        }
    },
    /** The alpha byte is neither read nor written. */
    ARGB(4) {
        @Override
        Object allocate(int length) {
            return new int[length];
        }

        @Override
        void read(Object array, int from, int length, double[] out, int at) {
            int[] pixels = (int[]) array;
            for (int i = 0; i < length; i++) out[at + i] = pixels[from + i] & 0xffffff;
        }

        @Override
        void write(Object array, int to, int length, double[] values) {
            int[] pixels = (int[]) array;
            for (int i = 0; i < length; i++) pixels[to + i] = (pixels[to + i] & ALPHA) | (int) values[i];
        }

        @Override
        void fillRun(Object array, int to, int length, double value) {
            int[] pixels = (int[]) array;
            int color = (int) value;
            for (int i = to; i < to + length; i++) pixels[i] = (pixels[i] & ALPHA) | color;
        }

        @Override
        void fillBits(Object array, int to, long word, double value) {
            int[] pixels = (int[]) array;
            int color = (int) value;
            for (long rest = word; rest != 0; rest &= rest - 1) {
                int i = to + Long.numberOfTrailingZeros(rest);
                pixels[i] = (pixels[i] & ALPHA) | color;
            }
        }

        @Override
        void stage(Object array, int from, int length, Stage stage, int at) {
            ((Buffer) stage.ints).position(at);
            stage.ints.put((int[]) array, from, length);
        }
    };

    static final int ALPHA = 0xff000000;

    /** For each 8 bits, 8 bytes that are all ones where the bit is set. */
    private static final long[] BYTE_MASKS = IntStream.range(0, 256)
            .mapToLong(bits -> IntStream.range(0, 8)
                    .mapToLong(i -> (bits >> i & 1) * 255L << 8 * i)
                    .sum())
            .toArray();

    /** A run shorter than this is filled bit by bit. */
    private static final int SHORT_RUN = 8;

    final int bytes;

    Storage(int bytes) {
        this.bytes = bytes;
    }

    /** The storage of exactly these types. A subclass might read its bits differently, and takes the general path. */
    static @Nullable Storage of(Object type) {
        Class<?> kind = type.getClass();
        if (kind == UnsignedByteType.class) return BYTE;
        if (kind == UnsignedShortType.class) return SHORT;
        if (kind == FloatType.class) return FLOAT;
        return kind == ARGBType.class ? ARGB : null;
    }

    abstract Object allocate(int length);

    abstract void read(Object array, int from, int length, double[] out, int at);

    abstract void write(Object array, int to, int length, double[] values);

    abstract void fillRun(Object array, int to, int length, double value);

    /** Sets the pixel at {@code to + i} for each bit i of the word. */
    abstract void fillBits(Object array, int to, long word, double value);

    /** The same, for a word whose 64 pixels all lie in one row, and may be written back as they are. */
    void fillWord(Object array, int to, long word, double value) {
        int count = Long.bitCount(word);
        int first = Long.numberOfTrailingZeros(word);
        if (count > SHORT_RUN && first + count + Long.numberOfLeadingZeros(word) == 64) {
            fillRun(array, to + first, count, value);
        } else {
            fillBits(array, to, word, value);
        }
    }

    /** Copies pixels to the stage, from its pixel {@code at} on. */
    abstract void stage(Object array, int from, int length, Stage stage, int at);
}
