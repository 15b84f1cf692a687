package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.gui.PointRoi;
import ij.measure.ResultsTable;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** Selections, overlays, measurements and properties. */
class OutputTest {
    private static final String RING = "0 0 0 0 0 / 0 9 9 9 0 / 0 9 0 9 0 / 0 9 9 9 0 / 0 0 0 0 0";

    @Test
    void aSelectionKeepsItsHoleAndReplacesTheOldOne() {
        ImagePlus image = Pictures.of("8", RING);
        image.setRoi(0, 0, 1, 1);
        Macros.fill("Flood", "x=1 y=1 output=selection", image);
        assertEquals(8, image.getRoi().getContainedPoints().length);
        assertEquals("8", image.getProp("fill.pixels"));
        assertEquals("1 1 3 3", image.getProp("fill.bounds"));
        assertNull(image.getProp("fill.history"));
        Macros.fill("Flood", "x=2 y=2 output=selection add", image);
        assertEquals(new Rectangle(1, 1, 3, 3), image.getRoi().getBounds());
        assertEquals(9, image.getRoi().getContainedPoints().length);
    }

    @Test
    void throughZThereIsOneRoiASlice() {
        ImagePlus image = Macros.fill(
                "Flood", "x=0 y=0 slice=2 connectivity=6 output=selection", Pictures.of("8", "9 9 | 0 9 | 0 0"));
        assertEquals(
                List.of("2:1", "3:2"),
                Arrays.stream(image.getOverlay().toArray())
                        .map(roi -> roi.getPosition() + ":" + roi.getBounds().width)
                        .toList());
    }

    @Test
    void theOldSelectionIsReplacedAndCanBeRestored() {
        String deep = Macros.call("Flood Fill...", "x=0 y=0 connectivity=6 output=selection");
        assertEquals(
                2,
                Macros.run(deep + deep, Pictures.of("8", "0 | 0"))
                        .active()
                        .getOverlay()
                        .size());
        String macro = "makeRectangle(0, 0, 2, 1);" + Macros.call("Flood Fill...", "x=1 y=1 output=selection")
                + "run('Restore Selection');";
        ImagePlus image = Macros.run(macro, Pictures.of("8", RING)).active();
        assertEquals(new Rectangle(0, 0, 2, 1), image.getRoi().getBounds());
    }

    @Test
    void aCopyKeepsItsLabelAndItsOverlaysSlices() {
        ImagePlus single = new ImagePlus("one", new ByteProcessor(1, 1));
        single.setProp("Slice_Label", "abc");
        assertEquals(
                "abc",
                Macros.fill("Flood", "x=0 y=0 output=copy", single).getStack().getSliceLabel(1));
        ImagePlus stack = Pictures.of("8", "0 | 0 | 0 | 0 | 0 | 0");
        stack.setDimensions(2, 3, 1);
        String macro = Macros.call("Flood Fill...", "x=0 y=0 slice=2 output=overlay")
                + Macros.call("Flood Fill...", "x=0 y=0 color=red");
        assertEquals(
                2,
                Macros.run(macro, new CompositeImage(stack, IJ.COMPOSITE))
                        .active()
                        .getOverlay()
                        .get(0)
                        .getPosition());
    }

    @Test
    void anOverlayIsFilledAndChangesNoPixel() {
        ImagePlus image = Macros.fill("Flood", "x=1 y=1 output=overlay color=red opacity=20", Pictures.of("8", RING));
        assertEquals(new Color(255, 0, 0, 51), image.getOverlay().get(0).getFillColor());
        assertEquals(RING, Pictures.text(image));
    }

    @Test
    void growingAndFeatheringStayInsideTheSelection() {
        ImagePlus image = Pictures.of("8", "0 0 0 9 0 0 0");
        image.setRoi(2, 0, 3, 1);
        assertTrue(Pictures.text(Macros.fill("Flood", "x=3 y=0 grow=2 feather=1 value=200", image))
                .matches("0 0 1\\d\\d 200 1\\d\\d 0 0"));
    }

    @Test
    void pointsAreSeedsOnTheirOwnSlices() {
        ImagePlus image = Pictures.of("8", "1 9 2 | 1 9 2");
        PointRoi points = new PointRoi();
        points.addPoint(0, 0, 1);
        points.addPoint(2, 0, 2);
        image.setRoi(points);
        assertEquals("5 9 2 | 1 9 5", Pictures.text(Macros.fill("Flood", "value=5", image)));
        assertEquals("run(\"Flood Fill...\", \"seeds=[0 0; 2 0 2] slice=1 value=5\");", image.getProp("fill.history"));
    }

    @Test
    void measurementsAreCalibratedAndTakenBeforeTheFill() {
        ImagePlus image = Pictures.of("8", "9 10 20 | 9 30 99");
        image.getCalibration().pixelWidth = 2;
        image.getCalibration().pixelHeight = 3;
        image.getCalibration().pixelDepth = 5;
        ResultsTable results = ResultsTable.getResultsTable();
        results.reset();
        Macros.fill("Flood", "x=1 y=0 lower=10 upper=30 connectivity=6 measure value=0", image);
        Macros.fill("Flood", "seeds=[0 0; 2 0] measure output=none", image);
        assertArrayEquals(
                new double[] {3, 90, 20, 2, 4, 10},
                Stream.of("Pixels", "Volume", "Mean", "BX", "Width", "Depth")
                        .mapToDouble(column -> results.getValue(column, 0))
                        .toArray());
        assertArrayEquals(
                new double[] {6, 12}, new double[] {results.getValue("Area", 1), results.getValue("Area", 2)});
    }

    @Test
    void aSavedTiffKeepsTheHistory(@TempDir Path folder) {
        String first = "run(\"Flood Fill...\", \"x=1 y=1 value=3\");";
        String second = "run(\"Shape Fill...\", \"value=4 ellipse=[1 1 1 1]\");";
        String file = folder.resolve("figure.tif").toString().replace('\\', '/');
        Macros.run(first + second + "saveAs('Tiff', '" + file + "');", Pictures.of("8", RING));
        assertEquals(first + "\n" + second, IJ.openImage(file).getProp("fill.history"));
    }

    @Test
    void aVirtualStackIsReadOnlyWhereTheFillReaches() {
        Set<Integer> loaded = ConcurrentHashMap.newKeySet();
        VirtualStack stack = new VirtualStack(3000, 3000, 5000) {
            @Override
            public ImageProcessor getProcessor(int n) {
                loaded.add(n);
                ByteProcessor plane = new ByteProcessor(3000, 3000);
                plane.set(7, 7, n >= 100 && n < 110 ? 1 : 0);
                return plane;
            }
        };
        stack.setBitDepth(8);
        ImagePlus image = new ImagePlus("huge", stack);
        ImagePlus mask = Macros.fill("Flood", "x=7 y=7 slice=105 connectivity=6 output=mask", image);
        assertEquals("10", mask.getProp("fill.pixels"));
        assertTrue(mask.getStack().isVirtual());
        assertEquals(
                List.of(255, 0),
                List.of(
                        mask.getStack().getProcessor(109).get(7, 7),
                        mask.getStack().getProcessor(110).get(7, 7)));
        assertTrue(loaded.stream().allMatch(n -> n == 1 || (n >= 99 && n <= 110)), loaded.toString());
    }
}
