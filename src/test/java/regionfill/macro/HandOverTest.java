package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.VirtualStack;
import ij.gui.Roi;
import ij.gui.Toolbar;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.ParticleAnalyzer;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.imagej.color.Foreground;
import regionfill.imagej.planes.Planes;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** What the rest of ImageJ makes of our masks, selections, copies and colours. */
class HandOverTest {
    private static String flood(String options) {
        return Macros.call("Flood Fill...", options);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMaskMeasuresAsCreateMasksDoes(boolean blackBackground) {
        boolean before = Prefs.blackBackground;
        Prefs.blackBackground = blackBackground;
        try {
            ImagePlus mask = Macros.run(
                            Macros.call("Shape Fill...", "polygon=[2 2 5 2 5 5 2 5] connectivity=6 output=mask")
                                    + "setSlice(2); run('Create Selection');",
                            IJ.createImage("empty", 7, 7, 2, 8))
                    .active();
            assertEquals(new Rectangle(2, 2, 3, 3), mask.getRoi().getBounds());
            assertEquals(
                    List.of(0, 255),
                    List.of(mask.getProcessor().get(0, 0), mask.getProcessor().get(3, 3)));
            assertEquals(!blackBackground, mask.getStack().getProcessor(1).isInvertedLut());
            mask.deleteRoi();
            ResultsTable particles = new ResultsTable();
            new ParticleAnalyzer(0, Measurements.AREA, particles, 0, 99).analyze(mask);
            assertArrayEquals(new double[] {9}, particles.getColumn("Area"));
        } finally {
            Prefs.blackBackground = before;
        }
    }

    @Test
    void aSelectionFromAnotherPlaneSaysWhich() {
        ImagePlus stack = Pictures.of("8", "1 | 2 | 3");
        assertEquals(
                3,
                Macros.fill("Flood", "x=0 y=0 slice=3 output=selection", stack)
                        .getRoi()
                        .getPosition());
        assertEquals(
                0,
                Macros.fill("Flood", "x=0 y=0 output=selection", stack).getRoi().getPosition());
        Roi roi = Macros.fill(
                        "Flood", "x=0 y=0 channel=1 slice=3 frame=1 output=selection", Specimen.COMPOSITE.create())
                .getRoi();
        assertEquals(List.of(1, 3, 1), List.of(roi.getCPosition(), roi.getZPosition(), roi.getTPosition()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"color=red", "value=5 output=copy"})
    void aCopyKeepsTheWall(String first) {
        ImagePlus copy = Macros.run(
                        "makeRectangle(0, 0, 2, 1);" + flood("x=0 y=0 " + first) + flood("x=1 y=0 output=mask"),
                        Pictures.of("8", "1 2 2"))
                .active();
        assertEquals("0 255 0", Pictures.text(copy));
    }

    @Test
    void aFillsSelectionIsAWallOnlyToSeedsInsideIt() {
        String select = flood("x=0 y=0 output=selection");
        assertEquals(
                "1 1 7 7",
                Pictures.text(Macros.run(select + flood("x=3 y=0 value=7"), Pictures.of("8", "1 1 2 2"))
                        .active()));
        assertEquals(
                "7 7 2 2",
                Pictures.text(Macros.run(select + flood("x=0 y=0 tolerance=9 value=7"), Pictures.of("8", "1 1 2 2"))
                        .active()));
        Macros.refused(
                select + "Roi.move(1, 0);" + flood("x=3 y=0 value=7"),
                "outside the selection",
                Pictures.of("8", "1 1 2 2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "8; setColor(3)",
                "16; setColor(40000)",
                "32; setColor(-0.5)",
                "rgb; setColor(1, 2, 3)",
                "8; setColor('red')"
            })
    void setColorCountsAsForEditFill(String type, String setColor) {
        String pixels = type.equals("rgb") ? "#000000" : "0";
        assertEquals(
                Pictures.text(Macros.run(setColor + "; run('Select All'); run('Fill');", Pictures.of(type, pixels))
                        .active()),
                Pictures.text(Macros.run(setColor + ";" + flood("x=0 y=0"), Pictures.of(type, pixels))
                        .active()));
    }

    @Test
    void aPickedPixelIsItsNumberAtHomeAndItsColourElsewhere() {
        Color before = Toolbar.getForegroundColor();
        try {
            ImagePlus deep = Pictures.of("16", "0 1000 2000");
            Foreground.pick(new Planes(deep, null, null, null), 1, 0);
            assertEquals(new Color(0x808080), Toolbar.getForegroundColor());
            assertEquals("1000 1000 2000", Pictures.text(Macros.fill("Flood", "x=0 y=0", deep)));
            assertEquals("#808080", Pictures.text(Macros.fill("Flood", "x=0 y=0", Pictures.of("rgb", "#000000"))));
            ImagePlus labels = Pictures.withPalette("7 3", 0xff0000, 0, 0, 0x00ff00, 0, 0, 0, 0xff0000);
            Foreground.pick(new Planes(labels, null, null, null), 0, 0);
            assertEquals("7 7", Pictures.text(Macros.fill("Flood", "x=1 y=0", labels)));
        } finally {
            Toolbar.setForegroundColor(before);
        }
    }

    private static ImagePlus virtual(IntFunction<byte[]> planes) {
        VirtualStack stack = new VirtualStack(2, 1, 3) {
            @Override
            public ImageProcessor getProcessor(int n) {
                return new ByteProcessor(2, 1, planes.apply(n));
            }
        };
        stack.setBitDepth(8);
        return new ImagePlus("virtual", stack);
    }

    @Test
    void aVirtualStackIsFilledIfItHandsOutItsOwnArrays() {
        byte[][] planes = {{1, 2}, {1, 2}, {3, 2}};
        ImagePlus dataset = virtual(n -> planes[n - 1]);
        Macros.run(flood("x=0 y=0 connectivity=6 value=9"), dataset);
        assertArrayEquals(new byte[][] {{9, 2}, {9, 2}, {3, 2}}, planes);
        assertEquals(
                "1 2 | 1 2 | 3 2",
                Pictures.text(Macros.run("run('Undo Fill');", dataset).active()));
        Map<Integer, byte[]> last = new HashMap<>();
        Macros.refused(flood("x=0 y=0 value=9"), "virtual stack", virtual(n -> {
            last.keySet().retainAll(Set.of(n));
            return last.computeIfAbsent(n, any -> new byte[2]);
        }));
    }

    @Test
    void batchModeSaysWhyALargeFillCannotBeUndone() {
        ImagePlus image = Macros.fill("Flood", "x=0 y=0 value=1", IJ.createImage("large", 600, 600, 1, 8));
        Macros.refused("run('Undo Fill');", "batch mode", image);
    }
}
