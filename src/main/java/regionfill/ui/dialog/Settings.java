package regionfill.ui.dialog;

import ij.Prefs;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import regionfill.command.option.OptionText;
import regionfill.control.FillException;
import regionfill.ui.Mode;

/** What the dialogs and the tool remember, in ImageJ's preferences. It is stored as macro options, so it stays valid. */
public final class Settings {
    private static final String PREFIX = "regionfill.";
    private static final String OLD_TOOL = "tool.";

    /** These belong to one image, and would be wrong on the next. */
    private static final List<String> FORGOTTEN = Arrays.asList(
            "x",
            "y",
            "seeds",
            "channel",
            "slice",
            "frame",
            "dyes",
            "absorbed",
            "weight",
            "source",
            "sourceslice",
            "sourceframe",
            "at",
            "zoom",
            "angle",
            "marks",
            "whole",
            "blend",
            "tile",
            "transparent",
            "polygon",
            "ellipse",
            "path",
            "loop",
            "mask",
            "border",
            "threshold",
            "calibrated",
            "include",
            "exclude",
            "examples",
            "avoid",
            "object",
            "objects",
            "subtract",
            "labels",
            "delete",
            "merge",
            "split",
            "layer",
            "class",
            "noclass",
            "of",
            "into",
            "around",
            "within",
            "inner",
            "outer",
            "unlike",
            "replace",
            "model",
            "cut",
            "onward",
            "accept",
            "smaller",
            "larger",
            "empty",
            "complete",
            "input",
            "like",
            "recipe",
            "update",
            "where",
            "mother",
            "folder",
            "file");

    /** The tool has these apart from the dialog, since each click would add rows. */
    private static final List<String> MEASURING = Arrays.asList("measure", "eachchannel");

    private static final String TOOL_MEASURING = "toolmeasure.";

    private Settings() {}

    public static Map<String, String> load(String name, Mode mode) {
        try {
            Map<String, String> options = OptionText.split(Prefs.get(PREFIX + name, mode.firstSettings));
            mode.command(null, options);
            return options;
        } catch (FillException damaged) {
            return OptionText.split(mode.firstSettings);
        }
    }

    /** The same as the dialog's, but for measuring. Release 1.0.0 kept the tool's apart, and those hold until either is next saved. */
    public static Map<String, String> loadForTool(Mode mode) {
        if (Prefs.get(PREFIX + OLD_TOOL + mode.id(), null) != null) return load(OLD_TOOL + mode.id(), mode);
        Map<String, String> options = load(mode.id(), mode);
        options.keySet().removeAll(MEASURING);
        List<String> own =
                Arrays.asList(Prefs.get(PREFIX + TOOL_MEASURING + mode.id(), "").split(" ", 0));
        MEASURING.stream().filter(own::contains).forEach(key -> options.put(key, ""));
        return options;
    }

    public static void saveForTool(Mode mode, Map<String, String> options) {
        Map<String, String> dialogs = load(mode.id(), mode);
        Map<String, String> shared = new LinkedHashMap<>(options);
        shared.keySet().removeAll(MEASURING);
        MEASURING.stream().filter(dialogs::containsKey).forEach(key -> shared.put(key, ""));
        save(mode.id(), shared);
        Prefs.set(
                PREFIX + TOOL_MEASURING + mode.id(),
                MEASURING.stream().filter(options::containsKey).collect(Collectors.joining(" ", "", " ")));
    }

    public static void save(String name, Map<String, String> options) {
        Map<String, String> kept = new LinkedHashMap<>(options);
        kept.keySet().removeAll(FORGOTTEN);
        // A lone space, since ImageJ does not store an empty text.
        Prefs.set(PREFIX + name, OptionText.join(kept) + " ");
        Prefs.set(PREFIX + OLD_TOOL + name, null);
    }
}
