package regionfill.pixels;

import java.nio.Buffer;
import java.util.Arrays;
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
        void unstage(Stage stage, Object array, int to, int length) {
            ((Buffer) stage.bytes).position(0);
            stage.bytes.get((byte[]) array, to, length);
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
        void unstage(Stage stage, Object array, int to, int length) {
            ((Buffer) stage.shorts).position(0);
            stage.shorts.get((short[]) array, to, length);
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
        void unstage(Stage stage, Object array, int to, int length) {
            ((Buffer) stage.floats).position(0);
            stage.floats.get((float[]) array, to, length);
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
        void unstage(Stage stage, Object array, int to, int length) {
            ((Buffer) stage.ints).position(0);
            stage.ints.get((int[]) array, to, length);
        }

        @Override
        void stage(Object array, int from, int length, Stage stage, int at) {
            ((Buffer) stage.ints).position(at);
            stage.ints.put((int[]) array, from, length);
        }
    };

    static final int ALPHA = 0xff000000;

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

    /** Copies the first pixels of the stage to an array. */
    abstract void unstage(Stage stage, Object array, int to, int length);

    /** Copies pixels to the stage, from its pixel {@code at} on. */
    abstract void stage(Object array, int from, int length, Stage stage, int at);
}
