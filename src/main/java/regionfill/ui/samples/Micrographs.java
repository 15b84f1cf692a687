package regionfill.ui.samples;

import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;

/** Synthetic micrographs, with seeded noise. */
final class Micrographs {
    /** The centre, radius and brightness of each round object. */
    private static final double[][] OBJECTS = {
        {60, 60, 27, 0.8},
        {150, 52, 22, 1},
        {250, 70, 32, 0.7},
        {90, 165, 33, 0.9},
        {190, 150, 25, 0.65},
        {233, 174, 24, 0.95}
    };

    private Micrographs() {}

    /** 16-bit nuclei on an uneven background. The last two touch. */
    static ImageProcessor nuclei() {
        return draw(new ShortProcessor(Samples.WIDTH, Samples.HEIGHT), 70, (x, y) -> {
            double brightest = 0;
            for (double[] nucleus : OBJECTS) {
                double out = Math.hypot(x - nucleus[0], 1.15 * (y - nucleus[1])) / nucleus[2];
                brightest = Math.max(brightest, nucleus[3] * (1 - 0.3 * out * out) / (1 + Math.exp(22 * (out - 1))));
            }
            return 400 + 1.2 * x + 2200 * brightest;
        });
    }

    /** Cells with bright membranes that have breaks in them. */
    static ImageProcessor membranes() {
        return draw(new ByteProcessor(Samples.WIDTH, Samples.HEIGHT), 6, (x, y) -> {
            double[] distances = Arrays.stream(OBJECTS)
                    .mapToDouble(cell -> Math.hypot(x - cell[0], y - cell[1]))
                    .sorted()
                    .toArray();
            double fromWall = (distances[1] - distances[0]) / 2;
            boolean broken = Math.abs(Math.IEEEremainder(x + 0.6 * y, 61)) < 1.6;
            return 35 + (broken ? 0 : 180 * Math.exp(-fromWall * fromWall / 4));
        });
    }

    /** Ridged grains on a dark stub, lit from the upper left. */
    static ImageProcessor sem() {
        return draw(new ByteProcessor(Samples.WIDTH, Samples.HEIGHT), 5, (x, y) -> {
            double level = 38 + 8 * Math.sin(x / 9 + y / 23);
            for (double[] grain : OBJECTS) {
                double across = (x - grain[0]) / grain[2];
                double down = (y - grain[1]) / grain[2];
                double out = Math.hypot(across, down);
                double surface = 150
                        - 28 * (across + down)
                        + 35 * Math.pow(out, 6)
                        + 16 * Math.sin(14 * Math.asin(Math.max(-1, Math.min(1, across))));
                level += (surface - level) * Math.max(0, Math.min(1, (1 - out) * grain[2] + 0.5));
            }
            return level;
        });
    }

    private static ImageProcessor draw(ImageProcessor image, double noise, DoubleBinaryOperator level) {
        Random random = new Random(1);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.putPixelValue(x, y, level.applyAsDouble(x, y) + noise * random.nextGaussian());
            }
        }
        image.resetMinAndMax();
        return image;
    }
}
