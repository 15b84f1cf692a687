package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import java.awt.EventQueue;
import java.io.File;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import regionfill.command.ProcessFolderCommand;
import regionfill.command.folder.FolderRun;
import regionfill.command.option.ImageTitles;
import regionfill.control.FillException;
import regionfill.imagej.Session;
import regionfill.imagej.files.ImageFiles;
import regionfill.ui.Errors;
import regionfill.ui.Mode;
import regionfill.ui.dialog.LayerNames;
import regionfill.ui.dialog.OptionForm;
import regionfill.ui.dialog.Settings;
import regionfill.ui.dialog.Shell;

/** The dialog of Process Folder, which needs no image. Use it on the event thread. */
public final class FolderDialog {
    private final OptionForm form = new OptionForm(Mode.FOLDER, null, Collections.emptyList(), () -> {}, null);
    private final Shell shell;

    private FolderDialog(Map<String, String> start) {
        JTextArea heading = Shell.paragraph(2);
        heading.setText(Mode.FOLDER.summary);
        shell = new Shell(
                Mode.FOLDER.title(), heading, () -> Mode.FOLDER, this::accept, () -> form.load(Collections.emptyMap()));
        form.load(start);
        shell.setForm(form);
        boolean refines = Stream.of("grow", "holes").anyMatch(Settings.loadForTool(Mode.OBJECT)::containsKey);
        shell.say(
                !refines,
                (refines ? "The tool's Grow and Fill holes do not apply to a folder. " : "")
                        + "Each image is searched whole, and one that has objects keeps exactly those.");
    }

    /** Starts with the image's folder, and with the last model or else the image's examples. */
    public static void open(@Nullable ImagePlus image, Map<String, String> given) {
        Map<String, String> start = new LinkedHashMap<>(given);
        if (image != null) {
            ImageFiles.fileOf(image).ifPresent(file -> start.putIfAbsent("input", file.getParent()));
            String learned = image.getProp("fill.model");
            if (given.isEmpty() && learned != null && new File(learned).isFile()) start.put("model", learned);
            if (!start.containsKey("model") && !LayerNames.of(image, false).isEmpty()) {
                start.put("like", ImageTitles.nameOf(image));
            }
        }
        if (!start.containsKey("like") && !Choices.model.isEmpty()) start.putIfAbsent("model", Choices.model);
        new FolderDialog(start).shell.showBeside(null);
    }

    /** The work starts in the background, since even its checks may take a while; the dialog stays until they have passed. */
    private void accept() {
        Map<String, String> options = form.values();
        shell.ok.setEnabled(false);
        IJ.resetEscape();
        new Thread(() -> Errors.reporting(() -> prepare(options)), Mode.FOLDER.title()).start();
    }

    private void prepare(Map<String, String> options) {
        FolderRun run;
        try (Session session = new Session(null)) {
            run = ((ProcessFolderCommand) Mode.FOLDER.command(null, options)).prepare(session);
        } catch (FillException e) {
            EventQueue.invokeLater(() -> shell.say(false, String.valueOf(e.getMessage())));
            return;
        } finally {
            EventQueue.invokeLater(() -> shell.ok.setEnabled(true));
        }
        EventQueue.invokeLater(() -> {
            if (!shell.window.isDisplayable()) return;
            shell.window.dispose();
            FolderWindow.start(run, options);
        });
    }
}
