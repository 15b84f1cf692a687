package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.pixels.Numbers;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** Our rows against Analyze &gt; Measure, and against what was delivered. */
class MeasureTest {
    private static final int DEFAULTS = Measurements.AREA | Measurements.MEAN | Measurements.MIN_MAX;
    private static final String MEASURE = "run('Measure');";

    private final ResultsTable table = ResultsTable.getResultsTable();

    @BeforeEach
    @AfterEach
    void reset() {
        table.reset();
        Analyzer.setMeasurements(DEFAULTS);
        Analyzer.setRedirectImage(null);
    }

    private static String flood(String options) {
        return Macros.call("Flood Fill...", options);
    }

    private String column(String heading) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> Numbers.text(table.getValue(heading, row)))
                .collect(Collectors.joining(" "));
    }

    @Test
    void rowsMixWithImageJsInEitherOrder() {
        String ours = flood("x=0 y=0 tolerance=2 measure output=none");
        Macros.run(ours + ours + MEASURE, Pictures.of("8", "3 5 9"));
        assertEquals("2 2 3, 2 2 NaN, 5 5 9", column("Area") + ", " + column("Pixels") + ", " + column("Max"));
        table.reset();
        Macros.run(
                "makeLine(0, 0, 2, 0);" + MEASURE + "run('Select None');" + MEASURE + ours, Pictures.of("8", "3 5 9"));
        assertEquals("3 3 3, NaN NaN 2", column("Min") + ", " + column("Width"));
        assertTrue(column("Length").endsWith("NaN"));
    }

    /** ImageJ enlarges its table at the hundredth row. */
    @Test
    void ourColumnsHoldNoNumberInImageJsLaterRows() {
        Macros.run(
                flood("x=0 y=0 measure output=none") + "for (i = 0; i < 120; i++) " + MEASURE,
                Pictures.of("8", "3 5 9"));
        assertEquals("1" + " NaN".repeat(120), column("Pixels"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "16", "32", "24", "signed", "limited", "redirected"})
    void everyColumnIsWhatMeasureGivesForTheSelection(String kind) {
        Analyzer.setMeasurements(Measurements.ALL_STATS
                | Measurements.STACK_POSITION
                | (kind.equals("limited") ? Measurements.LIMIT : 0));
        ImagePlus image = IJ.createImage("noise", 90, 70, 1, kind.matches("\\d+") ? Integer.parseInt(kind) : 16);
        Random random = new Random(4);
        for (int i = 0; i < 90 * 70; i++) image.getProcessor().setf(i, random.nextInt(200));
        if (kind.equals("signed")) image.getCalibration().setSigned16BitCalibration();
        if (kind.equals("limited")) image.getProcessor().setThreshold(50, 150, ImageProcessor.NO_LUT_UPDATE);
        image.getCalibration().pixelWidth = 0.3;
        image.getCalibration().pixelHeight = 0.7;
        image.getCalibration().xOrigin = 4;
        if (kind.equals("redirected")) {
            ImagePlus other = image.duplicate();
            other.getProcessor().multiply(3);
            Analyzer.setRedirectImage(other);
        }
        for (String shape : List.of("ellipse=[60 30 22 9]", "polygon=[3 2 80 9 20 68 50 1]")) {
            table.reset();
            Macros.run(Macros.call("Shape Fill...", shape + " measure output=selection") + MEASURE, image);
            assertTrue(table.getHeadings().length > 30);
            for (String heading : table.getHeadings()) {
                if (heading.matches("Label|Object|Pixels")) continue;
                assertEquals(table.getValue(heading, 1), table.getValue(heading, 0), 1e-9, heading);
            }
        }
    }

    @Test
    void aRegionFoundInOneChannelIsMeasuredInEach() {
        ImagePlus image = Pictures.of("8", "0 0 | 0 0 | 0 0 | 0 0 | 0 0 | 0 0 | 1 2 | 30 30");
        image.setDimensions(2, 2, 2);
        Macros.run(flood("x=1 y=0 channel=1 slice=2 frame=2 eachchannel output=none"), image);
        assertEquals(
                "2 30, 1 2, 2 2, 2 2, 1 1",
                Stream.of("Mean", "Ch", "Slice", "Frame", "Object")
                        .map(this::column)
                        .collect(Collectors.joining(", ")));
        table.reset();
        Macros.run(flood("x=0 y=0 eachchannel output=none"), Pictures.of("rgb", "#010203"));
        assertEquals("1 2 3", column("Mean"));
    }

    @Test
    void aVolumeHasItsCentroidAndSpread() {
        ImagePlus image = Pictures.of("32", "99 2 4 | 99 9 99");
        image.getCalibration().pixelDepth = 3;
        Macros.run(flood("x=1 y=0 upper=9 connectivity=6 measure output=none"), image);
        assertArrayEquals(
                new double[] {9, 5, Math.sqrt(13), 2, 9, 5.5 / 3, 0.5, 2.5},
                Stream.of("Volume", "Mean", "StdDev", "Min", "Max", "X", "Y", "Z")
                        .mapToDouble(heading -> table.getValue(heading, 0))
                        .toArray(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "mask", "none"})
    void rowsDescribeWhatWasDeliveredAndAnEmptySeedIsReported(String output) {
        Macros.Outcome outcome = Macros.run(
                flood("seeds=[0 0; 2 0; 1 0] tolerance=1 measure output=" + output), Pictures.of("8", "1 2 3 4 9"));
        assertEquals("2 2 0, 1.5 3.5 NaN", column("Pixels") + ", " + column("Mean"));
        assertEquals("4", outcome.active().getProp("fill.pixels"));
        assertEquals("Flood Fill: object 3 of \"picture\" ended with no pixel.", outcome.printed());
    }

    @Test
    void aHoleThatTwoSeedsEncloseIsCountedOnce() {
        ImagePlus mask = Macros.fill(
                "Flood", "seeds=[0 0; 3 0] holes measure output=mask", Pictures.of("8", "1 1 2 2 / 1 0 0 2 / 1 1 2 2"));
        assertEquals("12", mask.getProp("fill.pixels"));
        assertEquals("6 6", column("Pixels"));
    }
}
