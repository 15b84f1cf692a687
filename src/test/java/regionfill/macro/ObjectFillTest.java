package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.Fills;
import regionfill.Region;
import regionfill.accuracy.LabelledSets;
import regionfill.accuracy.Truth;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.testing.Scenes;
import regionfill.testing.Stored;
import regionfill.testing.Threads;

/** Object Fill through real macros, on drawn scenes that the network has never seen. */
class ObjectFillTest {
    private static ImageProcessor mask(String options, ImageProcessor scene) {
        return Macros.fill("Object", options + " output=mask", Scenes.image(scene))
                .getProcessor();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 4, 20, 110, 500})
    void anObjectOfAnySizeBrightOrDark(double radius) {
        int middle = (int) (1.4 * radius) + 40;
        FloatProcessor scene = Scenes.discs(2 * middle, 2 * middle, middle, middle, radius);
        String seed = "x=" + (middle + (int) radius / 3) + " y=" + middle;
        Scenes.assertDisc(mask(seed, scene), 255, radius < 3 ? 0.4 : 0.9, middle, middle, radius);
        scene.multiply(-1e-9);
        Scenes.assertDisc(mask(seed, scene), 255, radius < 3 ? 0.4 : 0.9, middle, middle, radius);
    }

    @Test
    void atTheEdgeOnlyOutlinedOrOnlyInColour() {
        Scenes.assertDisc(mask("x=0 y=3", Scenes.discs(150, 120, 5, 10, 25)), 255, 0.9, 5, 10, 25);
        Scenes.assertDisc(
                mask(
                        "x=70 y=60",
                        Scenes.draw(150, 120, 2, (x, y) -> Math.abs(Math.hypot(x - 70, y - 60) - 30) < 1.2 ? 150 : 40)),
                255,
                0.88,
                70,
                60,
                30);
        ColorProcessor colors = new ColorProcessor(150, 120);
        for (int i = 0; i < 150 * 120; i++) {
            colors.set(i, Scenes.inDisc(i % 150, i / 150, 70, 60, 18) ? 0xa05050 : 0x50a050);
        }
        Scenes.assertDisc(mask("x=70 y=60", colors), 255, 0.95, 70, 60, 18);
    }

    @Test
    void byDefaultItMakesAnObjectAndChangesNoPixel() {
        ImagePlus image = Scenes.image(Scenes.discs(120, 90, 50, 40, 15));
        String before = Pictures.text(image);
        Macros.fill("Object", "x=50 y=40", image);
        assertEquals(before, Pictures.text(image));
        assertEquals("1", image.getProp("fill.objects"));
        assertTrue(image.getOverlay().get(0).contains(60, 40));
    }

    @Test
    void theBackgroundIsNoObjectAndItSaysSo() {
        for (ImageProcessor scene : List.of(Scenes.discs(400, 300, 50, 40, 15), new ByteProcessor(400, 300))) {
            Macros.Outcome outcome = Macros.run(Macros.call("Object Fill...", "x=250 y=200"), Scenes.image(scene));
            assertEquals("Object Fill: there is no object at x=250 y=200 in \"scene\".", outcome.printed());
            assertEquals(
                    List.of("0", "0"),
                    List.of(
                            outcome.active().getProp("fill.objects"),
                            outcome.active().getProp("fill.pixels")));
        }
    }

    @Test
    void aCorrectionMovesTheOutlineAndNotJustAPixel() {
        FloatProcessor pair = Scenes.discs(160, 100, 60, 50, 20, 92, 50, 20);
        Scenes.assertDisc(mask("x=60 y=50 include=[95 50]", pair), 255, 0.9, 60, 50, 20, 92, 50, 20);
        Scenes.assertDisc(mask("x=60 y=50 exclude=[95 50]", pair), 255, 0.85, 60, 50, 20);
    }

    @Property(tries = 12, seed = "3")
    void everyPointEndsUpOnItsSide(@ForAll long seed) {
        int[] at = new Random(seed).ints(0, 90).distinct().limit(10).toArray();
        ImageProcessor found = mask(
                "x=%d y=%d include=[%d %d; %d %d] exclude=[%d %d; %d %d]"
                        .formatted(Arrays.stream(at).boxed().toArray()),
                Scenes.discs(90, 90, 40, 40, 22));
        assertEquals(
                List.of(255, 255, 255, 0, 0),
                IntStream.range(0, 5)
                        .mapToObj(i -> found.get(at[2 * i], at[2 * i + 1]))
                        .toList());
    }

    @Test
    void seedsCompete() {
        ImageProcessor labels = Macros.fill(
                        "Object",
                        "seeds=[58 50; 94 50; 200 40; 206 44] output=labels",
                        Scenes.image(Scenes.discs(260, 100, 60, 50, 20, 92, 50, 20, 203, 42, 18)))
                .getProcessor();
        Scenes.assertDisc(labels, 1, 0.85, 60, 50, 20);
        Scenes.assertDisc(labels, 2, 0.85, 92, 50, 20);
        assertEquals(List.of(3, 4), List.of(labels.get(200, 40), labels.get(206, 44)));
    }

    @Test
    void nanAndTheSelectionAreWalls() {
        FloatProcessor scene = Scenes.discs(120, 100, 60, 50, 25);
        for (int y = 0; y < 100; y++) scene.setf(70, y, Float.NaN);
        ImagePlus image = Scenes.image(scene);
        image.setRoi(0, 40, 120, 60);
        ImageProcessor found =
                Macros.fill("Object", "x=58 y=52 output=mask", image).getProcessor();
        assertTrue(Scenes.overlap(found, 255, (x, y) -> Scenes.inDisc(x, y, 60, 50, 25) && x < 70 && y >= 40) > 0.95);
        Macros.refused(Macros.call("Object Fill...", "x=70 y=52"), "NaN", image);
        Macros.refused(Macros.call("Object Fill...", "x=58 y=52 include=[58 30]"), "cannot be included", image);
    }

    @Test
    void nanInAFurtherChannelIsAWallOnAnImageOfWholeNumbers() {
        FloatProcessor scene = Scenes.discs(120, 100, 60, 50, 25);
        byte[] whole = (byte[]) scene.convertToByte(false).getPixels();
        for (int y = 0; y < 100; y++) scene.setf(70, y, Float.NaN);
        Region found = Fills.object(ArrayImgs.unsignedBytes(whole, 120, 100), 58, 52)
                .channel(ArrayImgs.floats((float[]) scene.getPixels(), 120, 100))
                .find();
        assertEquals(69, found.bits().bounds().maxX);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3})
    void throughZByTheVoxelsShape(double spacing) {
        ImageStack stack = new ImageStack();
        int slices = (int) (70 / spacing);
        for (int z = 0; z < slices; z++) {
            double up = z * spacing;
            stack.addSlice(Scenes.draw(
                    80,
                    80,
                    z,
                    (x, y) -> Math.hypot(Math.hypot(x - 40, y - 40), up - 21) <= 14
                                    || Math.hypot(Math.hypot(x - 42, y - 40), up - 48) <= 14
                            ? 180
                            : 40));
        }
        ImagePlus image = new ImagePlus("balls", stack);
        image.getCalibration().pixelDepth = spacing;
        ImagePlus mask = Macros.fill(
                "Object", "x=44 y=38 slice=" + (int) (15 / spacing + 1) + " connectivity=6 output=mask", image);
        assertEquals(
                1, Double.parseDouble(mask.getProp("fill.pixels")) * spacing / (4 * Math.PI / 3 * 14 * 14 * 14), 0.12);
        ImagePlus both = Macros.fill(
                "Object",
                "x=40 y=40 slice=" + (int) (21 / spacing + 1) + " include=[42 40 " + (int) (48 / spacing + 1)
                        + "] connectivity=6 output=mask",
                image);
        assertEquals(
                2, Double.parseDouble(both.getProp("fill.pixels")) * spacing / (4 * Math.PI / 3 * 14 * 14 * 14), 0.3);
    }

    @Test
    void similarThroughZTakesNoTipOfAKnownObjectForANewOne() {
        ImageStack balls = new ImageStack(130, 60);
        for (int z = 0; z < 33; z++) {
            double radius = Math.sqrt(Math.max(0, 14 * 14 - (z - 16) * (z - 16)));
            balls.addSlice(Scenes.discs(130, 60, 30, 30, radius, 95, 30, radius));
        }
        ImagePlus image = new ImagePlus("balls", balls);
        Macros.fill("Object", "x=30 y=30 slice=17 connectivity=6", image);
        for (int slice : new int[] {4, 5}) {
            Macros.fill("Shape", "ellipse=[30 30 12] object=1 subtract slice=" + slice, image);
        }
        Macros.fill("Object", "similar slice=5 connectivity=6 likeness=1", image);
        Stored layer = Stored.of(image);
        assertEquals(0, layer.numberAt(30, 30, 4));
        assertEquals(2, layer.numberAt(95, 30, 16));
    }

    private static ImagePlus field() {
        return Scenes.image(Scenes.draw(
                300,
                160,
                3,
                (x, y) -> Scenes.inDisc(x % 50, y % 50, 25, 25, 10) && y < 100
                        ? 190
                        : Scenes.inDisc(x % 50, y, 25, 130, 10) ? 10 : 90));
    }

    @Test
    void similarFindsTheRestAndTheExamplesComeFirst() {
        ImagePlus labels = Macros.fill("Object", "seeds=[125 75; 25 25] similar output=labels", field());
        Scenes.assertDisc(labels.getProcessor(), 1, 0.9, 125, 75, 10);
        Scenes.assertDisc(labels.getProcessor(), 2, 0.9, 25, 25, 10);
        assertEquals(12, labels.getStatistics().max);
        assertEquals(
                2,
                Macros.fill("Object", "seeds=[125 75; 25 25] similar likeness=100 output=labels", field())
                        .getStatistics()
                        .max);
    }

    @Test
    void avoidLeavesOutFoundObjectsAndNothingElse() {
        String search = "seeds=[125 75; 25 25] similar output=mask";
        ImageProcessor expected = Macros.fill("Object", search, field()).getProcessor();
        assertEquals(expected.get(25, 25), expected.get(275, 75));
        expected.setColor(expected.get(0, 0));
        expected.fillRect(250, 50, 50, 50);
        assertEquals(
                Pictures.text(new ImagePlus("", expected)),
                Pictures.text(Macros.fill("Object", search + " avoid=[278 72; 25 25; 2 2]", field())));
        Macros.refused(Macros.call("Object Fill...", "x=25 y=25 avoid=[75 25]"), "need similar", field());
        Macros.refused(Macros.call("Object Fill...", search + " avoid=[900 25]"), "outside the image", field());
    }

    @Test
    void similarFindsObjectsThatStandOutFarMoreThanTheExamples() {
        FloatProcessor field =
                Scenes.draw(300, 60, 3, (x, y) -> Scenes.inDisc(x % 50, y, 25, 30, 10) ? (x > 250 ? 500 : 60) : 20);
        ImagePlus labels = Macros.fill("Object", "seeds=[25 30; 75 30] similar output=labels", Scenes.image(field));
        Scenes.assertDisc(labels.getProcessor(), 6, 0.85, 275, 30, 10);
    }

    @Test
    void similarFindsSmallObjectsInTheGapsBetweenLargeOnes() {
        FloatProcessor packed = Scenes.draw(240, 180, 2, (x, y) -> {
            double large = Math.hypot(x % 60 - 30, y % 60 - 30);
            double small = Math.hypot((x + 30) % 60 - 30, (y + 30) % 60 - 30);
            return large < 27 || (small < 7 && x > 30 && x < 210 && y > 30 && y < 150) ? 150 : 40;
        });
        ImagePlus labels =
                Macros.fill("Object", "seeds=[30 30; 90 30; 60 60] similar output=labels", Scenes.image(packed));
        assertEquals(12 + 6, labels.getStatistics().max);
    }

    @Test
    void withNoSeedTheObjectsAreTheExamplesAndTheSelectionIsSearched() {
        ImagePlus image = Macros.run(
                        Macros.call("Object Fill...", "x=25 y=25") + "makeRectangle(100, 0, 200, 160);"
                                + Macros.call("Object Fill...", "similar"),
                        field())
                .active();
        assertEquals("9", image.getProp("fill.objects"));
        Macros.refused(Macros.call("Object Fill...", "similar"), "needs examples", field());
    }

    @Test
    void theResultDependsOnNeitherTheRunNorTheThreadsNorTheKindOfImage() {
        RandomAccessibleInterval<FloatType> pixels =
                ArrayImgs.floats((float[]) field().getProcessor().getPixels(), 300, 160);
        List<Region> plain = Fills.object(pixels, 25, 25).similar().findEach();
        List<Region> other = Fills.object(Views.translate(pixels, -7, 1000), 18, 1025)
                .similar()
                .monitor(new Threads(3))
                .findEach();
        assertEquals(12, plain.size());
        for (int i = 0; i < plain.size(); i++) {
            assertEquals(1, Truth.overlap(plain.get(i).bits(), other.get(i).bits()));
        }
        AtomicInteger asked = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> Fills.object(pixels, 25, 25)
                        .similar()
                        .monitor(() -> asked.incrementAndGet() > 20)
                        .find());
    }

    @Test
    void itsWeightHasASoftEdgeAndDrivesAMatte() {
        ImagePlus source = Scenes.image(Scenes.discs(120, 90, 50, 40, 15));
        ImagePlus weight = Macros.fill("Object", "x=50 y=40 output=weight", source);
        float[] weights = (float[]) weight.getProcessor().getPixels();
        assertEquals(List.of(1f, 0f), List.of(weights[40 * 120 + 60], weights[40 * 120 + 70]));
        assertTrue(IntStream.range(0, weights.length)
                        .filter(i -> weights[i] > 0 && weights[i] < 1)
                        .count()
                > 40);
        ImagePlus matted = Macros.fill(
                "Matte",
                "source=scene weight=scene-weight whole",
                source,
                weight,
                IJ.createImage("ground", 120, 90, 1, 32));
        assertEquals(
                List.of(source.getProcessor().getf(60, 40), 0f),
                List.of(
                        matted.getProcessor().getf(60, 40),
                        matted.getProcessor().getf(70, 40)));
    }

    @Test
    void itFollowsCellsThatMoveDeformAndTouchAndStopsWhereOneIsLost() {
        ImageStack stack = new ImageStack();
        // The first slides along the second, which vanishes after the ninth frame.
        IntFunction<BiPredicate<Integer, Integer>> first = t -> (x, y) ->
                Math.hypot((x - 30 - 10 * t) / (1 + 0.2 * Math.sin(t)), (y - 45) * (1 + 0.2 * Math.sin(t))) <= 13;
        IntFunction<BiPredicate<Integer, Integer>> second =
                t -> (x, y) -> t < 9 && Math.hypot(x - 130 + 8 * t, y - 69) <= 12;
        for (int frame = 0; frame < 12; frame++) {
            int t = frame;
            stack.addSlice(Scenes.draw(
                    180,
                    110,
                    t,
                    (x, y) -> first.apply(t).test((int) x, (int) y)
                                    || second.apply(t).test((int) x, (int) y)
                            ? 170
                            : 40));
        }
        for (boolean asFrames : List.of(true, false)) {
            ImagePlus movie = new ImagePlus("movie", stack);
            if (asFrames) movie.setDimensions(1, 1, 12);
            Macros.Outcome outcome = Macros.run(
                    "setSlice(2);" + Macros.call("Object Fill...", "seeds=[40 45; 122 69] stack")
                            + Macros.call("Convert Objects...", "stack"),
                    movie);
            assertEquals("2", movie.getProp("fill.objects"));
            assertEquals(
                    "Object Fill: object 2 is lost in " + (asFrames ? "frame" : "slice") + " 10.", outcome.printed());
            for (int t = 0; t < 12; t++) {
                ImageProcessor labels = outcome.active().getStack().getProcessor(t + 1);
                assertTrue(Scenes.overlap(labels, 1, first.apply(t)) > 0.85, "frame " + t);
                assertTrue(
                        t < 9 ? Scenes.overlap(labels, 2, second.apply(t)) > 0.85 : labels.getStats().max == 1,
                        "frame " + t);
            }
        }
    }

    @Test
    void realMicrographs() {
        assumeTrue(LabelledSets.present(), LabelledSets.ABSENT);
        for (String kind : List.of("h_and_e", "em_neurites", "fluorescent_nuclei")) {
            double mean = LabelledSets.images(kind).stream()
                    .flatMap(truth -> truth.sample(8, 30, 1).stream()
                            .map(object -> Truth.overlap(
                                    object,
                                    Fills.object(truth.pixels, truth.innermost(object))
                                            .find()
                                            .bits())))
                    .mapToDouble(overlap -> overlap)
                    .average()
                    .orElseThrow();
            assertTrue(mean > 0.68, kind + " " + mean);
        }
    }

    @Test
    void examplesComeFromAnotherImage() {
        ImagePlus teacher = Macros.fill("Object", "x=40 y=40", Scenes.image(Scenes.discs(90, 80, 40, 40, 14)));
        teacher.setTitle("teacher");
        ImagePlus pupil = Scenes.image(Scenes.discs(200, 120, 40, 40, 14, 100, 80, 13, 160, 40, 15));
        Macros.run(Macros.call("Object Fill...", "similar like=teacher"), teacher, pupil);
        assertEquals(
                List.of(1, 3),
                List.of(teacher.getOverlay().size(), pupil.getOverlay().size()));
        Macros.refused(
                Macros.call("Object Fill...", "similar like=teacher"),
                "differs in type",
                teacher,
                Pictures.of("8", "1 2"));
    }
}
