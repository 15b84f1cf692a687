package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.OvalRoi;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.color.Rgb;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** Matte Fill's types, places and blends. */
class MatteFillTest {
    private static ImagePlus matte(String options, ImagePlus... images) {
        return Macros.fill("Matte", "source=a " + options, images);
    }

    @ParameterizedTest
    @CsvSource({
        "8, 0 51 255 102 204, x=2 y=0, 100 120 200 140 100",
        "8, 0 51 255 102 204, whole, 100 120 200 140 180",
        "8, 0 51 255 102 204, whole invert, 200 180 100 160 120",
        "8, 10 20 50 30 40, x=2 y=0 normalize, 100 125 200 150 100",
        "16, 0 13107 65535 0 0, x=2 y=0, 100 120 200 100 100",
        "16, 0 200 1000 0 0, x=2 y=0, 100 120 200 100 100",
        "32, -1 0.25 7 nan 1, whole, 100 125 200 100 200",
        "8, 0 51 255 102 204, whole blend=add, 100 140 255 180 255",
        "8, 0 51 255 102 204, x=2 y=0 at=[1 0], 100 100 120 200 140"
    })
    void weighs(String type, String weights, String options, String expected) {
        ImagePlus result = matte(
                "weight=w " + options,
                Pictures.of("a", "8", "200 200 200 200 200"),
                Pictures.of("w", type, weights),
                Pictures.of("8", "100 100 100 100 100"));
        assertEquals(expected, Pictures.text(result));
    }

    @ParameterizedTest
    @CsvSource({
        "at=[1 1], 0 0 0 0 / 0 10 20 0 / 0 30 40 0",
        "at=[-1 2], 0 0 0 0 / 0 0 0 0 / 20 0 0 0",
        "at=[2 0] angle=90, 30 10 0 0 / 40 20 0 0 / 0 0 0 0",
        "at=[0.5 0], 5 15 10 0 / 15 35 20 0 / 0 0 0 0",
        "at=[3 2] zoom=0.5, 0 0 0 0 / 0 0 0 0 / 0 0 0 25",
        "marks=[0 0 2 0; 2 0 2 2], 30 10 0 0 / 40 20 0 0 / 0 0 0 0",
        "marks=[0 0 3 0; 2 0 1 0; 0 2 3 2], 0 20 10 0 / 0 40 30 0 / 0 0 0 0"
    })
    void places(String options, String expected) {
        ImagePlus image = Pictures.of("8", "0 0 0 0 / 0 0 0 0 / 0 0 0 0");
        assertSame(image, matte("whole " + options, Pictures.of("a", "8", "10 20 / 30 40"), image));
        assertEquals(expected, Pictures.text(image));
    }

    @Test
    void aCalibratedZoomIsTheRatioOfThePixelSizes() {
        ImagePlus source = Pictures.of("a", "8", "9");
        source.getCalibration().setUnit("um");
        source.getCalibration().pixelWidth = source.getCalibration().pixelHeight = 0.2;
        ImagePlus image = Pictures.of("8", "0 0 0 / 0 0 0");
        Macros.refused(Macros.call("Matte Fill...", "source=a whole zoom=calibrated"), "pixel size", source, image);
        image.getCalibration().setUnit("nm");
        image.getCalibration().pixelWidth = image.getCalibration().pixelHeight = 100;
        assertEquals("9 9 0 / 9 9 0", Pictures.text(matte("whole zoom=calibrated", source, image)));
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0", "0.3, 0", "0.19, 33"})
    void fineStripesShrinkToTheirMean(double zoom, double angle) {
        ByteProcessor stripes = new ByteProcessor(300, 300);
        IntStream.range(0, 300 * 300).forEach(i -> stripes.set(i, i % 2 * 200));
        ImageProcessor result = matte(
                        "whole at=[10 -10] zoom=" + zoom + " angle=" + angle,
                        new ImagePlus("a", stripes),
                        new ImagePlus("b", new ByteProcessor(60, 60)))
                .getProcessor();
        for (int i = 0; i < 100; i++) assertEquals(100, result.get(14 + i % 10, 14 + i / 10), 8);
    }

    @Test
    void landmarksThatDoNotFitSayByHowMuch() {
        String printed = Macros.run(
                        Macros.call("Matte Fill...", "source=a whole marks=[0 0 0 0; 8 0 8 0; 0 8 0 8; 8 8 10 8]"),
                        Pictures.of("a", "8", "1 2"),
                        Pictures.of("8", "0 0"))
                .printed();
        assertEquals("Matte Fill: the landmarks fit with an error of 0.50 pixels (root mean square).", printed);
    }

    @ParameterizedTest
    @CsvSource({
        "whole at=[5 0], lands wholly outside",
        "whole at=[0 -1], lands wholly outside",
        "whole marks=[0 0 0 0; 1 1 2 0; 2 2 0 2], in one line in the source",
        "whole marks=[0 0 0 0; 1 0 1 1; 0 1 2 2], in one line in the image",
        "whole marks=[0 0 1 1; 0 0 2 2], at one place",
        "whole marks=[0 0 1], marks",
        "whole marks=[0 0 1 1] zoom=2, takes the place",
        "whole zoom=0, zoom",
        "whole weight=picture, The weight image",
        "whole blend=colorize, give it a LUT",
        "x=5 y=0, outside the image",
        "opacity=50, Nothing is chosen"
    })
    void refuses(String options, String cause) {
        Macros.refused(
                Macros.call("Matte Fill...", "source=a " + options),
                cause,
                Pictures.of("a", "8", "1 2 3"),
                Pictures.of("8", "1 2"));
    }

    @Test
    void aCompositeGivesAllItsChannelsInAnRgbCopy() {
        ImagePlus channels = Pictures.of("a", "8", "255 0 | 0 255");
        channels.setDimensions(2, 1, 1);
        CompositeImage source = new CompositeImage(channels, IJ.COMPOSITE);
        ImagePlus image = Pictures.of("8", "7 7 7");
        assertEquals("#ff0000 #00ff00 #070707", Pictures.text(matte("whole", source, image)));
        assertEquals("7 7 7", Pictures.text(image));
    }

    @ParameterizedTest
    @CsvSource({
        "normal, #646464 #327232 #00ff00",
        "add, #646464 #64a464 #64ff64",
        "screen, #646464 #648b64 #64ff64",
        "colorize, #646464 #3db13d #16ff16"
    })
    void sixteenBitsInGreenAreTakenAsDisplayed(String blend, String expected) {
        ImagePlus source = Pictures.of("a", "16", "100 600 1100");
        source.setLut(LUT.createLutFromColor(Color.GREEN));
        source.setDisplayRange(100, 1100);
        ImagePlus image = Pictures.of("8", "100 100 100");
        ImagePlus result = matte("weight=a whole blend=" + blend, source, image);
        assertNotSame(image, result);
        for (int x = 0; x < 3; x++) {
            assertTrue(
                    Rgb.difference(
                                    Integer.decode(expected.split(" ")[x]),
                                    result.getProcessor().get(x))
                            <= 1,
                    Pictures.text(result));
        }
    }

    @Test
    void stacksGoPlaneByPlaneAndOnePlaneServesAll() {
        assertEquals(
                "0 1 | 0 2",
                Pictures.text(
                        matte("whole stack at=[1 0]", Pictures.of("a", "8", "1 | 2"), Pictures.of("8", "0 0 | 0 0"))));
        assertEquals(
                "5 0 | 5 0",
                Pictures.text(matte("whole stack", Pictures.of("a", "8", "5"), Pictures.of("8", "0 0 | 0 0"))));
        Macros.refused(
                Macros.call("Matte Fill...", "source=a whole stack"),
                "slices do not match",
                Pictures.of("a", "8", "1 | 2 | 3"),
                Pictures.of("8", "0 | 0"));
    }

    @Test
    void twoLikeCompositesBlendEveryChannelAndUndoInOneStep() {
        ImagePlus source = Pictures.of("a", "16", "1000 | 2000");
        ImagePlus image = Pictures.of("16", "1 2 | 3 4");
        List<ImagePlus> both = Stream.of(source, image)
                .peek(one -> one.setDimensions(2, 1, 1))
                .<ImagePlus>map(one -> new CompositeImage(one, IJ.COMPOSITE))
                .toList();
        assertEquals("1 1000 | 3 2000", Pictures.text(matte("whole at=[1 0]", both.get(0), both.get(1))));
        Macros.run("run(\"Undo Fill\");", both.get(1));
        assertEquals("1 2 | 3 4", Pictures.text(both.get(1)));
    }

    @Test
    void aSeamlessPatchTakesTheLevelsAndContrastOfTheSliceThatItMends() {
        Random random = new Random(1);
        ImageStack stack = ImageStack.create(80, 80, 2, 32);
        FloatProcessor truth = new FloatProcessor(80, 80);
        for (int i = 0; i < 80 * 80; i++) {
            truth.setf(i, (float) (500 + 40 * random.nextGaussian()));
            stack.getProcessor(1).setf(i, 0.5f * truth.getf(i) + 2 * (i % 80) - 90);
            stack.getProcessor(2).setf(i, Math.hypot(i % 80 - 40, i / 80 - 40) < 15 ? 0 : truth.getf(i));
        }
        ImagePlus image = new ImagePlus("a", stack);
        image.setRoi(new OvalRoi(22, 22, 36, 36));
        matte("whole slice=2 sourceslice=1 blend=seamless", image);
        for (int i = 0; i < 80 * 80; i++) {
            assertEquals(truth.getf(i), stack.getProcessor(2).getf(i), 0.1);
        }
    }
}
