package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.measure.ResultsTable;
import ij.plugin.Orthogonal_Views;
import ij.plugin.frame.ContrastAdjuster;
import ij.plugin.frame.RoiManager;
import java.awt.AWTException;
import java.awt.Button;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JDialog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.command.option.OptionText;
import regionfill.control.FillException;
import regionfill.testing.Pictures;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Settings;

/** Ways in which a real ImageJ can lose pixels or objects, or hang. */
@Tag("window")
class LostWorkIT {
    private static final double[] DISCS = {60, 60, 20, 200, 60, 20, 300, 60, 20};

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        Desk.start();
    }

    @AfterEach
    void tidy() {
        if (IJ.getInstance() == null) return;
        Orthogonal_Views.stop();
        IJ.run("Select Fill Tool", "mode=flood");
        Desk.tidy();
    }

    private static ImagePlus field(int slices, int frames) {
        return Shapes.stack(
                1, slices, frames, i -> Scenes.discs(400, 140, DISCS).convertToByte(false));
    }

    private static Hand tool(ImagePlus image) throws AWTException {
        Desk.beginWith(image, 320);
        return new Hand();
    }

    @Test
    void aFillGoesToThePlaneOnViewAfterHyperstackToStack() {
        ImagePlus image = Desk.show(field(3, 2));
        IJ.runMacro(
                "Stack.setPosition(1, 2, 2); run('Hyperstack to Stack'); run('Flood Fill...', 'x=5 y=5 value=255');");
        ImagePlus now = WindowManager.getCurrentImage();
        assertEquals(255, now.getStack().getProcessor(now.getCurrentSlice()).get(5, 5), image.getTitle());
    }

    @Test
    void anObjectLeavesAContrastPreviewAPreview() {
        ImagePlus image = Desk.show(Scenes.image(Scenes.discs(400, 140, DISCS).convertToRGB()));
        String before = Pictures.text(image);
        IJ.run("Brightness/Contrast...");
        ContrastAdjuster adjuster = (ContrastAdjuster) WindowManager.getWindow("B&C");
        Function<String, Button> button = label -> buttons(adjuster)
                .filter(one -> one.getLabel().equals(label))
                .findFirst()
                .orElseThrow();
        Consumer<String> push = label ->
                Desk.onEventThread(() -> adjuster.actionPerformed(new ActionEvent(button.apply(label), 0, label)));
        Desk.settle(adjuster);
        push.accept("Auto");
        Desk.await("the preview", () -> !Pictures.text(image).equals(before));
        IJ.run(image, "Object Fill...", "x=60 y=60");
        IJ.run(image, "Measure Objects...", "");
        push.accept("Reset");
        Desk.await("the first pixels", () -> Pictures.text(image).equals(before));
        Desk.onEventThread(adjuster::close);
        assertEquals(1, Stored.of(image).count());
    }

    private static Stream<Button> buttons(Component part) {
        return part instanceof Button button
                ? Stream.of(button)
                : part instanceof Container inner
                        ? Arrays.stream(inner.getComponents()).flatMap(LostWorkIT::buttons)
                        : Stream.empty();
    }

    @Test
    void aBusyMacroDoesNotDeadlockWithTheTool() throws Exception {
        ImagePlus image = field(1, 1);
        tool(image).click(image, 60, 60);
        assertTimeoutPreemptively(
                Duration.ofMinutes(2), () -> IJ.runMacro("for (i = 0; i < 5000; i++) run('Invert');"));
        assertEquals(1, Stored.of(image).count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hide Overlay", "Orthogonal Views"})
    void savingKeepsTheObjectsOrSaysSo(String command) {
        ImagePlus image = Desk.show(field(3, 1));
        IJ.run(image, "Object Fill...", "x=60 y=60");
        IJ.run(command);
        Desk.settle(image.getWindow());
        IJ.runMacro("selectImage(" + image.getID() + "); saveAs('Tiff', '" + folder.resolve("a.tif") + "');");
        Desk.await("the warning", () -> String.valueOf(IJ.getLog()).contains("a.tif WAS SAVED WITHOUT ITS OBJECTS"));
        assertEquals(1, Stored.of(image).count());
        IJ.runMacro("selectImage(" + image.getID() + "); run('Tiff...', 'save=[" + folder.resolve("b.tif") + "]');");
        assertEquals(
                1, Stored.of(IJ.openImage(folder.resolve("b.tif").toString())).count());
    }

    @Test
    void aFillGoesToThePlaneOnViewAfterImageProperties() {
        ImagePlus image = Desk.show(field(6, 1));
        IJ.runMacro(
                "setSlice(5); run('Properties...', 'channels=1 slices=1 frames=6'); run('Object Fill...', 'x=60 y=60');");
        assertEquals(1, Stored.of(image, 5).numberAt(60, 60, 0));
    }

    @Test
    void objectsThatAreMadeInOrthogonalViewsStay() {
        ImagePlus image = Desk.show(field(3, 1));
        IJ.run("Orthogonal Views");
        Desk.await(
                "the views",
                () -> Orthogonal_Views.getInstance() != null
                        && Orthogonal_Views.getInstance().getXZImage().getWindow() != null);
        IJ.run(image, "Object Fill...", "x=60 y=60");
        image.setSlice(3);
        Desk.await("the crosshair's move", () -> Orthogonal_Views.getInstance().getCrossLoc()[2] == 2);
        Desk.settle(image.getWindow());
        Orthogonal_Views.stop();
        assertEquals(1, Stored.of(image).count());
    }

    @Test
    void objectsAreRefusedAfterBin() {
        ImagePlus image = Desk.show(field(1, 1));
        IJ.runMacro("run('Object Fill...', 'x=60 y=60'); run('Bin...', 'x=2 y=2 bin=Average');");
        FillException refusal = assertThrows(
                FillException.class, () -> Mode.MEASURE.command(image, Map.of()).execute());
        assertTrue(refusal.getMessage().contains("binned"), refusal.getMessage());
    }

    @Test
    void inAMovieDeleteTakesOneFrameAndTheButtonsTakeAll() throws Exception {
        ImagePlus movie = field(1, 3);
        Hand hand = tool(movie);
        IJ.run(movie, "Object Fill...", "seeds=[60 60; 200 60] stack");
        movie.setT(2);
        hand.click(movie, 60, 60);
        hand.type(KeyEvent.VK_DELETE);
        assertEquals(
                List.of(2, 1, 2),
                IntStream.rangeClosed(1, 3)
                        .mapToObj(t -> Stored.of(movie, t).numbers().size())
                        .toList());
        for (String button : List.of("Measure", "ROI Manager", "ROI Manager", "Labels")) hand.use(button);
        assertEquals(
                List.of(5, 5, 3),
                List.of(
                        ResultsTable.getResultsTable().size(),
                        RoiManager.getInstance().getCount(),
                        WindowManager.getImage("stack-labels").getNFrames()));
    }

    @Test
    void saveObjectsAsksBeforeItOverwrites() throws Exception {
        ImagePlus image = Desk.show(field(1, 1));
        IJ.run(image, "Object Fill...", "x=60 y=60");
        Path file = Files.writeString(folder.resolve("RoiSet.zip"), "earlier work");
        JDialog dialog = Desk.dialog(Mode.SAVE);
        Desk.enter(dialog, "file", file.toString());
        EventQueue.invokeLater(
                () -> Desk.find(dialog, "OK", AbstractButton.class).doClick(0));
        Desk.await(
                "the question",
                () -> Arrays.stream(Window.getWindows())
                        .anyMatch(window -> window.isShowing() && window instanceof Dialog other && other.isModal()));
        assertEquals("earlier work", Files.readString(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"roiManager('Measure');", "roiManager('Select', 1); run('Measure');"})
    void rowsThatImageJAddsAfterOursStandUnderTheirOwnHeadings(String measure) throws Exception {
        IJ.run("Clear Results");
        ImagePlus image = field(1, 1);
        Hand hand = tool(image);
        hand.click(image, 60, 60);
        hand.click(image, 200, 60);
        for (String button : List.of("Measure", "ROI Manager")) hand.use(button);
        IJ.runMacro(measure);
        List<String> headings = List.of(IJ.getTextPanel().getColumnHeadings().split("\t"));
        String[] ours = IJ.getTextPanel().getLine(1).split("\t");
        String[] added =
                IJ.getTextPanel().getLine(IJ.getTextPanel().getLineCount() - 1).split("\t");
        assertTrue(IJ.getTextPanel().getLineCount() > 2);
        for (String heading : List.of("Area", "Mean", "Max")) {
            assertEquals(ours[headings.indexOf(heading)], added[headings.indexOf(heading)], heading);
        }
    }

    @Test
    void undoWorksAfterAnalyzeParticlesAndACancelledFilter() throws Exception {
        ImagePlus image = field(1, 1);
        Hand hand = tool(image);
        hand.click(image, 60, 60);
        hand.click(image, 200, 60);
        IJ.runMacro("setThreshold(120, 255); run('Analyze Particles...', 'size=50-Infinity'); resetThreshold();");
        hand.type(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        Desk.await("one object", () -> Stored.of(image).count() == 1);
        IJ.doCommand("Gaussian Blur...");
        GenericDialog filter = Desk.question(GenericDialog.class, "Gaussian");
        Desk.onEventThread(() -> filter.windowClosing(new WindowEvent(filter, WindowEvent.WINDOW_CLOSING)));
        Desk.await("the filter's end", () -> !image.isLocked());
        IJ.run("Undo");
        Desk.await("no object", () -> Stored.of(image).count() == 0);
    }

    @Test
    void theToolNeitherMeasuresNorRecoloursUnasked() throws Exception {

        Settings.save("object", OptionText.split("measure"));
        ImagePlus image = field(1, 1);
        Hand hand = tool(image);
        hand.click(image, 60, 60);
        int color = Stored.of(image).color(1);
        hand.use("sky blue");
        hand.click(image, 130, 120);
        hand.type(KeyEvent.VK_DELETE);
        hand.use("green");
        assertEquals(
                List.of(color, 0),
                List.of(
                        Stored.of(image).color(1),
                        ResultsTable.getResultsTable().size()));
    }

    @Test
    void layersAndClassesSurviveTheRoiManager() {
        ImagePlus image = Desk.show(field(1, 1));
        IJ.run(image, "Object Fill...", "x=60 y=60 similar layer=nuclei class=brown");
        IJ.run(image, "Convert Objects...", "layer=nuclei output=manager");
        RoiManager.getInstance().save(folder.resolve("RoiSet.zip").toString());
        RoiManager.getInstance().reset();
        RoiManager.getInstance().open(folder.resolve("RoiSet.zip").toString());
        ImagePlus other = Desk.show(field(1, 1));
        IJ.run(other, "From ROI Manager", "");
        assertEquals(
                List.of("brown false", "brown true", "brown true"),
                Stored.of(other, "nuclei", 1).layer().in(1).stream()
                        .map(object -> object.category.name + " " + object.provenance.isGuess())
                        .toList());
    }

    @Test
    void aClosedImageIsLetGo() throws Exception {
        ImagePlus image = field(1, 1);
        Hand hand = tool(image);
        hand.click(image, 60, 60);
        hand.use("Find Similar");
        WeakReference<Object> pixels = new WeakReference<>(image.getProcessor().getPixels());
        image.changes = false;
        Desk.onEventThread(image::close);
        Desk.show(field(1, 1));
        Desk.await("the pixels' end", () -> {
            System.gc();
            return pixels.get() == null;
        });
    }
}
