package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import regionfill.command.ClassKey;
import regionfill.command.option.Options;
import regionfill.control.FillException;
import regionfill.testing.Pictures;
import regionfill.testing.Scenes;
import regionfill.testing.Stored;
import regionfill.ui.Mode;

/** The Commands as Fiji's scripts reach them. */
class SciJavaTest {
    private static Context context;

    @BeforeAll
    static void start() {
        context = new Context(
                CommandService.class,
                ClassKey.class,
                org.scijava.convert.ConvertService.class,
                org.scijava.prefs.PrefService.class);
    }

    @AfterAll
    static void stop() {
        context.dispose();
    }

    private static ImagePlus run(Mode mode, Map<String, Object> inputs) throws Exception {
        return (ImagePlus) context.service(CommandService.class)
                .run(mode.type.getName(), true, inputs)
                .get()
                .getOutput("result");
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void macroKeysAreTheInputsThatSciJavaListsInItsOrder(Mode mode) {
        List<String> listed = new ArrayList<>();
        for (var input : new CommandInfo(mode.type).inputs()) {
            listed.add(input.getName().replace("className", "class") + ": " + input.getLabel());
        }
        Options.Without dropped = mode.type.getAnnotation(Options.Without.class);
        listed.removeIf(input -> input.startsWith("image:")
                || (dropped != null && List.of(dropped.value()).contains(input.split(":")[0])));
        assertEquals(
                listed,
                mode.options().values().stream()
                        .map(option -> option.key + ": " + option.label)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(
            value = Mode.class,
            names = {"CLASSIFY", "MEASURE", "LEARN", "OPEN", "FOLDER", "RESULTS", "SAVE_RECIPE", "APPLY_RECIPE"},
            mode = EnumSource.Mode.EXCLUDE)
    void eachRunsThroughTheCommandService(Mode mode) throws Exception {
        ImagePlus image = Pictures.of("8", "255 255 0");
        Map<String, Object> inputs = new HashMap<>(Map.of("image", image, "x", 0, "y", 0.0, "value", 9));
        String expected = "9 9 0";
        switch (mode) {
            case BOUNDARY -> inputs.putAll(Map.of("boundary", 0, "gap", 0));
            case OBJECT -> {
                inputs.putAll(Map.of("include", "1 0", "exclude", "2 0", "output", "image"));
            }
            case OBJECTS, FALSE_COLOR, LABELS, EDIT -> {
                run(Mode.LABELS, Map.of("image", image));
                inputs = mode == Mode.EDIT
                        ? Map.of("image", image, "objects", "255", "delete", true)
                        : mode == Mode.FALSE_COLOR ? Map.of("image", image, "color", "red") : Map.of("image", image);
                expected = mode == Mode.FALSE_COLOR ? "#ff0000 #ff0000 #000000" : "255 255 0";
            }
            case HILL -> inputs.putAll(Map.of("floor", "50%", "output", "image"));
            case TINT -> {
                inputs = Map.of("image", image, "x", 0, "y", 0, "color", "red");
                expected = "#ff0000 #ff0000 #000000";
            }
            case MATTE ->
                inputs = Map.of("image", image, "whole", true, "source", Pictures.of("8", "9 9 9"), "weight", image);
            case INPAINT, SHOW_INPAINTED -> {
                image = Pictures.of("8", "9 255 9");
                inputs = Map.of("image", image, "mask", Pictures.of("8", "0 1 0"), "output", "image");
                expected = "9 9 9";
                if (mode == Mode.SHOW_INPAINTED) {
                    run(Mode.INPAINT, inputs);
                    inputs = Map.of("image", image);
                }
            }
            case SHAPE -> inputs = Map.of("image", image, "polygon", "0 0 2 0 2 1 0 1", "value", 9);
            case SAVE -> {
                image.setOverlay(new Overlay(new Roi(0, 0, 2, 1)));
                inputs = Map.of("image", image, "file", "target/saved.zip");
                expected = "255 255 0";
            }
            case CONVERT -> {
                inputs = Map.of("image", image);
                expected = "15 15 0";
            }
            case UNDO, REDO -> {
                run(Mode.FLOOD, inputs);
                inputs = Map.of("image", image);
                if (mode == Mode.REDO) run(Mode.UNDO, inputs);
                if (mode == Mode.UNDO) expected = "255 255 0";
            }
            default -> {}
        }
        assertEquals(expected, Pictures.text(run(mode, inputs)));
    }

    @Test
    void soDoTheStepsFromObjectsToAFolder(@TempDir Path folder) throws Exception {
        ImagePlus image = Scenes.image(Scenes.discs(200, 80, 30, 40, 10, 80, 40, 20, 150, 40, 19));
        IJ.saveAsTiff(image, folder.resolve("a.tif").toString());
        run(Mode.OBJECT, Map.of("image", image, "seeds", "30 40; 80 40; 150 40"));
        run(Mode.EDIT, Map.of("image", image, "objects", "1", "class", "small"));
        run(Mode.EDIT, Map.of("image", image, "objects", "2", "className", "large"));
        run(Mode.CLASSIFY, Map.of("image", image));
        run(Mode.SAVE, Map.of("image", image));
        image.setOverlay(null);
        run(Mode.OPEN, Map.of("image", image));
        ResultsTable.getResultsTable().reset();
        run(Mode.MEASURE, Map.of("image", image, "of", "large"));
        assertArrayEquals(new double[] {2, 3}, ResultsTable.getResultsTable().getColumn("Object"));
        run(Mode.LEARN, Map.of("image", image));
        run(Mode.FOLDER, Map.of("input", folder.toString(), "model", image.getProp("fill.model")));
        assertTrue(Files.readString(folder.resolve("objects/summary.csv")).contains("a.tif,3,"));
        run(Mode.FOLDER, Map.of("input", folder.toString(), "like", image, "smaller", 600));
        assertTrue(Files.readString(folder.resolve("objects/index.html")).contains("<th>like</th><td>a.tif"));
        run(Mode.RESULTS, Map.of("folder", folder.toString()));
        run(Mode.SAVE_RECIPE, Map.of("image", image));
        run(Mode.EDIT, Map.of("image", image, "objects", "3", "noclass", true));
        run(Mode.SHAPE, Map.of("image", image, "ellipse", "115 12 8", "output", "objects"));
        run(
                Mode.APPLY_RECIPE,
                Map.of("image", image, "file", folder.resolve("a.recipe").toString()));
        assertEquals(
                List.of(true, false),
                List.of(
                        Stored.of(image).layer().get(1, 3).category.isNone(),
                        Stored.of(image).layer().get(1, 4).category.isNone()));
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void noneTakesOverFijisMenuOrRemembers(Mode mode) {
        CommandInfo info = context.service(CommandService.class).getCommand(mode.type);
        assertTrue(info.isValid() && info.canRunHeadless() && info.getMenuPath().isEmpty());
        info.inputs().forEach(input -> assertFalse(input.isPersisted(), input.getName()));
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void fijisRecorderLeavesItAlone(Mode mode) {
        assertTrue(context.service(CommandService.class).getCommand(mode.type).is("no-record"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"image", "mask"})
    void aHiddenImageGetsNoDisplay(String output) throws Exception {
        try (Context withDisplays = new Context(
                CommandService.class,
                org.scijava.display.DisplayService.class,
                org.scijava.convert.ConvertService.class,
                org.scijava.prefs.PrefService.class)) {
            CommandModule module = withDisplays
                    .service(CommandService.class)
                    .run(
                            Mode.FLOOD.type.getName(),
                            true,
                            "image",
                            Pictures.of("8", "0"),
                            "x",
                            0,
                            "y",
                            0,
                            "output",
                            output)
                    .get();
            assertTrue(module.isOutputResolved("result"));
            assertNotNull(module.getOutput("result"));
            assertEquals(
                    List.of(),
                    withDisplays
                            .service(org.scijava.display.DisplayService.class)
                            .getDisplays());
        }
    }

    @Test
    void badInputIsCheckedOnThisRouteToo() {
        Map<String, Object> inputs = Map.of("image", Pictures.of("8", "0"), "x", 0, "y", 0, "output", "stack");
        assertInstanceOf(
                FillException.class,
                assertThrows(ExecutionException.class, () -> run(Mode.FLOOD, inputs))
                        .getCause()
                        .getCause());
    }
}
