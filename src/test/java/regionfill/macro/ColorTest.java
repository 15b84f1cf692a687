package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.color.Rgb;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;

/** What a colour does on each type of image. */
class ColorTest {
    @ParameterizedTest
    @ValueSource(strings = {"blue", "orange", "#009e73"})
    void colorizeKeepsTheBrightnessAndTheRestGetsItsOwnColor(String color) {
        ImagePlus grey = Scenes.image(Shapes.plane(64, 8, 0, 1, (x, y) -> 4 * x).convertToByte(false));
        Macros.fill("Shape", "polygon=[0 0 64 0 64 4 0 4] output=objects color=" + color, grey);
        ImageProcessor copy = Macros.run("run('False-Colour Objects...', 'paint=colorize rest=red');", grey)
                .active()
                .getProcessor();
        for (int i = 0; i < 64 * 8; i++) {
            int[] rgb = copy.getPixel(i % 64, i / 64, null);
            assertEquals(4 * (i % 64), (rgb[0] + rgb[1] + rgb[2]) / 3.0, 1);
        }
        assertTrue(Rgb.red(copy.get(30, 6)) > 2 * Rgb.blue(copy.get(30, 6)));
        assertNotEquals(copy.get(30, 6), copy.get(30, 1));
    }

    private static final int[] COLORS = {0xff0000, 0x00ff00, 0x0000ff};

    private static String look(ImagePlus image) {
        return Pictures.text(Pictures.look(image));
    }

    @ParameterizedTest
    @CsvSource({
        "color=blue, 2 1, #0000ff #00ff00",
        "color=#123456, 255 1, #123456 #00ff00",
        "color=#1010e0 lut=nearest, 2 1, #0000ff #00ff00",
        "value=2, 2 1, #0000ff #00ff00",
        "value=2 opacity=50, 1 1, #00ff00 #00ff00",
        "color=#123456 lut=rgb, #123456 #00ff00, #123456 #00ff00"
    })
    void onAPalette(String options, String stored, String shown) {
        ImagePlus result = Macros.fill("Flood", "x=0 y=0 " + options, Pictures.withPalette("0 1", COLORS));
        assertEquals(stored, Pictures.text(result));
        assertEquals(shown, look(result));
    }

    @Test
    void anEntryThatAnotherSliceUsesIsNotTaken() {
        assertEquals(
                "254 1 | 255 0",
                Pictures.text(
                        Macros.fill("Flood", "x=0 y=0 color=yellow", Pictures.withPalette("0 1 | 255 0", COLORS))));
    }

    @Test
    void aNarrowedDisplayRangeStaysAndNoOtherPixelChangesItsLook() {
        ImagePlus image = Pictures.withPalette(
                "0 60 90 250",
                IntStream.range(0, 256).map(i -> Rgb.of(i, 0, 255 - i)).toArray());
        image.setDisplayRange(50, 100);
        String before = look(image);
        Macros.fill("Flood", "x=1 y=0 color=yellow output=image", image);
        assertEquals(before.substring(0, 8) + "#ffff00" + before.substring(15), look(image));
        assertEquals(100, image.getDisplayRangeMax());
    }

    @Test
    void aFullTableLogsItsWorstError() {
        String every = IntStream.range(0, 257).mapToObj(i -> "" + i % 256).collect(Collectors.joining(" "));
        ImagePlus image = Pictures.withPalette(
                every, IntStream.range(0, 256).map(i -> Rgb.of(i, 0, 0)).toArray());
        String printed = Macros.run(Macros.call("Flood Fill...", "x=256 y=0 color=200,7,0 output=image"), image)
                .printed();
        assertTrue(printed.contains("worst error is 7"), printed);
        assertEquals(200, image.getProcessor().get(256));
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "16", "32"})
    void aGreyImageGivesAnRgbCopyAsDisplayed(String type) {
        ImagePlus image = Pictures.of(type, "0 20 35 77 200");
        image.getProcessor().invertLut();
        image.setDisplayRange(10, 100);
        String shown = look(image);
        assertEquals("#ff0000" + shown.substring(7), Pictures.text(Macros.fill("Flood", "x=0 y=0 color=red", image)));
        assertEquals("0 20 35 77 200", Pictures.text(image));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sum", "Max", "Min"})
    void aCompositeIsMergedAsImageJMergesIt(String projection) {
        CompositeImage image = new CompositeImage(Pictures.of("16", "0 500 900 | 5 300 800 | 9 700 100"), IJ.COMPOSITE);
        image.setProp("CompositeProjection", projection);
        image.setChannelLut(new LUT(LUT.createLutFromColor(Color.YELLOW), 100, 700), 2);
        image.updateImage();
        String shown = Pictures.text(new ColorProcessor(image.getImage()));
        assertEquals("#ff0000" + shown.substring(7), Pictures.text(Macros.fill("Flood", "x=0 y=0 color=red", image)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "16", "32", "rgb"})
    void theForegroundIsWhatEditFillWrites(String type) {
        String setUp = "setMinAndMax(0, 255 - (bitDepth() != 24) * 55); setForegroundColor(200, 90, 30);";
        ImagePlus byImageJ = Macros.run(setUp + "run('Select All'); run('Fill');", Pictures.of(type, "1 1"))
                .active();
        ImagePlus ours = Macros.run(setUp + Macros.call("Flood Fill...", "x=0 y=0"), Pictures.of(type, "1 1"))
                .active();
        assertEquals(Pictures.text(byImageJ), Pictures.text(ours));
        assertTrue(ours.getProp("fill.history").contains(type.equals("rgb") ? "color=#c85a1e" : "value="));
    }

    @Test
    void signedNumbersAreSignedEverywhere() {
        ImagePlus image = Pictures.of("16", "32758 32763 32868");
        image.getCalibration().setSigned16BitCalibration();
        assertEquals(
                "32765 32765 32868", Pictures.text(Macros.fill("Flood", "x=0 y=0 lower=-10 upper=0 value=-3", image)));
        assertEquals("0 0 255", Pictures.text(Macros.fill("Hill", "x=2 y=0 floor=0 output=mask", image)));
        Macros.refused(Macros.call("Flood Fill...", "x=0 y=0 value=40000"), "-32768 to 32767", image);
    }

    @ParameterizedTest
    @CsvSource({"4, 15 8 0, 47 40 32", "8, 255 136 0, 767 648 512"})
    void aPackedImageShowsItsTints(int bits, String converted, String tinted) {
        ImagePlus packed = Macros.run(
                        Macros.call("Convert to Tint LUT...", "bits=" + bits), Pictures.of("8", "255 136 0"))
                .active();
        assertEquals(converted, Pictures.text(packed));
        assertEquals("#ffffff #888888 #000000", look(packed));
        assertEquals(tinted, Pictures.text(Macros.fill("Tint", "x=0 y=0 lut=packed tint=2 bits=" + bits, packed)));
        assertEquals(136, Rgb.largest(Pictures.look(packed).get(1)));
        assertFalse(Rgb.isGrey(Pictures.look(packed).get(1)));
    }

    @Test
    void aTileWithATransparentColour() {
        ImagePlus tile = Pictures.of("tile", "rgb", "#ff0000 #ffffff");
        ImagePlus image = Pictures.of("rgb", "#000000 #000000 #000000");
        assertEquals(
                "#ff0000 #000000 #ff0000",
                Pictures.text(Macros.fill("Flood", "x=0 y=0 tile=tile transparent=white", tile, image)));
        Macros.refused(
                Macros.call("Flood Fill...", "x=0 y=0 tile=tile"),
                "300",
                Pictures.of("tile", "16", "300"),
                Pictures.of("8", "0"));
    }
}
