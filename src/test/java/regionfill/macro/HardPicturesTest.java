package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Font;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.accuracy.SharedImages;
import regionfill.region.BitMask;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;

/** Pictures that mislead a network, each with its right result, for clicks and for the search. */
class HardPicturesTest {
    private static Stored object(String options, ImagePlus... images) {
        return Stored.of(Macros.fill("Object", options, images));
    }

    private static void assertClickAndSearch(Supplier<ImagePlus> picture, double[] discs, int... examples) {
        Shapes.assertDiscs(
                object(Shapes.seeds(discs, examples[0]), picture.get()),
                0.75,
                Arrays.copyOfRange(discs, 3 * examples[0], 3 * examples[0] + 3));
        Shapes.assertDiscs(object("similar" + Shapes.seeds(discs, examples), picture.get()), 0.7, discs);
    }

    @Test
    void aHotPixel() {
        ImagePlus image = Shapes.picture(
                120, 120, 3, (x, y) -> x == 85 && y == 60 ? 65535 : Scenes.inDisc(x, y, 60, 60, 14) ? 60 : 20);
        Shapes.assertDiscs(object("x=60 y=60 similar", image), 0.85, 60, 60, 14);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFrameOfZeros(boolean selected) {
        double[] discs = Shapes.grid(7, 7, 55, 42, 12);
        assertClickAndSearch(
                () -> {
                    ImagePlus image = Shapes.picture(
                            362,
                            362,
                            5,
                            (x, y) -> Scenes.inDisc(x, y, discs) ? 545 + Shapes.discAt(x, y, discs) * 17 % 46 : 520);
                    image.getProcessor().setValue(0);
                    image.getProcessor().fillOutside(new Roi(30, 30, 302, 302));
                    if (selected) image.setRoi(34, 34, 294, 294);
                    return image;
                },
                discs,
                0,
                10,
                24);
    }

    @Test
    void faintDiscsBesideABlackStroke() {
        double[] discs = Shapes.grid(10, 8, 20, 30, 7);
        assertClickAndSearch(
                () -> Shapes.picture(
                        310,
                        250,
                        2,
                        (x, y) -> Math.abs(y - 125) < 3 && x > 30 && x < 280
                                ? 0
                                : Scenes.inDisc(x, y, discs) ? 186 : 200),
                discs,
                33,
                1,
                66);
    }

    @Test
    void aCaptionAndAScaleBar() {
        double[] discs = Shapes.grid(4, 3, 40, 60, 13);
        assertClickAndSearch(
                () -> {
                    ImagePlus image =
                            Shapes.picture(260, 260, 5, (x, y) -> y >= 205 ? 0 : Scenes.inDisc(x, y, discs) ? 170 : 60);
                    ImageProcessor plane = image.getProcessor();
                    plane.setValue(255);
                    plane.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 26));
                    plane.drawString("8.0kV x600 SE", 4, 242);
                    plane.fillRect(170, 246, 80, 8);
                    return image;
                },
                discs,
                0,
                5,
                10);
    }

    private static double[] everyFourth(double[] discs) {
        return IntStream.range(0, discs.length)
                .filter(i -> i / 3 % 4 == 0)
                .mapToDouble(i -> discs[i])
                .toArray();
    }

    @Test
    void purpleAmongPink() {
        double[] discs = Shapes.grid(6, 6, 25, 42, 12);
        assertClickAndSearch(
                () -> Shapes.colored(
                        260,
                        260,
                        (x, y) -> !Scenes.inDisc(x, y, discs)
                                ? 0xf0ecee
                                : Shapes.discAt(x, y, discs) % 4 == 0 ? 0x7846a0 : 0xe682a0),
                everyFourth(discs),
                0,
                3,
                7);
    }

    @Test
    void brightAmongDimWithACounterExample() {
        double[] discs = Shapes.grid(6, 6, 25, 42, 12);
        ImagePlus image = Shapes.picture(
                260,
                260,
                4,
                (x, y) -> !Scenes.inDisc(x, y, discs) ? 100 : Shapes.discAt(x, y, discs) % 4 == 0 ? 1100 : 200);
        Shapes.assertDiscs(
                object("similar unlike=[67 25]" + Shapes.seeds(discs, 0, 12, 28), image), 0.8, everyFourth(discs));
    }

    @Test
    void spotsInTwoNuclei() {
        double[] spots = {45, 50, 3, 70, 45, 3, 60, 75, 3, 150, 50, 3, 170, 72, 3};
        ImagePlus image = Shapes.picture(
                220,
                120,
                3,
                (x, y) -> Scenes.inDisc(x, y, spots) ? 200 : Scenes.inDisc(x, y, 60, 60, 38, 160, 60, 38) ? 70 : 10);
        Shapes.assertDiscs(object("similar" + Shapes.seeds(spots, 0, 1, 2), image), 0.55, spots);
    }

    @Test
    void aSteepRamp() {
        double[] discs = Shapes.grid(6, 6, 25, 50, 12);
        assertClickAndSearch(
                () -> Shapes.picture(300, 300, 10, (x, y) -> 1000 + 10 * x + (Scenes.inDisc(x, y, discs) ? 100 : 0)),
                discs,
                5,
                17,
                29);
    }

    private static ImagePlus sixteen(double zoom, double gain) {
        double[] discs = Shapes.grid(4, 4, 36 * zoom, 60 * zoom, 18 * zoom);
        ImagePlus image = Shapes.picture(
                (int) (252 * zoom),
                (int) (252 * zoom),
                8 * gain,
                (x, y) -> gain * (Scenes.inDisc(x, y, discs) ? 400 : 200));
        image.getCalibration().setUnit("um");
        image.getCalibration().pixelWidth = 0.5 / zoom;
        image.getCalibration().pixelHeight = 0.5 / zoom;
        return image;
    }

    @ParameterizedTest
    @CsvSource({"1, 16", "0.3333333333, 1"})
    void anotherGainOrMagnification(double zoom, double gain) {
        ImagePlus teacher = Macros.fill("Object", "seeds=[36 36; 96 96; 156 36]", sixteen(1, 1));
        teacher.setTitle("teacher");
        Shapes.assertDiscs(
                object("similar like=teacher", teacher, sixteen(zoom, gain)),
                0.7,
                Shapes.grid(4, 4, 36 * zoom, 60 * zoom, 18 * zoom));
    }

    @Test
    void rings() {
        double[] outer = Shapes.grid(3, 3, 45, 80, 30);
        double[] holes = Shapes.grid(3, 3, 45, 80, 22);
        DoubleBinaryOperator ring = (x, y) -> Scenes.inDisc(x, y, holes) ? 0 : Shapes.discAt(x, y, outer) + 1;
        ImagePlus labels =
                Shapes.picture(250, 250, 0, (x, y) -> ring.applyAsDouble(x, y) > 3 ? 0 : ring.applyAsDouble(x, y));
        labels.setTitle("labels");
        ImagePlus image = Shapes.picture(250, 250, 6, (x, y) -> ring.applyAsDouble(x, y) > 0 ? 160 : 40);
        Macros.run("run('Labels to Objects...', 'labels=labels');", labels, image);
        Stored found = object("similar", image);
        assertEquals(9, found.count());
        IntStream.rangeClosed(1, 9)
                .forEach(n -> Shapes.assertShape(found, 0.7, (x, y) -> ring.applyAsDouble(x, y) == n));
    }

    @Test
    void discsOnNaN() {
        double[] discs = Shapes.grid(4, 4, 25, 45, 12);
        ImagePlus image = Shapes.picture(185, 185, 0.1, (x, y) -> Scenes.inDisc(x, y, discs) ? 1.5 : Double.NaN);
        Shapes.assertDiscs(object("similar" + Shapes.seeds(discs, 0, 5, 11), image), 0.97, discs);
    }

    @Test
    void aTinyImage() {
        Shapes.assertDiscs(object("x=10 y=10", Scenes.image(Scenes.discs(20, 20, 10, 10, 6))), 0.88, 10, 10, 6);
    }

    @Test
    void aLongRodWithPointsAtItsTips() {
        BiPredicate<Integer, Integer> rod = (x, y) -> Math.abs(y - 60) <= 6 && x >= 30 && x < 390;
        Shapes.assertShape(
                object(
                        "x=210 y=60 include=[36 60; 383 60]",
                        Shapes.picture(420, 120, 6, (x, y) -> rod.test((int) x, (int) y) ? 170 : 40)),
                0.85,
                rod);
    }

    @Test
    void threeSizes() {
        double[] discs = {
            90, 90, 70, 270, 90, 70, 40, 220, 16, 120, 220, 16, 200, 220, 16, 260, 200, 5, 290, 230, 5, 330, 200, 5
        };
        Shapes.assertDiscs(
                object("similar" + Shapes.seeds(discs, 0, 2, 5), Scenes.image(Scenes.discs(370, 260, discs))),
                0.7,
                discs);
    }

    @Test
    void rodsOfManyLengths() {
        int[] lengths = {40, 360, 120, 240, 80, 180};
        IntBinaryOperator rod =
                (x, y) -> Math.abs(y % 40 - 20) <= 6 && x >= 20 && x < 20 + lengths[y / 40] ? y / 40 + 1 : 0;
        Stored found = object(
                "similar seeds=[40 20; 80 100; 110 220]",
                Shapes.picture(400, 240, 6, (x, y) -> rod.applyAsInt((int) x, (int) y) > 0 ? 170 : 40));
        assertEquals(6, found.count());
        IntStream.rangeClosed(1, 6).forEach(n -> Shapes.assertShape(found, 0.7, (x, y) -> rod.applyAsInt(x, y) == n));
    }

    @Test
    void jigsawCells() {
        DoubleBinaryOperator across = (x, y) -> x + 10 * Math.sin(y / 8);
        DoubleBinaryOperator down = (x, y) -> y + 10 * Math.sin(x / 8);
        DoubleBinaryOperator wall = (x, y) -> Math.min(
                Math.abs(Math.IEEEremainder(across.applyAsDouble(x, y), 100)),
                Math.abs(Math.IEEEremainder(down.applyAsDouble(x, y), 100)));
        Shapes.assertShape(
                object("x=150 y=150", Shapes.picture(400, 400, 3, (x, y) -> wall.applyAsDouble(x, y) < 2 ? 40 : 200)),
                0.8,
                (x, y) -> Math.abs(across.applyAsDouble(x, y) - 150) < 49
                        && Math.abs(down.applyAsDouble(x, y) - 150) < 49);
    }

    @Test
    void aWalledCellAtTheEdge() {
        BitMask cell = object(
                        "x=50 y=150",
                        Shapes.picture(
                                300, 300, 3, (x, y) -> Math.abs(Math.hypot(x - 40, y - 150) - 100) < 2 ? 40 : 200))
                .mask(1);
        assertEquals(
                List.of(),
                IntStream.range(70, 230)
                        .filter(y -> !cell.contains(0, y, 0))
                        .boxed()
                        .toList());
    }

    /** The second is cut in half by the stack's end. Each slice alone has as much noise as contrast. */
    @ParameterizedTest
    @CsvSource({"12, 0.85", "0, 0.8"})
    void aBallInANoisyStack(int middle, double least) {
        ImagePlus image = Shapes.stack(
                1,
                25,
                1,
                z -> Shapes.plane(
                        90,
                        90,
                        40,
                        z,
                        (x, y) -> Math.hypot(Math.hypot(x - 45, y - 45), 2 * (z - middle)) <= 14 ? 240 : 200));
        image.getCalibration().pixelDepth = 2;
        BitMask found =
                object("connectivity=6 x=45 y=45 slice=" + (middle + 1), image).mask(1);
        BitMask ball = BitMask.of(
                found.grid,
                LongStream.range(0, 90 * 90 * 25)
                        .filter(i ->
                                Math.hypot(Math.hypot(i % 90 - 45, i / 90 % 90 - 45), 2 * (i / 8100 - middle)) <= 14)
                        .map(i -> found.grid.pixel((int) (i % 90), (int) (i / 90 % 90), (int) (i / 8100)))
                        .toArray());
        assertTrue(found.overlap(ball) > least, "IoU " + found.overlap(ball));
    }

    @Test
    void twoBallsThatTouchAlongZ() {
        ImagePlus image = Shapes.stack(
                1,
                16,
                1,
                z -> Shapes.plane(
                        130,
                        70,
                        6,
                        z,
                        (x, y) -> Stream.of(new double[] {35, 29}, new double[] {35, 61}, new double[] {95, 48})
                                        .anyMatch(ball ->
                                                Math.hypot(Math.hypot(x - ball[0], y - 35), 6 * z - ball[1]) <= 16)
                                ? 170
                                : 40));
        image.getCalibration().pixelDepth = 6;
        Stored found = object("similar connectivity=6 x=95 y=35 slice=9", image);
        assertEquals(3, found.count());
        assertEquals(Set.of(2, 3), new HashSet<>(List.of(found.numberAt(35, 35, 5), found.numberAt(35, 35, 10))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "similar"})
    void aTrackEndsWhereItsDiscVanishes(String search) {
        ImagePlus movie = Shapes.stack(
                1,
                1,
                8,
                t -> Scenes.draw(
                        160,
                        80,
                        t,
                        (x, y) -> (t < 4 && Scenes.inDisc(x, y, 40, 40, 12)) || Scenes.inDisc(x, y, 90 - 6 * t, 40, 12)
                                ? 180
                                : 40));
        String log = Macros.run(Macros.call("Object Fill...", "x=40 y=40 stack " + search), movie)
                .printed();
        assertEquals(
                List.of(1, 2, 3, 4),
                IntStream.rangeClosed(1, 8)
                        .filter(t -> Stored.of(movie, t).numbers().contains(1))
                        .boxed()
                        .toList());
        assertTrue(log.contains("frame 5") || log.contains("frame 4"), log);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "similar"})
    void aTrackOutlivesOneMissingFrame(String search) {
        ImagePlus movie = Shapes.stack(
                1,
                1,
                5,
                t -> Scenes.draw(100, 80, t, (x, y) -> t != 2 && Scenes.inDisc(x, y, 40 + 2 * t, 40, 12) ? 180 : 40));
        Macros.fill("Object", "x=40 y=40 stack " + search, movie);
        assertEquals(
                List.of(1, 2, 4, 5),
                IntStream.rangeClosed(1, 5)
                        .filter(t -> Stored.of(movie, t).numbers().contains(1))
                        .boxed()
                        .toList());
    }

    @Test
    void aDivisionIsLogged() {
        assumeTrue(SharedImages.present(), SharedImages.ABSENT);
        String log = Macros.run(
                        Macros.call("Object Fill...", "x=108 y=71 stack"), SharedImages.open("xyt_mitocheck.tif"))
                .printed();
        assertTrue(log.contains("divides in frame 5"), log);
    }
}
