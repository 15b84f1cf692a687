package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.plugin.frame.RoiManager;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import regionfill.command.option.OptionText;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.ui.Mode;
import regionfill.ui.samples.Samples;

/** The dialogs in a real ImageJ. Pictures of them go to target/screenshots. */
@Tag("window")
class DialogIT {
    @BeforeEach
    void start() {
        Desk.start();
    }

    @AfterEach
    void tidy() {
        Desk.tidy();
    }

    private static ImagePlus sampleFor(Mode mode) {
        ImagePlus image = Desk.show(Samples.open(mode == Mode.HILL || mode == Mode.CONVERT ? "nuclei" : "figure"));
        if (mode == Mode.SHAPE) image.setRoi(new OvalRoi(200, 20, 90, 90));
        return image;
    }

    @ParameterizedTest
    @EnumSource(
            value = Mode.class,
            names = {
                "UNDO",
                "REDO",
                "LABELS",
                "EDIT",
                "SAVE",
                "OBJECTS",
                "FALSE_COLOR",
                "OBJECT",
                "CLASSIFY",
                "MEASURE",
                "LEARN",
                "OPEN",
                "FOLDER",
                "RESULTS",
                "SAVE_RECIPE",
                "APPLY_RECIPE",
                "INPAINT",
                "SHOW_INPAINTED"
            },
            mode = EnumSource.Mode.EXCLUDE)
    void whatIsRecordedReplaysToTheSamePixels(Mode mode) throws Exception {
        if (mode == Mode.MATTE) Desk.show(Samples.open("sem")).setTitle("a \"grain\" [1]");
        ImagePlus image = sampleFor(mode);
        JDialog dialog = Desk.dialog(mode);
        assertTrue(dialog.getTitle().endsWith(image.getTitle()), dialog.getTitle());
        Map<String, String> typed =
                switch (mode) {
                    case FLOOD -> Map.of("tolerance", "60", "color", "orange");
                    case BOUNDARY -> Map.of("tolerance", "30", "color", "orange", "pattern", "crosshatch");
                    case HILL -> Map.of("color", "cyan", "paint", "tint", "output", "image");
                    case MATTE -> Map.of("source", "a \"grain\" [1]", "weight", "figure", "auto", "off");
                    case SHAPE -> Map.of("color", "red", "antialias", "true", "opacity", "60");
                    case CONVERT -> Map.of("bits", "5");
                    default -> Map.of("color", "#ff8000");
                };
        typed.forEach((key, text) -> Desk.enter(dialog, key, text));
        if (mode.options().containsKey("x")) {
            Desk.click(
                    image,
                    mode == Mode.SOFT ? 245 : 230,
                    mode == Mode.SOFT ? 178 : 48 + (mode == Mode.HILL ? 22 : 0),
                    0);
        }
        if (mode != Mode.CONVERT) Desk.awaitMessage(dialog, "pixels");
        Desk.screenshot(mode.id(), image.getWindow(), dialog);
        if (mode != Mode.CONVERT) Desk.press(dialog, "more");
        Desk.screenshot(mode.id() + "-more", dialog);
        assertTrue(
                dialog.getHeight() <= 720 && dialog.getWidth() <= 900,
                dialog.getSize().toString());
        String line = Desk.recorded(() -> Desk.press(dialog, "OK"));
        Desk.await(
                "the result",
                () -> mode != Mode.HILL && mode != Mode.CONVERT
                        || WindowManager.getImageCount() == 2 && IJ.getImage() != image);
        String filled = Pictures.text(mode == Mode.HILL || mode == Mode.CONVERT ? IJ.getImage() : image);
        assertNotEquals(Pictures.text(sampleFor(mode)), filled);
        if (mode == Mode.MATTE) {
            line = line.replace("weight=figure", "weight=" + IJ.getImage().getTitle());
        }
        assertNull(IJ.runMacro(line));
        assertEquals(filled, Pictures.text(IJ.getImage()), line);
    }

    private static boolean shows(JDialog dialog, String key) {
        return Desk.find(dialog, key, JComponent.class).isShowing();
    }

    @Test
    void onlyWhatAppliesIsShownAndOnlyThatIsUsed() {
        ImagePlus image = sampleFor(Mode.HILL);
        JDialog dialog = Desk.dialog(Mode.HILL);
        assertTrue(shows(dialog, "measure"));
        Desk.enter(dialog, "output", "image");
        Desk.press(dialog, "more");
        Desk.enter(dialog, "pattern", "dots");
        assertTrue(shows(dialog, "spacing") && !shows(dialog, "density") && !shows(dialog, "stencil"));
        Desk.enter(dialog, "output", "selection");
        assertTrue(Stream.of("stencil", "pattern", "spacing", "color", "slice", "feather")
                .noneMatch(key -> shows(dialog, key)));
        Desk.click(image, 60, 60, 0);
        assertEquals("run(\"Hill Fill...\", \"x=60 y=60 auto\");", Desk.recorded(() -> Desk.press(dialog, "OK")));
        assertNull(WindowManager.getWindow("Log"));
    }

    @Test
    void rememberedSettingsAreOnView() throws Exception {
        ImagePlus image = Desk.show(IJ.createImage("stack", "8-bit black", 200, 100, 3));
        JDialog dialog = Desk.dialog(Mode.FLOOD);
        assertTrue(shows(dialog, "tolerance") && !shows(dialog, "upper"));
        Desk.enter(dialog, "upper", "5");
        Desk.enter(dialog, "border", "true");
        Desk.enter(dialog, "stack", "true");
        Desk.enter(dialog, "value", "3");
        Desk.awaitMessage(dialog, "In this plane alone: 20000 pixels");
        Desk.recorded(() -> Desk.press(dialog, "OK"));

        JDialog again = Desk.dialog(Mode.FLOOD);
        assertTrue(shows(again, "upper")
                && !Desk.find(again, "tolerance", JComponent.class).isEnabled());
        Desk.click(image, 10, 10, 0);
        Desk.awaitMessage(again, "pixels");
        Desk.enter(again, "everywhere", "true");
        Desk.awaitMessage(again, "No seed is used");
        Desk.screenshot("flood-remembered", again);
        image.setSlice(2);
        Desk.await("no preview of the first slice", () -> image.getCanvas().getShowAllList() == null);
        Desk.enter(again, "everywhere", "false");
        assertTrue(Desk.recorded(() -> Desk.press(again, "OK")).contains("x=10 y=10"));
    }

    @Test
    void seedsAddUpAndStayInTheirSlices() {
        ImagePlus image = Desk.show(IJ.createImage("stack", "8-bit black", 200, 100, 3));
        JDialog dialog = Desk.dialog(Mode.FLOOD);
        Desk.enter(dialog, "value", "9");
        Desk.click(image, 10, 10, 0);
        image.setSlice(3);
        Desk.click(image, 20, 20, InputEvent.SHIFT_DOWN_MASK);
        image.setSlice(2);
        Desk.press(dialog, "3d");
        assertEquals(
                "run(\"Flood Fill...\", \"seeds=[10 10 1; 20 20] slice=3 value=9 connectivity=6\");",
                Desk.recorded(() -> Desk.press(dialog, "OK")));
    }

    @Test
    void thePreviewLeavesTheRoiManagersOnView() throws Exception {
        ImagePlus image = Desk.show(Samples.open("crowded"));
        IJ.run("Object Fill...", "seeds=[100 100; 200 200; 300 300; 400 100] output=manager");
        RoiManager.getInstance().runCommand(image, "Show All with labels");
        Overlay listed = image.getCanvas().getShowAllList();
        Desk.show(image);
        JDialog dialog = Desk.dialog(Mode.OBJECT);
        for (int x = 60; x < 500; x += 40) Desk.click(image, x, 150, InputEvent.SHIFT_DOWN_MASK);
        Desk.await(
                "the preview beside them",
                () -> image.getCanvas().getShowAllList().size() == listed.size() + 1);
        Desk.awaitMessage(dialog, "objects");
        Desk.press(dialog, "more");
        Desk.screenshot("object", image.getWindow(), dialog);
        Desk.press(dialog, "Cancel");
        Desk.await("the list as it was", () -> image.getCanvas().getShowAllList() == listed);
    }

    @Test
    void matteFillStartsReadyForAMicrograph() {
        ImagePlus source = Desk.show(Samples.open("nuclei"));
        ImagePlus image = Desk.show(IJ.createImage("ground", "16-bit black", 200, 100, 1));
        JDialog dialog = Desk.dialog(Mode.MATTE);
        Desk.awaitMessage(dialog, "Click the object in \"nuclei\"");
        Desk.click(source, 60, 60, 0);
        assertEquals(
                "run(\"Matte Fill...\", \"x=60 y=60 source=nuclei at=[40 -10]\");",
                Desk.recorded(() -> Desk.press(dialog, "OK")));
        assertEquals(2000, Integer.parseInt(image.getProp("fill.pixels")), 300);
    }

    @Test
    void aClickInTheWeightImageTakesOneHillAsItIs() {
        Desk.show(Samples.open("sem"));
        ImagePlus weights = Desk.show(IJ.createImage("sem-weight", "8-bit black", 320, 240, 1));
        IJ.run("Shape Fill...", "ellipse=[60 60 20] value=200");
        IJ.run("Shape Fill...", "ellipse=[160 60 20] value=200");
        Desk.show(IJ.createImage("ground", "8-bit black", 320, 240, 1));
        JDialog dialog = Desk.dialog(Mode.MATTE);
        Desk.click(weights, 160, 60, 0);
        assertEquals(
                "run(\"Matte Fill...\", \"x=160 y=60 weight=sem-weight source=sem\");",
                Desk.recorded(() -> Desk.press(dialog, "OK")));
    }

    @Test
    void aThresholdAndACalibrationAreTickedWhereTheImageHasThem() {
        ImagePlus image = Pictures.of("16", "1000 4000");
        image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-1024, 1}, "HU");
        Desk.show(image).getProcessor().setThreshold(0, 2000, ImageProcessor.RED_LUT);
        JDialog dialog = Desk.dialog(Mode.FLOOD);
        assertTrue(Desk.find(dialog, "threshold", JCheckBox.class).isSelected()
                && Desk.find(dialog, "calibrated", JCheckBox.class).isSelected());
    }

    @Test
    void theMenuLeadsFromNoObjectsToAFalseColouredCopy() throws Exception {
        ImagePlus image = Desk.show(Samples.open("tissue"));
        IJ.doCommand("False-Colour Objects...");
        Desk.window(JDialog.class, "Fill Tool");
        Desk.show(image);
        IJ.run("Shape Fill...", "ellipse=[200 200 90] output=objects");
        for (Mode mode : List.of(Mode.OBJECTS, Mode.LABELS, Mode.EDIT)) Desk.screenshot(mode.id(), Desk.dialog(mode));
        JDialog dialog = Desk.dialog(Mode.FALSE_COLOR);
        Desk.awaitMessage(dialog, "pixels");
        Desk.screenshot("false-colour", image.getWindow(), dialog);
        assertEquals(
                "run(\"False-Colour Objects...\", \"paint=wash\");", Desk.recorded(() -> Desk.press(dialog, "OK")));
        Desk.await("the copy", () -> WindowManager.getImageCount() == 2);
        IJ.run("Select Fill Tool", "mode=flood");
    }

    @Test
    void undoAndRedoAreRecorded() {
        ImagePlus image = Desk.show(Pictures.of("8", "1 2"));
        IJ.runMacro(Macros.call("Flood Fill...", "x=0 y=0 value=5"));
        String undo = Desk.recorded(() -> IJ.doCommand("Undo Fill"));
        String redo = Desk.recorded(() -> IJ.doCommand("Redo Fill"));
        IJ.runMacro(undo);
        assertEquals("1 2", Pictures.text(image));
        IJ.runMacro(redo);
        assertEquals("5 2", Pictures.text(image));
    }

    @Test
    void cancelLeavesNoTrace() throws Exception {
        ImagePlus image = sampleFor(Mode.SHAPE);
        Roi selection = image.getRoi();
        String before = Pictures.text(image);
        JDialog dialog = Desk.dialog(Mode.FLOOD);
        Desk.click(image, 5, 5, 0);
        Desk.awaitMessage(dialog, "outside the selection");
        Desk.click(image, 245, 64, 0);
        Desk.await("a preview", () -> image.getCanvas().getShowAllList() != null);
        Desk.press(dialog, "Help");
        Desk.screenshot("help", Desk.window(JDialog.class, "Flood Fill Help"));
        JDialog help = Desk.window(JDialog.class, "Flood Fill Help");
        Desk.await("the help to be active", help::isActive);
        new Hand().type(KeyEvent.VK_ESCAPE);
        Desk.await("Esc to close the help", () -> !help.isShowing());
        Desk.press(dialog, "Cancel");
        Desk.await("the preview to go", () -> image.getCanvas().getShowAllList() == null);
        assertEquals(before, Pictures.text(image));
        assertSame(selection, image.getRoi());
        assertFalse(image.changes);
        assertNull(image.getOverlay());
        assertTrue(List.of(image.getCanvas().getMouseListeners()).contains(image.getCanvas()));
    }

    @Test
    void aPickedColourIsRememberedButTheSeedIsNot() {
        ImagePlus image = sampleFor(Mode.FLOOD);
        JDialog first = Desk.dialog(Mode.FLOOD);
        Desk.press(first, "color pick");
        Desk.click(image, 36, 180, 0);
        Desk.click(image, 69, 180, 0);
        assertEquals(
                "run(\"Flood Fill...\", \"x=69 y=180 color=#d62728\");", Desk.recorded(() -> Desk.press(first, "OK")));
        JDialog second = Desk.dialog(Mode.FLOOD);
        assertEquals("#d62728", Desk.find(second, "color", JTextField.class).getText());
        assertEquals("", Desk.find(second, "x", JTextField.class).getText());
        image.changes = false;
        image.close();
        Desk.await("the dialog to close with its image", () -> !second.isShowing());
    }

    @Test
    void aSliderSpansTheImagesOwnRange() {
        Desk.show(Pictures.of("16", "1000 4000"));
        JDialog dialog = Desk.dialog(Mode.FLOOD);
        JSlider slider = Desk.find(dialog, "tolerance slider", JSlider.class);
        Desk.onEventThread(() -> slider.setValue(slider.getMaximum()));
        assertEquals("3000", Desk.find(dialog, "tolerance", JTextField.class).getText());
    }

    @Test
    void aCompositeOnScreenKeepsItsRangesAndIsCopiedAsShown() {
        CompositeImage image = new CompositeImage(Pictures.of("16", "10 900 | 20 1500 | 30 2500"), IJ.COMPOSITE);
        for (int c = 1; c <= 3; c++) image.setChannelLut(new LUT(image.getChannelLut(c), 0, 1000 * c), c);
        Desk.show(image);
        IJ.runMacro(Macros.call("Flood Fill...", "x=0 y=0 value=5"));
        assertArrayEquals(
                new double[] {1000, 2000, 3000},
                Arrays.stream(image.getLuts()).mapToDouble(lut -> lut.max).toArray());
        image.setMode(IJ.GRAYSCALE);
        image.getProcessor().invertLut();
        image.updateAndDraw();
        int shown = new ColorProcessor(image.getImage()).get(1);
        IJ.runMacro(Macros.call("Flood Fill...", "x=0 y=0 color=red"));
        assertEquals(shown, IJ.getImage().getProcessor().get(1));
    }

    @Test
    void aPreviewIsNotSavedWithTheImage(@TempDir Path folder) {
        ImagePlus image = sampleFor(Mode.FLOOD);
        Desk.dialog(Mode.FLOOD);
        Desk.click(image, 36, 180, 0);
        Desk.await("a preview", () -> image.getCanvas().getShowAllList() != null);
        String file = folder.resolve("figure.tif").toString();
        IJ.run("Tiff...", "save=[" + file + "]");
        assertNull(IJ.openImage(file).getOverlay());
    }

    @Test
    void aMaskKeepsItsPixelsWhateverThePreferences() {
        Desk.show(Pictures.of("8", "1 2"));
        Prefs.useInvertingLut = true;
        IJ.runMacro(Macros.call("Flood Fill...", "x=0 y=0 output=mask"));
        // It stays off for as long as any thread is showing an image.
        Desk.await("the preference to be back", () -> Prefs.useInvertingLut);
        Prefs.useInvertingLut = false;
        assertEquals("255 0", Pictures.text(IJ.getImage()));
        assertEquals(!Prefs.blackBackground, IJ.getImage().isInvertedLut());
    }

    @Test
    void closingTheImageStopsItsFill() {
        ImagePlus[] image = new ImagePlus[1];
        ImageStack stack = new ImageStack(9, 9) {
            @Override
            public Object getPixels(int n) {
                if (n == 2 && image[0] != null && image[0].isLocked() && image[0].getWindow() != null) image[0].close();
                return super.getPixels(n);
            }
        };
        for (int z = 0; z < 3; z++) stack.addSlice(new ByteProcessor(9, 9));
        byte[] first = (byte[]) stack.getPixels(1);
        image[0] = Desk.show(new ImagePlus("doomed", stack));
        assertThrows(
                CancellationException.class,
                Mode.FLOOD.command(image[0], OptionText.split("x=0 y=0 connectivity=6 value=1"))::run);
        assertArrayEquals(new byte[81], first);
        assertFalse(image[0].isLocked());
    }
}
