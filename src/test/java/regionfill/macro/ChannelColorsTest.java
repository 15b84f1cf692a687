package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.CompositeConverter;
import ij.plugin.LutLoader;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.LUT;
import ij.process.MedianCut;
import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.accuracy.DrawnDyes;
import regionfill.accuracy.DyedPicture;
import regionfill.color.Rgb;
import regionfill.imagej.color.Display;
import regionfill.imagej.planes.Planes;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** Recolouring what is not stored as RGB: composites, ramps and palettes. */
class ChannelColorsTest {
    private static final String NUCLEUS = "x=140 y=125";

    private static ImagePlus composite(int bitDepth) {
        ImageStack stack = new ImageStack(DrawnDyes.WIDTH, DrawnDyes.HEIGHT);
        for (FloatProcessor channel :
                List.of(DrawnDyes.cytoplasm(), DrawnDyes.nuclei(), DrawnDyes.membranes(), DrawnDyes.cytoplasm())) {
            FloatProcessor counts = (FloatProcessor) channel.duplicate();
            counts.multiply(3000);
            counts.add(100);
            stack.addSlice(bitDepth == 16 ? counts.convertToShortProcessor(false) : counts);
        }
        ImagePlus plain = new ImagePlus("channels", stack);
        plain.setDimensions(4, 1, 1);
        return shownIn(new CompositeImage(plain, IJ.COMPOSITE), Color.RED, Color.YELLOW, Color.BLUE, Color.GRAY);
    }

    private static ImagePlus shownIn(CompositeImage image, Color... colors) {
        for (int c = 0; c < colors.length; c++) {
            image.setChannelLut(new LUT(LUT.createLutFromColor(colors[c]), 100, 2500), c + 1);
        }
        return image;
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32})
    void aCompositeOfFourChannelsLooksAsItWouldWithAnotherLut(int bitDepth) {
        ImagePlus image = composite(bitDepth);
        String stored = Pictures.text(image);
        ImagePlus copy = Macros.fill("Tint", NUCLEUS + " color=cyan everywhere", image);
        assertEquals(stored, Pictures.text(image));
        int[] right = new Display(Planes.onView(shownIn((CompositeImage) image, Color.RED, Color.CYAN))).render(0);
        for (int i = 0; i < right.length; i++) {
            assertTrue(Rgb.difference(right[i], copy.getProcessor().get(i)) <= 1);
        }
    }

    @Test
    void aNamedChannelIsTheDyeAndIsOtherwiseNotRecorded() {
        String options = NUCLEUS + " color=cyan everywhere";
        ImagePlus clicked = Macros.fill("Tint", options, composite(16));
        assertEquals("dyes=[#ffff00]", clicked.getProp("fill.settings"));
        assertFalse(clicked.getProp("fill.history").contains("channel"));
        assertEquals(
                "dyes=[#0000ff]",
                Macros.fill("Tint", options + " channel=3", composite(16)).getProp("fill.settings"));
    }

    @Test
    void aSectionThatWasOpenedAsThreeChannelsHasItsStains() {
        ImagePlus section = DrawnDyes.picture("dab").as(DyedPicture.Form.RGB);
        ImagePlus copy = Macros.fill(
                "Tint", NUCLEUS + " color=green everywhere", CompositeConverter.makeComposite(section.duplicate()));
        assertEquals(
                Pictures.text(Macros.fill("Tint", NUCLEUS + " color=green everywhere", section)), Pictures.text(copy));
    }

    @Test
    void allOfAChannelChangesItsLutAndKeepsItsNumbers() {
        ImagePlus channel = DrawnDyes.picture("one").as(DyedPicture.Form.RAMP);
        ImagePlus copy = Macros.fill("Tint", NUCLEUS + " color=magenta everywhere", channel);
        assertEquals(Pictures.text(channel), Pictures.text(copy));
        DrawnDyes.assertShadeOf(0xff00ff, copy, DrawnDyes.NUCLEI[0]);
    }

    @Test
    void aRampThatStartsInAColourGoesFromThatToTheNewOne() {
        ImagePlus channel = DrawnDyes.picture("one").as(DyedPicture.Form.RAMP);
        channel.getProcessor().invertLut();
        int level = channel.getProcessor().get(140, 125);
        int shown = Pictures.look(Macros.fill("Tint", NUCLEUS + " color=red lut=rgb", channel))
                .get(140, 125);
        assertEquals(Rgb.of(level, 255 - level, 0), shown & 0xffffff);
    }

    @Test
    void aDimSliceInFireIsRecolouredWithTheRest() {
        ImagePlus dim = inFire();
        dim.getProcessor().multiply(0.2);
        ImageStack slices = new ImageStack(DrawnDyes.WIDTH, DrawnDyes.HEIGHT);
        slices.addSlice(Pictures.look(inFire()));
        slices.addSlice(Pictures.look(dim));
        Macros.fill("Tint", NUCLEUS + " color=green everywhere stack", new ImagePlus("stack", slices));
        assertEquals(dim.getProcessor().get(45, 45) << 8, slices.getProcessor(2).get(45, 45) & 0xffffff);
    }

    private static ImagePlus inFire() {
        ImagePlus image = DrawnDyes.picture("one").as(DyedPicture.Form.RAMP);
        image.setLut(new LUT(LutLoader.getLut("fire"), 0, 255));
        return image;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "lut=rgb", "baked"})
    void fireIsOneDyeAtTheFirstClickAndTheSecond(String form) {
        ImagePlus image = form.equals("baked") ? new ImagePlus("baked", Pictures.look(inFire())) : inFire();
        ImagePlus once = Macros.fill("Tint", NUCLEUS + " color=cyan " + form.replace("baked", ""), image);
        ImagePlus twice = Macros.fill("Tint", "x=45 y=45 color=green", once);
        assertSame(once, twice);
        DrawnDyes.assertShadeOf(0x00ffff, twice, DrawnDyes.NUCLEI[4]);
        DrawnDyes.assertShadeOf(0x00ff00, twice, DrawnDyes.NUCLEI[0]);
        assertTrue(Rgb.difference(
                        Pictures.look(inFire()).get(212, 55),
                        Pictures.look(twice).get(212, 55))
                <= 6);
    }

    @Test
    void aFullPaletteMakesRoomAndUndoGivesItBack() {
        ColorProcessor colors = (ColorProcessor)
                DrawnDyes.picture("two").as(DyedPicture.Form.RGB).getProcessor();
        ImagePlus image = new ImagePlus(
                "gif", new MedianCut((int[]) colors.getPixels(), DrawnDyes.WIDTH, DrawnDyes.HEIGHT).convertToByte(256));
        ImagePlus before = image.duplicate();
        assertSame(image, Macros.fill("Tint", NUCLEUS + " color=blue", image));
        double score = DrawnDyes.picture("two").score(before, image, 0, 0x0000ff, DrawnDyes.nucleus(4));
        assertTrue(score > 0.85, "" + score);
        Macros.run("run(\"Undo Fill\");", image);
        assertEquals(Pictures.text(before), Pictures.text(image));
        assertEquals(Pictures.text(Pictures.look(before)), Pictures.text(Pictures.look(image)));
    }

    @ParameterizedTest
    @CsvSource({"Tint, ''", "Soft, ''", "Flood, tolerance=60", "Tint, lut=nearest", "Shape, ellipse=[140 125 9]"})
    void aColourLeavesTheNumbersOfAChannelAlone(String mode, String keys) {
        ImagePlus channel = DrawnDyes.picture("one").as(DyedPicture.Form.RAMP);
        String stored = Pictures.text(channel);
        String options = (mode.equals("Shape") ? "" : NUCLEUS) + " color=magenta " + keys;
        ImagePlus copy = Macros.fill(mode, options, channel);
        assertEquals(stored, Pictures.text(channel));
        assertEquals(
                List.of(8, true),
                List.of(copy.getBitDepth(), copy.getProcessor().isColorLut()));
        assertNotSame(channel, copy);
        assertSame(channel, Macros.fill(mode, options + " output=image", channel));
        assertNotEquals(stored, Pictures.text(channel));
        assertTrue(channel.getProp("fill.history").contains("output=image"));
    }

    @Test
    void aNumberIsStillWrittenInPlace() {
        ImagePlus channel = DrawnDyes.picture("one").as(DyedPicture.Form.RAMP);
        assertSame(channel, Macros.fill("Shape", "ellipse=[9 9 3] value=7", channel));
        assertEquals(7, channel.getProcessor().get(9, 9));
    }
}
