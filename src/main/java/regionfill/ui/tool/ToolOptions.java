package regionfill.ui.tool;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JTextArea;
import regionfill.command.option.OptionText;
import regionfill.control.FillException;
import regionfill.ui.Mode;
import regionfill.ui.dialog.FillDialog;
import regionfill.ui.dialog.OptionForm;
import regionfill.ui.dialog.Settings;
import regionfill.ui.dialog.Shell;

/** The form of the tool's mode, without what a click or the foreground colour gives. */
final class ToolOptions {
    private static final List<String> HIDDEN = Arrays.asList(
            "color",
            "value",
            "x",
            "y",
            "seeds",
            "channel",
            "slice",
            "frame",
            "weight",
            "tile",
            "transparent",
            "add",
            "object",
            "subtract",
            "split",
            "layer",
            "class",
            "border",
            "mask",
            "path",
            "loop");

    private final Mode mode = FillTool.mode();
    private final OptionForm form = new OptionForm(mode, WindowManager.getCurrentImage(), hidden(), () -> {}, null);
    private final Shell shell;

    private ToolOptions() {
        JTextArea usage = Shell.paragraph(2);
        usage.setText(mode.summary + " The tool shares these settings with the dialog.");
        shell = new Shell("All Settings: " + mode.title(), usage, () -> mode, this::accept, this::reset);
    }

    static void open() {
        ImagePlus image = FillWindow.onView();
        if (FillTool.mode() == Mode.MATTE) {
            if (image != null) FillDialog.open(Mode.MATTE, image);
            return;
        }
        ToolOptions options = new ToolOptions();
        options.form.load(Settings.loadForTool(options.mode));
        options.shell.setForm(options.form);
        options.shell.showBeside(null);
    }

    private Collection<String> hidden() {
        if (mode == Mode.INPAINT) {
            return Stream.concat(HIDDEN.stream(), Stream.of("output")).collect(Collectors.toList());
        }
        if (mode != Mode.OBJECT) return HIDDEN;
        Set<String> unused = new HashSet<>(Mode.OBJECT.options().keySet());
        unused.removeAll(ObjectSettings.KEYS);
        return unused;
    }

    private void reset() {
        form.load(OptionText.split(mode.firstSettings));
    }

    private void accept() {
        try {
            mode.command(null, form.values());
            Map<String, String> settings = Settings.loadForTool(mode);
            settings.keySet().retainAll(hidden());
            settings.putAll(form.typed());
            Settings.saveForTool(mode, settings);
            FillTool.select(Collections.singletonMap("mode", mode.id()));

            shell.window.dispose();
        } catch (FillException e) {
            shell.say(false, String.valueOf(e.getMessage()));
        }
    }
}
