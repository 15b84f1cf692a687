package regionfill.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import regionfill.control.Monitor;
import regionfill.region.Monitors;
import regionfill.region.Workers;

/** Teaches a search network by Adam (Kingma and Ba, 2015). The result is the same on any number of threads. For one thread. */
public final class Optimiser {
    private static final float MOMENTUM = 0.9f;
    private static final float MEMORY = 0.99f;

    /** By layer, in the form of a {@linkplain Convolution#gradient gradient}. */
    private final float[][][] means;

    private final float[][][] squares;
    /** Each layer moves in proportion to the size of its weights. */
    private final double[] scales;

    private List<Convolution> layers;
    private int steps;

    public Optimiser(SearchNetwork start) {
        layers = start.layers;
        scales = layers.stream().mapToDouble(Optimiser::rootMeanSquare).toArray();
        means = layers.stream().map(Optimiser::zeros).toArray(float[][][]::new);
        squares = layers.stream().map(Optimiser::zeros).toArray(float[][][]::new);
    }

    private static double rootMeanSquare(Convolution layer) {
        double sum = 0;
        for (float[] kernel : layer.kernels) {
            for (float weight : kernel) sum += weight * weight;
        }
        return Math.sqrt(sum / layer.kernels.length / layer.kernels[0].length);
    }

    private static float[][] zeros(Convolution layer) {
        return Stream.concat(Arrays.stream(layer.kernels), Stream.of(layer.biases))
                .map(row -> new float[row.length])
                .toArray(float[][]::new);
    }

    public SearchNetwork network() {
        return new SearchNetwork(layers);
    }

    /** One step down the summed gradient of some batches, which threads share. */
    public void step(List<Crops> batches, double rate, Monitor monitor) {
        List<Convolution> before = layers;
        Monitor quiet = Monitors.withoutProgress(monitor);
        List<Convolution> reversed =
                Workers.map(quiet, before.size(), i -> before.get(i).reversed());
        Monitor share = Monitors.forWorkers(monitor, Math.max(1, monitor.threads() / batches.size()));
        List<float[][][]> gradients =
                Workers.map(quiet, batches.size(), i -> gradient(before, reversed, batches.get(i), share));
        steps++;
        float size = (float) (rate * Math.sqrt(1 - Math.pow(MEMORY, steps)) / (1 - Math.pow(MOMENTUM, steps)));
        layers = Workers.map(quiet, before.size(), i -> {
            float[][] sum = gradients.get(0)[i];
            for (float[][][] more : gradients.subList(1, gradients.size())) {
                for (int row = 0; row < sum.length; row++) Tensor.add(sum[row], more[i][row], sum[row].length);
            }
            return moved(before.get(i), sum, means[i], squares[i], (float) (size * scales[i]));
        });
    }

    static float[][][] gradient(List<Convolution> layers, List<Convolution> reversed, Crops batch, Monitor monitor) {
        Pass pass = new Pass(layers, true, monitor);
        return pass.back(batch.gradientOf(pass.up(pass.down(batch.inputs))), reversed);
    }

    /** The new weights take the gradient's place. */
    private static Convolution moved(
            Convolution layer, float[][] gradient, float[][] mean, float[][] square, float size) {
        int outputs = layer.biases.length;
        for (int row = 0; row <= outputs; row++) {
            average(mean[row], square[row], gradient[row]);
            move(row < outputs ? layer.kernels[row] : layer.biases, mean[row], square[row], size, gradient[row]);
        }
        return new Convolution(layer.size, Arrays.copyOf(gradient, outputs), gradient[outputs]);
    }

    /** The tiny sums keep both clear of the subnormal numbers, which are slow. */
    private static void average(float[] mean, float[] square, float[] gradient) {
        for (int i = 0; i < mean.length; i++) mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * gradient[i] + 1e-30f;
        for (int i = 0; i < mean.length; i++) {
            square[i] = MEMORY * square[i] + (1 - MEMORY) * gradient[i] * gradient[i] + 1e-14f;
        }
    }

    private static void move(float[] weights, float[] mean, float[] square, float size, float[] moved) {
        for (int i = 0; i < weights.length; i++) moved[i] = weights[i] - size * mean[i] / (float) Math.sqrt(square[i]);
    }
}
