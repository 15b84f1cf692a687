package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.process.Blitter;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.Alignment;
import regionfill.Fills;
import regionfill.MatteFill;
import regionfill.Region;
import regionfill.accuracy.MatteScene;
import regionfill.color.Rgb;
import regionfill.imagej.planes.Planes;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** Matte Fill's soft edges, on drawn objects whose shares are known. */
class CutOutTest {
    private static final int RED = 0xdc1e1e;
    private static final int GREEN = 0x1ea03c;
    private static final int BLUE = 0x284280;

    private static ColorProcessor flat(int color) {
        ColorProcessor flat = new ColorProcessor(160, 160);
        flat.setColor(color);
        flat.fill();
        return flat;
    }

    private static ByteProcessor disc(int x, int radius) {
        ByteProcessor disc = new ByteProcessor(160, 160);
        disc.setValue(255);
        disc.fill(new OvalRoi(x - radius, 80 - radius, 2 * radius, 2 * radius));
        return disc;
    }

    private static MatteScene scene(ByteProcessor body, double blur, Random hairs) {
        return new MatteScene(body, blur, hairs, List.of(flat(RED), flat(GREEN), flat(BLUE)));
    }

    private static ImageProcessor laid(MatteScene scene, ImagePlus source, String options) {
        return Macros.fill(
                        "Matte",
                        "source=source " + options,
                        source,
                        new ImagePlus("weights", scene.weights.convertToByteProcessor()),
                        new ImagePlus("ground", scene.ground.duplicate()))
                .getProcessor();
    }

    private static ImageProcessor laid(MatteScene scene, String options) {
        return laid(scene, new ImagePlus("source", scene.source), options);
    }

    private static int worst(MatteScene scene, ImageProcessor result) {
        return IntStream.range(0, result.getPixelCount())
                .map(i -> Rgb.difference(scene.answer.get(i), result.get(i)))
                .max()
                .orElseThrow();
    }

    @Test
    void aRedDiscMovedFromGreenToBlueHasNoGreenRim() {
        MatteScene scene = scene(disc(80, 30), 2, null);
        assertTrue(worst(scene, laid(scene, "x=80 y=80")) <= 3);
        assertTrue(worst(scene, laid(scene, "weight=weights whole clean")) <= 2);
        assertTrue(worst(scene, laid(scene, "weight=weights whole")) > 40, "given weights are used as they are");
    }

    @Test
    void aSelectionOrAnObjectStandsForTheClick() {
        MatteScene scene = scene(disc(80, 30), 2, null);
        ImagePlus source = new ImagePlus("source", scene.source);
        source.setRoi(new OvalRoi(48, 49, 62, 63));
        assertTrue(worst(scene, laid(scene, source, "")) <= 3);
        source.deleteRoi();
        Macros.fill("Shape", "ellipse=[80 80 29] output=objects", source);
        assertTrue(worst(scene, laid(scene, source, "")) <= 3);
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, ''",
        "1, ''",
        "0.3, weight=weights clean",
        "0.5, weight=weights clean auto",
        "1.5, weight=weights clean"
    })
    void everyThinSlantingHairComesAlong(double blur, String options) {
        MatteScene scene = scene(disc(80, 25), blur, new Random(1));
        ImageProcessor result = laid(scene, "x=80 y=80 " + options);
        for (int i = 0; i < result.getPixelCount(); i++) {
            if (scene.weights.getf(i) > 0.3) {
                assertTrue(Rgb.difference(scene.answer.get(i), result.get(i)) < 15, "at " + i);
            }
        }
        assertTrue(scene.fringe(result) < 2, "fringe " + scene.fringe(result));
    }

    @Test
    void aNeighbourStaysBehindUnlessItIsClickedToo() {
        ByteProcessor two = disc(45, 22);
        two.copyBits(disc(110, 22), 0, 0, Blitter.MAX);
        MatteScene scene = scene(two, 1, null);
        assertEquals(BLUE, laid(scene, "x=45 y=80").get(110, 80) & 0xffffff);
        assertTrue(worst(scene, laid(scene, "seeds=[45 80; 110 80]")) <= 3);
        ResultsTable.getResultsTable().reset();
        Analyzer.setMeasurements(Measurements.AREA | Measurements.MEAN | Measurements.MIN_MAX);
        String areas = Macros.run(
                        Macros.call("Matte Fill...", "source=source seeds=[45 80; 110 80] at=[3 4] measure")
                                + "print(nResults, round(getResult(\"Area\", 0) / 100), round(getResult(\"Area\", 1) / 100));",
                        new ImagePlus("source", scene.source),
                        new ImagePlus("ground", scene.ground))
                .printed();
        assertEquals("2 15 15", areas);
    }

    @Test
    void theJavaApiDoesTheSame() {
        MatteScene scene = scene(disc(80, 30), 2, null);
        ImageProcessor expected = laid(scene, "x=80 y=80 at=[20 -30] zoom=0.8 angle=15");
        var source = Planes.onView(new ImagePlus("source", scene.source)).stored();
        var image = Planes.onView(new ImagePlus("image", scene.ground)).stored();
        Region cell =
                Fills.cutOut(source, Fills.object(source, 80, 80, 0).find()).find();
        MatteFill matte = Fills.matte(image, source)
                .region(cell)
                .clean()
                .placed(Alignment.at(20, -30).zoom(0.8).angle(15));
        matte.find().paint(image, matte.paint());
        assertEquals(Pictures.text(expected), Pictures.text(scene.ground));
    }

    @Test
    void theEdgeOfALargeObjectIsFoundFromAnOutlineThatIsFarOff() {
        ByteProcessor body = new ByteProcessor(700, 700);
        body.setValue(255);
        body.fill(new OvalRoi(50, 50, 600, 600));
        List<ColorProcessor> colors = Stream.of(RED, GREEN, BLUE)
                .map(color -> (ColorProcessor) flat(color).resize(700))
                .toList();
        MatteScene scene = new MatteScene(body, 1, null, colors);
        ImagePlus source = new ImagePlus("source", scene.source);
        Macros.fill("Shape", "ellipse=[362 345 298] output=objects", source);
        assertTrue(worst(scene, laid(scene, source, "")) <= 6);
    }
}
