package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ShapeRoi;
import ij.measure.ResultsTable;
import java.awt.geom.Path2D;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import regionfill.imagej.document.RoiSet;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;

/** Who divided from whom. */
class LineageTest {
    @TempDir
    Path folder;

    /** The left disc divides in frame 3. */
    private static ImagePlus movie() {
        return Shapes.stack(
                1,
                1,
                4,
                frame -> frame < 2
                        ? Scenes.discs(200, 120, 60, 60, 15, 150, 60, 14)
                        : Scenes.discs(200, 120, 46, 60, 11, 74, 60, 11, 150, 60, 14));
    }

    private static String edit(String options) {
        return Macros.call("Edit Objects...", options);
    }

    private static List<Integer> mothers(ImagePlus image) {
        Macros.run("run('Clear Results'); run('Measure Objects...', '');", image);
        ResultsTable rows = ResultsTable.getResultsTable();
        Stored last = Stored.of(image, 4);
        return IntStream.of(46, 74, 150)
                .map(x -> IntStream.range(0, rows.size())
                        .filter(row -> rows.getValue("Object", row) == last.numberAt(x, 60, 0))
                        .findFirst()
                        .orElseThrow())
                .mapToObj(row -> (int) rows.getValue("Mother", row))
                .toList();
    }

    private static ImagePlus tracked() {
        return Macros.fill("Object", "seeds=[60 60; 150 60] similar stack frame=1", movie());
    }

    @Test
    void aDivisionIsKeptInTheDocumentItsFilesAndTheCellsRoundIt() {
        ImagePlus image = tracked();
        assertEquals(List.of(1, 1, 0), mothers(image));
        String zip = "file=[" + folder.resolve("m.zip") + "]";
        Macros.run(Macros.call("Save Objects...", zip), image);
        IJ.saveAsTiff(image, folder.resolve("m.tif").toString());
        assertEquals(
                List.of(1, 1, 0), mothers(IJ.openImage(folder.resolve("m.tif").toString())));
        assertEquals(
                List.of(1, 1, 0),
                mothers(Macros.run(Macros.call("Open Objects...", zip), movie()).active()));
        Macros.fill("Object", "around=Objects layer=cells stack", image);
        Stored cells = Stored.of(image, "cells", 4);
        assertEquals(1, cells.layer().get(4, cells.numberAt(46, 60, 0)).mother);
    }

    @Test
    void aPersonSetsAMotherAndJoinsTracks() {
        ImagePlus image = tracked();
        int left = Stored.of(image, 4).numberAt(46, 60, 0);
        int right = Stored.of(image, 4).numberAt(74, 60, 0);
        Macros.run(edit("objects=" + left + " mother=2"), image);
        assertEquals(List.of(2, 1, 0), mothers(image));
        Macros.refused(edit("objects=1 mother=" + left), "does not appear before it", image);
        Macros.run(edit("objects=[1 " + right + "] merge"), image);
        assertEquals(
                List.of(List.of(2, 0, 0), 1),
                List.of(mothers(image), Stored.of(image, 4).numberAt(74, 60, 0)));
    }

    @Test
    void aMotherThatIsDeletedIsNamedNoMore() {
        assertEquals(
                List.of(0, 0, 0),
                mothers(Macros.run(edit("objects=1 delete"), tracked()).active()));
    }

    @Test
    void otherProgramsFindFramesClassesAndHolesInTheRoiSet() {
        String zip = folder.resolve("m.zip").toString();
        ImagePlus plain = movie();
        plain.setOpenAsHyperStack(false);
        Macros.run(
                Macros.call("Shape Fill...", "ellipse=[60 60 20] frame=3 class=ring")
                        + Macros.call("Shape Fill...", "ellipse=[60 60 8] frame=3 object=1 subtract")
                        + Macros.call("Save Objects...", "file=[" + zip + "]"),
                plain);
        ShapeRoi ring = (ShapeRoi) RoiSet.read(zip).get(0);
        assertEquals(
                List.of(0, 3, "ring"),
                List.of(ring.getZPosition(), ring.getTPosition(), ring.getProperty("qupath.object.classification")));
        Path2D byWinding = new Path2D.Double(ring.getShape());
        byWinding.setWindingRule(Path2D.WIND_NON_ZERO);
        assertEquals(List.of(false, true), List.of(byWinding.contains(20, 20), byWinding.contains(5, 20)));
    }
}
