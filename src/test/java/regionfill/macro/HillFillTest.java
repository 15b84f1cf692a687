package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.HillFill;
import regionfill.Region;
import regionfill.accuracy.DrawnMicrographs;
import regionfill.accuracy.LabelledImage;
import regionfill.accuracy.SharedImages;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.testing.Scenes;
import regionfill.ui.samples.Samples;

/** The automatic hill fill, and what it is made of. */
@Tag("slow")
class HillFillTest {
    private static LabelledImage scene() {
        return DrawnMicrographs.of(DrawnMicrographs.ellipse(1.5), 0.15, 7);
    }

    private static double autoOverlap(LabelledImage scene) {
        return scene.meanOverlap(target -> scene.hill(target).auto().find());
    }

    @Test
    void magnificationOffsetAndGainDoNotMatter() {
        LabelledImage scene = scene();
        double plain = autoOverlap(scene);
        assertTrue(plain > 0.93, "IoU " + plain);
        assertEquals(plain, autoOverlap(scene.scaled(2.5)), 0.04);
        assertEquals(plain, autoOverlap(scene.scaled(0.5)), 0.05);
        scene.image.multiply(0.0003);
        scene.image.add(-5);
        assertEquals(plain, autoOverlap(scene), 0.005);
    }

    @Test
    void realMicrographs() {
        assumeTrue(SharedImages.present(), SharedImages.ABSENT);
        double nuclei = autoOverlap(LabelledImage.nuclei());
        double axons = autoOverlap(LabelledImage.axons());
        assertTrue(nuclei > 0.77 && axons > 0.74, nuclei + " " + axons);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x=190 y=150", "x=60 y=60", "x=290 y=200 dark"})
    void theSettingsThatItReportsFindTheSameRegion(String click) {
        ImagePlus image = Samples.open("nuclei");
        ImagePlus chosen = Macros.fill("Hill", click + " auto output=mask", image);
        ImagePlus repeated = Macros.fill("Hill", click + " output=mask " + chosen.getProp("fill.settings"), image);
        assertArrayEquals((byte[]) chosen.getProcessor().getPixels(), (byte[])
                repeated.getProcessor().getPixels());
    }

    @Test
    void seedsInOneClumpPartIt() {
        ByteProcessor clump = new ByteProcessor(80, 40);
        clump.setValue(200);
        clump.fill(new OvalRoi(10, 10, 50, 20));
        ImageProcessor labels = Macros.fill(
                        "Hill", "seeds=[25 20; 44 20] auto grow=1 output=labels", new ImagePlus("clump", clump))
                .getProcessor();
        assertEquals(
                List.of(1, 1, 2, 2),
                IntStream.of(10, 34, 35, 59).mapToObj(x -> labels.get(x, 20)).toList());
    }

    @Test
    void realSeedsCompete() {
        assumeTrue(SharedImages.present(), SharedImages.ABSENT);
        LabelledImage scene = LabelledImage.nuclei();
        HillFill fill = scene.hill(scene.targets.get(0)).auto();
        scene.targets.stream().skip(1).forEach(target -> fill.seed(target.x(), target.y()));
        List<Region> regions = fill.findEach();
        assertTrue(regions.stream().allMatch(region -> region.size() > 0));
        assertEquals(
                Region.union(regions).size(),
                regions.stream().mapToLong(Region::size).sum());
        assertTrue(scene.meanOverlap(target -> regions.get(scene.targets.indexOf(target))) > 0.8);
    }

    @Test
    void keysThatAreGivenWin() {
        ImagePlus image = Macros.fill("Hill", "x=60 y=60 auto smooth=2 floor=30% holes=false", Samples.open("nuclei"));
        assertTrue(
                image.getProp("fill.settings").matches("smooth=2 slack=\\S+ floor=30% climb valleys"),
                image.getProp("fill.settings"));
    }

    @Test
    void valleysPartTwoHillsThatAPathWouldWindRound() {
        FloatProcessor hills = new FloatProcessor(60, 40);
        for (int i = 0; i < hills.getPixelCount(); i++) {
            hills.setf(i, (float)
                    Math.max(100 - Math.hypot(i % 60 - 20, i / 60 - 20), 100 - Math.hypot(i % 60 - 39, i / 60 - 20)));
        }
        assertNotEquals(
                "0 0 30 40",
                Macros.fill("Hill", "x=20 y=20 slack=0.5", new ImagePlus("hills", hills))
                        .getProp("fill.bounds"));
        assertEquals(
                "0 0 30 40",
                Macros.fill("Hill", "x=20 y=20 slack=0.5 valleys", new ImagePlus("hills", hills))
                        .getProp("fill.bounds"));
    }

    @Test
    void autoTakesACleanMatteWholeWithItsHairsAndLeavesItsNeighbour() {
        ImagePlus matte = new ImagePlus("matte", new ByteProcessor(220, 160));
        StringBuilder drawing =
                new StringBuilder(Macros.call("Shape Fill...", "ellipse=[80 80 30] antialias value=255"));
        for (int hair = 0; hair < 24; hair++) {
            double turn = 2 * Math.PI * (hair + 0.3) / 24;
            String corners = DoubleStream.of(turn - 0.012, turn + 0.012)
                    .mapToObj(side -> (80 + 65 * Math.cos(side)) + " " + (80 + 65 * Math.sin(side)))
                    .collect(Collectors.joining(" ", "80 80 ", ""));
            drawing.append(Macros.call("Shape Fill...", "polygon=[" + corners + "] antialias value=255"));
        }
        Macros.run(drawing.toString(), matte);
        ImageProcessor hairy = matte.getProcessor().duplicate();
        Macros.fill("Shape", "ellipse=[190 80 20] antialias value=255", matte);
        ImageProcessor mask =
                Macros.fill("Hill", "x=85 y=75 auto output=mask", matte).getProcessor();
        assertTrue(Scenes.overlap(mask, 255, (x, y) -> hairy.get(x, y) > 0) > 0.995);
    }

    @Test
    void autoClimbsACleanHillAndGoesDownToItsFootAndItsValley() {
        FloatProcessor hills = new FloatProcessor(140, 80);
        for (int i = 0; i < hills.getPixelCount(); i++) {
            double out = Math.min(Math.hypot(i % 140 - 40, i / 140 - 40), Math.hypot(i % 140 - 90, i / 140 - 40));
            hills.setf(i, (float) (10 + Math.max(0, 30 - out)));
        }
        ImageProcessor mask = Macros.fill("Hill", "x=25 y=50 auto output=mask", new ImagePlus("hills", hills))
                .getProcessor();
        assertTrue(Scenes.overlap(mask, 255, (x, y) -> x <= 65 && Math.hypot(x - 40, y - 40) < 30) > 0.98);
    }

    @Test
    void aLongObjectIsWholeButTwoThatTouchAreTwo() {
        ByteProcessor shapes = new ByteProcessor(200, 100);
        shapes.setValue(200);
        shapes.fill(new Roi(20, 10, 150, 5));
        shapes.fill(new OvalRoi(50, 50, 22, 22));
        shapes.fill(new OvalRoi(71, 50, 22, 22));
        assertEquals(
                "750",
                Macros.fill("Hill", "x=25 y=12 auto", new ImagePlus("rod", shapes))
                        .getProp("fill.pixels"));
        assertEquals(
                380,
                Integer.parseInt(Macros.fill("Hill", "x=60 y=60 auto", new ImagePlus("pair", shapes))
                        .getProp("fill.pixels")),
                25);
    }

    @Test
    void autoFindsABallInAStack() {
        ImageStack stack = ImageStack.create(50, 50, 40, 16);
        Random random = new Random(1);
        int inside = 0;
        for (int i = 0; i < 50 * 50 * 40; i++) {
            boolean ball = Math.hypot(Math.hypot(i % 50 - 25, i / 50 % 50 - 25), i / 2500 - 20) <= 12;
            inside += ball ? 1 : 0;
            stack.setVoxel(i % 50, i / 50 % 50, i / 2500, (ball ? 40000 : 30000) + 800 * random.nextGaussian());
        }
        ImagePlus mask =
                Macros.fill("Hill", "x=25 y=25 slice=12 connectivity=6 auto output=mask", new ImagePlus("ball", stack));
        assertEquals(inside, Integer.parseInt(mask.getProp("fill.pixels")), 0.08 * inside);
    }

    @Test
    void aWeightImageIsTheTerrain() {
        ImagePlus weights = Pictures.of("w", "rgb", "#000010 #800000 #004000 #00ff00");
        assertEquals(
                "7 7 7 0",
                Pictures.text(Macros.fill(
                        "Hill", "x=1 y=0 weight=w output=image value=7", weights, Pictures.of("8", "0 0 0 0"))));
    }

    @Test
    void aSmallNeighbourIsNoHair() {
        ImagePlus matte = new ImagePlus("matte", new ByteProcessor(160, 120));
        Macros.fill("Shape", "ellipse=[60 60 35] antialias value=255", matte);
        Macros.fill("Shape", "ellipse=[107 60 7] antialias value=200", matte);
        matte.getProcessor().blurGaussian(1.5);
        assertEquals(
                0,
                Macros.fill("Hill", "x=60 y=60 auto output=mask", matte)
                        .getProcessor()
                        .get(107, 60));
    }
}
