package regionfill.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.control.Monitor;
import regionfill.testing.Threads;

/** The quick convolutions and their gradients against plain sums. */
class ConvolutionProperties {
    private static float[] noise(Random random, float[] values, int length) {
        for (int i = 0; i < length; i++) values[i] = random.nextBoolean() ? 0 : random.nextFloat(-1, 1);
        return values;
    }

    private static Tensor noise(Random random, Tensor tensor) {
        for (float[] channel : tensor.channels) noise(random, channel, tensor.size());
        return tensor;
    }

    @Property(tries = 40, seed = "5")
    void aConvolutionAndItsGradientsArePlainSums(@ForAll long seed) {
        Random random = new Random(seed);
        int size = random.nextBoolean() ? 3 : 1;
        // Many channels on a small picture take another way than few on a large one.
        boolean deep = random.nextBoolean();
        int side = deep ? 16 : 90;
        int inputs = 4 * random.nextInt(1, deep ? 16 : 4);
        float[][] kernels = new float[4 * random.nextInt(1, deep ? 16 : 3)][size * size * inputs];
        for (float[] kernel : kernels) noise(random, kernel, kernel.length);
        Convolution layer = new Convolution(size, kernels, noise(random, new float[kernels.length], kernels.length));
        Tensor in = noise(
                random, new Tensor(random.nextInt(1, 4), random.nextInt(1, side), random.nextInt(1, side), inputs));
        Tensor ofOutput = noise(random, in.blank(kernels.length));
        Tensor out = layer.apply(in, new Threads(random.nextInt(1, 4)));
        assertArrayEquals(layer.apply(in, Monitor.NONE).channels, out.channels);

        Tensor ofInput = in.blank(inputs);
        double[][] ofKernels = new double[kernels.length][kernels[0].length];
        for (int o = 0; o < kernels.length; o++) {
            for (int i = 0; i < in.size(); i++) {
                double sum = layer.biases[o];
                for (int k = 0; k < kernels[o].length; k++) {
                    int dx = k / inputs % size - size / 2;
                    int dy = k / inputs / size - size / 2;
                    int x = i % in.width + dx;
                    int y = i / in.width % in.height + dy;
                    if (x < 0 || y < 0 || x >= in.width || y >= in.height) continue;
                    int from = i + dy * in.width + dx;
                    sum += kernels[o][k] * in.channels[k % inputs][from];
                    ofKernels[o][k] += ofOutput.channels[o][i] * in.channels[k % inputs][from];
                    ofInput.channels[k % inputs][from] += kernels[o][k] * ofOutput.channels[o][i];
                }
                assertEquals(sum, out.channels[o][i], 1e-3);
            }
        }
        float[][] gradient = layer.gradient(in, ofOutput);
        for (int o = 0; o < kernels.length; o++) {
            for (int k = 0; k < kernels[o].length; k++) assertEquals(ofKernels[o][k], gradient[o][k], 1e-2);
        }
        Tensor back = layer.reversed().apply(ofOutput, Monitor.NONE);
        for (int c = 0; c < inputs; c++) assertArrayEquals(ofInput.channels[c], back.channels[c], 1e-3f);
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "3, 2", "1, 1"})
    void aPolarConvolutionWrapsRoundInAngle(int size, int stride) {
        Random random = new Random(size + stride);
        PolarTensor in = new PolarTensor(8, 6, 7);
        for (int i = 0; i < in.values.length; i++) in.values[i] = random.nextBoolean() ? 0 : random.nextFloat(-1, 1);
        float[] biases = {1, -2, 3};
        float[] kernel = new float[7 * size * size * 3];
        for (int i = 0; i < kernel.length; i++) kernel[i] = random.nextFloat(-1, 1);
        PolarTensor out = new PolarConvolution(size, stride, kernel, biases).apply(in);
        for (int i = 0; i < out.values.length; i++) {
            double sum = biases[i % 3];
            for (int tap = 0; tap < 7 * size * size; tap++) {
                int angle = Math.floorMod(i / 3 / out.rings * stride + tap / size % size - size / 2, 8);
                int ring = i / 3 % out.rings * stride + tap % size - size / 2;
                if (ring >= 0 && ring < 6) {
                    sum += kernel[tap * 3 + i % 3] * in.values[in.at(angle, ring) + tap / size / size];
                }
            }
            assertEquals(sum, out.values[i], 1e-5);
        }
    }
}
