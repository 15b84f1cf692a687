package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.gui.Toolbar;
import java.awt.Color;
import java.awt.Menu;
import java.awt.event.InputEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.color.Rgb;
import regionfill.color.Wash;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Shell;
import regionfill.ui.samples.Samples;

/** Follows docs/fills.md with the real pointer, and takes its pictures. */
@Tag("window")
class FillsIT {
    private Hand hand;
    private Film film;

    @BeforeEach
    void start() throws Exception {
        Desk.start();
        hand = new Hand();
        film = new Film(Path.of("target", "screenshots", "fills"));
    }

    static void shootInto(Path folder) throws Exception {
        FillsIT tutorial = new FillsIT();
        tutorial.start();
        tutorial.film = new Film(folder);
        for (ThrowingStep step : List.<ThrowingStep>of(
                tutorial::aStainIsPreviewedRecolouredComparedAndUndone,
                tutorial::aBarIsRecolouredWithItsEdge,
                tutorial::aHillIsPaintedInACopy,
                tutorial::aCellIsCutIntoAnotherImage,
                tutorial::aScratchIsRemoved)) {
            step.run();
            tutorial.tidy();
        }
    }

    private interface ThrowingStep {
        void run() throws Exception;
    }

    @AfterEach
    void tidy() {
        if (IJ.getInstance() != null) IJ.run("Select Fill Tool", "mode=flood");
        Desk.tidy();
    }

    private static JDialog tool() {
        return Desk.window(JDialog.class, "Fill Tool");
    }

    private static ImagePlus begin(String sample) {
        ImagePlus image = Samples.open(sample);
        Desk.beginWith(image);
        return image;
    }

    private static int pixel(ImagePlus image, int x, int y) {
        return image.getProcessor().get(x, y) & 0xffffff;
    }

    @Test
    void aStainIsPreviewedRecolouredComparedAndUndone() throws Exception {
        ImagePlus image = begin("dyes");
        Prefs.set("regionfill.tint", "auto color=red ");
        int before = pixel(image, 171, 172);
        hand.use("Tint");
        hand.use("yellow");
        hand.hover(image, 171, 172);
        Desk.await("the preview", () -> Desk.shownAt(image, 171, 172) != before);
        int previewed = Desk.shownAt(image, 171, 172);
        assertEquals(before, pixel(image, 171, 172));
        String line = Desk.recorded(() -> hand.click(image, 171, 172));
        assertTrue(line.contains("color=#f0e442") && previewed == pixel(image, 171, 172), line);
        hand.holding(
                "Hold to Compare", () -> Desk.await("the old picture", () -> Desk.shownAt(image, 171, 172) == before));
        Desk.await("the new picture", () -> Desk.shownAt(image, 171, 172) == previewed);
        hand.use("Undo");
        assertEquals(before, pixel(image, 171, 172));
        hand.use("Redo");
        assertEquals(previewed, pixel(image, 171, 172));
        hand.use("Undo");
        hand.use("purple");
        hand.use("everywhere");
        hand.click(image, 158, 90);
        assertTrue(Rgb.blue(pixel(image, 158, 90)) > 60);
        film.shoot("1-tint", null, image.getWindow(), tool());
    }

    @Test
    void aBarIsRecolouredWithItsEdge() throws Exception {
        ImagePlus image = begin("figure");
        hand.use("Soft");
        hand.use("sky blue");
        hand.click(image, 69, 180);
        assertEquals(0x56b4e9, pixel(image, 69, 180));
        film.shoot("2-soft", null, image.getWindow(), tool());
    }

    @Test
    void aHillIsPaintedInACopy() throws Exception {
        ImagePlus image = begin("crowded");
        hand.use("Hill");
        hand.use("green");
        hand.pick("output", "paints it");
        hand.click(image, 76, 57);
        Desk.await("the copy", () -> WindowManager.getCurrentImage() != image);
        ImagePlus copy = IJ.getImage();
        Desk.awaitToolOn(copy);
        assertTrue(!image.changes && !Rgb.isGrey(pixel(copy, 76, 57)) && Rgb.isGrey(pixel(copy, 40, 65)));
        Desk.awaitMessage(tool(), "is unchanged");
        Desk.await("room for the copy", () -> !copy.getWindow().getBounds().intersects(tool().getBounds()));
        film.shoot("3-hill", null, copy.getWindow(), tool());
    }

    @Test
    void aCellIsCutIntoAnotherImage() throws Exception {
        ImageWindow.setNextLocation(800, 320);
        ImagePlus target = Desk.show(Samples.open("tissue"));
        ImagePlus source = Samples.open("sem");
        Desk.beginWith(source, 10);
        Desk.onEventThread(() -> tool().setLocation(350, 130));
        Desk.onEventThread(() -> target.getWindow().setLocation(800, 130));
        Desk.settle(target.getWindow(), tool());
        int before = pixel(target, 200, 100);
        hand.use("Matte");
        hand.click(source, 90, 165);
        Desk.awaitMessage(tool(), "Now click in another image");
        hand.hover(target, 200, 100);
        Desk.await("the preview", () -> Desk.shownAt(target, 200, 100) != before);
        hand.click(target, 200, 100);
        assertEquals(Rgb.grey(pixel(source, 90, 165)), pixel(target, 200, 100));
        assertFalse(source.changes);
        Desk.awaitToolOn(target);
        film.shoot("4-matte", null, source.getWindow(), target.getWindow(), tool());
    }

    @Test
    void aScratchIsRemoved() throws Exception {
        ImagePlus image = begin("tissue");
        IJ.run(image, "Shape Fill...", "polygon=[20 215 100 215 100 220 20 220] color=black");
        IJ.run(image, "Shape Fill...", "path=[40 30 200 90] brush=3 color=white");
        hand.use("Inpaint");
        hand.click(image, 60, 217);
        hand.drag(image, 38, 29, 202, 91);
        assertTrue(Rgb.largest(pixel(image, 60, 217)) > 60 && pixel(image, 120, 60) != 0xffffff);
        hand.use("inpainted");
        film.shoot("5-inpaint", null, image.getWindow(), tool());
    }

    @Test
    void objectModeNamesWhatElseChangesAnOutline() {
        Prefs.set("regionfill.object", "grow=3 ");
        begin("sem");
        Desk.await(
                "the setting",
                () -> Desk.find(tool(), "basis", JTextArea.class).getText().contains("grow by 3 px"));
    }

    @Test
    void pagingDropsAPreviewAndWhatWasTaken() {
        ImagePlus stack = Shapes.stack(1, 2, 1, z -> Scenes.discs(160, 120, 60, 60, 15 + 5 * z));
        Desk.beginWith(stack);
        hand.use("Flood");
        hand.hover(stack, 60, 60);
        Desk.await("the preview", () -> stack.getCanvas().getShowAllList() != null);
        stack.setSlice(2);
        Desk.await("a bare canvas", () -> stack.getCanvas().getShowAllList() == null);
        hand.use("Matte");
        hand.click(stack, 60, 60);
        stack.setSlice(1);
        assertTrue(Desk.recorded(() -> hand.drag(stack, 60, 60, 120, 60)).contains("sourceslice=1"));
    }

    @Test
    void aClickThatMissesOpensNoBox() {
        ImagePlus image = begin("figure");
        hand.use("Inpaint");
        hand.click(image, 170, 8);
        Desk.awaitMessage(tool(), "No caption or speck");
        assertEquals(
                Shell.errorColor(),
                Desk.find(tool(), "message", JTextArea.class).getForeground());
    }

    @Test
    void theFirstColourIsNoWhiteAndNoRememberedSettingIsHidden() {
        Desk.onEventThread(() -> Toolbar.setForegroundColor(Color.WHITE));
        ImagePlus image = begin("dyes");
        JDialog dialog = Desk.dialog(Mode.TINT);
        assertEquals("#e69f00", Desk.find(dialog, "color", JTextField.class).getText());
        Desk.press(dialog, "Cancel");
        Prefs.set("regionfill.flood", "grow=3 ");
        hand.use("Flood");
        Desk.await(
                "the setting",
                () -> Desk.find(tool(), "other settings", JLabel.class)
                        .getText()
                        .equals("Also set: Grow (px) 3"));
        hand.use("Reset");
        hand.use("tolerance", 0.03, 0.2, 0.3);
        assertTrue(Desk.find(tool(), "tolerance number", JLabel.class).getText().matches("\\d\\d levels"));
        assertFalse(Desk.recorded(() -> hand.click(image, 5, 5)).contains("grow"));
    }

    @Test
    void oneBadSeedLeavesTheOthersInUse() {
        ImagePlus image = begin("sem");
        JDialog dialog = Desk.dialog(Mode.FLOOD);
        Desk.enter(dialog, "lower", "90");
        Desk.enter(dialog, "seeds", "60 60; 5 5; 150 52; 250 70");
        Desk.awaitMessage(dialog, "1 of 4 seeds cannot be used");
        Desk.click(image, 251, 71, InputEvent.CTRL_DOWN_MASK);
        Desk.awaitMessage(dialog, "1 of 3 seeds cannot be used");
        assertTrue(Desk.recorded(() -> Desk.press(dialog, "OK")).contains("seeds=[60 60; 150 52]"));
    }

    @Test
    void theMenuBeginsWithTheFills() {
        Menu plugins = Menus.getMenuBar().getMenu(5);
        Menu own = (Menu) IntStream.range(0, plugins.getItemCount())
                .mapToObj(plugins::getItem)
                .filter(item -> item.getLabel().equals("Region Fill"))
                .findFirst()
                .orElseThrow();
        List<String> labels = IntStream.range(0, own.getItemCount())
                .mapToObj(i -> own.getItem(i).getLabel())
                .toList();
        assertEquals(
                List.of("Select Fill Tool", "-", "Tint Fill...", "Soft Fill...", "Hill Fill...", "Matte Fill..."),
                labels.subList(0, 6),
                labels.toString());
        assertTrue(
                labels.indexOf("Try a Sample") > labels.indexOf("Inpaint...") && !labels.contains("Edit Objects..."),
                labels.toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {0xeeeeee, 0x3c3f41})
    void anErrorCanBeReadInALightLookAndADarkOne(int ground) {
        Object usual = UIManager.put("Panel.background", new Color(ground));
        try {
            double[] light = IntStream.of(ground, Shell.errorColor().getRGB())
                    .mapToDouble(rgb -> Math.pow(Wash.oklab(rgb)[0], 3) + 0.05)
                    .sorted()
                    .toArray();
            assertTrue(light[1] / light[0] > 4.5);
        } finally {
            UIManager.put("Panel.background", usual);
        }
    }
}
