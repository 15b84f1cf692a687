package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.imagej.color.Luts;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.ui.samples.Samples;

/** What inpainting puts into holes. */
class InpaintTest {
    static ImagePlus inpaint(String options, ImagePlus... images) {
        return Macros.run(Macros.call("Inpaint...", options), images).active();
    }

    static ImagePlus drawn(int side, int bitDepth, DoubleBinaryOperator level) {
        ImageProcessor pixels = ImageStack.create(side, side, 1, bitDepth).getProcessor(1);
        for (int i = 0; i < side * side; i++) {
            pixels.putPixelValue(i % side, i / side, level.applyAsDouble(i % side, i / side));
        }
        return new ImagePlus("picture", pixels);
    }

    private static double error(ImageProcessor result, Roi hole, DoubleBinaryOperator truth) {
        return Math.sqrt(Arrays.stream(hole.getContainedPoints())
                .mapToDouble(at -> Math.pow(result.getf(at.x, at.y) - truth.applyAsDouble(at.x, at.y), 2))
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"100, 100, 70", "0, 0, 60", "199, 90, 25", "40, 199, 3", "-4000, 100, 4120"})
    void aPlaneComesBackToWithinRounding(int x, int y, int radius) {
        DoubleBinaryOperator plane = (across, down) -> 1000 + 0.37 * across - 1.21 * down;
        ImagePlus image = drawn(
                200,
                32,
                (across, down) ->
                        Math.hypot(across - x, down - y) < radius ? Double.NaN : plane.applyAsDouble(across, down));
        for (String options : List.of("", "grain")) {
            ImageProcessor result = inpaint(options, image).getProcessor();
            for (int i = 0; i < 200 * 200; i++) {
                assertEquals(
                        plane.applyAsDouble(i % 200, i / 200),
                        result.getf(i),
                        options.isEmpty() ? 1e-3 : 0.01,
                        options);
            }
        }
    }

    @Test
    void sparseHeightsAreEnough() {
        Random random = new Random(1);
        ImageProcessor result = inpaint("", drawn(100, 32, (x, y) -> random.nextInt(40) > 0 ? Double.NaN : x + 0.5 * y))
                .getProcessor();
        assertTrue(error(result, new Roi(0, 0, 100, 100), (x, y) -> x + 0.5 * y) < 1);
    }

    @Test
    void aSlantingMembraneIsCarriedAcrossAScratch() {
        DoubleBinaryOperator membrane = (x, y) -> 50 + 150 * Math.exp(-Math.pow(x - y, 2) / 12);
        Random random = new Random(1);
        ImagePlus image = drawn(80, 8, (x, y) -> membrane.applyAsDouble(x, y) + 2 * random.nextGaussian());
        image.setRoi(37, 0, 6, 80);
        ImageProcessor result = inpaint("", image).getProcessor();
        assertEquals(200, result.get(40, 40), 20);
        assertEquals(membrane.applyAsDouble(40, 34), result.get(40, 34), 15);
    }

    @Test
    void noiseDoesNotThrowItInACorner() {
        Random random = new Random(1);
        ImagePlus image = drawn(150, 16, (x, y) -> 1000 + 100 * random.nextGaussian());
        Roi corner = new Roi(0, 0, 60, 60);
        image.setRoi(corner);
        assertTrue(error(inpaint("", image).getProcessor(), corner, (x, y) -> 1000) < 15);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 24, 32})
    void onlyTheRegionChangesInACopyOfTheSameKind(int bitDepth) {
        Random random = new Random(1);
        ImagePlus image = drawn(
                60,
                bitDepth == 24 ? 8 : bitDepth,
                (x, y) -> Math.hypot(x - 30, y - 30) < 6 ? 255 : 90 + random.nextInt(20));
        if (bitDepth == 24) image.setProcessor(image.getProcessor().convertToRGB());
        image.getCalibration().pixelWidth = 0.25;
        Roi hole = new OvalRoi(22, 22, 17, 17);
        image.setRoi(hole);
        String before = Pictures.text(image);
        ImagePlus copy = inpaint("grain", image);
        assertEquals(before, Pictures.text(image));
        assertEquals(List.of(bitDepth, 0.25), List.of(copy.getBitDepth(), copy.getCalibration().pixelWidth));
        for (int i = 0; i < 3600; i++) {
            if (hole.contains(i % 60, i / 60)) {
                assertEquals(100, copy.getProcessor().getPixelValue(i % 60, i / 60), 25);
            } else assertEquals(image.getProcessor().get(i), copy.getProcessor().get(i));
        }
        assertSame(image, inpaint("grain output=image", image));
        assertEquals(Pictures.text(copy), Pictures.text(image));
    }

    @Test
    void aPalettePictureKeepsItsPalette() {
        ImagePlus image = Pictures.withPalette("2 2 2 2 / 2 1 2 2 / 2 2 2 2", 0x0000ff, 0xffffff, 0xff0000, 0x00ff00);
        ImagePlus result = Macros.fill("Flood", "x=1 y=1 paint=inpaint", image);
        assertEquals("2 2 2 2 / 2 2 2 2 / 2 2 2 2", Pictures.text(result));
        assertArrayEquals(Luts.of(Pictures.withPalette("0", 0x0000ff, 0xffffff, 0xff0000, 0x00ff00)), Luts.of(result));
    }

    @Test
    void grainOnCountsFollowsTheBrightnessAndItsSeed() {
        Random random = new Random(1);
        DoubleBinaryOperator mean = (x, y) -> 20 + 5 * x;
        ImagePlus image = drawn(
                200,
                32,
                (x, y) -> mean.applyAsDouble(x, y) + Math.sqrt(mean.applyAsDouble(x, y)) * random.nextGaussian());
        image.setRoi(5, 70, 190, 60);
        ImagePlus result = inpaint("grain", image);
        for (int x : new int[] {10, 90, 170}) {
            assertEquals(
                    1,
                    error(result.getProcessor(), new Roi(x, 72, 20, 56), mean)
                            / Math.sqrt(mean.applyAsDouble(x + 10, 0)),
                    0.2);
        }
        assertEquals(Pictures.text(result), Pictures.text(inpaint("grain", image)));
        assertFalse(Pictures.text(result).equals(Pictures.text(inpaint("grain random=2", image))));
    }

    @Test
    void oneMaskServesEveryPlaneAndChannel() {
        ImagePlus image = Pictures.of("16", "1 99 1 | 2 99 2 | 3 99 3 | 4 99 4");
        image.setDimensions(2, 1, 2);
        ImagePlus mask = Pictures.of("dust", "8", "0 1 0");
        assertEquals("1 1 1 | 2 2 2 | 3 3 3 | 4 4 4", Pictures.text(inpaint("mask=dust", mask, image)));
        assertEquals(
                "1 99 1 | 2 99 2 | 3 99 3 | 4 4 4", Pictures.text(inpaint("mask=dust frame=2 channel=2", mask, image)));
    }

    @Test
    void eachChannelKeepsItsOwnNumbersWhereAnotherHasNaN() {
        ImagePlus image = Pictures.of("32", "1 nan 1 1 | 2 7 2 2");
        image.setDimensions(2, 1, 1);
        assertEquals("1 1 1 1 | 2 7 2 2", Pictures.text(inpaint("", image)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "grain"})
    void aLostSliceIsFilledThroughZ(String grain) {
        ImageStack stack = new ImageStack(70, 70);
        for (int z = 0; z < 7; z++) {
            int slice = z;
            stack.addSlice(drawn(
                            70, 32, (x, y) -> slice == 3 ? 0 : 100 + 50 * Math.sin((x + slice) / 5) * Math.cos(y / 7))
                    .getProcessor());
        }
        ImagePlus image = new ImagePlus("stack", stack);
        Roi all = new Roi(0, 0, 70, 70);
        image.setRoi(all);
        Macros.refused(Macros.call("Inpaint...", "slice=4"), "no known pixel", image);
        ImagePlus result = inpaint("slice=4 connectivity=6 " + grain, image);
        assertTrue(error(
                        result.getStack().getProcessor(4),
                        all,
                        (x, y) -> 100 + 50 * Math.sin((x + 3) / 5) * Math.cos(y / 7))
                < (grain.isEmpty() ? 0.3 : 2));
        assertEquals(
                Pictures.text(stack.getProcessor(3)),
                Pictures.text(result.getStack().getProcessor(3)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"value=5", "paint=inpaint", "value=5 opacity=50"})
    void aFeatheredFillLeavesNoNaNInItsRegion(String paint) {
        ImagePlus image = drawn(60, 32, (x, y) -> Math.hypot(x - 30, y - 30) < 9 || x + y < 3 ? Double.NaN : 5);
        ImageProcessor result =
                Macros.fill("Flood", "x=30 y=30 feather=4 " + paint, image).getProcessor();
        for (int i = 0; i < 3600; i++) assertEquals(i % 60 + i / 60 < 3 ? Float.NaN : 5, result.getf(i));
    }

    @ParameterizedTest
    @CsvSource({
        "8, 1 2 3, mask=small, is 2 x 1",
        "8, 1 2 3, '', There is nothing to inpaint",
        "32, 1 2 3, '', There is nothing to inpaint",
        "32, nan nan nan, '', no known pixel",
        "8, 1 1 1, x=1 y=0, No caption or speck",
        "8, 1 2 3, x=1 y=0 mask=small, only one of"
    })
    void refuses(String type, String pixels, String options, String cause) {
        Macros.refused(
                Macros.call("Inpaint...", options), cause, Pictures.of("small", "8", "0 1"), Pictures.of(type, pixels));
    }

    @ParameterizedTest
    @CsvSource({"12, 255, false", "22, 255, true", "16, 0, false"})
    void aClickOnACaptionTakesAllOfItAndNoOther(int size, int ink, boolean jpeg) {
        ImageProcessor clean = Samples.open("sem").getProcessor();
        clean.multiply(0.6);
        clean.add(50);
        ImageProcessor marked = clean.duplicate();
        marked.setColor(new Color(ink, ink, ink));
        marked.setFont(new Font("SansSerif", Font.PLAIN, size));
        marked.setAntialiasedText(true);
        marked.drawString("15 kV", 230, 30);
        ImageProcessor expected = marked.duplicate();
        marked.drawString("I 500 nm, wide", 40, 200);
        marked.fillRect(40, 202, 100, 4);
        if (jpeg) {
            marked =
                    Pictures.throughJpeg(marked.convertToColorProcessor(), 0.9f).convertToByteProcessor();
        }
        ImageProcessor taken = inpaint("output=mask x=43 y=" + (196 - size / 2), new ImagePlus("marked", marked))
                .getProcessor();
        for (int i = 0; i < taken.getPixelCount(); i++) {
            if (Math.abs(expected.get(i) - marked.get(i)) > (jpeg ? 20 : 2)) {
                assertEquals(255, taken.get(i), "at " + i % 320 + ", " + i / 320);
            }
            if (i / 320 < 190 - size || i / 320 > 212) assertEquals(0, taken.get(i));
        }
    }

    @Test
    void aClickBetweenBoldLettersMeansTheWord() {
        ImageProcessor bar = new ByteProcessor(160, 80);
        bar.add(255);
        bar.setValue(0);
        for (int x = 40; x < 100; x += 5) bar.fillRect(x, 30, 3, 14);
        ImagePlus image = new ImagePlus("bar", bar);
        for (int x : new int[] {63, 64, 66}) {
            ImageProcessor taken = inpaint("output=mask y=36 x=" + x, image).getProcessor();
            assertEquals(List.of(255, 255, 0), List.of(taken.get(41, 31), taken.get(96, 42), taken.get(20, 36)));
        }
    }

    @Test
    void aFillThatWouldOnlyOutlineInpaintsACopy() {
        ImagePlus image = Samples.open("nuclei");
        ImagePlus result = Macros.fill("Object", "x=60 y=60 grow=5 paint=inpaint", image);
        assertNotSame(image, result);
        assertEquals(
                image.getProcessor().getf(60, 105),
                result.getProcessor().getf(60, 60),
                0.3 * image.getProcessor().getf(60, 105));
    }
}
