package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageWindow;
import ij.gui.YesNoCancelDialog;
import ij.plugin.Orthogonal_Views;
import ij.plugin.frame.Recorder;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JProgressBar;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import regionfill.color.Rgb;
import regionfill.imagej.document.ImageDocument;
import regionfill.region.BitMask;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;

/** Each control of Object mode, with the real pointer. */
@Tag("slow")
@Tag("window")
class FillWindowIT {
    private static final double[] DISCS = {
        50, 50, 20, 130, 50, 20, 210, 50, 19, 290, 50, 21, 50, 150, 14, 130, 150, 26, 394, 150, 20
    };

    private Hand hand;
    private ImagePlus image;
    private int recorded;

    @BeforeEach
    void start() throws AWTException {
        Desk.start();
        hand = new Hand();
        image = scene();
        Desk.beginWith(image);
        recorded = Recorder.getInstance().getText().length();
    }

    @AfterEach
    void tidy() {
        if (IJ.getInstance() != null) IJ.run("Select Fill Tool", "mode=flood");
        Desk.tidy();
    }

    private static ImagePlus scene() {
        return Scenes.image(Scenes.discs(400, 240, DISCS));
    }

    private static JDialog window() {
        return Desk.window(JDialog.class, "Fill Tool");
    }

    private static <C extends Component> C control(String name, Class<C> type) {
        return Desk.find(window(), name, type);
    }

    private Stored objects() {
        return Stored.of(image);
    }

    private static String state(ImagePlus image) {
        return Stored.of(image).layer().all().stream()
                .map(object -> List.of(
                                object.number,
                                object.mask().size(),
                                object.mask().bounds().minX,
                                object.category.name,
                                object.provenance.sureness)
                        .toString())
                .collect(Collectors.joining());
    }

    private void assertReplays() {
        String macro = Desk.recordedSince(recorded);
        ImagePlus again = Desk.show(scene());
        IJ.runMacro(macro);
        assertEquals(state(image), state(again), macro);
    }

    private void findAll() {
        hand.click(image, 50, 50);
        hand.use("Find Similar");
        assertEquals(7, objects().count());
    }

    private static void awaitCount(String text) {
        Desk.await(text, () -> control("count", JLabel.class).getText().endsWith(text));
    }

    @Test
    void strokesDrawCutPaintEraseAndChoose() {
        hand.use("Draw");
        hand.trace(image, 200, 120, 260, 120, 260, 180, 200, 180, 200, 124);
        assertEquals(3600, objects().mask(1).size(), 130);
        long whole = objects().mask(1).size();
        hand.use("Cut");
        hand.drag(image, 230, 110, 230, 190);
        assertEquals(
                List.of(2, whole),
                List.of(
                        objects().count(),
                        objects().mask(1).size() + objects().mask(2).size()));
        hand.use("Brush");
        hand.drag(image, 250, 150, 300, 150);
        assertEquals(objects().numberAt(250, 150, 0), objects().numberAt(298, 150, 0));
        hand.use("Eraser");
        hand.drag(image, 190, 150, 215, 150);
        assertEquals(0, objects().numberAt(208, 150, 0));
        hand.create("class", "big");
        hand.use("Choose");
        hand.drag(image, 180, 100, 320, 200);
        awaitCount("2 are chosen");
        hand.use("Give Class");
        hand.use("Merge");
        assertEquals(
                List.of(1, Set.of("big")),
                List.of(objects().count(), objects().layer().classes()));
        assertReplays();
    }

    @Test
    void theListAndTheImageFollowEachOther() throws Exception {
        findAll();
        JTable list = control("list", JTable.class);
        Desk.await("the rows", () -> list.getRowCount() == 7);
        List<Integer> order = IntStream.range(0, 7)
                .mapToObj(row -> (Integer) list.getValueAt(row, 0))
                .toList();
        double least = objects().layer().all().stream()
                .mapToDouble(object -> object.provenance.sureness)
                .filter(Double::isFinite)
                .min()
                .orElseThrow();
        assertEquals(
                List.of(least, 1), List.of(objects().layer().get(1, order.get(0)).provenance.sureness, order.get(6)));
        hand.type(KeyEvent.VK_N);
        awaitCount("number " + order.get(0) + " is chosen");
        hand.use("Numbers");
        Desk.screenshot("window-review", image.getWindow(), window());
        hand.type(KeyEvent.VK_DELETE);
        hand.type(KeyEvent.VK_A);
        awaitCount("number " + order.get(2) + " is chosen");
        assertNull(objects().layer().get(1, order.get(0)));
        assertFalse(objects().layer().get(1, order.get(1)).provenance.isGuess());
        hand.click(image, 50, 50);
        Desk.await(
                "its row",
                () -> list.getSelectedRow() >= 0
                        && list.getValueAt(list.getSelectedRow(), 0).equals(1));
        hand.clickRow(0);
        hand.clickRow(1, KeyEvent.VK_SHIFT);
        awaitCount("2 are chosen");
        hand.use("Delete");
        assertEquals(4, objects().count());
        assertReplays();
    }

    @Test
    void theFiltersActAtOnceAndCanBeTakenBack() {
        findAll();
        hand.use("Edge");
        assertEquals(List.of(6, 0), List.of(objects().count(), objects().numberAt(394, 150, 0)));
        hand.use("smallest", 0.04, 0.5, 0.95);
        assertEquals(1, objects().count());
        hand.use("smallest", 0.95, 0.5, 0.17);
        hand.use("largest", 0.96, 0.9, 0.83);
        assertEquals(
                List.of(4, 0, 0),
                List.of(
                        objects().count(),
                        objects().numberAt(50, 150, 0),
                        objects().numberAt(130, 150, 0)));
        hand.use("likeness", 0.5, 0.3, 0.2);
        hand.use("Edge");
        assertEquals(0, objects().numberAt(130, 150, 0));
        assertReplays();
    }

    @Test
    void theBarePictureIsOnlyShown() {
        int bare = Desk.shownAt(image, 130, 50);
        findAll();
        Desk.await("the colour", () -> Desk.shownAt(image, 130, 50) != bare);
        String before = state(image);
        hand.holding(KeyEvent.VK_H, () -> {
            Desk.await("the bare picture", () -> Desk.shownAt(image, 130, 50) == bare);
            assertFalse(image.getHideOverlay());
        });
        Desk.await("the colour again", () -> Desk.shownAt(image, 130, 50) != bare);
        hand.use("opacity", 0.28, 0.6, 1);
        Desk.await(
                "the full colour",
                () -> Desk.shownAt(image, 130, 50) == objects().color(objects().numberAt(130, 50, 0)));
        assertEquals(before, state(image));
    }

    @Test
    void learnKeepsThePersonsObjectsAndReplays() throws Exception {
        findAll();
        hand.click(image, 130, 150);
        hand.type(KeyEvent.VK_DELETE);
        hand.use("Mark Area");
        hand.drag(image, 10, 10, 200, 100);
        String before = state(image);
        BitMask own = objects().mask(1);
        hand.use("Learn");
        Desk.screenshot("window-learned", image.getWindow(), window());
        assertEquals(
                List.of(1.0, 0),
                List.of(own.overlap(objects().mask(1)), objects().numberAt(130, 150, 0)));
        assertTrue(objects().numberAt(290, 50, 0) > 0
                && control("message", JTextArea.class).getText().contains("gone"));
        assertNotEquals(before, state(image));
        assertReplays();
        assertFalse(objects().layer().get(1, objects().numberAt(130, 50, 0)).isUntouchedGuess(), "in the box");
        // The search, and then the accepting of the guesses in the box.
        IJ.run(image, "Undo Fill", "");
        IJ.run(image, "Undo Fill", "");
        assertEquals(before, state(image));
        Desk.await(
                "no word of the step",
                () -> control("message", JTextArea.class).getText().isEmpty());
    }

    /** The disc that is left out looks just like the examples, so no model can learn to drop it. */
    @Test
    void noSearchPutsAnObjectIntoTheBoxThatWasVouchedFor() throws Exception {
        hand.click(image, 50, 50);
        hand.click(image, 210, 50);
        hand.click(image, 290, 50);
        hand.use("Mark Area");
        hand.drag(image, 10, 10, 330, 100);
        hand.use("Learn");
        assertEquals(0, objects().numberAt(130, 50, 0));
        hand.use("Use model");
        hand.use("Find Similar");
        assertTrue(objects().numberAt(130, 150, 0) > 0 && objects().numberAt(130, 50, 0) == 0);
        assertReplays();
    }

    @Test
    void layersAreListedHiddenAndKeepTheirOuterLayer(@TempDir Path folder) {
        int bare = Desk.shownAt(image, 50, 50);
        IJ.run(image, "Object Fill...", "x=50 y=50 layer=nuclei");
        awaitCount("1 object");
        hand.create("layer", "foci");
        hand.pick("within", "nuclei");
        hand.click(image, 210, 50);
        hand.pick("layer", "nuclei");
        hand.pick("layer", "foci");
        Desk.await(
                "the outer layer",
                () -> "nuclei".equals(control("within", JComboBox.class).getSelectedItem()));
        hand.toggleLayer("nuclei");
        Desk.await("the hidden layer", () -> Desk.shownAt(image, 50, 50) == bare);
        assertFalse(Rgb.isGrey(Desk.shownAt(image, 210, 50)));
        String file = " file=[" + folder.resolve("set.zip") + "]";
        IJ.run(image, "Save Objects...", "layer=nuclei" + file);
        image = Desk.show(scene());
        awaitCount("No objects yet");
        IJ.run(image, "Open Objects...", file);
        awaitCount("1 object");
    }

    @Test
    void orthogonalViewsShowOutlinesAndAddNoObject() throws Exception {
        ImageWindow.setNextLocation(120, 130);
        image = Desk.show(Shapes.stack(
                1,
                60,
                1,
                z -> Shapes.plane(
                        200, 160, 3, z, (x, y) -> Math.hypot(Math.hypot(x - 100, y - 80), z - 30) < 20 ? 200 : 40)));
        IJ.run(image, "Flood Fill...", "x=100 y=80 slice=31 lower=120 connectivity=6 output=objects");
        IJ.run(image, "Orthogonal Views", "");
        try {
            Desk.await(
                    "the outlines",
                    () -> Orthogonal_Views.getInstance() != null
                            && Orthogonal_Views.getInstance().getXZImage().getCanvas() != null
                            && Orthogonal_Views.getInstance()
                                            .getXZImage()
                                            .getCanvas()
                                            .getShowAllList()
                                    != null);
            ImagePlus section = Orthogonal_Views.getInstance().getXZImage();
            Desk.screenshot("orthogonal", image.getWindow(), section.getWindow(), window());
            for (int y = 70; y < 90; y++) {
                Orthogonal_Views.getInstance().setCrossLoc(100, y, 30);
                assertEquals(
                        List.of(1, 0),
                        Stream.of(image, section)
                                .map(view -> ImageDocument.of(view)
                                        .objects()
                                        .layer("Objects")
                                        .count())
                                .toList());
            }
        } finally {
            Orthogonal_Views.stop();
        }
    }

    private void chooseFile(String title, Path file) {
        hand.use(title + "...");
        JFileChooser chooser = (JFileChooser)
                Desk.window(JDialog.class, title).getContentPane().getComponent(0);
        Desk.onEventThread(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
    }

    @Test
    void aModelIsSavedAndSearchesAnotherImage(@TempDir Path folder) throws Exception {
        findAll();
        hand.use("Learn");
        int found = objects().count();
        chooseFile("Save Model", folder.resolve("my discs"));
        Desk.awaitMessage(window(), "my discs.fill");
        image = Desk.show(scene());
        chooseFile("Load Model", folder.resolve("my discs.fill"));
        Desk.await(
                "the model's objects",
                () -> image.getOverlay() != null && objects().count() == found);
    }

    @Test
    void longWorkCanBeCancelled() {
        findAll();
        String before = state(image);
        hand.turnTo(control("Learn", Component.class));
        Desk.press(window(), "Learn");
        Desk.await(
                "the progress",
                () -> control("progress", JProgressBar.class).isShowing()
                        && control("progress", JProgressBar.class).getValue() > 0);
        hand.use("Cancel");
        assertEquals(before, state(image));
        assertNull(image.getProp("fill.model"));
    }

    @Test
    void itFitsTheScreenAndWithNoImageSaysWhatToDo() throws Exception {
        assertTrue(new Rectangle(1366, 768).contains(window().getBounds()));
        assertFalse(window().getBounds().intersects(IJ.getInstance().getBounds()));
        hand.click(image, 50, 50);
        CompletableFuture<Boolean> closed = CompletableFuture.supplyAsync(image.getWindow()::close);
        Dialog question = Desk.question(YesNoCancelDialog.class, "");
        assertFalse(image.getWindow().isClosed());
        Desk.onEventThread(() ->
                ((YesNoCancelDialog) question).windowClosing(new WindowEvent(question, WindowEvent.WINDOW_CLOSING)));
        assertFalse(closed.get(1, TimeUnit.MINUTES));
        Desk.tidy();
        IJ.run("Select Fill Tool");
        Desk.await(
                "the advice",
                () -> control("message", JTextArea.class).getText().contains("File > Open"));
        assertFalse(window().getBounds().intersects(IJ.getInstance().getBounds()));
        Desk.screenshot("window-empty", IJ.getInstance(), window());
    }
}
