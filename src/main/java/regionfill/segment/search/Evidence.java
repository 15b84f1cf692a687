package regionfill.segment.search;

import java.util.Arrays;
import regionfill.color.Vectors;

/** What the network's maps say for and against one basin. Its weights are logistic fits, on the sets that docs/accuracy.md names. */
final class Evidence {
    /** Sums over its voxels: their number, the chance of being inside, and the direction's length. */
    private static final int VOXELS = 0;

    private static final int INSIDE = 1;
    private static final int DIRECTION = 2;

    /** Sums over its outline: the length, and the height. That is low round a whole object, and high where one has been cut. */
    private static final int RIM = 3;

    private static final int RIM_HEIGHT = 4;

    private final double[] sums;
    private final boolean isFlat;

    private Evidence(double[] sums, boolean isFlat) {
        this.sums = sums;
        this.isFlat = isFlat;
    }

    /** By label. */
    static Evidence[] of(Maps maps, Basins basins) {
        double[][] all = new double[basins.count][RIM_HEIGHT + 1];
        boolean isFlat = maps.view.depth == 1;
        for (int i = 0; i < basins.labels.length; i++) {
            if (basins.labels[i] == 0) continue;
            double[] sums = all[basins.labels[i]];
            double square = 0;
            for (float[] axis : maps.direction) square += axis[i] * axis[i];
            sums[VOXELS]++;
            sums[INSIDE] += Maps.share(maps.inside[i]);
            sums[DIRECTION] += Math.sqrt(square);
            for (int side = 0; isFlat && side < 6; side++) {
                int beside = basins.beside(i, side);
                if (beside < 0 || basins.labels[beside] == basins.labels[i]) continue;
                sums[RIM]++;
                sums[RIM_HEIGHT] += maps.height[i];
            }
        }
        return Arrays.stream(all).map(sums -> new Evidence(sums, isFlat)).toArray(Evidence[]::new);
    }

    Evidence plus(Evidence other) {
        return new Evidence(Vectors.plus(sums, other.sums), isFlat);
    }

    /** Log odds. A body's rim tells nothing, since a cut that grazes it sees a small, whole object there. */
    double sureness() {
        double direction = sums[DIRECTION] / sums[VOXELS];
        return isFlat
                ? -3 + 9.7 * direction - 7.1 * sums[RIM_HEIGHT] / Math.max(1, sums[RIM])
                : -6.7 + 5.1 * sums[INSIDE] / sums[VOXELS] + 8.4 * direction;
    }
}
