package regionfill.ui.tool;

import ij.IJ;
import ij.io.OpenDialog;
import java.awt.Dimension;
import java.io.File;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JFileChooser;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import regionfill.Model;
import regionfill.command.option.OptionText;
import regionfill.imagej.files.ModelFiles;
import regionfill.ui.Runner;
import regionfill.ui.dialog.Shell;

/** Learn, and the model that it gives. */
final class LearnSection extends Section {
    private final JCheckBox used = named(
            new JCheckBox("Use model"),
            "Searches this image with the last model. Find Similar and Learn then go on from it");
    private final JButton save =
            button("Save Model...", "Keeps the model under a name, in a folder of your choice", this::save);
    private String model = "";

    LearnSection(JToggleButton area) {
        JCheckBox all = named(
                new JCheckBox("From all open images"),
                "Also learns from this layer's objects in the other open images");
        JButton learn = button(
                "Learn",
                "Learns from the objects that you made, mended, accepted and deleted, and searches again",
                () -> {
                    boolean allImages = all.isSelected();

                    Outliner.onActive(outliner -> outliner.searches.learn(allImages));
                });
        used.addActionListener(event -> use(used.isSelected() ? WindowChoices.model : ""));
        JButton load = button(
                "Load Model...",
                "Searches this image with a model from a file",
                () -> Optional.ofNullable(choose("Load Model", "")).ifPresent(path -> use(path)));
        JTextArea steps = Shell.paragraph(3);
        steps.setText(
                "If Find Similar is not good enough: mark an area with about fifteen objects, make all in it right, and press Learn.");
        steps.setPreferredSize(new Dimension(FillWindow.WIDTH - 24, steps.getPreferredSize().height));
        row(steps);
        row(area, learn, all);
        row(used, load, save);
    }

    private static void use(String path) {
        Outliner.onActive(outliner -> {
            if (path.isEmpty()) outliner.searches.useModel("");
            else outliner.searches.apply(path);
        });
    }

    /** @param name that of the file to save, or nothing to open one */
    private static @Nullable String choose(String title, String name) {
        JFileChooser chooser = new JFileChooser(
                name.isEmpty() && ModelFiles.folder().isDirectory()
                        ? ModelFiles.folder().getPath()
                        : OpenDialog.getDefaultDirectory());
        chooser.setDialogTitle(title);
        chooser.setFileFilter(new javax.swing.filechooser.FileNameExtensionFilter("Models (.fill)", "fill"));
        if (!name.isEmpty()) chooser.setSelectedFile(new File(name));
        int answer =
                !name.isEmpty() ? chooser.showSaveDialog(IJ.getInstance()) : chooser.showOpenDialog(IJ.getInstance());
        return answer == JFileChooser.APPROVE_OPTION ? chooser.getSelectedFile().getPath() : null;
    }

    private void save() {
        String from = model;
        String chosen = choose("Save Model", "model.fill");
        if (chosen == null) return;
        String to = chosen.endsWith(".fill") ? chosen : chosen + ".fill";
        if (!Shell.mayWrite(IJ.getInstance(), new File(to))) return;
        Outliner.onActive(outliner -> {
            Model.load(from).save(to);
            String paths = OptionText.quoted(from) + ", " + OptionText.quoted(to);
            Runner.recordLine("File.copy(" + paths + ");", "ij.util.Tools.copyFile(" + paths + ");");
            if (from.equals(outliner.searches.model())) outliner.searches.useModel(to);
            WindowChoices.model = to;
            FillWindow.say("The model is saved as " + to + ".");
        });
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        String own = snapshot.outliner.searches.model();
        model = own.isEmpty() ? WindowChoices.model : own;
        used.setSelected(!own.isEmpty());
        used.setEnabled(!model.isEmpty());
        save.setEnabled(!model.isEmpty());
    }
}
