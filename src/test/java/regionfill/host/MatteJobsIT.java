package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageWindow;
import ij.plugin.frame.Recorder;
import ij.process.ImageProcessor;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Point;
import java.awt.Window;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JDialog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import regionfill.accuracy.SharedImages;
import regionfill.color.Rgb;
import regionfill.imagej.files.ImageFiles;
import regionfill.ui.Mode;

/** Matte Fill's three jobs on real micrographs, with the real pointer. Choosing the command is an action too. */
@Tag("window")
class MatteJobsIT {
    private Hand hand;
    private JDialog dialog;

    @BeforeEach
    void start() throws AWTException {
        assumeTrue(SharedImages.present(), SharedImages.ABSENT);
        Desk.start();
        hand = new Hand();
    }

    @AfterEach
    void tidy() {
        Desk.tidy();
    }

    private static ImagePlus show(String title, ImageProcessor pixels, int left) {
        ImageWindow.setNextLocation(left, 130);
        return Desk.show(new ImagePlus(title, pixels));
    }

    private static ImageProcessor crop(String name, int x, int y) {
        ImageProcessor whole = SharedImages.open(name).getProcessor();
        whole.setRoi(x, y, 400, 400);
        return whole.crop();
    }

    private void open() {
        dialog = Desk.dialog(Mode.MATTE);
        hand.actions++;
    }

    private ImagePlus finish(String job, int mostActions) throws Exception {
        Desk.awaitMessage(dialog, "pixels");

        Desk.screenshot(
                "job-" + job,
                Stream.concat(ImageFiles.openImages().stream().map(ImagePlus::getWindow), Stream.of(dialog))
                        .toArray(Window[]::new));
        int known = Recorder.getInstance().getText().length();
        String line = Desk.recorded(() -> hand.useIn("Matte Fill", "OK"));
        // The window manager may give the focus to either image when the dialog closes.
        Supplier<Optional<ImagePlus>> result = () -> ImageFiles.openImages().stream()
                .filter(image -> image.getProp("fill.pixels") != null)
                .findFirst();
        Desk.await("the result", () -> result.get().isPresent());
        System.out.printf(
                "%s: %d actions; %s%n",
                job, hand.actions, Recorder.getInstance().getText().substring(known));
        assertTrue(hand.actions <= mostActions, hand.actions + " actions: " + line);
        return result.get().orElseThrow();
    }

    @Test
    void aCellIsCutOutAndDraggedToItsPlace() throws Exception {
        ImagePlus source = show("cell", crop("cell_phase.png", 150, 200), 10);
        ImagePlus image = show("tissue", crop("ihc.png", 0, 0), 440);
        ImageProcessor before = image.getProcessor().duplicate();
        open();
        hand.click(source, 278, 175);
        hand.drag(image, 278, 175, 150, 250);
        assertEquals(image, finish("cut-out", 4));
        assertEquals(
                Rgb.grey(source.getProcessor().get(278, 175) & 255),
                image.getProcessor().get(150, 250) & 0xffffff);
        assertEquals(before.get(278, 175), image.getProcessor().get(278, 175));
    }

    @Test
    void fluorescenceIsLaidOnASectionByLandmarks() throws Exception {
        ImageProcessor section = crop("sem_axons.png", 0, 0);
        // The authors' outlines of the axons, as a light microscope would show them: blurred, smaller and turned.
        ImageProcessor glow = crop("sem_axons_mask.png", 0, 0).convertToFloatProcessor();
        IntStream.range(0, glow.getPixelCount()).forEach(i -> glow.setf(i, glow.getf(i) == 255 ? 3000 : 200));
        glow.blurGaussian(3);
        ImageProcessor small = glow.rotateRight().bin(2);
        small.noise(60);
        ImagePlus source = show("gfp", small.convertToShort(false), 10);
        IJ.run(source, "Green", "");
        source.setDisplayRange(300, 3000);
        ImagePlus image = show("section", section, 440);
        open();
        hand.useIn("Matte Fill", "Overlay");
        for (Point at : List.of(new Point(41, 41), new Point(361, 61), new Point(201, 351))) {
            hand.click(source, (399 - at.y) / 2, at.x / 2);
            hand.click(image, at.x, at.y);
        }
        Desk.awaitMessage(dialog, "one structure");
        Desk.screenshot("job-overlay-whole", source.getWindow(), image.getWindow(), dialog);
        int axon = IntStream.range(400 * 200, 400 * 300)
                .filter(i -> glow.getf(i) > 2999)
                .findFirst()
                .orElseThrow();
        hand.click(source, (399 - axon / 400) / 2, axon % 400 / 2);
        ImageProcessor result = finish("overlay", 10).getProcessor();
        assertTrue(Rgb.green(result.get(axon)) > Rgb.red(result.get(axon)) + 20);
        for (int i = 0; i < section.getPixelCount(); i++) {
            int color = result.get(i);
            assertEquals(section.get(i), (Rgb.red(color) + Rgb.green(color) + Rgb.blue(color)) / 3.0, 1);
            if (glow.getf(i) < 201) assertTrue(Rgb.chroma(color) < 12, "the grey at " + i);
        }
    }

    @Test
    void aBurntSpotIsMendedFromAnotherExposure() throws Exception {
        ImageProcessor truth = crop("xy_8bit__em_mitochondria_er.tif", 100, 100);
        ImageProcessor darker = truth.duplicate();
        darker.multiply(0.6);
        ImageProcessor burnt = truth.duplicate();
        burnt.setColor(Color.BLACK);
        burnt.fillOval(170, 170, 60, 60);
        show("short exposure", darker, 10);
        ImagePlus image = show("burnt", burnt, 440);
        open();
        hand.useIn("Matte Fill", "Patch");
        Desk.awaitMessage(dialog, "Draw round");
        IJ.setTool("freehand");
        hand.trace(image, 160, 160, 240, 155, 245, 240, 160, 245, 160, 165);
        ImageProcessor result = finish("patch", 4).getProcessor();
        for (int i = 0; i < truth.getPixelCount(); i++) assertEquals(truth.get(i), result.get(i), 3);
    }
}
