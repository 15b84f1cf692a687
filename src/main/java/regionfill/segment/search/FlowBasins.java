package regionfill.segment.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import regionfill.region.Unions;

/**
 * Parts the voxels that are inside into objects. Each climbs along the directions, and those that arrive together are one basin. A long
 * object has several along its spine, which in a plane are joined where the network sees no seam and no valley between them. Of the three cuts
 * through a voxel, most do not see the seam between two bodies, so those are never joined.
 */
final class FlowBasins {
    private static final int STEPS = 20;

    /** The arrivals that make a pixel part of a summit, and a voxel. */
    private static final int CROWD = 8;

    private static final int CROWD_IN_DEPTH = 16;

    /** Two basins are one object if the chance of a seam between them is less, and the pass is higher as a share of the lower top. */
    private static final double SEAM = 0.15;

    private static final double PASS = 0.65;

    /** By voxel: from 1, or 0. */
    final int[] labels;

    /** One more than the highest. */
    final int count;

    private final PredictionMaps maps;
    private final int width;
    private final int height;
    private final int depth;

    FlowBasins(PredictionMaps maps) {
        this.maps = maps;
        width = maps.view.width;
        height = maps.view.height;
        depth = maps.view.depth;
        int[] voxels = IntStream.range(0, maps.inside.length)
                .filter(i -> maps.inside[i] > 0)
                .toArray();
        int[] ends = Arrays.stream(voxels).map(this::climb).toArray();
        labels = new int[maps.inside.length];
        for (int end : ends) labels[end]--;
        count = numberSummits(ends);
        Arrays.setAll(ends, i -> Math.max(0, labels[ends[i]]));
        Arrays.fill(labels, 0);
        for (int i = 0; i < voxels.length; i++) labels[voxels[i]] = ends[i];
        adoptStragglers(voxels);
        if (depth == 1) joinAcrossPasses(voxels);
    }

    private int climb(int start) {
        float x = (float) (start % width);
        float y = (float) (start / width % height);
        float z = (float) Math.floorDiv(start, width * height);
        int at = start;
        for (int step = 0; step < STEPS; step++) {
            x = Math.max(0, Math.min(width - 1, x + maps.direction[0][at]));
            y = Math.max(0, Math.min(height - 1, y + maps.direction[1][at]));
            if (depth > 1) z = Math.max(0, Math.min(depth - 1, z + maps.direction[2][at]));
            int next = (((int) (z + 0.5f)) * height + (int) (y + 0.5f)) * width + (int) (x + 0.5f);
            if (!(maps.inside[next] > 0)) break;
            at = next;
        }
        return at;
    }

    /** The labels hold the arrivals as negative numbers, until they are numbered. */
    private int numberSummits(int[] ends) {
        int next = 1;
        int crowd = depth == 1 ? CROWD : CROWD_IN_DEPTH;
        Deque<Integer> open = new ArrayDeque<>();
        for (int end : ends) {
            if (labels[end] > -crowd) continue;
            labels[end] = next;
            for (open.add(end); !open.isEmpty(); ) {
                int at = open.remove();
                for (int i = 0; i < 27; i++) {
                    int beside = beside(at, i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1);
                    if (beside < 0 || labels[beside] > -crowd) continue;
                    labels[beside] = next;
                    open.add(beside);
                }
            }
            next++;
        }
        return next;
    }

    /** -1 outside. */
    private int beside(int at, int dx, int dy, int dz) {
        int x = at % width + dx;
        int y = at / width % height + dy;
        int z = at / width / height + dz;
        return x < 0 || y < 0 || z < 0 || x >= width || y >= height || z >= depth ? -1 : (z * height + y) * width + x;
    }

    /** The voxel on one of its six sides; -1 outside. */
    int beside(int at, int side) {
        int sign = side < 3 ? 1 : -1;
        return beside(at, side % 3 == 0 ? sign : 0, side % 3 == 1 ? sign : 0, side % 3 == 2 ? sign : 0);
    }

    /** A voxel that reached no summit joins the nearest basin. */
    private void adoptStragglers(int[] voxels) {
        for (int[] left = voxels, found = {1};
                left.length > 0 && Arrays.stream(found).anyMatch(label -> label > 0); ) {
            left = Arrays.stream(left).filter(at -> labels[at] == 0).toArray();
            found = Arrays.stream(left).map(this::labelBeside).toArray();
            for (int i = 0; i < left.length; i++) labels[left[i]] = found[i];
        }
    }

    private int labelBeside(int at) {
        for (int side = 0; side < 6; side++) {
            int beside = beside(at, side);
            if (beside >= 0 && labels[beside] > 0) return labels[beside];
        }
        return 0;
    }

    private void joinAcrossPasses(int[] voxels) {
        float[] tops = new float[count];
        // For each two that meet: how often, the summed chance of a seam, and the highest pass.
        Map<Long, double[]> meetings = new TreeMap<>();
        for (int at : voxels) {
            int own = labels[at];
            tops[own] = Math.max(tops[own], maps.height[at]);
            for (int side = 0; own > 0 && side < 3; side++) {
                int beside = beside(at, side);
                if (beside < 0 || labels[beside] == 0 || labels[beside] == own) continue;
                double[] meeting = meetings.computeIfAbsent(
                        (long) Math.min(own, labels[beside]) * count + Math.max(own, labels[beside]),
                        any -> new double[3]);
                meeting[0]++;
                meeting[1] += PredictionMaps.share(Math.max(maps.seam[at], maps.seam[beside]));
                meeting[2] = Math.max(meeting[2], Math.min(maps.height[at], maps.height[beside]));
            }
        }
        Unions unions = new Unions(count);
        meetings.forEach((pair, meeting) -> {
            int one = (int) (pair / count);
            int other = (int) (pair % count);
            if (meeting[1] < SEAM * meeting[0] && meeting[2] > PASS * Math.min(tops[one], tops[other])) {
                unions.join(one, other);
            }
        });
        for (int at : voxels) labels[at] = unions.groupOf(labels[at]);
    }
}
