package regionfill.segment.search;

import java.util.Arrays;

/** What the network's maps say for and against one basin. Its weights are logistic fits, on the sets that docs/accuracy.md names. */
final class ObjectEvidence {
    private final boolean isFlat;

    /** Sums over its voxels: their number, the chance of being inside, and the direction's length. */
    private double voxels;

    private double inside;
    private double direction;

    /** Sums over its outline: the length, and the height. That is low round a whole object, and high where one has been cut. */
    private double rim;

    private double rimHeight;

    private ObjectEvidence(boolean isFlat) {
        this.isFlat = isFlat;
    }

    /** By label. */
    static ObjectEvidence[] of(PredictionMaps maps, FlowBasins basins) {
        ObjectEvidence[] all = new ObjectEvidence[basins.count];
        Arrays.setAll(all, label -> new ObjectEvidence(maps.view.depth == 1));
        for (int i = 0; i < basins.labels.length; i++) {
            if (basins.labels[i] > 0) all[basins.labels[i]].add(maps, basins, i);
        }
        return all;
    }

    private void add(PredictionMaps maps, FlowBasins basins, int voxel) {
        double square = 0;
        for (float[] axis : maps.direction) square += axis[voxel] * axis[voxel];
        voxels++;
        inside += PredictionMaps.share(maps.inside[voxel]);
        direction += Math.sqrt(square);
        for (int side = 0; isFlat && side < 6; side++) {
            int beside = basins.beside(voxel, side);
            if (beside < 0 || basins.labels[beside] == basins.labels[voxel]) continue;
            rim++;
            rimHeight += maps.height[voxel];
        }
    }

    ObjectEvidence plus(ObjectEvidence other) {
        ObjectEvidence both = new ObjectEvidence(isFlat);
        both.voxels = voxels + other.voxels;
        both.inside = inside + other.inside;
        both.direction = direction + other.direction;
        both.rim = rim + other.rim;
        both.rimHeight = rimHeight + other.rimHeight;
        return both;
    }

    /** Log odds. A body's rim tells nothing, since a cut that grazes it sees a small, whole object there. */
    double sureness() {
        return isFlat
                ? -3 + 9.7 * direction / voxels - 7.1 * rimHeight / Math.max(1, rim)
                : -6.7 + 5.1 * inside / voxels + 8.4 * direction / voxels;
    }
}
