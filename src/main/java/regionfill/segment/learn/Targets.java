package regionfill.segment.learn;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import regionfill.network.SearchNetwork;
import regionfill.network.Tensor;
import regionfill.region.Box;

/** What the network should say of known objects. src/train/objectfill/search/targets.py computes the same. */
final class Targets {
    /** The steps that measure depth, from the pixels before one in reading order: dx, dy and length. */
    private static final float[][] STEPS = {
        {-1, 0, 1},
        {0, -1, 1},
        {-1, -1, 1.4f},
        {1, -1, 1.4f},
        {-2, -1, 2.1969f},
        {2, -1, 2.1969f},
        {-1, -2, 2.1969f},
        {1, -2, 2.1969f}
    };

    private static final float DEEPEST = 200;

    private Targets() {}

    /** Directions climb the object's own blurred shape, so they lead to the middle of a disc and to the spine of a worm. */
    static Tensor of(int[] labels, int width, int height) {
        Tensor targets = new Tensor(1, width, height, SearchNetwork.OUTPUTS);
        for (int i = 0; i < labels.length; i++) {
            targets.channels[SearchNetwork.SEAM][i] = isSeam(labels, width, height, i) ? 1 : 0;
        }
        boxes(labels, width)
                .forEach((label, box) -> draw(
                        labels,
                        label,
                        box.expand(1, 0).intersect(new Box(0, 0, 0, width - 1, height - 1, 0)),
                        targets));
        return targets;
    }

    /** By label. */
    static Map<Integer, Box> boxes(int[] labels, int width) {
        Map<Integer, Box> boxes = new TreeMap<>();
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] > 0) {
                boxes.merge(labels[i], new Box(i % width, i / width, 0, i % width, i / width, 0), Box::union);
            }
        }
        return boxes;
    }

    /** Whether there are two objects in the 3 x 3 round a pixel. */
    private static boolean isSeam(int[] labels, int width, int height, int at) {
        int first = 0;
        for (int y = Math.max(0, at / width - 1); y <= Math.min(height - 1, at / width + 1); y++) {
            for (int x = Math.max(0, at % width - 1); x <= Math.min(width - 1, at % width + 1); x++) {
                int label = labels[y * width + x];
                if (label > 0 && first > 0 && label != first) return true;
                first = Math.max(first, label);
            }
        }
        return false;
    }

    private static void draw(int[] labels, int label, Box box, Tensor targets) {
        int width = box.width();
        IntUnaryOperator place = i -> (box.minY + i / width) * targets.width + box.minX + i % width;
        float[] shape = new float[width * box.height()];
        int[] inside = IntStream.range(0, shape.length)
                .filter(i -> labels[place.applyAsInt(i)] == label)
                .toArray();
        for (int i : inside) shape[i] = 1;
        float[] depth = depth(shape, width);
        double deepest = Arrays.stream(inside).mapToDouble(i -> depth[i]).max().orElse(1);
        double sigma = Math.min(0.8 * Math.sqrt(inside.length / Math.PI), 1.8 * deepest);
        float[] hill = blurred(blurred(shape, sigma, 1, width), sigma, width, box.height());
        IntToDoubleFunction across = i -> hill[i % width < width - 1 ? i + 1 : i] - hill[i % width > 0 ? i - 1 : i];
        IntToDoubleFunction down =
                i -> hill[i + width < hill.length ? i + width : i] - hill[i >= width ? i - width : i];
        IntToDoubleFunction square = i -> Math.pow(across.applyAsDouble(i), 2) + Math.pow(down.applyAsDouble(i), 2);
        double level = 0.04 * Arrays.stream(inside).mapToDouble(square).max().orElse(0);
        for (int i : inside) {
            int at = place.applyAsInt(i);
            double length = Math.sqrt(square.applyAsDouble(i) + level) + 1e-9;
            targets.channels[SearchNetwork.INSIDE][at] = 1;
            targets.channels[SearchNetwork.HEIGHT][at] = (float) (depth[i] / deepest);
            targets.channels[SearchNetwork.ACROSS][at] = (float) (across.applyAsDouble(i) / length);
            targets.channels[SearchNetwork.DOWN][at] = (float) (down.applyAsDouble(i) / length);
        }
    }

    /** The chamfer distance from the outside, which the picture's edge is not. */
    static float[] depth(float[] shape, int width) {
        float[] depth = new float[shape.length];
        for (int i = 0; i < depth.length; i++) depth[i] = shape[i] * DEEPEST;
        for (int way = 1; way >= -1; way -= 2) {
            for (int i = way > 0 ? 0 : depth.length - 1; i >= 0 && i < depth.length; i += way) {
                for (int k = 0; k < STEPS.length && depth[i] > 0; k++) {
                    int x = i % width + way * (int) STEPS[k][0];
                    int from = (i / width + way * (int) STEPS[k][1]) * width + x;
                    if (x >= 0 && x < width && from >= 0 && from < depth.length) {
                        depth[i] = Math.min(depth[i], depth[from] + STEPS[k][2]);
                    }
                }
            }
        }
        return depth;
    }

    private static float[] blurred(float[] values, double sigma, int step, int length) {
        double[] kernel = new double[(int) (4 * sigma + 1.5)];
        Arrays.setAll(kernel, k -> Math.exp(-k * k / (2 * sigma * sigma)) / sigma);
        float[] sums = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            int at = i / step % length;
            double sum = 0;
            for (int k = Math.max(1 - kernel.length, -at); k < Math.min(kernel.length, length - at); k++) {
                sum += kernel[Math.abs(k)] * values[i + k * step];
            }
            sums[i] = (float) sum;
        }
        return sums;
    }
}
