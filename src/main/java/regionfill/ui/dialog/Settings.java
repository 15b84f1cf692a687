package regionfill.ui.dialog;

import ij.Prefs;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            "weight",
            "source",
            "tile",
            "transparent",
            "polygon",
            "ellipse",
            "path",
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
            "merge");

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

    /** The same as the dialog's. Release 1.0.0 kept the tool's apart, and those hold until either is next saved. */
    public static Map<String, String> loadForTool(Mode mode) {
        return load(Prefs.get(PREFIX + OLD_TOOL + mode.id(), null) != null ? OLD_TOOL + mode.id() : mode.id(), mode);
    }

    public static void save(String name, Map<String, String> options) {
        Map<String, String> kept = new LinkedHashMap<>(options);
        kept.keySet().removeAll(FORGOTTEN);
        // A lone space, since ImageJ does not store an empty text.
        Prefs.set(PREFIX + name, OptionText.join(kept) + " ");
        Prefs.set(PREFIX + OLD_TOOL + name, null);
    }
}
