package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import ij.plugin.Duplicator;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.imagej.document.InpaintRecord;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** The record of made-up pixels: 200 of them, from (20, 30) to (39, 39). */
class InpaintRecordTest {
    private ImagePlus image;

    @BeforeEach
    void inpaint() {
        ResultsTable.getResultsTable().reset();
        image = InpaintTest.drawn(80, 16, (x, y) -> 100 + x);
        image.setRoi(20, 30, 20, 10);
        InpaintTest.inpaint("output=image", image);
        image.deleteRoi();
    }

    private static String recorded(String steps, ImagePlus... images) {
        ImagePlus mask = Macros.run(steps + Macros.call("Convert Objects...", "layer=Inpainted output=mask"), images)
                .active();
        return mask.getProp("fill.pixels") + " at " + mask.getProp("fill.bounds");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "makeRectangle(30, 20, 40, 40); run('Crop');| 100 at 0 10 10 10",
                "run('Rotate 90 Degrees Right');| 200 at 40 20 10 20",
                "run('Flood Fill...', 'x=5 y=5 color=red');| 200 at 20 30 20 10",
                "run('Shape Fill...', 'ellipse=[25 35 9] output=objects'); run('False-Colour Objects...', '');| 200 at 20 30 20 10",
                "makeRectangle(30, 35, 20, 10); run('Inpaint...', ''); run('Select None');| 350 at 20 30 30 15",
                "makeRectangle(0, 0, 5, 5); run('Inpaint...', 'output=image'); run('Undo Fill'); run('Select None');| 200 at 20 30 20 10",
                "newImage('b', '16-bit black', 99, 99, 1); run('Matte Fill...', 'source=picture whole at=[5 6]');| 200 at 25 36 20 10"
            })
    void itOutlasts(String steps, String expected) {
        assertEquals(expected, recorded(steps, image));
    }

    @Test
    void aDuplicateHasIt() {
        assertEquals("200 at 20 30 20 10", recorded("", image.duplicate()));
        image.setRoi(30, 20, 40, 40);
        assertEquals("100 at 0 10 10 10", recorded("", new Duplicator().run(image)));
    }

    @Test
    void aTiffKeepsItUnseenAndOtherObjectsDoNotReplaceIt(@TempDir Path folder) {
        String file = folder.resolve("a.tif").toString();
        IJ.saveAsTiff(image, file);
        ImagePlus opened = IJ.openImage(file);
        assertEquals(Pictures.text(Pictures.look(opened)), Pictures.text(opened.flatten()));
        String zip = "file=[" + folder.resolve("a.zip") + "]";
        assertEquals(
                "200 at 20 30 20 10",
                recorded(
                        Macros.call("Shape Fill...", "ellipse=[9 9 4] output=objects")
                                + Macros.call("Save Objects...", zip)
                                + Macros.call("Open Objects...", zip),
                        opened));
        Macros.run("run('Show Inpainted');", opened);
        assertTrue(InpaintRecord.isShown(opened));
    }

    @Test
    void itIsNoWallAndEveryRowCountsIt() {
        Macros.fill("Shape", "polygon=[15 25 25 25 25 35 15 35] output=objects measure", image);
        Macros.fill("Shape", "polygon=[60 60 70 60 70 70 60 70] output=objects", image);
        Macros.run(Macros.call("Measure Objects...", ""), image);
        ResultsTable rows = ResultsTable.getResultsTable();
        assertEquals("[100.0, 100.0, 100.0]", Arrays.toString(rows.getColumn("Pixels")));
        assertEquals("[25.0, 25.0, 0.0]", Arrays.toString(rows.getColumn("Inpainted")));
        assertFalse(rows.columnExists("Layer"));
    }

    @Test
    void noEditChangesIt() {
        Macros.refused(
                Macros.call("Edit Objects...", "layer=Inpainted objects=1 delete"),
                "only inpainting changes it",
                image);
        Macros.refused(
                Macros.call("Shape Fill...", "ellipse=[9 9 4] layer=Inpainted"), "only inpainting changes it", image);
    }

    @Test
    void itLiesInItsOwnSliceAndNotInTheOriginal() {
        ImagePlus stack = Pictures.of("8", "1 9 1 | 2 9 2 | 3 9 3");
        ImagePlus copy = InpaintTest.inpaint("mask=dust slice=2", Pictures.of("dust", "8", "0 1 0"), stack);
        assertNull(stack.getOverlay());
        Macros.fill("Flood", "x=0 y=0 tolerance=20 stack output=none measure", copy);
        assertEquals(
                "[0.0, 1.0, 0.0]",
                Arrays.toString(ResultsTable.getResultsTable().getColumn("Inpainted")));
    }
}
