package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.io.File;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import regionfill.batch.FolderReport;
import regionfill.batch.FolderRun;
import regionfill.command.OpenResultsCommand;
import regionfill.command.ProcessFolderCommand;
import regionfill.command.option.ImageTitles;
import regionfill.control.FillException;
import regionfill.control.Words;
import regionfill.imagej.Session;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.files.ModelFiles;
import regionfill.recipe.Document;
import regionfill.recipe.Recipe;
import regionfill.ui.Errors;
import regionfill.ui.Mode;
import regionfill.ui.Runner;
import regionfill.ui.dialog.OptionForm;
import regionfill.ui.dialog.Shell;

/** The dialog of Process Folder or Open Results, which need no image. Use it on the event thread. */
public final class FolderDialog {
    private final Mode mode;
    private final OptionForm form;
    private final Shell shell;
    private final JTextArea heading = Shell.paragraph(2);
    /** The recipe whose steps the heading shows. */
    private @Nullable String described = "";

    private FolderDialog(Mode mode, Map<String, String> start) {
        this.mode = mode;
        form = new OptionForm(mode, null, Collections.emptyList(), this::describe, null);
        heading.setName("steps");
        JScrollPane pane = new JScrollPane(heading);
        pane.setBorder(null);
        pane.setPreferredSize(new Dimension(
                mode == Mode.FOLDER ? 560 : 380,
                (start.containsKey("recipe") ? 6 : 1) * heading.getPreferredSize().height));
        shell = new Shell(mode.title(), pane, () -> mode, this::accept, () -> form.load(Collections.emptyMap()));
        form.load(start);
        shell.setForm(form);
        if (mode == Mode.FOLDER) {
            shell.say(true, "Each image is searched whole. What you have picked or corrected in an image is kept.");
        }
    }

    private void describe() {
        String path = form.get("recipe");
        if (Objects.equals(path, described)) return;
        described = path;
        try {
            heading.setText(
                    path == null
                            ? mode.summary
                            : "These steps are done to each image:\n"
                                    + Words.numbered(
                                            Recipe.load(path).measuringAll("").describe()));
        } catch (FillException e) {
            heading.setText(e.getMessage());
        }
        heading.setCaretPosition(0);
    }

    public static void open(Mode mode, Map<String, String> start) {
        EventQueue.invokeLater(() -> new FolderDialog(mode, start).shell.showBeside(null));
    }

    /** Starts with an image's folder and recipe; or if it has had no search, with the last model or its examples. Call it on the tool's thread. */
    public static void openFor(@Nullable ImagePlus image) {
        Map<String, String> start = new LinkedHashMap<>();
        String model = WindowChoices.model;
        if (image != null) {
            ImageFiles.fileOf(image).ifPresent(file -> start.put("input", file.getParent()));
            Document document = ImageDocument.of(image).wherever();
            if (document.recipe.searches().findAny().isPresent()) {
                start.put(
                        "recipe",
                        ModelFiles.fresh(ImageFiles.stem(image), Recipe.ENDING).getPath());
                Runner.run(
                        Mode.SAVE_RECIPE,
                        image,
                        Collections.singletonMap("file", start.getOrDefault("recipe", "")),
                        true);
            } else if (new File(Objects.toString(image.getProp("fill.model"), "")).isFile()) {
                model = image.getProp("fill.model");
            } else if (!document.objects.isEmpty()) {
                start.put("like", ImageTitles.nameOf(image));
            }
            if (!start.containsKey("recipe")) addSettings(image, document, start);
        }
        if (!start.containsKey("recipe") && !start.containsKey("like") && !model.isEmpty()) start.put("model", model);
        open(Mode.FOLDER, start);
    }

    private static void addSettings(ImagePlus image, Document document, Map<String, String> start) {
        ObjectSettings settings = new ObjectSettings(image);
        if (settings.isDeep()) start.put("connectivity", Integer.toString(settings.connectivity()));
        if (settings.throughTime) start.put("stack", "");
        if (document.objects.hasNamedLayers() && document.objects.names().contains(WindowChoices.layer)) {
            start.put("layer", WindowChoices.layer);
        }
        start.put("likeness", Integer.toString(WindowChoices.likeness));
    }

    /** The work starts in the background, since even its checks may take a while; the dialog stays until they have passed. */
    private void accept() {
        Map<String, String> options = form.values();
        shell.ok.setEnabled(false);
        IJ.resetEscape();
        new Thread(() -> Errors.reporting(() -> prepare(options)), mode.title()).start();
    }

    private void prepare(Map<String, String> options) {
        Runnable next;
        try (Session session = new Session(null)) {
            if (mode == Mode.FOLDER) {
                FolderRun run = ((ProcessFolderCommand) mode.command(null, options)).prepare(session);
                next = () -> FolderWindow.start(run, options);
            } else {
                next = reopening(options, true);
            }
        } catch (FillException e) {
            EventQueue.invokeLater(() -> shell.say(false, String.valueOf(e.getMessage())));
            return;
        } finally {
            EventQueue.invokeLater(() -> shell.ok.setEnabled(true));
        }
        EventQueue.invokeLater(() -> {
            if (!shell.window.isDisplayable()) return;
            shell.window.dispose();
            next.run();
        });
    }

    /** Reads some results, and returns what shows them on the event thread. */
    public static Runnable reopening(Map<String, String> options, boolean record) {
        OpenResultsCommand command = (OpenResultsCommand) Mode.RESULTS.command(null, options);
        FolderReport report = command.report();
        if (record) Runner.record(command.arguments(options));
        return () -> FolderWindow.reopen(report);
    }
}
