package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.plugin.frame.Recorder;
import ij.process.ImageProcessor;
import java.awt.AWTException;
import java.awt.Window;
import java.nio.file.Path;
import java.util.Arrays;
import javax.swing.JDialog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import regionfill.accuracy.SharedImages;
import regionfill.imagej.document.InpaintRecord;
import regionfill.imagej.planes.Planes;
import regionfill.region.BitMask;
import regionfill.testing.Pictures;
import regionfill.ui.Mode;

/** Inpainting with the real pointer, on a real micrograph with its data bar. */
@Tag("window")
class InpaintIT {
    private Hand hand;
    private ImagePlus original;

    @BeforeEach
    void start() throws AWTException {
        assumeTrue(SharedImages.present(), SharedImages.ABSENT);
        Desk.start();
        hand = new Hand();
        ImageProcessor whole = SharedImages.open("sem_diatom.jpg").getProcessor();
        whole.setRoi(0, 368, 600, 400);
        ImageWindow.setNextLocation(20, 130);
        original = Desk.show(new ImagePlus("diatom", whole.crop()));
    }

    @AfterEach
    void tidy() {
        if (IJ.getInstance() != null) IJ.run("Select Fill Tool", "mode=flood");
        Desk.tidy();
    }

    private static ImagePlus copy() {
        Desk.await("the copy", () -> WindowManager.getImage("diatom-fill") != null);
        Desk.await(
                "its window",
                () -> WindowManager.getImage("diatom-fill").getWindow().isActive());
        // The tool's window makes room for it at its next look.
        if (Arrays.stream(Window.getWindows())
                .anyMatch(window -> window.isShowing()
                        && window instanceof JDialog dialog
                        && dialog.getTitle().equals("Fill Tool"))) {
            Desk.awaitToolOn(WindowManager.getImage("diatom-fill"));
        }
        return WindowManager.getImage("diatom-fill");
    }

    @Test
    void theFirstStrokeMakesTheCopyAndTheRecordingRepeatsAll(@TempDir Path folder) throws Exception {
        String before = Pictures.text(original);
        int known = Recorder.getInstance().getText().length();
        IJ.run("Select Fill Tool", "mode=inpaint");
        hand.click(original, 180, 342);
        ImagePlus copy = copy();
        hand.trace(copy, 265, 75, 300, 72, 305, 105, 268, 108, 264, 80);
        hand.drag(copy, 100, 150, 250, 200);
        assertEquals(2, WindowManager.getImageCount());
        assertEquals(before, Pictures.text(original));
        Desk.screenshot("inpainted", copy.getWindow());
        ImageProcessor bar = copy.getProcessor().duplicate();
        bar.setRoi(168, 332, 145, 50);
        assertEquals(255, bar.getStats().min, 20, "the darkest pixel where the caption was");
        BitMask record = InpaintRecord.pixels(Planes.onView(copy));
        assertTrue(record.contains(285, 90, 0) && record.contains(175, 175, 0) && !record.contains(175, 190, 0));

        String steps = Desk.recordedSince(known);
        IJ.run(copy, "Duplicate...", "title=again");
        String file = folder.resolve("again.tif").toString();
        IJ.saveAsTiff(IJ.getImage(), file);
        ImagePlus reopened = Desk.show(IJ.openImage(file));
        assertEquals(1, record.overlap(InpaintRecord.pixels(Planes.onView(reopened))));
        JDialog dialog = Desk.dialog(Mode.INPAINT);
        assertFalse(InpaintRecord.isShown(reopened));
        hand.useIn("Inpaint", "inpainted");
        assertTrue(InpaintRecord.isShown(reopened));
        Desk.screenshot("inpainted-shown", reopened.getWindow(), dialog);

        Desk.show(original);
        assertNull(IJ.runMacro(steps));
        assertEquals(Pictures.text(copy), Pictures.text(IJ.getImage()), steps);
    }

    @Test
    void theDialogFollowsTheSelection() throws Exception {
        JDialog dialog = Desk.dialog(Mode.INPAINT);
        Desk.awaitMessage(dialog, "select an area");
        IJ.setTool("oval");
        hand.drag(original, 260, 70, 310, 110);
        Desk.awaitMessage(dialog, "pixels");
        Desk.screenshot("inpaint-dialog", original.getWindow(), dialog);
        assertEquals("run(\"Inpaint...\", \"grain\");", Desk.recorded(() -> Desk.press(dialog, "OK")));
        assertTrue(InpaintRecord.exists(copy()) && !InpaintRecord.exists(original));
    }
}
