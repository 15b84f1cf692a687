package regionfill.segment.learn;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import regionfill.network.Crops;
import regionfill.network.SearchNetwork;
import regionfill.network.Tensor;
import regionfill.segment.search.SearchInputs;

/** A picture with its targets, from which turned and mirrored crops are taken. */
final class Exercise {
    /** The most by which a crop's contrast is changed, as a logarithm. */
    private static final double CONTRAST = 0.25;

    /** The share of the crops that are turned by any angle, and not by right ones; and the most by which one is stretched, as a logarithm. */
    private static final double TURNED = 0.75;

    private static final double STRETCH = 0.15;

    /** What a guess counts for if it touches another: the seams are what the network forgets first. */
    private static final float TOUCHING = 0.3f;

    /** The height of a guess's top. */
    private static final float TOP = 0.8f;

    /** Where crops are centred. */
    enum Focus {
        /** Where a person has spoken, and thrice as often in objects. */
        KNOWN,
        /** Anywhere else. */
        UNKNOWN,
        GUESSED_OBJECTS,
        GUESSED_SEAMS
    }

    private final Tensor inputs;
    private final Tensor targets;
    private final float[] weights;

    private final Map<Focus, int[]> places = new EnumMap<>(Focus.class);

    /**
     * It uses up the drawing.
     *
     * @param unit the examples' contrast
     */
    Exercise(Drawing drawing, double unit) {
        int[] labels = drawing.labels;
        inputs = new Tensor(1, drawing.width, drawing.height, SearchNetwork.INPUTS);
        SearchInputs.write(drawing.colors, unit, inputs, 0);
        weights = drawing.weights;
        targets = Targets.of(labels, inputs.width, inputs.height);
        float[] seams = targets.channels[SearchNetwork.SEAM];
        BitSet touching = new BitSet();
        where(i -> labels[i] > 0 && seams[i] > 0).forEach(i -> touching.set(labels[i]));
        for (int i = 0; i < weights.length; i++) {
            if (touching.get(labels[i]) || (seams[i] > 0 && weights[i] > 0)) {
                weights[i] = Math.max(weights[i], TOUCHING);
            }
            if (inputs.channels[SearchInputs.SEEN][i] == 0) weights[i] = 0;
        }
        int[] unknown = where(i -> weights[i] > 0 && weights[i] < 1).toArray();
        places.put(
                Focus.KNOWN,
                where(i -> weights[i] == 1)
                        .flatMap(i -> labels[i] > 0 ? IntStream.of(i, i, i) : IntStream.of(i))
                        .toArray());
        places.put(Focus.UNKNOWN, unknown);
        places.put(
                Focus.GUESSED_OBJECTS,
                Arrays.stream(unknown)
                        .filter(i -> targets.channels[SearchNetwork.HEIGHT][i] > TOP)
                        .toArray());
        places.put(
                Focus.GUESSED_SEAMS,
                Arrays.stream(unknown).filter(i -> seams[i] > 0).toArray());
    }

    private IntStream where(IntPredicate test) {
        return IntStream.range(0, weights.length).filter(test);
    }

    /** Nothing but noise, of a deviation in the unit of the examples' contrast. */
    static Exercise emptyGround(int side, double noise, Random random) {
        float[][] colors = new float[1][side * side];
        for (int i = 0; i < side * side; i++) colors[0][i] = (float) (noise * random.nextGaussian());
        float[] weights = new float[side * side];
        Arrays.fill(weights, 1);
        return new Exercise(new Drawing(side, colors, new int[side * side], 1, weights), 1);
    }

    /** How much there is to learn from it. */
    int size(Focus focus) {
        return places(focus).length;
    }

    private int[] places(Focus focus) {
        return Objects.requireNonNull(places.get(focus));
    }

    /** Writes one picture of a batch, which must be square and blank. It takes the nearest pixels, since to interpolate would calm the noise. */
    void crop(Focus focus, Crops batch, int picture, Random random) {
        int side = batch.inputs.width;
        int middle = places(focus)[random.nextInt(size(focus))];
        double x = middle % inputs.width + side * (random.nextDouble() - 0.5) / 2;
        double y = Math.floorDiv(middle, inputs.width) + side * (random.nextDouble() - 0.5) / 2;
        double[] steps = steps(random);
        float[] gains = gains(random);
        for (int i = 0, to = picture * side * side; i < side * side; i++, to++) {
            int across = i % side - side / 2;
            int down = i / side - side / 2;
            int column = (int) Math.floor(x + across * steps[0] + down * steps[2]);
            int row = (int) Math.floor(y + across * steps[1] + down * steps[3]);
            if (column < 0 || row < 0 || column >= inputs.width || row >= inputs.height) continue;
            int from = row * inputs.width + column;
            batch.weights[to] = weights[from];
            for (int c = 0; c < gains.length; c++) batch.inputs.channels[c][to] = gains[c] * inputs.channels[c][from];
            for (int c = 0; c < SearchNetwork.ACROSS; c++) batch.targets.channels[c][to] = targets.channels[c][from];
            for (int axis = 0; axis < 2; axis++) {
                batch.targets.channels[SearchNetwork.ACROSS + axis][to] = (float)
                        (steps[2 * axis] * targets.channels[SearchNetwork.ACROSS][from]
                                + steps[2 * axis + 1] * targets.channels[SearchNetwork.DOWN][from]);
            }
        }
    }

    /** Where a step across a crop leads in the picture, and a step down: turned, perhaps mirrored, and a little stretched. */
    private static double[] steps(Random random) {
        double turn =
                random.nextDouble() < TURNED ? 2 * Math.PI * random.nextDouble() : Math.PI / 2 * random.nextInt(4);
        double across = StrictMath.exp(STRETCH * (2 * random.nextDouble() - 1));
        double down = StrictMath.exp(STRETCH * (2 * random.nextDouble() - 1)) * (random.nextBoolean() ? 1 : -1);
        return new double[] {
            across * StrictMath.cos(turn),
            across * StrictMath.sin(turn),
            -down * StrictMath.sin(turn),
            down * StrictMath.cos(turn)
        };
    }

    private static float[] gains(Random random) {
        float[] gains = new float[SearchNetwork.INPUTS];
        double absolute = Math.exp(CONTRAST * (2 * random.nextDouble() - 1) * 1.6);
        for (int c = 0; c < SearchInputs.ABSOLUTE; c++) {
            gains[c] = (float) Math.exp(CONTRAST * (2 * random.nextDouble() - 1) * (c == 0 ? 0.6 : 1));
            gains[SearchInputs.ABSOLUTE + c] = (float) (gains[c] * absolute);
        }
        gains[SearchInputs.SEEN] = 1;
        return gains;
    }
}
