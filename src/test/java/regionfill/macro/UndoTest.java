package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.process.ColorProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** Edit &gt; Undo, Undo Fill and Redo Fill. */
class UndoTest {
    private static final String UNDO = "run('Undo Fill');";
    private static final String REDO = "run('Redo Fill');";

    private static String flood(String options) {
        return Macros.call("Flood Fill...", "x=0 y=0 " + options);
    }

    private static String after(String macro, ImagePlus image) {
        return Pictures.text(Macros.run(macro, image).active());
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "16", "32"})
    void editUndoRestoresOnePlane(String type) {
        assertEquals("1 2 | 1 2", after(flood("value=5") + "run('Undo');", Pictures.of(type, "1 2 | 1 2")));
    }

    @Test
    void editUndoFindsTheRightSlice() {
        assertEquals(
                "5 2 | 3 4",
                after(flood("value=5") + flood("slice=2 value=7") + "run('Undo');", Pictures.of("8", "1 2 | 3 4")));
        assertEquals("1 2 | 3 4", after(flood("value=5") + "setSlice(2); run('Undo');", Pictures.of("8", "1 2 | 3 4")));
        assertEquals(
                "3 2 | 3 4",
                after(
                        flood("value=3") + flood("connectivity=6 value=7") + "run('Undo');",
                        Pictures.of("8", "1 2 | 3 4")));
    }

    @ParameterizedTest
    @ValueSource(strings = {UNDO, "run('Undo');"})
    void everyOutputThatChangesSomethingIsOneStep(String undo) {
        ImagePlus image = Pictures.of("8", "1 2 | 1 2");
        image.setRoi(0, 0, 2, 1);
        image.setOverlay(new Overlay(new Line(0, 0, 1, 0)));
        List<String> states = new ArrayList<>(List.of(state(image)));
        for (String options : List.of(
                "value=5",
                "connectivity=6 output=overlay",
                "output=selection",
                "connectivity=6 output=selection",
                "connectivity=6 grow=1 output=selection",
                "connectivity=6 value=6")) {
            Macros.run(flood(options) + flood("output=none") + flood("output=mask"), image);
            states.add(state(image));
        }
        for (int step = states.size() - 2; step >= 0; step--) {
            assertEquals(states.get(step), state(Macros.run(undo, image).active()));
        }
        for (String state : states.subList(1, states.size())) {
            assertEquals(state, state(Macros.run(REDO, image).active()));
        }
    }

    private static String state(ImagePlus image) {
        return Pictures.text(image)
                + image.getRoi()
                + Arrays.toString(image.getOverlay().toArray())
                + image.getProp("fill.history");
    }

    @Test
    void editUndoStillTakesBackImageJsOwnLaterEdit() {
        ImagePlus image = Pictures.of("8", "1 2");
        assertEquals("5 2", after(flood("value=5") + "run('Invert'); run('Undo');", image));
    }

    @Test
    void editUndoTakesBackAnOverlayAndNotTheEditBeforeIt() {
        ImagePlus image = Pictures.of("8", "1 2");
        assertEquals("5 2", after(flood("value=5") + flood("output=overlay") + "run('Undo');", image));
        assertEquals(0, image.getOverlay().size());
    }

    @Test
    void editUndoPutsTheHistoryRight() {
        assertNull(Macros.run(flood("value=5") + "run('Undo');", Pictures.of("8", "1 2"))
                .active()
                .getProp("fill.history"));
    }

    @Test
    void theContrastSlidersDoNotBringOldPixelsBack() {
        ImagePlus image = Pictures.of("rgb", "#010101 | #010101");
        ColorProcessor shown = (ColorProcessor) image.getProcessor();
        shown.snapshot();
        shown.caSnapshot(true);
        Macros.run(flood("connectivity=6 value=5"), image);
        shown.reset();
        assertEquals("#050505 | #050505", Pictures.text(image));
    }

    @Test
    void manyStepsBackAndForth() {
        ImagePlus image = Pictures.of("32", "nan 2 | nan 4");
        Macros.run(flood("connectivity=6 value=5") + flood("tolerance=3 value=6"), image);
        String history = image.getProp("fill.history");
        assertEquals("5 2 | 5 4", after(UNDO, image));
        assertEquals("nan 2 | nan 4", after(UNDO, image));
        assertNull(image.getProp("fill.history"));
        Macros.refused(UNDO, "no fill to undo", image);
        assertEquals("6 6 | 5 4", after(REDO + REDO, image));
        assertEquals(history, image.getProp("fill.history"));
        Macros.run(UNDO + flood("value=9"), image);
        Macros.refused(REDO, "no fill to redo", image);
    }

    @ParameterizedTest
    @ValueSource(strings = {UNDO, "run('Undo');"})
    void aLutComesBack(String undo) {
        ImagePlus image = Pictures.withPalette("0 1", 0xff0000, 0x00ff00);
        byte[] table = image.getProcessor().getLut().getBytes();
        assertEquals("0 1", after(flood("color=#123456") + undo, image));
        assertArrayEquals(table, image.getProcessor().getLut().getBytes());
    }

    @Test
    void anEditOfTheFilledPixelsStopsItButOneElsewhereDoesNot() {
        ImagePlus image = Pictures.of("8", "1 5 1 9");
        assertEquals(
                "1 7 1 8", after(flood("tolerance=4 value=5") + "setPixel(3, 0, 8); setPixel(1, 0, 7);" + UNDO, image));
        Macros.run(flood("value=2") + "setPixel(0, 0, 3);", image);
        Macros.refused(UNDO, "something else has edited", image);
    }
}
