package regionfill.network;

import java.util.stream.IntStream;

/** Opens the network's insides to the benchmark. */
public final class Unsteered {
    private Unsteered() {}

    public static SearchNetwork network() {
        return new SearchNetwork(Steering.shipped().subList(0, SearchNetwork.LAYERS));
    }

    public static void multiply(float[] matrix, float[][] rows, int count, int length) {
        Rows.multiply(matrix, rows, 0, count, count, length);
    }

    /** For each pixel of a picture, as plain convolutions would take them. */
    public static double multiplyAdds() {
        int[] levels = {1, 1, 1, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 2, 2, 2, 1, 1, 1};
        return IntStream.range(0, levels.length)
                .mapToDouble(i -> {
                    float[][] kernels = Steering.shipped().get(i).kernels;
                    return kernels.length * kernels[0].length / Math.pow(4, levels[i]);
                })
                .sum();
    }
}
