package regionfill.segment.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import regionfill.network.SearchNetwork;
import regionfill.network.Tensor;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.segment.Picture;

/**
 * A picture as the network takes it, whatever its gain and offset. Medians, weights and asinh keep a few wild pixels from swaying the
 * rest. src/train/objectfill/search/inputs.py computes the same.
 */
public final class SearchInputs {
    /** The first three channels are relative to the contrast nearby, and the next three to that of the examples. */
    public static final int ABSOLUTE = 3;

    public static final int SEEN = 6;
    static final int NUCLEI = 7;

    /** In blocks. */
    private static final double GROUND_SIGMA = 4.5;

    private static final double DEVIATION_SIGMA = 2.25;

    private SearchInputs() {}

    public static Tensor of(Picture picture, Viewport view, double unit) {
        Tensor inputs = new Tensor(1, view.width, view.height, SearchNetwork.INPUTS);
        write(Resampler.read(picture, view), unit, inputs, 0);
        return inputs;
    }

    /** Writes one of a tensor's pictures, and overwrites the colours. The unit is the examples' {@link #contrast}. */
    public static void write(float[][] colors, double unit, Tensor inputs, int picture) {
        BlockGrid blocks = new BlockGrid(inputs.width, inputs.height);
        int pixels = colors[0].length;
        for (float[] color : colors) {
            for (int i = 0; i < pixels; i++) color[i] = (float) (color[i] / unit);
        }
        subtractGround(colors, blocks);
        float[] deviation = deviation(colors, blocks);
        for (int i = 0, at = picture * pixels; i < pixels; i++, at++) {
            if (Float.isNaN(colors[0][i])) continue;
            inputs.channels[SEEN][at] = 0.5f;
            for (int c = 0; c < colors.length; c++) {
                inputs.channels[c][at] = asinh(colors[c][i] / deviation[i]);
                inputs.channels[ABSOLUTE + c][at] = asinh(colors[c][i]);
            }
        }
    }

    private static void subtractGround(float[][] colors, BlockGrid blocks) {
        double[] weights = new double[blocks.columns * blocks.rows];
        double[][] medians = new double[colors.length][weights.length];
        float[] values = new float[BlockGrid.SIDE * BlockGrid.SIDE];
        for (int c = 0; c < colors.length; c++) {
            for (int block = 0; block < weights.length; block++) {
                int count = blocks.read(colors[c], block, values);
                Arrays.sort(values, 0, count);
                medians[c][block] = count == 0 ? 0 : values[count / 2];
                weights[block] = (double) count / values.length;
            }
        }
        double[][] rough = blocks.localPlanes(medians, weights, GROUND_SIGMA);
        for (int block = 0; block < weights.length; block++) {
            double off = 0;
            for (int c = 0; c < colors.length; c++) {
                off += (medians[c][block] - rough[c][block]) * (medians[c][block] - rough[c][block]);
            }
            weights[block] /= 1 + off / 9;
        }
        double[][] planes = blocks.localPlanes(medians, weights, GROUND_SIGMA);
        for (int c = 0; c < colors.length; c++) {
            float[] ground = blocks.enlarged(planes[c]);
            for (int i = 0; i < ground.length; i++) colors[c][i] -= ground[i];
        }
    }

    private static float[] deviation(float[][] colors, BlockGrid blocks) {
        double[] sums = new double[blocks.columns * blocks.rows];
        double[] counts = new double[sums.length];
        int width = blocks.columns * BlockGrid.SIDE;
        for (int i = 0; i < colors[0].length; i++) {
            double square = 0;
            for (float[] color : colors) square += (double) color[i] * color[i];
            if (Double.isNaN(square)) continue;
            int block = i / width / BlockGrid.SIDE * blocks.columns + i % width / BlockGrid.SIDE;
            sums[block] += asinh(Math.sqrt(square));
            counts[block]++;
        }
        double[] activity = blocks.moment(sums, DEVIATION_SIGMA, 0, 0);
        double[] total = blocks.moment(counts, DEVIATION_SIGMA, 0, 0);
        Arrays.setAll(activity, i -> 0.08 + (total[i] == 0 ? 0 : 1.5 * Math.sinh(activity[i] / total[i])));
        return blocks.enlarged(activity);
    }

    private static float asinh(double value) {
        return (float) Math.copySign(Math.log(Math.abs(value) + Math.sqrt(value * value + 1)), value);
    }

    /** Of an example with its surroundings: half the spread of the middle four fifths. */
    static double contrast(Picture picture, BitMask example, double zoom) {
        Box box = example.bounds();
        int side = (int) (Math.max(box.width(), box.height()) * zoom) + 10;
        Viewport view = Viewport.around(
                picture.grid, (box.minX + box.maxX) / 2.0, (box.minY + box.maxY) / 2.0, box.minZ, zoom, side);
        double square = 0;
        for (float[] color : Resampler.read(picture, view)) {
            double[] values = IntStream.range(0, color.length)
                    .mapToDouble(i -> color[i])
                    .filter(Double::isFinite)
                    .toArray();
            // A thin object fills little of its square.
            double tail = Math.min(0.1, 0.4 * (double) example.size() * zoom * zoom / (side * (double) side));
            if (values.length > 0) {
                square += Math.pow(Statistics.quantile(values, 1 - tail) - Statistics.quantile(values, tail), 2);
            }
        }
        return Math.sqrt(square) / 2;
    }
}
