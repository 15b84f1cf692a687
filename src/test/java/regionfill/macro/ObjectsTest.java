package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.io.RoiDecoder;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.testing.Scenes;

/** Objects in the overlay: making, changing, converting and storing them. */
class ObjectsTest {
    private static final String CELLS = "5 5 0 7 / 5 0 0 7";

    private static String flood(String options) {
        return Macros.call("Flood Fill...", options);
    }

    private static ImagePlus two() {
        return Macros.run(flood("seeds=[0 0; 3 0] output=objects"), Pictures.of("8", CELLS))
                .active();
    }

    private static String labels(ImagePlus image) {
        return Pictures.text(Macros.run("run('Convert Objects...');", image).active());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Flood Fill...; x=2 y=0 tolerance=9 grow=1 output=objects; 1 1 3 2 / 1 3 3 2",
                "Flood Fill...; x=2 y=0 object=1; 0 0 1 2 / 0 1 1 2",
                "Flood Fill...; x=2 y=0 object=1 add; 1 1 1 2 / 1 1 1 2",
                "Shape Fill...; path=[0.5 0.5 3.5 0.5] brush=1 object=1 subtract; 0 0 0 2 / 1 0 0 2",
                "Shape Fill...; path=[0.5 1.5 3.5 1.5] brush=1 object=2 add; 1 1 0 2 / 1 2 2 2",
                "Convert Objects...; grow=1 output=objects; 1 1 1 2 / 1 1 2 2",
                "Edit Objects...; objects=[2 1] merge; 1 1 0 1 / 1 0 0 1",
                "Edit Objects...; objects=1 delete; 0 0 0 2 / 0 0 0 2"
            })
    void aChangeIsOneStepAndOtherObjectsAreWalls(String command, String options, String expected) {
        ImagePlus image = Macros.run(Macros.call(command, options), two()).active();
        assertEquals(expected, labels(image));
        assertEquals(CELLS, Pictures.text(image));
        assertEquals(
                "1 1 0 2 / 1 0 0 2", labels(Macros.run("run('Undo');", image).active()));
        assertEquals("2", image.getProp("fill.objects"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x=0 y=0 output=objects; is in object 1",
                "x=2 y=0 object=9; no object of that number",
                "x=2 y=0 object=1 output=mask; needs output=objects",
                "x=2 y=0 subtract; needs object=",
                "x=2 y=0 output=manager; no ROI Manager without a display"
            })
    void refusals(String options, String cause) {
        ImagePlus image = two();
        Macros.refused(flood(options), cause, image);
        assertEquals(2, image.getOverlay().size());
    }

    @Test
    void eachIsTranslucentOutlinedAndOfItsOwnColour() {
        Roi[] rois = two().getOverlay().toArray();
        assertNotEquals(rois[0].getStrokeColor(), rois[1].getStrokeColor());
        assertEquals(
                List.of(255, 64),
                List.of(
                        rois[0].getStrokeColor().getAlpha(),
                        rois[0].getFillColor().getAlpha()));
    }

    @Test
    void aSavedTiffKeepsThemAndAFigureCanBeMadeAgain(@TempDir Path folder) {
        String file = folder.resolve("cells.tif").toString();
        IJ.saveAsTiff(
                Macros.run(
                                Macros.call("Edit Objects...", "objects=1 color=red")
                                        + Macros.call("Edit Objects...", "objects=2 color=blue"),
                                two())
                        .active(),
                file);
        ImagePlus opened = IJ.openImage(file);
        assertEquals("2", opened.getOverlay().get(0).getProperty("regionfill.version"));
        String tint = Macros.call("Convert Objects...", "paint=tint output=copy");
        assertEquals(
                "#050000 #050000 #000000 #000007 / #050000 #000000 #000000 #000007",
                Pictures.text(Macros.run(tint, opened).active()));
        assertEquals(
                "#050000 #050000 #000000 #000700 / #050000 #000000 #000000 #000700",
                Pictures.text(Macros.run(
                                Macros.call("Edit Objects...", "objects=2 color=green")
                                        + "run('False-Colour Objects...');",
                                opened)
                        .active()));
        opened.getOverlay().get(0).setProperty("regionfill.version", "3");
        Macros.refused(tint, "later release", opened);
    }

    @Test
    void theUsersOwnAreasCountAndKeepTheirNumbers() {
        ImagePlus image = two();
        image.getOverlay().add(new Roi(2, 0, 1, 1));
        image.getOverlay().add(new Line(0, 0, 3, 1));
        assertEquals("1 1 3 2 / 1 0 0 2", labels(image));
        assertEquals(
                "1 1 3 2 / 1 4 4 2",
                labels(Macros.run(flood("x=2 y=1 output=objects"), image).active()));
    }

    @Test
    void rowsCarryTheObjectsNumbers() {
        ResultsTable table = ResultsTable.getResultsTable();
        table.reset();
        Macros.run(
                flood("x=2 y=0 output=objects measure")
                        + Macros.call("Edit Objects...", "objects=1 delete")
                        + Macros.call("Convert Objects...", "measure output=none"),
                two());
        assertArrayEquals(new double[] {3, 2, 3}, table.getColumn("Object"));
        assertArrayEquals(new double[] {0, 7, 0}, table.getColumn("Mean"));
    }

    @Property(tries = 40, seed = "8")
    void labelsThereAndBackThroughAFileLoseNoPixel(@ForAll long seed) {
        Random random = new Random(seed);
        int[] size = {1 + random.nextInt(90), 1 + random.nextInt(12), 1 + random.nextInt(3), 1 + random.nextInt(2)};
        ImagePlus labels = IJ.createImage("labels", "32-bit black", size[0], size[1], 1, size[2], size[3]);
        int[] numbers = {0, 1, 7, 7, 7, 300, random.nextBoolean() ? 70000 : 0};
        for (int n = 1; n <= labels.getStackSize(); n++) {
            ImageProcessor plane = labels.getStack().getProcessor(n);
            for (int i = 0; i < plane.getPixelCount(); i++) {
                plane.setf(i, i == 0 ? 1 : numbers[random.nextInt(numbers.length)]);
            }
        }
        ImagePlus image =
                IJ.createImage("image", "8-bit black", size[0], size[1], 1 + random.nextInt(2), size[2], size[3]);
        Macros.run(Macros.call("Labels to Objects...", "labels=labels"), labels, image);
        ImagePlus reopened = new Opener().deserialize(new FileSaver(image).serialize());
        assertEquals(
                Pictures.text(labels),
                Pictures.text(Macros.run(Macros.call("Convert Objects...", "stack"), reopened)
                        .active()));
    }

    @Test
    void anImageThatIsNoLabelImageIsRefused() {
        Macros.refused("run('Labels to Objects...');", "holds 0.5 at x=1 y=0", Pictures.of("32", "1 0.5"));
        Macros.refused("run('Convert Objects...');", "has no objects", Pictures.of("8", "1"));
    }

    @Test
    void aCorrectionKeepsWhatTheBrushDid() {
        ImagePlus image = Scenes.image(Scenes.discs(160, 100, 60, 50, 20, 92, 50, 20));
        Macros.run(
                Macros.call("Object Fill...", "x=60 y=50 include=[95 50]")
                        + Macros.call("Shape Fill...", "path=[45 50 20 50] object=1 add")
                        + Macros.call("Object Fill...", "object=1 exclude=[100 50]"),
                image);
        ImageProcessor labels =
                Macros.run("run('Convert Objects...');", image).active().getProcessor();
        assertEquals(List.of(1, 1, 0), List.of(labels.get(22, 50), labels.get(60, 50), labels.get(100, 50)));
    }

    @Test
    void aSelectionDoesNotCutTheObjectThatIsCorrected() {
        List<String> results = new ArrayList<>();
        for (String selection : List.of("", "makeRectangle(0, 0, 55, 100);")) {
            String macro = Macros.call("Object Fill...", "x=50 y=50") + selection
                    + Macros.call("Object Fill...", "object=1 exclude=[33 50]")
                    + "run('Select None'); run('Convert Objects...');";
            ImagePlus labels = Macros.run(macro, Scenes.image(Scenes.discs(100, 100, 50, 50, 20)))
                    .active();
            assertEquals(
                    List.of(0, 1),
                    List.of(
                            labels.getProcessor().get(33, 50),
                            labels.getProcessor().get(65, 50)));
            results.add(Pictures.text(labels));
        }
        assertEquals(results.get(0), results.get(1));
    }

    @Test
    void aFalseColourCopyHasNoObjectsOverItsPaint() {
        ImagePlus image = two();
        assertNull(Macros.run("run('False-Colour Objects...');", image).active().getOverlay());
        assertEquals(2, image.getOverlay().size());
    }

    @ParameterizedTest
    @CsvSource({"3, 1 1 1 0 0", "1, 1 1 1 1 0"})
    void aSelectionIsAWallOnlyIfItHoldsEveryObject(int width, String grown) {
        assertEquals(
                grown,
                Pictures.text(Macros.run(
                                flood("x=0 y=0 output=objects") + "makeRectangle(0, 0, " + width
                                        + ", 1); run('Convert Objects...', 'grow=2');",
                                Pictures.of("8", "5 5 0 0 0"))
                        .active()));
    }

    @Test
    void aRoiSetHoldsEveryObject(@TempDir Path folder) throws IOException {
        Path zip = folder.resolve("set.zip");
        Macros.run(Macros.call("Save Objects...", "file=[" + zip + "]"), two());
        List<String> found = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
            while (in.getNextEntry() != null) {
                Roi roi = RoiDecoder.openFromByteArray(in.readAllBytes());
                found.add(roi.getName() + ": " + roi.getContainedPoints().length);
            }
        }
        assertEquals(List.of("Object 1: 3", "Object 2: 2"), found);
        Macros.refused(
                Macros.call("Save Objects...", "file=[" + folder + "/absent/set.zip]"), "folder does not exist", two());
        Macros.refused(Macros.call("Save Objects...", "file=[" + folder + "/cells.tif]"), ".zip", two());
    }

    @Test
    void theRingOfOneObjectEntersNoOther() {
        assertEquals(
                "0 0 1 0 / 0 1 1 0",
                Pictures.text(Macros.run(Macros.call("Convert Objects...", "object=1 grow=3 rim"), two())
                        .active()));
    }

    @Test
    void aNumberThatALabelImageCannotHoldIsRefused() {
        ImagePlus image = two();
        image.getOverlay().get(0).setProperty("regionfill.object", "16777217");
        image.getOverlay().get(1).setProperty("regionfill.object", "16777218");
        Macros.refused("run('Convert Objects...');", "16777217 is too large", image);
    }

    @ParameterizedTest
    @CsvSource({"0, 1 1 0 0", "3, 1 1 0 2"})
    void aLabelReplacesARoiOfTheUsersOnlyIfItLiesOnIt(int x, String expected) {
        ImagePlus image = Pictures.of("8", "1 1 0 0");
        image.setOverlay(new Overlay(new Roi(x, 0, 1, 1)));
        assertEquals(
                expected,
                labels(Macros.run("run('Labels to Objects...');", image).active()));
    }

    @Test
    void labelsOverOtherObjectsAreRefused() {
        ImagePlus image = two();
        Macros.refused(
                Macros.call("Labels to Objects...", "labels=labels"),
                "overlap object 2",
                Pictures.of("labels", "8", "1 1 1 1 / 0 0 0 0"),
                image);
        assertEquals("1 1 0 2 / 1 0 0 2", labels(image));
        ImagePlus tissue = Pictures.of("8", "1 0 0 0");
        tissue.setOverlay(new Overlay(new Roi(0, 0, 4, 1)));
        Macros.refused("run('Labels to Objects...');", "overlap object 1", tissue);
    }
}
