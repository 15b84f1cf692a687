package regionfill.network;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import regionfill.control.Monitor;
import regionfill.region.Workers;

/** A convolution of 1 x 1 or 3 x 3 pixels, with zeros outside the picture. It never changes, and is safe for any thread. */
final class Convolution {
    /** The pixels whose neighbourhoods are laid out at once for the weights' gradient. */
    private static final int BLOCK = 64;

    final int size;
    final int inputs;

    /** For each output: its weights by row, column and input. */
    final float[][] kernels;

    final float[] biases;
    /** The same weights: for each row and column, a matrix by input and output. */
    private final float[][] taps;

    private final @Nullable Winograd winograd;

    Convolution(int size, float[][] kernels, float[] biases) {
        this.size = size;
        this.kernels = kernels;
        this.biases = biases;
        inputs = kernels[0].length / (size * size);
        taps = new float[size * size][kernels.length * inputs];
        for (int tap = 0; tap < taps.length; tap++) {
            for (int out = 0; out < kernels.length; out++) {
                for (int c = 0; c < inputs; c++) taps[tap][c * kernels.length + out] = kernels[out][tap * inputs + c];
            }
        }
        winograd = size == 3 ? new Winograd(taps, biases) : null;
    }

    /** One of 2 x 2 pixels with a stride of 2 becomes one of a single pixel, for a {@linkplain Tensor#folded folded} tensor. */
    static Convolution of(WeightsFile.Layer layer) {
        int taps = layer.size == 3 ? 9 : 1;
        float[][] kernels = new float[layer.biases.length][layer.kernel.length / layer.biases.length];
        int inputs = kernels[0].length / taps;
        for (int i = 0; i < kernels[0].length; i++) {
            for (int out = 0; out < kernels.length; out++) {
                kernels[out][i % taps * inputs + i / taps] = layer.kernel[i * kernels.length + out];
            }
        }
        return new Convolution(taps == 9 ? 3 : 1, kernels, layer.biases);
    }

    WeightsFile.Layer stored() {
        float[] kernel = new float[kernels.length * kernels[0].length];
        for (int i = 0; i < kernels[0].length; i++) {
            for (int out = 0; out < kernels.length; out++) {
                kernel[i * kernels.length + out] = kernels[out][i % taps.length * inputs + i / taps.length];
            }
        }
        return new WeightsFile.Layer(size, 1, kernel, biases);
    }

    /** The work is cut up by the tensor's size alone, so the result is the same on any number of threads. */
    Tensor apply(Tensor in, Monitor monitor) {
        Tensor out = in.blank(biases.length);
        int all = winograd != null ? Winograd.squares(in) : in.size();
        int jobs = (all + Rows.LENGTH - 1) / Rows.LENGTH;
        IntConsumer worker = job -> {
            int first = (int) ((long) all * job / jobs);
            int length = (int) ((long) all * (job + 1) / jobs) - first;
            if (winograd != null) winograd.apply(in, out, first, length);
            else applyToPixels(in, out, first, length);
        };
        Workers.run(monitor.threads(), jobs, () -> worker, job -> {
            if (monitor.isCanceled()) throw new CancellationException();
        });
        return out;
    }

    private void applyToPixels(Tensor in, Tensor out, int first, int length) {
        float[][] rows = Rows.scratch(inputs + biases.length);
        for (int c = 0; c < inputs; c++) System.arraycopy(in.channels[c], first, rows[c], 0, length);
        Rows.multiply(taps[0], rows, 0, inputs, inputs, length);
        for (int c = 0; c < biases.length; c++) {
            shift(rows[inputs + c], biases[c], length);
            System.arraycopy(rows[inputs + c], 0, out.channels[c], first, length);
        }
    }

    private static void shift(float[] row, float bias, int length) {
        for (int i = 0; i < length; i++) row[i] += bias;
    }

    /** The convolution that turns the gradient of this one's output into that of its input. */
    Convolution reversed() {
        float[][] turned = new float[inputs][taps.length * kernels.length];
        for (int c = 0; c < inputs; c++) {
            for (int tap = 0; tap < taps.length; tap++) {
                System.arraycopy(
                        taps[taps.length - 1 - tap],
                        c * kernels.length,
                        turned[c],
                        tap * kernels.length,
                        kernels.length);
            }
        }
        return new Convolution(size, turned, new float[inputs]);
    }

    /** The same with each output multiplied by 1 + a gain, and then shifted. The offsets follow the gains. */
    Convolution steered(float[] steering, int at) {
        float[][] scaled = new float[kernels.length][kernels[0].length];
        float[] shifted = new float[biases.length];
        for (int out = 0; out < kernels.length; out++) {
            float gain = 1 + steering[at + out];
            for (int i = 0; i < scaled[out].length; i++) scaled[out][i] = gain * kernels[out][i];
            shifted[out] = gain * biases[out] + steering[at + kernels.length + out];
        }
        return new Convolution(size, scaled, shifted);
    }

    Convolution toward(Convolution other, float share) {
        float[][] mixed = new float[kernels.length][];
        Arrays.setAll(mixed, out -> between(kernels[out], other.kernels[out], share));
        return new Convolution(size, mixed, between(biases, other.biases, share));
    }

    private static float[] between(float[] from, float[] to, float share) {
        float[] mixed = new float[from.length];
        for (int i = 0; i < mixed.length; i++) mixed[i] = from[i] + share * (to[i] - from[i]);
        return mixed;
    }

    /** The gradient of the kernels, and then of the biases as one more row. After a rectifier most of an output's gradient is 0. */
    float[][] gradient(Tensor in, Tensor ofOutput) {
        float[][] sums = new float[kernels.length + 1][];
        Arrays.setAll(sums, out -> new float[out < kernels.length ? kernels[0].length : biases.length]);
        float[] byPixel = byPixel(in);
        float[][] neighborhoods = new float[BLOCK][kernels[0].length];
        int[] live = new int[BLOCK];
        for (int first = 0; first < in.size(); first += BLOCK) {
            int count = Math.min(BLOCK, in.size() - first);
            for (int i = 0; i < count; i++) layOut(byPixel, in, first + i, neighborhoods[i]);
            for (int out = 0; out < kernels.length; out++) {
                Rows.addWeighted(sums[out], ofOutput.channels[out], first, neighborhoods, count, live);
            }
        }
        for (int out = 0; out < kernels.length; out++) sums[kernels.length][out] = sum(ofOutput.channels[out]);
        return sums;
    }

    private static float sum(float[] values) {
        float sum = 0;
        for (float value : values) sum += value;
        return sum;
    }

    private float[] byPixel(Tensor in) {
        float[] values = new float[in.size() * inputs];
        for (int first = 0; first < in.size(); first += BLOCK) {
            int end = Math.min(in.size(), first + BLOCK);
            for (int c = 0; c < inputs; c++) {
                float[] channel = in.channels[c];
                for (int i = first; i < end; i++) values[i * inputs + c] = channel[i];
            }
        }
        return values;
    }

    private void layOut(float[] byPixel, Tensor in, int pixel, float[] row) {
        int x = pixel % in.width;
        int y = pixel / in.width % in.height;
        for (int tap = 0; tap < taps.length; tap++) {
            int dx = tap % size - size / 2;
            int dy = tap / size - size / 2;
            if (x + dx < 0 || y + dy < 0 || x + dx >= in.width || y + dy >= in.height) {
                Arrays.fill(row, tap * inputs, (tap + 1) * inputs, 0);
            } else {
                System.arraycopy(byPixel, (pixel + dy * in.width + dx) * inputs, row, tap * inputs, inputs);
            }
        }
    }
}
