package regionfill.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A convolution. It goes from each input cell to all the outputs that it feeds: that makes the inner loop long enough
 * for the JIT to vectorise, and skips the half of the inputs that are 0.
 */
final class PolarConvolution {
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
    private final ThreadLocal<@Nullable PolarTensor> results = new ThreadLocal<>();

    /** @param kernel by input, angle, ring and output */
    PolarConvolution(int size, int stride, float[] kernel, float[] biases) {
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
                        && (place % stride + size / 2 - tap % size) % stride == 0) {
                    fed[count++] = tap;
                }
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
    PolarTensor apply(PolarTensor in) {
        PolarTensor out = results.get();
        if (out == null) {
            out = new PolarTensor(in.angles / stride, in.rings / stride, outputs);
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
                Arrays.fill(sums, 0, weights[place][0].length, 0);
                Rows.addWeighted(sums, in.values, in.at(angle, ring), weights[place], in.channels, live);
                scatter(sums, taps[place], angle, ring, out);
            }
        }
        return out;
    }

    private void scatter(float[] sums, int[] fed, int angle, int ring, PolarTensor out) {
        for (int i = 0; i < fed.length; i++) {
            int toRing = (ring + size / 2 - fed[i] % size) / stride;
            if (toRing < 0 || toRing >= out.rings) continue;
            int to = out.at(((angle + size / 2 - fed[i] / size) / stride + out.angles) % out.angles, toRing);
            for (int c = 0, from = i * outputs; c < outputs; c++) out.values[to + c] += sums[from + c];
        }
    }
}
