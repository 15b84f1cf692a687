package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JDialog;
import javax.swing.JLabel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import regionfill.accuracy.SharedImages;
import regionfill.testing.Pictures;
import regionfill.testing.Scenes;
import regionfill.testing.Stored;
import regionfill.ui.Mode;

/** Object mode with the real pointer: each gesture, and two whole jobs. */
@Tag("window")
class ObjectToolIT {
    private static final int SHIFT = KeyEvent.VK_SHIFT;

    /** The window manager takes Alt for itself. */
    private static final int CTRL = KeyEvent.VK_CONTROL;

    private Hand hand;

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

    private ImagePlus begin(ImagePlus image) {
        Desk.beginWith(image, 320);
        hand.actions++;
        return image;
    }

    private static Stored layer(ImagePlus image) {
        return Stored.of(image);
    }

    private static String state(ImagePlus image) {
        Stored layer = layer(image);
        return layer.numbers().stream()
                .map(number -> number + ":" + layer.color(number) + ":"
                        + layer.mask(number).size() + ":" + layer.mask(number).bounds().minX)
                .collect(Collectors.joining(" "));
    }

    private static ImagePlus scene() {
        return Scenes.image(
                Scenes.discs(400, 240, 60, 60, 20, 92, 60, 20, 200, 60, 20, 300, 60, 20, 100, 170, 20, 250, 170, 12));
    }

    @Test
    void aCtrlClickCorrectsAnObjectThatIsNotChosenAndMakesNoSelection() {
        ImagePlus image = begin(scene());
        hand.click(image, 58, 60);
        hand.click(image, 97, 60, SHIFT);
        hand.type(KeyEvent.VK_ESCAPE);
        Desk.await("a bare canvas", () -> image.getCanvas().getShowAllList() == null);
        hand.click(image, 100, 60, CTRL);
        assertNull(image.getRoi());
        assertFalse(layer(image).mask(1).contains(100, 60, 0));
        assertTrue(image.getOverlay().isSelectable());
    }

    @Test
    void everyGestureIsAStepThatIsRecordedAndUndone() throws Exception {
        ImagePlus image = begin(scene());
        int recorded = Recorder.getInstance().getText().length();
        hand.hover(image, 200, 60);
        Desk.await("the outline under the pointer", () -> image.getCanvas().getShowAllList() != null);
        assertNull(image.getOverlay());
        List<String> states = new ArrayList<>(List.of(""));
        List<Runnable> steps = List.of(
                () -> hand.click(image, 58, 60),
                () -> hand.click(image, 97, 60, SHIFT),
                () -> hand.click(image, 100, 60, CTRL),
                () -> hand.drag(image, 58, 60, 30, 110, SHIFT),
                () -> hand.drag(image, 40, 45, 70, 45, CTRL),
                () -> hand.click(image, 200, 60),
                () -> hand.click(image, 58, 60, SHIFT),
                () -> {
                    hand.click(image, 58, 60);
                    hand.use("sky blue");
                },
                () -> hand.type(KeyEvent.VK_DELETE),
                () -> hand.drag(image, 300, 60, 303, 63),
                () -> {
                    hand.use("Find Similar");
                    assertTrue(layer(image).count() >= 4);
                    hand.use("likeness", 0.5, 0.8, 1);
                    assertEquals(1, layer(image).count());
                    hand.use("likeness", 0.95, 0.6, 0.1);
                });
        for (Runnable step : steps) {
            step.run();
            assertNotEquals(states.get(states.size() - 1), state(image), "step " + states.size());
            states.add(state(image));
        }
        Desk.screenshot("objects", IJ.getInstance(), image.getWindow(), Desk.window(JDialog.class, "Fill Tool"));
        String macro = Recorder.getInstance()
                .getText()
                .substring(recorded)
                .lines()
                .filter(line -> line.startsWith("run("))
                .collect(Collectors.joining("\n"));
        hand.click(image, 300, 60);
        for (int step = states.size() - 2; step >= 0; step--) {
            String wanted = states.get(step);
            hand.type(CTRL, KeyEvent.VK_Z);
            Desk.await(
                    "step " + step + " again",
                    () -> !image.isLocked() && state(image).equals(wanted));
        }
        assertEquals(Pictures.text(scene()), Pictures.text(image));
        ImagePlus again = Desk.show(scene());
        IJ.runMacro(macro);
        assertEquals(states.get(states.size() - 1), state(again), macro);
        assertNull(WindowManager.getWindow("Log"));
    }

    @Test
    void aSecondSearchLeavesOutWhatWasDeletedUnlessThatWasUndone() throws Exception {
        ImagePlus image = begin(scene());
        hand.click(image, 200, 60);
        hand.use("Find Similar");
        int all = layer(image).count();
        hand.click(image, 300, 60);
        hand.type(KeyEvent.VK_DELETE);
        hand.use("Find Similar");
        assertEquals(
                List.of(all - 1, 0), List.of(layer(image).count(), layer(image).numberAt(300, 60, 0)));
        assertTrue(Recorder.getInstance().getText().contains("avoid=["));

        while (layer(image).count() > 1) IJ.run(image, "Undo Fill", "");
        hand.use("Find Similar");
        assertEquals(all, layer(image).count());
    }

    @Test
    void theToolAndADialogLeaveNoPreviewOfEachOthersBehind() throws Exception {
        ImagePlus image = begin(scene());
        hand.click(image, 200, 60);
        Desk.await("the current object's outline", () -> image.getCanvas().getShowAllList() != null);
        JDialog dialog = Desk.dialog(Mode.OBJECT);
        Desk.onEventThread(() -> dialog.setLocation(760, 130));
        for (int[] at : new int[][] {{300, 60}, {100, 170}, {60, 60}}) {
            hand.hover(image, at[0] + 3, at[1]);
            hand.click(image, at[0], at[1]);
            Desk.awaitMessage(dialog, "pixels");
            Desk.settle(dialog);
        }
        assertEquals(1, image.getCanvas().getShowAllList().size());
        Desk.press(dialog, "Cancel");
        IJ.setTool("rectangle");
        Desk.await("a bare canvas", () -> image.getCanvas().getShowAllList() == null);
    }

    @Test
    void theObjectsWindowDescribesTheActiveImage() throws Exception {
        ImagePlus flat = begin(scene());
        hand.click(flat, 200, 60);
        JDialog window = Desk.window(JDialog.class, "Fill Tool");
        JLabel count = Desk.find(window, "count", JLabel.class);
        Component deep = Desk.find(window, "3D", Component.class);
        Desk.await("one object", () -> count.getText().equals("1 object; number 1 is chosen"));
        assertFalse(deep.isVisible());

        ImagePlus stack = Desk.show(
                IJ.createImage("A stack whose title is far too long for the window to hold", "8-bit black", 80, 80, 3));
        Desk.await("the stack's state", () -> count.getText().equals("No objects yet") && deep.isVisible());
        assertTrue(Desk.find(window, "image", JLabel.class).getText().contains(stack.getTitle()));
        Desk.screenshot("objects-of-a-stack", window);

        Desk.onEventThread(stack::close);
        Desk.await("the first image's state", () -> count.getText().startsWith("1 object") && !deep.isVisible());
    }

    @Test
    void cellsPickedInOneChannelAreMeasuredInTheOther() throws Exception {
        assumeTrue(SharedImages.present(), SharedImages.ABSENT);
        ImagePlus image = begin(SharedImages.open("xyc_8bit__membranes_nuclei.tif"));
        for (int[] at : new int[][] {{237, 106}, {332, 106}, {142, 248}}) hand.click(image, at[0], at[1]);
        hand.use("Find Similar");
        hand.use("Each channel");
        Desk.screenshot("membranes-objects", image.getWindow(), Desk.window(JDialog.class, "Fill Tool"));
        hand.use("Measure");
        ResultsTable table = ResultsTable.getResultsTable();
        System.out.printf("Membranes: %d cells in %d actions%n", layer(image).count(), hand.actions);
        assertTrue(layer(image).count() >= 20);
        assertEquals(2 * layer(image).count(), table.size());
        image.setC(2);
        image.setRoi(layer(image).outline(1).get(0));
        assertEquals(
                List.of(2.0, image.getStatistics().mean), List.of(table.getValue("Ch", 1), table.getValue("Mean", 1)));
    }
}
