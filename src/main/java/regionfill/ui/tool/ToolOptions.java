package regionfill.ui.tool;

import ij.WindowManager;
import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import regionfill.command.option.OptionText;
import regionfill.control.FillException;
import regionfill.ui.Mode;
import regionfill.ui.dialog.OptionForm;
import regionfill.ui.dialog.Settings;
import regionfill.ui.dialog.Shell;

/** The tool's options: a mode, and that mode's form without what a click or the foreground colour gives. */
final class ToolOptions {
    private static final List<String> HIDDEN = Arrays.asList(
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

    private final JComboBox<String> modes =
            new JComboBox<>(FillTool.MODES.stream().map(Mode::title).toArray(String[]::new));
    private final Shell shell;
    private OptionForm form;

    private ToolOptions() {
        modes.setName("mode");
        modes.setSelectedIndex(FillTool.MODES.indexOf(FillTool.mode()));
        form = newForm();
        JTextArea usage = Shell.paragraph(5);
        usage.setText(
                "Object Fill outlines, and changes no pixel. Inpaint takes a stroke, a loop or a click on a caption. In the other modes, click to fill and drag to adjust;"
                        + " Shift-click adds to the selection, and Alt-click picks the colour. Each mode shares these settings with its dialog.");

        JPanel heading = new JPanel(new BorderLayout(0, 6));
        heading.add(usage, BorderLayout.NORTH);
        heading.add(modes, BorderLayout.SOUTH);
        shell = new Shell("Fill Tool Options", heading, this::mode, this::accept, this::reset);
    }

    static void open() {
        ToolOptions options = new ToolOptions();
        options.modes.addActionListener(event -> {
            options.form = options.newForm();
            options.showForm();
        });
        options.showForm();
        options.shell.showBeside(null);
    }

    private Mode mode() {
        return FillTool.MODES.get(modes.getSelectedIndex());
    }

    private OptionForm newForm() {
        OptionForm fresh = new OptionForm(mode(), WindowManager.getCurrentImage(), hidden(), () -> {}, null);
        fresh.load(Settings.loadForTool(mode()));
        return fresh;
    }

    private Collection<String> hidden() {
        if (mode() == Mode.INPAINT) {
            return Stream.concat(HIDDEN.stream(), Stream.of("output")).collect(Collectors.toList());
        }
        if (mode() != Mode.OBJECT) return HIDDEN;
        Set<String> unused = new HashSet<>(Mode.OBJECT.options().keySet());
        unused.removeAll(ObjectSettings.KEYS);
        return unused;
    }

    private void showForm() {
        shell.say(true, mode().summary);
        shell.setForm(form);
    }

    private void reset() {
        form.load(OptionText.split(mode().firstSettings));
    }

    private void accept() {
        try {
            mode().command(null, form.values());
            Map<String, String> settings = Settings.loadForTool(mode());
            settings.keySet().retainAll(hidden());
            settings.putAll(form.typed());
            Settings.saveForTool(mode(), settings);
            FillTool.select(Collections.singletonMap("mode", mode().id()));

            shell.window.dispose();
        } catch (FillException e) {
            shell.say(false, String.valueOf(e.getMessage()));
        }
    }
}
