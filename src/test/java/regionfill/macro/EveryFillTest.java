package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.util.concurrent.atomic.AtomicInteger;
import net.imglib2.FinalInterval;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.Fills;
import regionfill.Paint;
import regionfill.command.FillCommand;
import regionfill.command.option.OptionText;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.planes.Planes;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.testing.Scenes;
import regionfill.ui.Mode;
import regionfill.ui.samples.Samples;

/** Label images, thresholds, channels, stacks, units and weights. */
class EveryFillTest {
    private static String after(String mode, String options, ImagePlus... images) {
        return Pictures.text(Macros.fill(mode, options, images));
    }

    private static void refused(String options, String cause, ImagePlus image) {
        Macros.refused(Macros.call("Flood Fill...", options), cause, image);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Flood; 8; 1 0 2 0 0; x=0 y=0 value=1 grow=4 spare; 1 1 2 0 0",
                "Shape; 16; 1 0 2 0; polygon=[0 0 4 0 4 1 0 1] value=1 spare; 1 1 2 1",
                "Flood; 8; 1 0 1 | 1 1 0; x=0 y=0 everywhere connectivity=6 value=4; 4 0 4 | 4 4 0",
                "Boundary; 8; 0 9 9 / 9 3 9 / 9 9 4; border boundary=9 value=1; 1 9 9 / 9 3 9 / 9 9 1",
                "Tint; rgb; #800000 #008000 #ff0000; x=0 y=0 everywhere color=blue; #000080 #008000 #0000ff",
                "Soft; 8; 200 0 100; x=0 y=0 everywhere background=[0] value=100; 100 0 50",
                "Flood; 8; 1 0 0 0 0 2; seeds=[0 0 / 5 0] grow=3 rim output=labels; 0 1 1 2 2 0",
                "Flood; rgb; #100050 #f00050 #100090; x=0 y=0 component=red output=mask; 255 0 0",
                "Flood; rgb; #100050 #100090; x=0 y=0 channel=1 output=mask; 255 0",
                "Hill; rgb; #000500 #ff0300 #000900; x=0 y=0 channel=2 output=mask; 255 255 0",
                "Boundary; rgb; #000000 #ff0000 #0000ff; x=0 y=0 channel=3 boundary=255 output=mask; 255 255 0",
                "Flood; 8; 1 1 1 1 0; x=0 y=0 pattern=vertical spacing=2 opacity=50 output=weight; 0.5 0 0.5 0 0",
                "Soft; 8; 200 50 0; x=0 y=0 background=[0] output=weight; 1 0.25 0",
                "Shape; 8; 0 0 0; polygon=[0 0 1.25 0 1.25 1 0 1] antialias output=weight; 1 0.25 0",
                "Matte; 8; 255 0 255; source=picture weight=picture whole invert output=weight; 0 1 0",
                "Tint; rgb; #800000 #008000; x=0 y=0 output=weight; 1 0"
            })
    void smallCases(String mode, String type, String pixels, String options, String expected) {
        assertEquals(expected, after(mode, options.replace('/', ';'), Pictures.of(type, pixels)));
    }

    @Test
    void aWholeNumberThatAFloatCannotHoldIsNoOtherLabel() {
        refused("x=0 y=0 value=16777217", "would hold it as 16777216", Pictures.of("32", "1"));
        refused("x=0 y=0 lower=16777217 upper=16777217", "would hold it as", Pictures.of("32", "16777216"));
        assertEquals(
                16777218,
                Macros.fill("Flood", "x=0 y=0 value=16777218", Pictures.of("32", "1"))
                        .getProcessor()
                        .getf(0));
        assertThrows(
                FillException.class,
                () -> Fills.whole(new FinalInterval(1, 1)).find().paint(ArrayImgs.floats(1, 1), Paint.solid(16777217)));
    }

    @Test
    void theThresholdIsTheRange() {
        ImagePlus image = Pictures.of("16", "300 400 900 350");
        refused("x=0 y=0 threshold", "has no threshold", image);
        image.getProcessor().setThreshold(250, 500, ImageProcessor.NO_LUT_UPDATE);
        assertEquals("255 255 0 255", after("Flood", "x=0 y=0 threshold everywhere output=mask", image));
        assertEquals("0 0 255 0", after("Boundary", "x=2 y=0 threshold output=mask", image));
    }

    private static ImagePlus composite(String type, String channels) {
        ImagePlus image = Pictures.of(type, channels);
        image.setDimensions(image.getStackSize(), 1, 1);
        return new CompositeImage(image, IJ.COMPOSITE);
    }

    @Test
    void everyChannelIsJudged() {
        ImagePlus image = composite("16", "500 500 500 | 900 901 9 | 0 0 0");
        assertEquals("255 255 255", after("Flood", "x=0 y=0 tolerance=1 output=mask", image));
        assertEquals("255 255 0", after("Flood", "x=0 y=0 tolerance=1 allchannels output=mask", image));
        assertEquals(
                "255 255 0", after("Flood", "x=0 y=0 tolerance=1 compare=neighbor allchannels output=mask", image));
        assertEquals(
                "255 255 0",
                after("Boundary", "x=0 y=0 boundary=9 allchannels output=mask", composite("8", "0 9 9 | 0 0 9")));
        ImageStack stack = new ImageStack();
        stack.addSlice(Scenes.discs(120, 90));
        stack.addSlice(Scenes.discs(120, 90, 50, 40, 15));
        ImagePlus cells = new ImagePlus("cells", stack);
        cells.setDimensions(2, 1, 1);
        Scenes.assertDisc(
                Macros.fill("Object", "x=50 y=40 allchannels output=mask", cells)
                        .getProcessor(),
                255,
                0.85,
                50,
                40,
                15);
    }

    @Test
    void aStackIsFilledWhollyOrNotAtAllInOneStep() {
        ImagePlus image = Pictures.of("8", "0 9 | 0 0 | 3 9 | 9 9");
        image.setDimensions(1, 2, 2);
        Macros.refused(
                Macros.call("Boundary Fill...", "x=0 y=0 boundary=9 stack value=1"),
                "In frame 2, slice 2: The seed",
                image);
        ImagePlus mask = Macros.fill("Flood", "x=0 y=0 stack connectivity=6 output=mask", image);
        assertEquals("255 0 | 255 255 | 255 0 | 0 0", Pictures.text(mask));
        assertArrayEquals(image.getDimensions(), mask.getDimensions());
        assertEquals(
                "#ff0000 #090909 | #ff0000 #ff0000 | #ff0000 #090909 | #ff0000 #ff0000",
                after("Flood", "x=0 y=0 stack color=red", image));
        assertEquals("1 9 | 1 1 | 1 9 | 1 1", after("Flood", "x=0 y=0 stack value=1", image));
        assertEquals(
                "0 9 | 0 0 | 3 9 | 9 9",
                Pictures.text(Macros.run("run('Undo');", image).active()));
    }

    @Test
    void aPaintThatFailsInALaterPlaneLeavesTheEarlierAsTheyWere() {
        ImagePlus image = Pictures.of("8", "0 | 0 | 0");
        AtomicInteger asked = new AtomicInteger();
        ImageStack failing = new ImageStack(1, 1) {
            @Override
            public Object getPixels(int n) {
                if (n == 3 && ((byte[]) super.getPixels(2))[0] != 0 && asked.getAndIncrement() == 0) return null;
                return super.getPixels(n);
            }
        };
        for (int n = 1; n <= 3; n++) failing.addSlice(image.getStack().getProcessor(n));
        refused("x=0 y=0 stack value=5", "could not be read", new ImagePlus("failing", failing));
        assertTrue(asked.get() > 0);
    }

    private static ImagePlus ct() {
        ImagePlus image = Pictures.of("16", "34092 34192 33792 32792");
        image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-33792, 1}, "HU");
        return image;
    }

    @Test
    void calibratedValuesAreHounsfieldUnits() {
        assertEquals("32792 32792 33792 32792", after("Flood", "x=0 y=0 lower=200 value=-1000 calibrated", ct()));
        assertEquals("255 255 255 0", after("Boundary", "x=0 y=0 boundary=-1000 calibrated output=mask", ct()));
        assertEquals("255 255 0 0", after("Hill", "x=1 y=0 floor=100 calibrated output=mask", ct()));
        ImagePlus falling = Pictures.of("8", "10 12 14");
        falling.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {100, -0.5}, "OD");
        assertEquals("20 20 14", after("Flood", "x=0 y=0 tolerance=1 value=90 calibrated", falling));
        refused("x=0 y=0 value=500 calibrated", "calibrated values from 100", falling);
    }

    @Test
    void aRawRangeThatTakesAllOrNothingIsExplained() {
        assertTrue(Macros.run(Macros.call("Flood Fill...", "x=0 y=0 lower=200 output=none"), ct())
                .printed()
                .contains("takes every pixel, since it is in raw values"));
        assertTrue(Macros.attempt(Macros.call("Flood Fill...", "x=0 y=0 upper=900 output=none"), ct())
                .printed()
                .contains("takes no pixel"));
        assertEquals(
                "",
                Macros.run(Macros.call("Flood Fill...", "x=0 y=0 lower=34000 output=none"), ct())
                        .printed());
    }

    @Test
    void distancesInUnitsFollowTheVoxel() {
        ImagePlus image = Pictures.of("8", "0 0 0 0 0 | 0 0 0 0 0 | 1 0 0 0 0");
        image.getCalibration().pixelWidth = 0.1;
        image.getCalibration().pixelHeight = 0.1;
        image.getCalibration().pixelDepth = 0.3;
        assertEquals(
                "0 0 0 0 0 | 255 0 0 0 0 | 255 255 255 255 0",
                after("Flood", "x=0 y=0 slice=3 connectivity=6 grow=0.3 scaled output=mask", image));
        ImagePlus rooms = Samples.open("membranes");
        String inPixels = after("Boundary", "x=150 y=52 lower=100 gap=10 feather=2 output=weight", rooms);
        rooms.getCalibration().pixelWidth = 0.25;
        rooms.getCalibration().pixelHeight = 0.25;
        assertEquals(
                inPixels, after("Boundary", "x=150 y=52 lower=100 gap=2.5 feather=0.5 scaled output=weight", rooms));
        refused("x=0 y=0 gap=2.5", "whole number", rooms);
    }

    @ParameterizedTest
    @CsvSource({"um, 300, nm", "microns, 0.3, \u00b5m", "\u00b5m, 0.0003, mm"})
    void slicesMayHaveAUnitOfTheirOwn(String unit, double depth, String depthUnit) {
        ImagePlus image = Pictures.of("8", "0 0 0 0 0 | 0 0 0 0 0 | 1 0 0 0 0");
        image.getCalibration().pixelWidth = 0.1;
        image.getCalibration().pixelHeight = 0.1;
        image.getCalibration().pixelDepth = depth;
        image.getCalibration().setUnit(unit);
        image.getCalibration().setZUnit(depthUnit);
        String options = "x=0 y=0 slice=3 connectivity=6 grow=0.3 scaled output=mask";
        assertEquals("0 0 0 0 0 | 255 0 0 0 0 | 255 255 255 255 0", after("Flood", options + " measure", image));
        ResultsTable rows = ResultsTable.getResultsTable();
        assertEquals(5 * 0.003, rows.getValue("Volume", rows.size() - 1), 1e-12);
        assertEquals(3, new Planes(image, null, null, null).sliceSpacing(), 1e-9);
        image.getCalibration().setZUnit("sec");
        refused(options, "needs one unit", image);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "16|1 1 1 2 2 2|seeds=[0 0; 5 0] grow=-1 rim value=9|1 1 9 9 2 2",
                "16|1 1 1 2 2 2|seeds=[0 0; 5 0] grow=-1 rim value=9 measure|1 1 9 9 2 2",
                "16|1 1 2 2 0 0|seeds=[0 0; 2 0] grow=1 spare output=labels|1 1 2 2 2 0",
                "32|NaN 0 0 0 7 NaN|seeds=[4 0; 0 0] grow=1 value=1|1 1 0 1 1 nan",
                "32|NaN 0 0 0 7 NaN|seeds=[4 0; 0 0] grow=1 value=1 measure|1 1 0 1 1 nan",
                "32|NaN 0 0 0 7 NaN|seeds=[0 0; 4 0] grow=1 value=1 measure|1 1 0 1 1 nan",
                "32|NaN 0 0 0 7 NaN|seeds=[0 0; 4 0] grow=1 output=labels|1 1 0 2 2 0"
            })
    void severalSeedsGiveOneRegionWhateverIsAskedOfIt(String type, String before, String options, String expected) {
        assertEquals(expected, after("Flood", options, Pictures.of(type, before)));
    }

    @Test
    void aSeedIsNaNIfAnyJudgedChannelIs() {
        ImagePlus image = Pictures.of("32", "1 1 1 1 | NaN 1 1 NaN");
        image.setDimensions(2, 1, 1);
        assertEquals("255 255 0 0", after("Flood", "x=0 y=0 allchannels grow=1 output=mask", image));
        assertEquals("0 255 255 0", after("Flood", "x=1 y=0 allchannels grow=1 output=mask", image));
        Macros.refused(Macros.call("Boundary Fill...", "x=0 y=0 allchannels boundary=5"), "is NaN", image);
    }

    @ParameterizedTest
    @CsvSource({"labels, 0 1 1 0 2 2", "mask, 0 255 255 0 255 255", "weight, 0 1 1 0 0 0"})
    void objectsDoNotGrowIntoNaNButKeepTheirOwn(String output, String expected) {
        String macro = Macros.call("Flood Fill...", "x=2 y=0 output=objects")
                + Macros.call("Flood Fill...", "x=5 y=0 output=objects")
                + Macros.call("Convert Objects...", "grow=1 output=" + output);
        assertEquals(
                expected,
                Pictures.text(
                        Macros.run(macro, Pictures.of("32", "0 0 7 NaN 0 NaN")).active()));
    }

    @Test
    void theWeightLeavesOutATilesTransparentPixels() {
        assertEquals(
                "1 0 1 0",
                after(
                        "Flood",
                        "x=0 y=0 tile=t transparent=0 output=weight",
                        Pictures.of("t", "8", "9 0"),
                        Pictures.of("8", "1 1 1 1")));
    }

    @Test
    void aThresholdThatACalibrationFoldsIsRefused() {
        ImagePlus image = Pictures.of("8", "50 100 160");
        image.getCalibration().setFunction(Calibration.POLY2, new double[] {100, -2, 0.01}, "u");
        image.getProcessor().setThreshold(50, 160);
        refused("x=2 y=0 threshold calibrated output=mask", "leave out calibrated", image);
        assertEquals("255 255 255", after("Flood", "x=2 y=0 threshold output=mask", image));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Flood; 8; 3 0 3 | 0 3 7; value=5; 5 0 5 | 0 5 7",
                "Flood; 8; 3 0 7 | 7 3 0; value=5 grow=1 spare; 5 5 7 | 7 5 5",
                "Flood; 8; 0 3 0 | 3 0 3; slice=2 value=5; 0 5 0 | 5 0 5",
                "Tint; rgb; #800000 #008000 | #008000 #400000; color=blue; #000080 #008000 | #008000 #000040",
                "Soft; 8; 200 0 100 | 0 200 100; background=[0] value=100; 100 0 50 | 0 100 50",
                "Soft; 8; 200 0 0 0 0 | 0 0 0 0 200; value=100; 100 0 0 0 0 | 0 0 0 0 100"
            })
    void everywhereInAStackGoesByTheSeedsPixelInTheFirstPlane(
            String mode, String type, String pixels, String options, String expected) {
        assertEquals(expected, after(mode, "x=0 y=0 everywhere stack " + options, Pictures.of(type, pixels)));
        ImagePlus frames = Pictures.of(type, pixels);
        frames.setDimensions(1, 1, 2);
        assertEquals(expected, after(mode, "x=0 y=0 everywhere stack " + options.replace("slice", "frame"), frames));
    }

    @ParameterizedTest
    @CsvSource({
        "stack, 0 0 0 | 255 0 255",
        "x=0 y=0 slice=2 stack, 0 0 0 | 255 0 255",
        "slice=2, 255 0 255",
        "connectivity=6, 0 0 0 | 255 0 255"
    })
    void aRangeEverywhereNeedsNoSeedInIt(String options, String expected) {
        assertEquals(
                expected,
                after("Flood", "everywhere lower=8 output=mask " + options, Pictures.of("8", "1 2 3 | 9 4 8")));
    }

    @Test
    void spareWritesTheSeedsOwnLabelAndNeverTheForeground() {
        ImagePlus labels = Macros.fill("Flood", "x=0 y=0 grow=3 spare", Pictures.of("16", "4 0 9 0"));
        assertEquals("4 4 9 0", Pictures.text(labels));
        assertTrue(labels.getProp("fill.history").contains("value=4"));
        refused("x=3 y=0 spare", "spare needs value=", labels);
        refused("x=0 y=0 grow=-1 rim spare", "spare needs value=", labels);
        refused("x=0 y=0 grow=1 stack spare", "spare needs value=", Pictures.of("16", "4 0 | 5 0"));
        refused("lower=4 everywhere spare value=1", "no seed", labels);
        refused("seeds=[0 0; 2 0] grow=1 spare", "spare needs value=", labels);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "lower=1 value=0; 0 0 0 0 0 / 0 0 2 0 0 / 0 0 0 0 0",
                "upper=0 grow=1 value=9; 9 9 9 9 3 / 1 1 2 9 3 / 9 9 9 9 9"
            })
    void fromTheBorderSpareKeepsToTheLabelsThatTheRangeTakesThere(String options, String expected) {
        assertEquals(
                expected,
                after("Flood", "border spare " + options, Pictures.of("16", "0 0 0 0 3 / 1 1 2 0 3 / 0 0 0 0 0")));
    }

    @ParameterizedTest
    @CsvSource({"1, pixel, has no scale", "1.3, um, is less than a pixel", "0.5, um, ''"})
    void theLogSaysWhenAScaledDistanceMeansLittle(double side, String unit, String said) {
        ImagePlus image = Pictures.of("8", "1 0 0 0");
        image.getCalibration().pixelWidth = side;
        image.getCalibration().pixelHeight = side;
        image.getCalibration().setUnit(unit);
        String printed = Macros.run(Macros.call("Flood Fill...", "x=0 y=0 grow=1 scaled output=mask"), image)
                .printed();
        assertTrue(printed.contains(said) && printed.isEmpty() == said.isEmpty(), printed);
    }

    @Test
    void thePreviewLeavesTheThresholdOnViewBesideThePaint() {
        ImagePlus image = Pictures.of("8", "9 5 9");
        image.getProcessor().setThreshold(5, 9);
        FillCommand fill = (FillCommand) Mode.FLOOD.command(image, OptionText.split("x=0 y=0 everywhere value=0"));
        Roi preview = fill.rehearse(Monitor.NONE).preview(false).get(0);
        BufferedImage screen = new BufferedImage(3, 1, BufferedImage.TYPE_INT_RGB);
        screen.setRGB(0, 0, 3, 1, new int[] {0xff0000, 0xff0000, 0xff0000}, 0, 3);
        preview.drawOverlay(screen.getGraphics());
        assertArrayEquals(new int[] {0xff000000, 0xffff0000, 0xff000000}, screen.getRGB(0, 0, 3, 1, null, 0, 3));
    }

    @Test
    void everywhereInAStackReadsEachSeedInItsOwnSliceOfTheFirstFrame() {
        ImagePlus image = Pictures.of("8", "4 0 | 0 7 | 7 0 | 0 0");
        image.setDimensions(1, 2, 2);
        assertEquals(
                "9 0 | 0 9 | 9 0 | 0 0",
                after("Flood", "seeds=[0 0 1; 1 0 2] everywhere stack connectivity=6 value=9", image));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Flood; 3 0 0 0 | nan nan 3 0; grow=1; 9 9 0 0 | nan nan 9 9",
                "Flood; nan 0 0 0 | 0 0 nan 0; grow=1; 9 9 0 0 | 0 9 9 9",
                "Soft; 3 0 0 0 0 | nan 0 0 0 3; opacity=100; 9 0 0 0 0 | nan 0 0 0 9"
            })
    void everywhereInAStackTakesNoNoticeOfNaNUnderTheSeedInOtherPlanes(
            String mode, String pixels, String options, String expected) {
        assertEquals(
                Pictures.text(Pictures.of("32", expected)),
                after(mode, "x=0 y=0 everywhere stack value=9 " + options, Pictures.of("32", pixels)));
    }

    @Test
    void everywhereRefusesWhatASeedCannotSay() {
        refused("x=0 y=0 everywhere lower=3 grow=1", "is NaN", Pictures.of("32", "nan 3"));
        Macros.refused(
                Macros.call("Tint Fill...", "x=0 y=0 everywhere stack floor=50%"),
                "as a number",
                Pictures.of("rgb", "#800000 | #000000"));
    }
}
