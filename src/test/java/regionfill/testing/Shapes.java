package regionfill.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import regionfill.region.BitMask;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** Drawn pictures of shapes whose true pixels are known, and how many of them a layer holds. */
public final class Shapes {
    private Shapes() {}

    /** x, y and radius of each disc of a grid, in reading order. */
    public static double[] grid(int across, int down, double first, double step, double radius) {
        return IntStream.range(0, across * down)
                .boxed()
                .flatMapToDouble(i ->
                        DoubleStream.of(first + step * (i % across), first + step * Math.floorDiv(i, across), radius))
                .toArray();
    }

    public static ImagePlus picture(int width, int height, double noise, DoubleBinaryOperator level) {
        return Scenes.image(plane(width, height, noise, 1, level));
    }

    public static FloatProcessor plane(int width, int height, double noise, long seed, DoubleBinaryOperator level) {
        Random random = new Random(seed);
        FloatProcessor plane = new FloatProcessor(width, height);
        for (int i = 0; i < width * height; i++) {
            plane.setf(i, (float)
                    (level.applyAsDouble(i % width, Math.floorDiv(i, width)) + noise * random.nextGaussian()));
        }
        return plane;
    }

    /** Each pixel's colour, with noise of 3. */
    public static ImagePlus colored(int width, int height, IntBinaryOperator color) {
        ColorProcessor plane = new ColorProcessor(width, height);
        for (int c = 0; c < 3; c++) {
            int shift = 16 - 8 * c;
            plane.setPixels(c, plane(width, height, 3, c, (x, y) -> color.applyAsInt((int) x, (int) y) >> shift & 255));
        }
        return Scenes.image(plane);
    }

    public static ImagePlus stack(int channels, int slices, int frames, IntFunction<ImageProcessor> planes) {
        ImageStack stack = new ImageStack();
        for (int i = 0; i < channels * slices * frames; i++) stack.addSlice(planes.apply(i));
        ImagePlus image = new ImagePlus("stack", stack);
        image.setDimensions(channels, slices, frames);
        image.setOpenAsHyperStack(channels > 1 || frames > 1);
        return channels > 1 ? new CompositeImage(image, IJ.COMPOSITE) : image;
    }

    /** The index of the disc that holds a point, or -1. */
    public static int discAt(double x, double y, double[] discs) {
        for (int i = 0; i < discs.length; i += 3) {
            if (Math.hypot(x - discs[i], y - discs[i + 1]) <= discs[i + 2]) return i / 3;
        }
        return -1;
    }

    public static String seeds(double[] discs, int... indices) {
        return Arrays.stream(indices)
                .mapToObj(i -> (int) discs[3 * i] + " " + (int) discs[3 * i + 1])
                .collect(Collectors.joining("; ", " seeds=[", "] "));
    }

    public static BitMask mask(Grid grid, BiPredicate<Integer, Integer> inside) {
        MaskBuilder mask = new MaskBuilder(grid);
        for (int i = 0; i < grid.width * grid.height; i++) {
            if (inside.test(i % grid.width, i / grid.width)) mask.addRun(i % grid.width, i / grid.width, 0, 1);
        }
        return mask.build();
    }

    /** Checks that the objects are these discs and no others. */
    public static void assertDiscs(Stored found, double leastOverlap, double... discs) {
        assertEquals(discs.length / 3, found.numbers().size(), "objects");
        for (int i = 0; i < discs.length; i += 3) {
            double[] disc = Arrays.copyOfRange(discs, i, i + 3);
            assertShape(found, leastOverlap, (x, y) -> Scenes.inDisc(x, y, disc));
        }
    }

    public static void assertShape(Stored found, double leastOverlap, BiPredicate<Integer, Integer> inside) {
        assertFalse(found.numbers().isEmpty(), "no object");
        BitMask truth = mask(found.masks().get(0).grid, inside);
        double best = found.masks().stream().mapToDouble(truth::overlap).max().orElseThrow();
        assertTrue(best >= leastOverlap, "IoU " + best + " at " + Arrays.toString(truth.centroid()));
    }
}
