package regionfill.network;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.control.FillException;
import regionfill.control.Monitor;

/**
 * The U-Net of src/train/objectfill/search/network.py, once examples have steered it. It never changes, and is safe for any thread.
 * A picture's sides must be multiples of {@link #STRIDE}.
 */
public final class SearchNetwork {
    public static final int STRIDE = 8;
    public static final int INPUTS = 8;

    /** The channels of an answer: two logits, the height of a hill in each object, and the way to its top. */
    public static final int INSIDE = 0;

    public static final int SEAM = 1;
    public static final int HEIGHT = 2;
    public static final int ACROSS = 3;
    public static final int DOWN = 4;
    public static final int OUTPUTS = 5;

    static final int LAYERS = 20;

    final List<Convolution> layers;

    SearchNetwork(List<Convolution> layers) {
        this.layers = layers;
    }

    public Tensor answer(Tensor inputs, Monitor monitor) {
        Pass pass = new Pass(layers, false, monitor);
        return pass.up(pass.down(inputs));
    }

    /** With each weight a share of the way to another network's. */
    public SearchNetwork toward(SearchNetwork other, float share) {
        return new SearchNetwork(IntStream.range(0, LAYERS)
                .mapToObj(i -> layers.get(i).toward(other.layers.get(i), share))
                .collect(Collectors.toList()));
    }

    /** The weights are rounded to half floats. */
    public byte[] toBytes() {
        return WeightsFile.write(layers.stream().map(Convolution::stored).collect(Collectors.toList()));
    }

    /**
     * Reads stored weights.
     *
     * @throws FillException if they are not the layers of this network */
    public static SearchNetwork fromBytes(byte[] stored) {
        List<Convolution> layers =
                WeightsFile.read(stored).stream().map(Convolution::of).collect(Collectors.toList());
        List<Convolution> like = Steering.shipped();
        boolean fits = layers.size() == LAYERS
                && IntStream.range(0, LAYERS)
                        .allMatch(i -> layers.get(i).size == like.get(i).size
                                && layers.get(i).inputs == like.get(i).inputs
                                && layers.get(i).biases.length == like.get(i).biases.length);
        if (!fits) throw new FillException("The weights are of another network.");
        return new SearchNetwork(layers);
    }
}
