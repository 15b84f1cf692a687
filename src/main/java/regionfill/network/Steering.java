package regionfill.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.control.Monitor;

/** Sums up what the shipped network sees in and round some examples, and steers it to find their kind. For one thread. */
public final class Steering {
    /** The examples' cores, their rims, and the ground beside them. */
    public static final int ZONES = 3;

    private static final int[] STEERED_LAYERS = {9, 11, 14, 17};
    private static volatile @Nullable List<Convolution> loaded;

    private final double[] sums = new double[shipped().get(SearchNetwork.LAYERS).inputs];
    private final double[] weights = new double[sums.length];

    /** The network's layers, and then the two that steer it. Threads that race to load them get the same. */
    static List<Convolution> shipped() {
        List<Convolution> layers = loaded;
        if (layers == null) {
            layers = WeightsFile.read(WeightsFile.resource("search.bin")).stream()
                    .map(Convolution::of)
                    .collect(Collectors.toList());
            loaded = layers;
        }
        return layers;
    }

    /**
     * Adds one example.
     *
     * @param zones how much each pixel counts for each zone */
    public void add(Tensor inputs, Tensor zones, Monitor monitor) {
        int at = 0;
        for (Tensor maps : new Pass(shipped(), false, monitor).down(inputs)) {
            int shrink = inputs.width / maps.width;
            for (float[] zone : zones.channels) {
                for (int i = 0; i < zones.size(); i++) {
                    if (zone[i] == 0) continue;
                    int pixel = i / zones.width / shrink * maps.width + i % zones.width / shrink;
                    for (int c = 0; c < maps.channels.length; c++) {
                        sums[at + c] += zone[i] * maps.channels[c][pixel];
                        weights[at + c] += zone[i];
                    }
                }
                at += maps.channels.length;
            }
        }
    }

    public SearchNetwork network() {
        List<Convolution> all = shipped();
        Tensor seen = new Tensor(1, 1, 1, sums.length);
        for (int c = 0; c < sums.length; c++) seen.channels[c][0] = weights[c] > 0 ? (float) (sums[c] / weights[c]) : 0;
        Tensor summary = all.get(SearchNetwork.LAYERS).apply(seen, Monitor.NONE).rectified();
        float[][] channels = all.get(SearchNetwork.LAYERS + 1).apply(summary, Monitor.NONE).channels;
        float[] steering = new float[channels.length];
        for (int c = 0; c < steering.length; c++) steering[c] = channels[c][0];
        List<Convolution> layers = new ArrayList<>(all.subList(0, SearchNetwork.LAYERS));
        int at = 0;
        for (int layer : STEERED_LAYERS) {
            layers.set(layer, layers.get(layer).steered(steering, at));
            at += 2 * layers.get(layer).biases.length;
        }
        return new SearchNetwork(layers);
    }
}
