package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.region.BitMask;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;

/** Ways in which ImageJ can lead to a wrong plane or a wrong number with no word. */
class SilentFaultsTest {
    private static final String SQUARE = "polygon=[2 2 12 2 12 12 2 12] ";

    private static ImagePlus planes(int channels, int slices, int frames) {
        ImagePlus image = IJ.createImage("planes", "8-bit composite-mode", 30, 20, channels, slices, frames);
        for (int i = 1; i <= image.getStackSize(); i++) {
            image.getStack().getProcessor(i).set(i);
        }
        return image;
    }

    private static String square(String options) {
        return Macros.call("Shape Fill...", SQUARE + options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1|6|1|setSlice(5); Stack.setDimensions(1, 1, 6);",
                "1|6|1|setSlice(5); run('Add Slice');",
                "1|6|1|setSlice(6); run('Delete Slice');",
                "1|3|2|Stack.setPosition(1, 2, 2); Stack.setDimensions(1, 6, 1);",
                "1|6|1|setSlice(5); Stack.setDimensions(1, 3, 2);"
            })
    void objectsRowsAndPaintGoToThePlaneOnView(int channels, int slices, int frames, String change) {
        ImagePlus image = planes(channels, slices, frames);
        Macros.run("run('Clear Results');" + change, image);
        assertAllGoToThePlaneOnView(image);
    }

    @Test
    void alsoAfterSetSliceFromJava() {
        ImagePlus image = planes(1, 3, 2);
        image.setSlice(5);
        assertAllGoToThePlaneOnView(image);
    }

    private static void assertAllGoToThePlaneOnView(ImagePlus image) {
        int shown = image.getCurrentSlice();
        int level = image.getStack().getProcessor(shown).get(5, 5);
        Macros.run("run('Clear Results');" + square("output=objects measure") + square("value=200"), image);
        int[] position = image.convertIndexToPosition(shown);
        assertEquals(level, ResultsTable.getResultsTable().getValue("Mean", 0));
        assertEquals(1, Stored.of(image, position[2]).numberAt(5, 5, position[1] - 1));
        assertEquals(
                List.of(shown),
                IntStream.rangeClosed(1, image.getStackSize())
                        .filter(i -> image.getStack().getProcessor(i).get(5, 5) == 200)
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"run('Reverse');", "setSlice(1); run('Add Slice');", "setSlice(1); run('Delete Slice');"})
    void objectsFollowTheirPlanes(String change) {
        ImagePlus image = planes(1, 6, 1);
        Macros.run(
                "run('Clear Results');" + square("output=objects slice=5") + change + "run('Measure Objects...', '');",
                image);
        assertEquals(5, ResultsTable.getResultsTable().getValue("Mean", 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run('Flip Horizontally');", "run('Flip Vertically');"})
    void objectsThatImageJLeftBehindAreRefused(String change) {
        ImagePlus image = Scenes.image(Scenes.discs(60, 40));
        Macros.run(square("output=objects") + change, image);
        Macros.refused("run('Measure Objects...', '');", "no longer lie on their pixels", image);
    }

    @Test
    void anOutlineOfVeryManyCornersKeepsItsSliceInATiff(@TempDir Path folder) {
        ImagePlus labels = Shapes.stack(
                1,
                3,
                1,
                z -> Shapes.plane(
                        600,
                        600,
                        0,
                        1,
                        (x, y) -> z == 1 && (x == 0 || y % 4 == 0 || (y % 4 == 1 && x % 2 == 0)) ? 1 : 0));
        Macros.run("run('Labels to Objects...', '');", labels);
        BitMask before = Stored.of(labels).mask(1);
        IJ.saveAsTiff(labels, folder.resolve("comb.tif").toString());
        assertEquals(
                1,
                before.overlap(Stored.of(IJ.openImage(folder.resolve("comb.tif").toString()))
                        .mask(1)));
    }

    @Test
    void labelsThatReplaceObjectsSaySo() {
        ImagePlus labels = Pictures.of("labels", "8", "1 0 2");
        String log = Macros.run(
                        "run('Labels to Objects...', ''); print('again'); run('Labels to Objects...', '');", labels)
                .printed();
        assertTrue(log.startsWith("again") && log.contains("replace"), log);
    }

    @Test
    void aMaskIsNoticedAndItsPiecesCanBeNumbered() {
        Supplier<ImagePlus> mask = () ->
                Shapes.picture(100, 100, 0, (x, y) -> Scenes.inDisc(x, y, Shapes.grid(4, 4, 12, 24, 8)) ? 255 : 0);
        String log = Macros.run("run('Labels to Objects...', '');", mask.get()).printed();
        assertTrue(log.contains("split"), log);
        assertEquals(
                16,
                Stored.of(Macros.run("run('Labels to Objects...', 'split');", mask.get())
                                .active())
                        .count());
    }

    @Test
    void interpolatedLabelsAreNoticed() {
        ImageProcessor labels = Shapes.plane(
                        100, 100, 0, 1, (x, y) -> 6 * (1 + Shapes.discAt(x, y, Shapes.grid(4, 4, 12, 24, 8))))
                .convertToByte(false);
        labels.setInterpolationMethod(ImageProcessor.BILINEAR);
        String log = Macros.run("run('Labels to Objects...', '');", Scenes.image(labels.resize(200)))
                .printed();
        assertTrue(log.contains("interpolat"), log);
    }

    @Test
    void aLabelStackOfSlicesServesAMovie() {
        ImagePlus labels = planes(1, 3, 1);
        labels.setTitle("labels");
        ImagePlus movie = Macros.run("run('Labels to Objects...', 'labels=labels');", labels, planes(1, 1, 3))
                .active();
        assertEquals(Set.of(3), Stored.of(movie, 3).numbers());
    }

    @Test
    void framesWithoutObjectsAreNamed() {
        String log = Macros.run(
                        square("output=objects") + "run('Convert Objects...', 'output=none measure stack');",
                        planes(1, 1, 3))
                .printed();
        assertTrue(log.contains("frame"), log);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run('Measure Objects...', '');", "run('Convert Objects...', 'output=none measure');"})
    void roisThatOverlapAreEachMeasuredWhole(String measure) {
        ImagePlus image = planes(1, 1, 1);
        image.setOverlay(Overlay.createStackOverlay(new Roi[] {new Roi(0, 0, 10, 10)}));
        image.getOverlay().add(new Roi(5, 0, 10, 10));
        String log = Macros.run("run('Clear Results');" + measure, image).printed();
        assertArrayEquals(
                new double[] {100, 100}, ResultsTable.getResultsTable().getColumn("Pixels"));
        assertTrue(log.contains("overlap"), log);
    }

    @Test
    void anEraserStrokeRightAcrossMakesTwoObjects() {
        ImagePlus image = Macros.run(
                        square("output=objects")
                                + Macros.call("Shape Fill...", "path=[6 0 6 19] brush=2 object=1 subtract split"),
                        planes(1, 1, 1))
                .active();
        assertEquals(
                List.of(50L, 30L),
                Stored.of(image).masks().stream().map(BitMask::size).toList());
    }
}
