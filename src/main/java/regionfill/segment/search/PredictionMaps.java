package regionfill.segment.search;

import java.util.BitSet;
import regionfill.control.Monitor;
import regionfill.network.SearchNetwork;
import regionfill.network.Tensor;
import regionfill.region.Monitors;
import regionfill.region.Workers;
import regionfill.segment.Picture;

/** What the network says of each voxel of a viewport. In 3D that is the mean of what it says of the cuts along all three axes. */
final class PredictionMaps {
    /** So many pixels of cuts go through the network at once. */
    private static final int PIXELS_A_PASS = 1 << 17;

    final Viewport view;

    /** Logits. */
    final float[] inside;

    final float[] seam;
    final float[] height;

    /** By axis; a plane has two. */
    final float[][] direction;

    /** @param nuclei which voxels are in the nuclei whose cells are sought, if any are */
    PredictionMaps(SearchNetwork network, Picture picture, Viewport view, double unit, BitSet nuclei, Monitor monitor) {
        this.view = view;
        inside = new float[view.size()];
        seam = new float[inside.length];
        height = new float[inside.length];
        direction = new float[view.depth == 1 ? 2 : 3][inside.length];
        float[][] colors = Resampler.read(picture, view);
        int[][] cuts = view.depth == 1 ? new int[][] {{0, 1}} : new int[][] {{0, 1}, {0, 2}, {1, 2}};
        for (int way = 0; way < cuts.length; way++) {
            int across = cuts[way][0];
            int down = cuts[way][1];
            int count = view.side(3 - across - down);
            int atOnce = Math.max(1, PIXELS_A_PASS / (view.side(across) * view.side(down)));
            for (int first = 0; first < count; first += atOnce) {
                Monitors.report(monitor, (long) way * count + first, (long) cuts.length * count);
                Tensor inputs = new Tensor(
                        Math.min(atOnce, count - first), view.side(across), view.side(down), SearchNetwork.INPUTS);
                int[] voxels = voxels(inputs, across, down, first);
                Workers.map(
                        Monitors.withoutProgress(monitor),
                        inputs.count,
                        cut -> write(colors, voxels, unit, inputs, cut));
                for (int i = 0; i < voxels.length; i++) {
                    inputs.channels[SearchInputs.NUCLEI][i] = nuclei.get(voxels[i]) ? 2 : 0;
                }
                add(network.answer(inputs, monitor), voxels, across, down);
            }
        }
        for (int i = 0; i < inside.length; i++) {
            if (Float.isNaN(colors[0][i])) inside[i] = Float.NaN;
        }
    }

    private int[] voxels(Tensor cuts, int across, int down, int first) {
        int[] steps = {1, view.width, view.width * view.height};
        int[] voxels = new int[cuts.size()];
        for (int row = 0, i = 0; row < cuts.count * cuts.height; row++) {
            int start = (first + row / cuts.height) * steps[3 - across - down] + row % cuts.height * steps[down];
            for (int x = 0; x < cuts.width; x++) voxels[i++] = start + x * steps[across];
        }
        return voxels;
    }

    private static Tensor write(float[][] colors, int[] voxels, double unit, Tensor inputs, int cut) {
        float[][] own = new float[colors.length][inputs.width * inputs.height];
        for (int c = 0; c < colors.length; c++) {
            for (int i = 0; i < own[c].length; i++) own[c][i] = colors[c][voxels[cut * own[c].length + i]];
        }
        SearchInputs.write(own, unit, inputs, cut);
        return inputs;
    }

    private void add(Tensor answer, int[] voxels, int across, int down) {
        float share = view.depth == 1 ? 1 : 1 / 3f;
        float axisShare = view.depth == 1 ? 1 : 1 / 2f;
        for (int i = 0; i < voxels.length; i++) {
            inside[voxels[i]] += share * answer.channels[SearchNetwork.INSIDE][i];
            seam[voxels[i]] += share * answer.channels[SearchNetwork.SEAM][i];
            height[voxels[i]] += share * answer.channels[SearchNetwork.HEIGHT][i];
            direction[across][voxels[i]] += axisShare * answer.channels[SearchNetwork.ACROSS][i];
            direction[down][voxels[i]] += axisShare * answer.channels[SearchNetwork.DOWN][i];
        }
    }

    static double share(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }
}
