package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.Binner;
import ij.plugin.filter.BackgroundSubtracter;
import ij.plugin.filter.GaussianBlur;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.RoiSet;
import regionfill.recipe.Document;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;

/** Objects belong to their picture, also in a file that has just been opened. */
class OwnPictureTest {
    @TempDir
    Path folder;

    private static final String MEASURE = "run('Clear Results'); run('Measure Objects...', '');";

    private static ImagePlus stack() {
        return Shapes.stack(1, 4, 1, z -> Scenes.discs(160, 120, 30 + 10 * z, 30, 14, 110, 40 + 15 * z, 12));
    }

    private ImagePlus reopened() {
        IJ.saveAsTiff(
                Macros.fill("Shape", "ellipse=[50 30 10] slice=3 output=objects", stack()),
                folder.resolve("a.tif").toString());
        return IJ.openImage(folder.resolve("a.tif").toString());
    }

    /** A macro, or a word for a command that this test could run only with a display. */
    private static void change(ImagePlus image, String... steps) {
        for (String step : steps) {
            List<ImageProcessor> planes = IntStream.rangeClosed(1, image.getStackSize())
                    .mapToObj(image.getStack()::getProcessor)
                    .toList();
            switch (step) {
                case "blur" -> planes.forEach(plane -> new GaussianBlur().blurGaussian(plane, 1));
                case "subtract" ->
                    planes.forEach(plane -> new BackgroundSubtracter()
                            .rollingBallBackground(plane, 30, false, false, false, true, true));
                case "translate" -> planes.forEach(plane -> plane.translate(25, 10));
                case "bin" ->
                    image.setStack(
                            new Binner().shrink(image, 2, 2, 1, Binner.AVERAGE).getStack());
                default -> Macros.run(step, image);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run('Flip Horizontally', 'stack');",
                "run('Flip Vertically', 'stack');",
                "run('Reverse');",
                "setSlice(1); run('Delete Slice');",
                "bin",
                "translate"
            })
    void theyFollowOrAreRefusedWithAFilterBeforeOrAfter(String change) {
        for (List<String> steps : List.of(List.of(change), List.of("blur", change), List.of(change, "blur"))) {
            for (String seen : List.of("", MEASURE)) {
                ImagePlus image = Macros.run(seen, reopened()).active();
                change(image, steps.toArray(String[]::new));
                String error = Macros.attempt(MEASURE, image).error();
                if (error != null) {
                    assertTrue(error.contains("no longer lie on their pixels"), error);
                } else {
                    assertEquals(180, ResultsTable.getResultsTable().getValue("Mean", 0), 6, seen + steps);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blur",
                "subtract",
                "run('8-bit');",
                "run('Invert', 'stack');",
                "setSlice(3); setColor(0); fillRect(80, 0, 80, 120);",
                "run('Flip Horizontally', 'stack'); run('Flip Horizontally', 'stack');"
            })
    void whatLeavesThemInPlaceIsNoCauseForARefusal(String change) {
        for (String seen : List.of("", MEASURE)) {
            ImagePlus image = Macros.run(seen, reopened()).active();
            change(image, change, MEASURE);
            assertEquals(1, ResultsTable.getResultsTable().size());
        }
    }

    @Test
    void theRoiSetOfAStackOrALargerImageIsRefused() {
        String file = "file=[" + folder.resolve("x.zip") + "]";
        Macros.run(Macros.call("Save Objects...", file), reopened());
        for (ImagePlus other :
                List.of(Scenes.image(Scenes.discs(160, 120)), Shapes.stack(1, 4, 1, z -> Scenes.discs(80, 60)))) {
            Macros.refused(Macros.call("Open Objects...", file), "160 x 120 with 4 planes", other);
        }
    }

    @Test
    void aHiddenOverlayIsSavedBesideTheTiff() {
        Macros.run(MEASURE + "Overlay.hide; saveAs('Tiff', '" + folder.resolve("b.tif") + "');", reopened());
        assertEquals(1, RoiSet.read(folder.resolve("b-RoiSet.zip").toString()).size());
    }

    @Test
    void ourColumnsStayNaNInAllOfImageJsRows() {
        Macros.run(MEASURE + "for (i = 0; i < 250; i++) run('Measure');", reopened());
        double[] pixels = ResultsTable.getResultsTable().getColumn("Pixels");
        assertEquals(
                List.of(251, 250L),
                List.of(
                        pixels.length,
                        Arrays.stream(pixels).filter(Double::isNaN).count()));
    }

    /** After a step, the owner keeps the document that the step made, and does not read the overlay again. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theDocumentThatIsKeptIsTheOneThatTheOverlayHolds(int seed) {
        Random random = new Random(seed);
        ImagePlus image = Shapes.stack(1, 1 + seed % 2, 1 + seed % 3, plane -> Scenes.discs(60, 40));
        if (seed > 3) image.setOverlay(new Overlay(new Roi(2, 2, 9, 9)));
        for (int step = 0; step < 60; step++) {
            String layer = random.nextBoolean() ? "" : " layer=b";
            int number = 1 + random.nextInt(4);
            String shape = "ellipse=[" + random.nextInt(60) + " " + random.nextInt(40) + " 7]" + layer;
            List<String> steps = List.of(
                    Macros.call("Shape Fill...", shape + " output=objects"),
                    Macros.call("Shape Fill...", shape + " output=objects stack class=x"),
                    Macros.call("Shape Fill...", shape + " subtract split object=" + number),
                    Macros.call("Edit Objects...", "delete frame=1 objects=" + number + layer),
                    Macros.call("Edit Objects...", "merge objects=[1 " + number + "]" + layer),
                    Macros.call("Edit Objects...", "smaller=120 class=y" + layer),
                    Macros.call("Convert Objects...", "into=b grow=1"),
                    "run('Undo Fill');");
            Macros.attempt(steps.get(random.nextInt(steps.size())), image);
            IJ.saveAsTiff(image, folder.resolve("a.tif").toString());
            ImagePlus read = IJ.openImage(folder.resolve("a.tif").toString());
            assertEquals(describe(read), describe(image), "step " + step);
        }
    }

    private static List<Object> describe(ImagePlus image) {
        Document document = ImageDocument.of(image).document();
        return List.of(document.digest(), document.recipe.describe(), document.objects.names());
    }
}
