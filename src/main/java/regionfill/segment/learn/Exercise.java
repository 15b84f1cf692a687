package regionfill.segment.learn;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import regionfill.network.Crops;
import regionfill.network.SearchNetwork;
import regionfill.network.Tensor;
import regionfill.segment.search.Inputs;

/** A picture with its targets, from which turned and mirrored crops are taken. */
final class Exercise {
    /** The most by which a crop's contrast is changed, as a logarithm. */
    private static final double CONTRAST = 0.25;

    private final Tensor inputs;
    private final Tensor targets;
    private final float[] weights;

    /** The pixels that count the most, on which crops are centred. Those of objects are listed thrice. */
    private final int[] places;

    Exercise(Tensor inputs, int[] labels, float[] weights) {
        this.inputs = inputs;
        this.weights = weights;
        targets = Targets.of(labels, inputs.width, inputs.height);
        float most = 0;
        for (int i = 0; i < weights.length; i++) {
            if (inputs.channels[Inputs.SEEN][i] == 0) weights[i] = 0;
            most = Math.max(most, weights[i]);
        }
        float least = most;
        places = IntStream.range(0, weights.length)
                .filter(i -> weights[i] >= least)
                .flatMap(i -> labels[i] > 0 ? IntStream.of(i, i, i) : IntStream.of(i))
                .toArray();
    }

    /** Nothing but noise, of a deviation in the unit of the examples' contrast. */
    static Exercise emptyGround(int side, double noise, Random random) {
        float[][] colors = new float[1][side * side];
        for (int i = 0; i < side * side; i++) colors[0][i] = (float) (noise * random.nextGaussian());
        Tensor inputs = new Tensor(1, side, side, SearchNetwork.INPUTS);
        Inputs.write(colors, 1, inputs, 0);
        float[] weights = new float[side * side];
        Arrays.fill(weights, 1);
        return new Exercise(inputs, new int[side * side], weights);
    }

    /** How much there is to learn from it. */
    int size() {
        return places.length;
    }

    /** Writes one picture of a batch, which must be square and blank. */
    void crop(Crops batch, int picture, Random random) {
        int side = batch.inputs.width;
        int middle = places[random.nextInt(places.length)];
        int left =
                Math.max(0, Math.min(inputs.width - side, middle % inputs.width - side / 4 - random.nextInt(side / 2)));
        int top = Math.max(
                0, Math.min(inputs.height - side, middle / inputs.width - side / 4 - random.nextInt(side / 2)));
        int signX = random.nextBoolean() ? 1 : -1;
        int signY = random.nextBoolean() ? 1 : -1;
        boolean swapped = random.nextBoolean();
        float[] gains = new float[SearchNetwork.INPUTS];
        double absolute = Math.exp(CONTRAST * (2 * random.nextDouble() - 1) * 1.6);
        for (int c = 0; c < Inputs.ABSOLUTE; c++) {
            gains[c] = (float) Math.exp(CONTRAST * (2 * random.nextDouble() - 1) * (c == 0 ? 0.6 : 1));
            gains[Inputs.ABSOLUTE + c] = (float) (gains[c] * absolute);
        }
        gains[Inputs.SEEN] = 1;
        for (int y = 0; y < Math.min(side, inputs.height); y++) {
            for (int x = 0; x < Math.min(side, inputs.width); x++) {
                int from = (top + y) * inputs.width + left + x;
                int column = signX > 0 ? x : side - 1 - x;
                int row = signY > 0 ? y : side - 1 - y;
                int to = picture * side * side + (swapped ? column * side + row : row * side + column);
                batch.weights[to] = weights[from];
                for (int c = 0; c < gains.length; c++) {
                    batch.inputs.channels[c][to] = gains[c] * inputs.channels[c][from];
                }
                for (int c = 0; c < SearchNetwork.ACROSS; c++) {
                    batch.targets.channels[c][to] = targets.channels[c][from];
                }
                batch.targets.channels[swapped ? SearchNetwork.DOWN : SearchNetwork.ACROSS][to] =
                        signX * targets.channels[SearchNetwork.ACROSS][from];
                batch.targets.channels[swapped ? SearchNetwork.ACROSS : SearchNetwork.DOWN][to] =
                        signY * targets.channels[SearchNetwork.DOWN][from];
            }
        }
    }
}
