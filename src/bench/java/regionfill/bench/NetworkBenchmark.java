package regionfill.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import regionfill.control.Monitor;
import regionfill.network.Crops;
import regionfill.network.Optimiser;
import regionfill.network.SearchNetwork;
import regionfill.network.Tensor;
import regionfill.network.Unsteered;

/** The search network on one thread: a pass over a picture, a step of learning, and the innermost loop alone. */
@org.openjdk.jmh.annotations.State(org.openjdk.jmh.annotations.Scope.Benchmark)
public class NetworkBenchmark {
    static final int SIDE = 512;
    static final int ROW = 384;
    static final int ROWS = 64;

    private final Random random = new Random(1);
    private final SearchNetwork network = Unsteered.network();
    private final Tensor picture = noisy(new Tensor(1, SIDE, SIDE, SearchNetwork.INPUTS));
    private final List<Crops> batches = List.of(crops(), crops());
    private final Optimiser optimiser = new Optimiser(network);
    private final float[][] rows = new float[2 * ROWS][ROW];
    private final float[] matrix = new float[ROWS * ROWS];

    private Tensor noisy(Tensor tensor) {
        for (float[] channel : tensor.channels) {
            for (int i = 0; i < tensor.size(); i++) channel[i] = (float) random.nextGaussian();
        }
        return tensor;
    }

    private Crops crops() {
        Crops crops = new Crops(3, 64, 64);
        noisy(crops.inputs);
        for (int i = 0; i < crops.weights.length; i++) {
            crops.targets.channels[SearchNetwork.INSIDE][i] = crops.inputs.channels[0][i] > 0 ? 1 : 0;
        }
        Arrays.fill(crops.weights, 1);
        return crops;
    }

    @Benchmark
    public Tensor pass() {
        return network.answer(picture, Monitor.NONE);
    }

    @Benchmark
    public void step() {
        optimiser.step(batches, 1e-5, Monitor.NONE);
    }

    @Benchmark
    public void loop() {
        Unsteered.multiply(matrix, rows, ROWS, ROW);
    }
}
