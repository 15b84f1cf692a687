package regionfill.ui.tool;

import ij.WindowManager;
import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.List;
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
            "x", "y", "seeds", "channel", "slice", "frame", "value", "weight", "tile", "transparent", "add");

    private final JComboBox<String> modes =
            new JComboBox<>(FillTool.MODES.stream().map(Mode::title).toArray(String[]::new));
    private final Shell shell;
    private OptionForm form;

    private ToolOptions() {
        modes.setName("mode");
        modes.setSelectedIndex(FillTool.MODES.indexOf(FillTool.mode()));
        form = newForm();
        JTextArea usage = Shell.paragraph(3);
        usage.setText("Click to fill, or drag to set the tolerance. Shift-click adds to the selection."
                + " Alt-click picks the foreground colour, which is used when Colour is empty.");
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
        OptionForm fresh = new OptionForm(mode(), WindowManager.getCurrentImage(), HIDDEN, () -> {}, null);
        fresh.load(Settings.load(FillTool.settingsName(mode()), mode()));
        return fresh;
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
            Settings.save(FillTool.settingsName(mode()), form.values());
            FillTool.setMode(mode());
            shell.window.dispose();
        } catch (FillException e) {
            shell.say(false, String.valueOf(e.getMessage()));
        }
    }
}
