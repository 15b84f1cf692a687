package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.plugin.frame.Recorder;
import ij.process.ImageProcessor;
import java.awt.AWTException;
import java.awt.Point;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JDialog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import regionfill.accuracy.SharedImages;
import regionfill.color.Rgb;
import regionfill.ui.samples.Samples;

/** The Colour stage, with the real pointer. */
@Tag("slow")
@Tag("window")
class FalseColorIT {
    private Hand hand;
    private ImagePlus image;

    @BeforeEach
    void start() throws AWTException {
        Desk.start();
        hand = new Hand();
    }

    @AfterEach
    void tidy() {
        if (IJ.getInstance() != null) IJ.run("Select Fill Tool", "mode=flood");
        Desk.tidy();
    }

    private void click(int... xy) {
        for (int i = 0; i < xy.length; i += 2) hand.click(image, xy[i], xy[i + 1]);
    }

    private ImageProcessor copy(String name) {
        hand.use("Make Coloured Copy");
        Desk.await("the coloured copy", () -> WindowManager.getCurrentImage() != image);
        ImagePlus copy = WindowManager.getCurrentImage();
        ImageProcessor pixels = copy.getProcessor().duplicate();
        new File("target/screenshots").mkdirs();
        IJ.save(new ImagePlus(name, pixels), "target/screenshots/" + name + ".png");
        copy.changes = false;
        copy.close();
        return pixels;
    }

    private void reopen(Path folder) {
        String file = folder.resolve("kept.tif").toString();
        IJ.saveAsTiff(image, file);
        image.close();
        ImageWindow.setNextLocation(20, 130);
        image = Desk.show(IJ.openImage(file));
        Desk.awaitToolOn(image);
    }

    @Test
    void theScreenShowsWhatTheCopyAndTheRecordingGive() throws Exception {
        image = Samples.open("sem");
        Desk.beginWith(image);
        int recorded = Recorder.getInstance().getText().length();
        hand.use("green");
        click(60, 60, 150, 52);
        hand.use("strength", 0.78, 0.6, 0.5);
        hand.use("orange");
        hand.use("darkest", 0.65, 0.5, 0.38);
        hand.use("Add These Greys");
        hand.use("ground blue");
        Desk.await("the ground's colour", () -> !Rgb.isGrey(Desk.shownAt(image, 10, 220)));
        List<Integer> shown =
                List.of(Desk.shownAt(image, 60, 60), Desk.shownAt(image, 90, 165), Desk.shownAt(image, 10, 220));
        Desk.screenshot("colour-stage", image.getWindow(), Desk.window(JDialog.class, "Fill Tool"));
        assertEquals(8, image.getBitDepth());
        ImageProcessor copy = copy("colour-sample");
        assertEquals(
                shown,
                Stream.of(copy.get(60, 60), copy.get(90, 165), copy.get(10, 220))
                        .map(rgb -> rgb & 0xffffff)
                        .toList());
        assertTrue(Rgb.green(shown.get(0)) > Rgb.red(shown.get(0)) && Rgb.red(shown.get(1)) > Rgb.green(shown.get(1)));
        String macro = Desk.recordedSince(recorded);
        Desk.show(Samples.open("sem"));
        IJ.runMacro(macro);
        assertArrayEquals(
                (int[]) copy.getPixels(), (int[]) IJ.getImage().getProcessor().getPixels(), macro);
    }

    @Test
    void aDiatomIsColouredSavedAndRecoloured(@TempDir Path folder) throws Exception {
        assumeTrue(SharedImages.present(), SharedImages.ABSENT);
        image = SharedImages.open("sem_diatom.jpg");
        Desk.beginWith(image, 20);
        int dataBar = 691;
        // The rectangle tool, and a drag.
        image.setRoi(0, 0, image.getWidth(), dataBar);
        hand.actions += 2;
        hand.use("orange");
        click(650, 66, 276, 122, 660, 232);
        hand.use("green");
        click(20, 50);
        hand.use("yellow");
        hand.use("darkest", 0.65, 0.55, 0.5);
        hand.use("Add These Greys");
        hand.use("ground blue");
        ImageProcessor first = copy("diatom-first");
        System.out.println("Diatom: " + hand.actions + " actions");
        assertTrue(hand.actions <= 20);
        reopen(folder);
        click(650, 66);
        hand.use("purple");
        ImageProcessor second = copy("diatom-second");
        assertEquals(
                List.of(true, true, false, false),
                Stream.of(new Point(650, 66), new Point(276, 122), new Point(20, 50), new Point(500, 5))
                        .map(at -> first.get(at.x, at.y) != second.get(at.x, at.y))
                        .toList());
        ImageProcessor plain =
                SharedImages.open("sem_diatom.jpg").getProcessor().convertToRGB();
        for (int i = dataBar * plain.getWidth(); i < plain.getPixelCount(); i++) {
            assertEquals(plain.get(i), second.get(i));
        }
    }

    @Test
    void aFlysEyeIsColoured(@TempDir Path folder) {
        assumeTrue(SharedImages.present(), SharedImages.ABSENT);
        image = SharedImages.open("xy_8bit__em_fly_eye.tif");
        Desk.beginWith(image, 20);
        image.setRoi(0, 0, image.getWidth(), 315);
        hand.actions += 2;
        hand.use("red");
        click(293, 92);
        hand.use("yellow");
        hand.use("smooth", 0.17, 0.3, 0.4);
        hand.use("darkest", 0.65, 0.4, 0.33);
        hand.use("Add These Greys");
        hand.use("softness", 0.13, 0.4, 0.6);
        hand.use("ground blue");
        ImageProcessor first = copy("fly-first");
        System.out.println("Fly: " + hand.actions + " actions");
        assertTrue(hand.actions <= 20);
        reopen(folder);
        click(293, 92);
        hand.use("green");
        ImageProcessor second = copy("fly-second");
        assertTrue(Rgb.green(second.get(293, 92)) > Rgb.red(second.get(293, 92))
                && Rgb.red(first.get(293, 92)) > Rgb.green(first.get(293, 92)));
        assertEquals(
                List.of(first.get(20, 100), first.get(100, 30)), List.of(second.get(20, 100), second.get(100, 30)));
    }
}
