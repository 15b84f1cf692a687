package regionfill.ui.samples;

import ij.ImageStack;
import ij.plugin.filter.GaussianBlur;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Drawn cells for the jobs that need layers and classes. */
final class Cultures {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 360;

    /** The cells lie on a grid of this pitch, each moved a little, so that macros can click them. */
    private static final int PITCH = 80;

    private Cultures() {}

    /** Each is x, y, the nucleus's radius, and a number from 0 to 1 that sets its looks. */
    private static List<double[]> cells(Random random, int pitch, double radius) {
        List<double[]> cells = new ArrayList<>();
        for (int row = 0; row * pitch < HEIGHT; row++) {
            for (int column = 0; column * pitch < WIDTH + pitch / 2; column++) {
                cells.add(new double[] {
                    pitch * (column + (row % 2 == 0 ? 0.5 : 0) + 0.14 * (random.nextDouble() - 0.5)),
                    pitch * (row + 0.5 + 0.14 * (random.nextDouble() - 0.5)),
                    radius * (0.9 + 0.2 * random.nextDouble()),
                    random.nextDouble()
                });
            }
        }
        return cells;
    }

    private static double distance(double[] place, int pixel) {
        int row = pixel / WIDTH;
        return StrictMath.hypot(pixel % WIDTH - place[0], row - place[1]);
    }

    private static double[] nearest(List<double[]> cells, int pixel, double @Nullable [] except) {
        return cells.stream()
                .filter(cell -> !Arrays.equals(cell, except))
                .min(Comparator.comparingDouble(cell -> distance(cell, pixel)))
                .orElseThrow(IllegalStateException::new);
    }

    /** Four channels: membranes, nuclei, a protein that some cells gather in the nucleus, and foci in the nuclei. */
    static ImageStack fluorescence() {
        Random random = new Random(11);
        List<double[]> cells = cells(random, PITCH, 18);
        float[][] light = new float[4][WIDTH * HEIGHT];
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            double[] cell = nearest(cells, i, null);
            double out = distance(cell, i);
            boolean inNucleus = out < cell[2];
            light[0][i] = (float) (25
                    + 130 * StrictMath.exp(-StrictMath.pow((distance(nearest(cells, i, cell), i) - out) / 3.5, 2)));
            light[1][i] = inNucleus ? (float) (130 + 50 * cell[3]) : 10;
            light[2][i] = inNucleus ? (float) (30 + 150 * cell[3]) : 60;
            light[3][i] = inNucleus ? 28 : 10;
        }
        for (int n = 0; n < cells.size(); n++) addFoci(light[3], cells.get(n), (n + 3) % 5);
        ImageStack stack = new ImageStack(WIDTH, HEIGHT);
        for (float[] channel : light) stack.addSlice(photographed(channel, 4, random));
        return stack;
    }

    private static void addFoci(float[] light, double[] cell, int count) {
        for (int focus = 0; focus < count; focus++) {
            double turn = 2 * Math.PI * focus / count;
            double[] place = {cell[0] + 9.5 * StrictMath.cos(turn), cell[1] + 9.5 * StrictMath.sin(turn)};
            for (int i = Math.max(0, ((int) place[1] - 4) * WIDTH);
                    i < Math.min(light.length, ((int) place[1] + 5) * WIDTH);
                    i++) {
                if (distance(place, i) < 3) light[i] = 190;
            }
        }
    }

    /** Blue nuclei, and in every third place a brown one. */
    static ImageProcessor stains() {
        Random random = new Random(12);
        List<double[]> cells = cells(random, PITCH / 2, 10);
        float[][] light = new float[3][WIDTH * HEIGHT];
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            double[] cell = nearest(cells, i, null);
            double[] stain = cells.indexOf(cell) % 3 == 0 ? new double[] {0.5, 1, 1.5} : new double[] {1, 0.75, 0.3};
            double amount = distance(cell, i) < cell[2] ? 0.75 + 0.5 * cell[3] : 0;
            for (int c = 0; c < 3; c++) light[c][i] = (float) ((232 - 5 * c) * StrictMath.exp(-amount * stain[c]));
        }
        ColorProcessor image = new ColorProcessor(WIDTH, HEIGHT);
        for (int c = 0; c < 3; c++) image.setChannel(c + 1, photographed(light[c], 3, random));
        return image;
    }

    private static ByteProcessor photographed(float[] light, double noise, Random random) {
        FloatProcessor plane = new FloatProcessor(WIDTH, HEIGHT, light);
        GaussianBlur blur = new GaussianBlur();
        blur.showProgress(false);
        blur.blurFloat(plane, 1, 1, 0.002);
        for (int i = 0; i < light.length; i++) light[i] += (float) (noise * random.nextGaussian());
        return plane.convertToByteProcessor(false);
    }
}
