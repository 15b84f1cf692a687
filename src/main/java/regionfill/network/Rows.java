package regionfill.network;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Weighted sums of rows, where nearly all the time goes. The JIT vectorises a loop only if all its arrays have the same index, and
 * gives up on more than four of them; so every row is an array of its own, and they are taken four at a time.
 */
final class Rows {
    /** Long enough to outweigh a loop's scalar ends, and short enough for five rows to stay in the nearest cache. */
    static final int LENGTH = 384;

    private static final ThreadLocal<@Nullable SoftReference<float[][]>> SCRATCH = new ThreadLocal<>();

    private Rows() {}

    /** At least so many rows for this thread, with anything in them. */
    static float[][] scratch(int count) {
        SoftReference<float[][]> kept = SCRATCH.get();
        float[][] rows = kept == null ? null : kept.get();
        if (rows == null || rows.length < count) {
            rows = new float[count][LENGTH];
            SCRATCH.set(new SoftReference<>(rows));
        }
        return rows;
    }

    /**
     * Rows from {@code to} on become a matrix times those from {@code from} on.
     *
     * @param matrix by input and output; the inputs are a multiple of four
     */
    static void multiply(float[] matrix, float[][] rows, int from, int inputs, int to, int length) {
        int outputs = matrix.length / inputs;
        for (int c = 0; c < inputs; c += 4) {
            float[] as = rows[from + c];
            float[] bs = rows[from + c + 1];
            float[] cs = rows[from + c + 2];
            float[] ds = rows[from + c + 3];
            for (int out = 0, at = c * outputs; out < outputs; out++, at++) {
                float a = matrix[at];
                float b = matrix[at + outputs];
                if (c == 0) {
                    set(
                            rows[to + out],
                            a,
                            as,
                            b,
                            bs,
                            matrix[at + 2 * outputs],
                            cs,
                            matrix[at + 3 * outputs],
                            ds,
                            length);
                } else {
                    add(
                            rows[to + out],
                            a,
                            as,
                            b,
                            bs,
                            matrix[at + 2 * outputs],
                            cs,
                            matrix[at + 3 * outputs],
                            ds,
                            length);
                }
            }
        }
    }

    /**
     * The same sums for rows too short to vectorise, of which {@code packed} lie end to end in each array. The loops run along the outputs.
     *
     * @param spare the first of {@code length + 4} rows to work in
     */
    static void multiplyPacked(
            float[] matrix, float[][] rows, int from, int inputs, int to, int length, int packed, int spare) {
        int outputs = matrix.length / inputs;
        int sums = spare + 4;
        for (int i = 0; i < length; i++) Arrays.fill(rows[sums + i], 0, outputs, 0);
        for (int c = 0; c < inputs; c += 4) {
            for (int k = 0; k < 4; k++) System.arraycopy(matrix, (c + k) * outputs, rows[spare + k], 0, outputs);
            float[] in = rows[from + c / packed];
            for (int i = 0, at = c % packed * length; i < length; i++, at++) {
                add(
                        rows[sums + i],
                        in[at],
                        rows[spare],
                        in[at + length],
                        rows[spare + 1],
                        in[at + 2 * length],
                        rows[spare + 2],
                        in[at + 3 * length],
                        rows[spare + 3],
                        outputs);
            }
        }
        for (int out = 0; out < outputs; out++) {
            float[] row = rows[to + out / packed];
            for (int i = 0, at = out % packed * length; i < length; i++) row[at + i] = rows[sums + i][out];
        }
    }

    static void set(
            float[] sums,
            float a,
            float[] as,
            float b,
            float[] bs,
            float c,
            float[] cs,
            float d,
            float[] ds,
            int length) {
        for (int i = 0; i < length; i++) sums[i] = (a * as[i] + b * bs[i]) + (c * cs[i] + d * ds[i]);
    }

    static void add(
            float[] sums,
            float a,
            float[] as,
            float b,
            float[] bs,
            float c,
            float[] cs,
            float d,
            float[] ds,
            int length) {
        for (int i = 0; i < length; i++) sums[i] += (a * as[i] + b * bs[i]) + (c * cs[i] + d * ds[i]);
    }

    /** Adds each row times its weight, and passes over those whose weight is 0. */
    static void addWeighted(float[] sums, float[] weights, int at, float[][] rows, int count, int[] live) {
        int found = 0;
        for (int row = 0; row < count; row++) {
            live[found] = row;
            found += weights[at + row] != 0 ? 1 : 0;
        }
        for (int i = 0; i < found; i += 4) {
            int second = live[Math.min(i + 1, found - 1)];
            int third = live[Math.min(i + 2, found - 1)];
            int fourth = live[Math.min(i + 3, found - 1)];
            add(
                    sums,
                    weights[at + live[i]],
                    rows[live[i]],
                    i + 1 < found ? weights[at + second] : 0,
                    rows[second],
                    i + 2 < found ? weights[at + third] : 0,
                    rows[third],
                    i + 3 < found ? weights[at + fourth] : 0,
                    rows[fourth],
                    rows[0].length);
        }
    }
}
