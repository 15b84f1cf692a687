package regionfill.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import regionfill.control.FillException;
import regionfill.control.Monitor;

/** The search network and its gradients against PyTorch's, and against finite differences. */
class SearchNetworkTest {
    private final Example example = new Example();
    private final Crops crops = new Crops(1, example.width, example.height);
    private final SearchNetwork network;

    SearchNetworkTest() {
        Steering steering = new Steering();
        steering.add(example.inputs, example.zones, Monitor.NONE);
        network = steering.network();
        crops.inputs.plus(example.inputs);
        crops.targets.plus(example.targets);
        Arrays.fill(crops.weights, 1);
    }

    private float[][][] gradient() {
        return Optimiser.gradient(
                network.layers,
                network.layers.stream().map(Convolution::reversed).toList(),
                crops,
                Monitor.NONE);
    }

    private double loss(SearchNetwork of) {
        Tensor answer = of.answer(crops.inputs, Monitor.NONE);
        double sum = 0;
        for (int c = 0; c < SearchNetwork.OUTPUTS; c++) {
            for (int i = 0; i < answer.size(); i++) {
                double given = answer.channels[c][i];
                double wanted = crops.targets.channels[c][i];
                sum += new double[] {1, 2, 2, 1.5, 1.5}[c]
                        * (c < 2 ? Math.log1p(Math.exp(given)) - wanted * given : Math.pow(given - wanted, 2));
            }
        }
        return sum / answer.size();
    }

    @Test
    void itAnswersAsPyTorchDoes() {
        Tensor answer = network.answer(example.inputs, Monitor.NONE);
        for (int c = 0; c < SearchNetwork.OUTPUTS; c++) {
            assertArrayEquals(example.answers.channels[c], answer.channels[c], 0.003f);
        }
        assertEquals(example.loss, loss(network), 1e-4);
    }

    @Test
    void itsGradientsArePyTorchs() {
        float[][][] gradient = gradient();
        for (int l = 0; l < SearchNetwork.LAYERS; l++) {
            Convolution layer = network.layers.get(l);
            Convolution plain = Steering.shipped().get(l);
            // PyTorch's are of the weights before they are steered.
            IntToDoubleFunction gain = out -> (double) layer.kernels[out][0] / plain.kernels[out][0];
            double error = 0;
            double size = 0;
            int taps = layer.size * layer.size;
            for (int i = 0; i < layer.biases.length + layer.kernels[0].length; i++) {
                int k = i - layer.biases.length;
                double own = k < 0
                        ? gain.applyAsDouble(i) * gradient[l][layer.biases.length][i]
                        : gain.applyAsDouble(0) * gradient[l][0][k % taps * layer.inputs + k / taps];
                double theirs = example.rest.getFloat();
                error += Double.isNaN(own) ? 0 : Math.pow(own - theirs, 2);
                size += theirs * theirs;
            }
            assertTrue(Math.sqrt(error / size) < 0.01, "layer " + l + ": " + Math.sqrt(error / size));
        }
    }

    @Test
    void aSmallStepAlongEachLayersGradientChangesTheLossAsItSays() {
        float[][][] gradient = gradient();
        for (int l = 0; l < SearchNetwork.LAYERS; l++) {
            double square = 0;
            for (float[] row : gradient[l]) {
                for (float slope : row) square += slope * slope;
            }
            double step = 2e-4 / square;
            assertEquals(
                    1,
                    (loss(moved(l, gradient[l], step)) - loss(moved(l, gradient[l], -step))) / 4e-4,
                    0.05,
                    "layer " + l);
        }
    }

    private SearchNetwork moved(int l, float[][] direction, double step) {
        Convolution layer = network.layers.get(l);
        float[][] rows = new float[direction.length][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = (row < layer.kernels.length ? layer.kernels[row] : layer.biases).clone();
            for (int i = 0; i < rows[row].length; i++) rows[row][i] += (float) (step * direction[row][i]);
        }
        List<Convolution> layers = new ArrayList<>(network.layers);
        layers.set(l, new Convolution(layer.size, Arrays.copyOf(rows, rows.length - 1), rows[rows.length - 1]));
        return new SearchNetwork(layers);
    }

    @Test
    void storedWeightsComeBackAndDamageIsNoticed() {
        byte[] stored = network.toBytes();
        assertEquals(loss(network), loss(SearchNetwork.fromBytes(stored)), 2e-3);
        assertArrayEquals(stored, SearchNetwork.fromBytes(stored).toBytes());
        stored[stored.length / 2] ^= 1;
        assertTrue(assertThrows(FillException.class, () -> SearchNetwork.fromBytes(stored))
                .getMessage()
                .contains("damaged"));
        assertThrows(FillException.class, () -> SearchNetwork.fromBytes(WeightsFile.resource("click.bin")));
        assertTrue(WeightsFile.resource("click.bin").length + WeightsFile.resource("search.bin").length < 4_000_000);
    }
}
