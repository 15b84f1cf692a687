package regionfill.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;

/** Noisy pictures of discs, whose true pixels are known. */
public final class Scenes {
    private Scenes() {}

    /** Each disc is x, y and radius. They are 180 on a ground of 40, with noise of 8. */
    public static FloatProcessor discs(int width, int height, double... discs) {
        return draw(width, height, 1, (x, y) -> inDisc(x, y, discs) ? 180 : 40);
    }

    public static boolean inDisc(double x, double y, double... discs) {
        for (int i = 0; i < discs.length; i += 3) {
            if (Math.hypot(x - discs[i], y - discs[i + 1]) <= discs[i + 2]) return true;
        }
        return false;
    }

    public static FloatProcessor draw(int width, int height, long seed, DoubleBinaryOperator level) {
        Random random = new Random(seed);
        FloatProcessor plane = new FloatProcessor(width, height);
        for (int i = 0; i < width * height; i++) {
            plane.setf(i, (float) (level.applyAsDouble(i % width, i / width) + 8 * random.nextGaussian()));
        }
        return plane;
    }

    public static ImagePlus image(ImageProcessor plane) {
        return new ImagePlus("scene", plane);
    }

    /** The IoU of the pixels that hold a value with those that should. */
    public static double overlap(ImageProcessor found, int value, BiPredicate<Integer, Integer> truth) {
        double both = 0;
        double either = 0;
        for (int i = 0; i < found.getPixelCount(); i++) {
            boolean is = found.getf(i) == value;
            boolean should = truth.test(i % found.getWidth(), i / found.getWidth());
            both += is && should ? 1 : 0;
            either += is || should ? 1 : 0;
        }
        return both / either;
    }

    public static void assertDisc(ImageProcessor found, int value, double least, double... discs) {
        double overlap = overlap(found, value, (x, y) -> inDisc(x, y, discs));
        assertTrue(overlap >= least, "IoU " + overlap + " with " + Arrays.toString(discs));
    }
}
