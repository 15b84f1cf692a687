package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.Toolbar;
import ij.plugin.MacroInstaller;
import java.awt.Color;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.swing.JDialog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import regionfill.testing.Pictures;
import regionfill.testing.Processes;
import regionfill.ui.samples.Samples;
import regionfill.ui.tool.FillTool;

/** The Fill Tool in a real ImageJ. */
@Tag("window")
class ToolIT {
    @BeforeEach
    void start() {
        Desk.start();
        IJ.run("Select Fill Tool", "mode=flood");
        // The toolbar draws at once, from fields that its own repainting uses too.
        Desk.onEventThread(() -> Toolbar.setForegroundColor(new Color(7, 7, 7)));
    }

    @AfterEach
    void tidy() {
        Desk.tidy();
    }

    @Test
    void aClickIsRightAtAnyZoomChannelAndSlice() {
        ImagePlus image = IJ.createImage("hyperstack", "8-bit grayscale-mode", 300, 200, 2, 3, 1);
        image.getStack().getProcessor(4).set(211, 97, 50);
        Desk.show(image).setPosition(2, 2, 1);
        Desk.onEventThread(() -> IntStream.range(0, 6)
                .forEach(i -> image.getCanvas()
                        .zoomIn(
                                image.getCanvas().screenX(211),
                                image.getCanvas().screenY(97))));
        assertTrue(image.getCanvas().getMagnification() >= 6);
        assertEquals(
                "run(\"Flood Fill...\", \"x=211 y=97 channel=2 slice=2 value=7\");",
                Desk.recorded(() -> Desk.click(image, 211, 97, 0)));
        assertEquals(7, image.getStack().getProcessor(4).get(211, 97));
        assertEquals("1", image.getProp("fill.pixels"));
        IJ.doCommand("Undo");
        Desk.await("Edit > Undo", () -> image.getProcessor().get(211, 97) == 50);
    }

    @Test
    void aDragSetsTheToleranceWithALiveOutline() throws Exception {
        ImagePlus image = Desk.show(Samples.open("sem"));
        Desk.mouse(image, MouseEvent.MOUSE_PRESSED, 90, 165, 0, 0);
        Desk.mouse(image, MouseEvent.MOUSE_DRAGGED, 90, 165, 104, 0);
        Desk.await("an outline", () -> image.getCanvas().getShowAllList() != null);
        Desk.screenshot("tool", IJ.getInstance(), image.getWindow());
        assertFalse(image.changes);
        String line = Desk.recorded(() -> Desk.mouse(image, MouseEvent.MOUSE_RELEASED, 90, 165, 104, 0));
        assertEquals("run(\"Flood Fill...\", \"x=90 y=165 tolerance=64 value=7\");", line);
        assertNull(image.getCanvas().getShowAllList());
        ImagePlus again = Desk.show(Samples.open("sem"));
        IJ.runMacro(line);
        assertEquals(Pictures.text(image), Pictures.text(again));
    }

    @Test
    void shiftAddsToTheSelectionAndAltPicks() {
        ImagePlus image = Desk.show(Samples.open("figure"));
        Desk.recorded(() -> Desk.click(image, 36, 180, InputEvent.SHIFT_DOWN_MASK));
        Desk.recorded(() -> Desk.click(image, 102, 180, InputEvent.SHIFT_DOWN_MASK));
        assertTrue(image.getRoi().contains(36, 180)
                && image.getRoi().contains(102, 180)
                && !image.getRoi().contains(69, 180));
        Desk.click(image, 69, 180, InputEvent.ALT_DOWN_MASK);
        Desk.await("the picked colour", () -> Toolbar.getForegroundColor().equals(new Color(0x2ca02c)));
        assertFalse(image.changes);
    }

    @Test
    void aClickThatOutlivesItsImageIsDropped() throws Exception {
        ImagePlus image = Desk.show(Samples.open("figure"));
        CompletableFuture<Void> closed = new CompletableFuture<>();
        CompletableFuture<Void> passed = new CompletableFuture<>();
        FillTool.later(closed::join);
        Desk.click(image, 36, 180, 0);
        Desk.onEventThread(image::close);
        closed.complete(null);
        FillTool.later(() -> passed.complete(null));
        passed.get(30, TimeUnit.SECONDS);
        assertFalse(image.changes);
    }

    @Test
    void itsWindowChoosesTheMode() throws Exception {
        ImagePlus image = Desk.show(Samples.open("nuclei"));
        Toolbar.getPlugInTool().showOptionsDialog();
        JDialog tool = Desk.window(JDialog.class, "Fill Tool");
        Desk.press(tool, "Hill");
        Desk.press(tool, "All Settings...");
        JDialog dialog = Desk.window(JDialog.class, "All Settings: Hill Fill");
        Desk.screenshot("tool-options", dialog);
        Desk.press(dialog, "OK");
        assertEquals("run(\"Hill Fill...\", \"x=60 y=60 auto\");", Desk.recorded(() -> Desk.click(image, 60, 60, 0)));
        assertTrue(image.getRoi().contains(60, 60));
    }

    @Test
    void aSlipIsAClickAndADragStartsFromTheAutomaticFloor() {
        ImagePlus image = Desk.show(Samples.open("nuclei"));
        IJ.run("Select Fill Tool", "mode=hill");
        Desk.mouse(image, MouseEvent.MOUSE_PRESSED, 60, 60, 0, 0);
        Desk.mouse(image, MouseEvent.MOUSE_DRAGGED, 60, 60, 6, 0);
        assertEquals(
                "run(\"Hill Fill...\", \"x=60 y=60 auto\");",
                Desk.recorded(() -> Desk.mouse(image, MouseEvent.MOUSE_RELEASED, 60, 60, 6, 0)));
        double clicked = Double.parseDouble(image.getProp("fill.pixels"));
        Desk.mouse(image, MouseEvent.MOUSE_PRESSED, 60, 60, 0, 0);
        Desk.mouse(image, MouseEvent.MOUSE_DRAGGED, 60, 60, 30, 0);
        Desk.await("an outline", () -> image.getCanvas().getShowAllList() != null);
        Desk.recorded(() -> Desk.mouse(image, MouseEvent.MOUSE_RELEASED, 60, 60, 30, 0));
        assertEquals(1.1, Double.parseDouble(image.getProp("fill.pixels")) / clicked, 0.099);
    }

    @Test
    void itSharesTheDialogsSettingsButKeepsItsOwnFromRelease1() {
        ImagePlus image = Desk.show(Pictures.of("8", "1 2 9"));
        Prefs.set("regionfill.flood", "tolerance=1 output=labels ");
        assertEquals(
                "run(\"Flood Fill...\", \"x=0 y=0 output=objects tolerance=1\");",
                Desk.recorded(() -> Desk.click(image, 0, 0, 0)));
        Prefs.set("regionfill.tool.flood", "tolerance=3 ");
        assertEquals(
                "run(\"Flood Fill...\", \"x=2 y=0 tolerance=3 value=7\");",
                Desk.recorded(() -> Desk.click(image, 2, 0, 0)));
        assertEquals(1, WindowManager.getImageCount());
    }

    @Test
    void theToolsetHasAButtonForEachMode() throws Exception {
        new MacroInstaller()
                .installFile(Processes.IMAGEJ
                        .resolve("macros/toolsets/Region Fill.txt")
                        .toString());
        for (String mode : List.of("Object", "Flood", "Boundary", "Tint", "Soft", "Hill", "Matte", "Shape")) {
            assertTrue(Toolbar.getInstance().getToolId(mode + " Fill Action Tool") > 0, mode);
        }
        IJ.run("Select Fill Tool", "mode=soft");
        assertEquals("Fill Tool", Toolbar.getToolName());
        Desk.screenshot("toolset", IJ.getInstance());
    }
}
