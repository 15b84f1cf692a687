package regionfill.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import regionfill.color.Rgb;
import regionfill.pixels.Format;
import regionfill.region.BitMask;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.testing.Pictures;

/** Drawn channels with blur, texture and noise: nuclei, the membranes between them, and cytoplasm over both. */
public final class DrawnDyes {
    public static final int WIDTH = 260;
    public static final int HEIGHT = 200;

    private static final Grid GRID = new Grid(WIDTH, HEIGHT, 1);

    /** Each nucleus's x, y and radius. */
    public static final int[][] NUCLEI = {
        {45, 45, 17}, {130, 40, 13}, {212, 55, 19}, {60, 145, 15}, {140, 125, 20}, {215, 155, 11}
    };

    /** A place on a membrane. */
    public static final int[] MEMBRANE = {87, 40};

    private DrawnDyes() {}

    private static FloatProcessor photographed(long seed, double texture, DoubleBinaryOperator amount) {
        Random random = new Random(seed);
        FloatProcessor grain = new FloatProcessor(WIDTH, HEIGHT);
        for (int i = 0; i < WIDTH * HEIGHT; i++) grain.setf(i, (float) random.nextGaussian());
        grain.blurGaussian(2);
        FloatProcessor plane = new FloatProcessor(WIDTH, HEIGHT);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            plane.setf(i, (float) (amount.applyAsDouble(i % WIDTH, i / WIDTH) * (1 + 7 * texture * grain.getf(i))));
        }
        plane.blurGaussian(1.2);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            plane.setf(i, (float) Math.max(0, Math.min(1, plane.getf(i) + 0.015 * random.nextGaussian())));
        }
        return plane;
    }

    private static boolean holds(int[] nucleus, double x, double y) {
        return Math.hypot(x - nucleus[0], 1.15 * (y - nucleus[1])) < nucleus[2];
    }

    public static FloatProcessor nuclei() {
        return photographed(1, 0.18, (x, y) -> Arrays.stream(NUCLEI).anyMatch(one -> holds(one, x, y)) ? 0.65 : 0.04);
    }

    public static FloatProcessor membranes() {
        return photographed(2, 0.15, (x, y) -> {
            double[] distances = Arrays.stream(NUCLEI)
                    .mapToDouble(one -> Math.hypot(x - one[0], y - one[1]))
                    .sorted()
                    .toArray();
            return distances[1] - distances[0] < 3 ? 0.85 : 0.03;
        });
    }

    /** It covers every nucleus, whose dye is therefore nowhere pure. */
    public static FloatProcessor cytoplasm() {
        return photographed(
                3,
                0.35,
                (x, y) ->
                        Arrays.stream(NUCLEI).anyMatch(one -> Math.hypot(x - one[0] - 6, y - one[1] + 4) < one[2] + 22)
                                ? 0.35
                                : 0);
    }

    /** A bright-field picture of the same cells. */
    public static FloatProcessor transmitted() {
        return photographed(4, 0.12, (x, y) -> 0.42);
    }

    /** The nuclei are its first dye. */
    public static DyedPicture picture(String kind) {
        List<FloatProcessor> two = List.of(nuclei(), cytoplasm());
        return switch (kind) {
            case "one" -> new DyedPicture(List.of(nuclei()), false, DyedPicture.light(0x00ff00));
            case "orange" -> new DyedPicture(List.of(nuclei()), false, DyedPicture.light(0xff8000));
            case "two" -> new DyedPicture(two, false, DyedPicture.light(0x00ff00), DyedPicture.light(0xff0000));
            case "opposite" -> new DyedPicture(two, false, DyedPicture.light(0xff00ff), DyedPicture.light(0x00ff00));
            case "clipped" -> new DyedPicture(two, false, DyedPicture.light(0x00ffff), new double[] {1.6, 1.6, 0});
            case "three" ->
                new DyedPicture(
                        List.of(nuclei(), cytoplasm(), membranes()),
                        false,
                        DyedPicture.light(0x0000ff),
                        DyedPicture.light(0x00ff00),
                        DyedPicture.light(0xff0000));
            case "grey" ->
                new DyedPicture(
                        List.of(nuclei(), transmitted()), false, new double[] {0, 0.7, 0}, new double[] {1, 1, 1});
            case "h&e" -> new DyedPicture(two, true, DyedPicture.HAEMATOXYLIN, DyedPicture.EOSIN);
            case "dab" -> new DyedPicture(two, true, DyedPicture.DAB, DyedPicture.HAEMATOXYLIN);
            default -> throw new IllegalArgumentException(kind);
        };
    }

    /** Checks a row through a nucleus. */
    public static void assertShadeOf(int color, ImagePlus image, int[] nucleus) {
        FloatProcessor amounts = nuclei();
        for (int dx = -8; dx <= 8; dx++) {
            int right = (int) Format.RGB.blend(0, color, amounts.getf(nucleus[0] + dx, nucleus[1]));
            assertTrue(Rgb.difference(right, Pictures.look(image).get(nucleus[0] + dx, nucleus[1])) <= 8, "at " + dx);
        }
    }

    public static BitMask nucleus(int number) {
        MaskBuilder mask = new MaskBuilder(GRID);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            if (holds(NUCLEI[number], i % WIDTH, i / WIDTH)) mask.add(GRID.pixel(i % WIDTH, i / WIDTH, 0));
        }
        return mask.build();
    }
}
