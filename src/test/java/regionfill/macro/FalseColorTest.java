package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.color.Rgb;
import regionfill.color.Wash;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.testing.Shapes;

/** The paint wash, what is kept with the objects for it, and the smoothed range that picks a network. */
class FalseColorTest {
    private static final String WASH = Macros.call("False-Colour Objects...", "paint=wash");

    @ParameterizedTest
    @ValueSource(ints = {0x009e73, 0xf0e442, 0x0072b2, 0xff0000, 0x00ff00, 0xffffff, 0})
    void aWashKeepsEveryLightnessAndIsNeverGarish(int color) {
        Wash wash = new Wash(color);
        double[] own = Wash.oklab(color);
        for (int level = 12; level < 256; level++) {
            double[] washed = Wash.oklab(wash.applyTo(Rgb.grey(level)));
            assertEquals(Wash.oklab(Rgb.grey(level))[0], washed[0], 0.01, "level " + level);
            assertTrue(
                    Math.hypot(washed[1], washed[2]) < Math.min(0.14, Math.hypot(own[1], own[2])) + 0.006,
                    "level " + level);
        }
    }

    private static ImagePlus twoClasses() {
        ImagePlus image = Pictures.of("8", "120 120 120 120 120 120");
        Macros.run(
                Macros.call("Shape Fill...", "polygon=[0 0 2 0 2 1 0 1] class=a")
                        + Macros.call("Shape Fill...", "polygon=[4 0 6 0 6 1 4 1] class=b"),
                image);
        return image;
    }

    @Test
    void strengthsAndTheGroundGoThroughARoiSet(@TempDir Path folder) {
        String file = "file=[" + folder.resolve("set.zip") + "]";
        Macros.run(
                "Property.set('fill.colours', '1|class a:0:0|class b:100:0|ground:100:0:#0072b2');"
                        + Macros.call("Save Objects...", file),
                twoClasses());
        ImagePlus again = Pictures.of("8", "120 120 120 120 120 120");
        Macros.run(Macros.call("Open Objects...", file), again);
        ImageProcessor copy = Macros.run(WASH, again).active().getProcessor();
        int grey = Rgb.grey(120);
        assertEquals(
                List.of(grey, new Wash(0x0072b2).applyTo(grey), new Wash(0x56b4e9).applyTo(grey)),
                IntStream.of(0, 2, 5).mapToObj(x -> copy.get(x, 0) & 0xffffff).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2|ground:80:1", "1|ground:800:1", "1|ground"})
    void damagedOrLaterColoursAreRefused(String text) {
        Macros.refused("Property.set('fill.colours', '" + text + "');" + WASH, "fill.colours", twoClasses());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSmoothedRangeIsThatOfTheBlurredPicture(boolean rgb) {
        ImagePlus image = Shapes.picture(90, 70, 25, (x, y) -> Math.abs(x - y) < 9 ? 160 : 90);
        ImageProcessor bytes = image.getProcessor().convertToByte(false);
        ImageProcessor blurred = bytes.convertToFloat();
        blurred.blurGaussian(2);
        ImagePlus picture = new ImagePlus("ribs", rgb ? bytes.convertToRGB() : bytes);
        ImageProcessor mask = Macros.fill("Flood", "lower=125 smooth=2 everywhere output=mask", picture)
                .getProcessor();
        for (int y = 7; y < 63; y++) {
            for (int x = 7; x < 83; x++) {
                if (Math.abs(blurred.getf(x, y) - 124.5) > 0.5) {
                    assertEquals(blurred.getf(x, y) > 124.5, mask.get(x, y) > 0, x + " " + y);
                }
            }
        }
        Macros.refused(Macros.call("Flood Fill...", "x=1 y=1 tolerance=9 smooth=2"), "smooth= needs", picture);
    }
}
