package regionfill.spread.object;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A convolution. It goes from each input cell to all the outputs that it feeds: that makes the inner loop long enough
 * for the JIT to vectorise, and skips the half of the inputs that are 0.
 */
final class Layer {
    private final int outputs;
    private final int size;
    private final int stride;
    private final float[] biases;

    /** With a stride, a cell feeds only some taps. These are by the cell's place within the stride. */
    private final int[][] taps;

    /** By that place and the input channel: the weights of each tap's outputs, end to end. */
    private final float[][][] weights;

    /** Fresh memory for every look would cost as much as the sums do, until the heap has settled. */
    @SuppressWarnings("ThreadLocalUsage") // layers are loaded once, and last as long as the class
    private final ThreadLocal<@Nullable Cells> results = new ThreadLocal<>();

    /** @param kernel by input, angle, ring and output */
    Layer(int size, int stride, float[] kernel, float[] biases) {
        this.size = size;
        this.stride = stride;
        this.biases = biases;
        outputs = biases.length;
        int inputs = kernel.length / (size * size * outputs);
        taps = new int[stride * stride][];
        weights = new float[taps.length][inputs][];
        for (int place = 0; place < taps.length; place++) {
            int[] fed = new int[size * size];
            int count = 0;
            for (int tap = 0; tap < fed.length; tap++) {
                if ((place / stride + size / 2 - tap / size) % stride == 0
                        && (place % stride + size / 2 - tap % size) % stride == 0) fed[count++] = tap;
            }
            taps[place] = Arrays.copyOf(fed, count);
            for (int input = 0; input < inputs; input++) {
                weights[place][input] = new float[count * outputs];
                for (int i = 0; i < count; i++) {
                    System.arraycopy(
                            kernel,
                            (input * size * size + fed[i]) * outputs,
                            weights[place][input],
                            i * outputs,
                            outputs);
                }
            }
        }
    }

    /** The result is overwritten when this thread next applies this layer, always to cells of one size. */
    Cells apply(Cells in) {
        Cells out = results.get();
        if (out == null) {
            out = new Cells(in.angles / stride, in.rings / stride, outputs);
            results.set(out);
        }
        for (int cell = 0; cell < out.values.length; cell += outputs) {
            System.arraycopy(biases, 0, out.values, cell, outputs);
        }
        float[] sums = new float[size * size * outputs];
        int[] live = new int[in.channels];
        for (int angle = 0; angle < in.angles; angle++) {
            for (int ring = 0; ring < in.rings; ring++) {
                int place = angle % stride * stride + ring % stride;
                weigh(in.values, in.at(angle, ring), weights[place], live, sums);
                scatter(sums, taps[place], angle, ring, out);
            }
        }
        return out;
    }

    private static void weigh(float[] in, int cell, float[][] rows, int[] live, float[] sums) {
        int count = 0;
        for (int c = 0; c < rows.length; c++) {
            live[count] = c;
            count += in[cell + c] != 0 ? 1 : 0;
        }
        Arrays.fill(sums, 0, rows[0].length, 0);
        for (int i = 0; i < count; i += 4) {
            int second = live[Math.min(i + 1, count - 1)];
            int third = live[Math.min(i + 2, count - 1)];
            int fourth = live[Math.min(i + 3, count - 1)];
            addFour(
                    sums,
                    in[cell + live[i]],
                    rows[live[i]],
                    i + 1 < count ? in[cell + second] : 0,
                    rows[second],
                    i + 2 < count ? in[cell + third] : 0,
                    rows[third],
                    i + 3 < count ? in[cell + fourth] : 0,
                    rows[fourth]);
        }
    }

    private static void addFour(
            float[] sums, float a, float[] as, float b, float[] bs, float c, float[] cs, float d, float[] ds) {
        for (int i = 0; i < as.length; i++) sums[i] += (a * as[i] + b * bs[i]) + (c * cs[i] + d * ds[i]);
    }

    private void scatter(float[] sums, int[] fed, int angle, int ring, Cells out) {
        for (int i = 0; i < fed.length; i++) {
            int toRing = (ring + size / 2 - fed[i] % size) / stride;
            if (toRing < 0 || toRing >= out.rings) continue;
            int to = out.at(((angle + size / 2 - fed[i] / size) / stride + out.angles) % out.angles, toRing);
            for (int c = 0, from = i * outputs; c < outputs; c++) out.values[to + c] += sums[from + c];
        }
    }
}
