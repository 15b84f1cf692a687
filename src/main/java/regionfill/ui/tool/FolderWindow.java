package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import javax.imageio.ImageIO;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import regionfill.batch.FolderImage;
import regionfill.batch.FolderReport;
import regionfill.batch.FolderRun;
import regionfill.batch.ImageResult;
import regionfill.command.option.OptionText;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.files.ModelFiles;
import regionfill.imagej.measure.Results;
import regionfill.objects.Layer;
import regionfill.recipe.Recipe;
import regionfill.recipe.SearchModel;
import regionfill.ui.Errors;
import regionfill.ui.Mode;
import regionfill.ui.Runner;
import regionfill.ui.dialog.Shell;

/** A folder's progress, and then its files with the doubtful first, each of which can be opened to mend it. Use it on the event thread. */
final class FolderWindow implements Monitor {
    private static final int PICTURE = 320;
    private static @Nullable FolderWindow shown;

    private final JDialog window = new JDialog(IJ.getInstance(), "Folder");
    private final JTextArea message = Shell.paragraph(3);
    private final JProgressBar bar = new JProgressBar(0, 1000);
    private final javax.swing.table.DefaultTableModel rows =
            new javax.swing.table.DefaultTableModel(new String[] {"File", "Count", "Why to look"}, 0);
    private final JTable table = new JTable(rows);
    private final JLabel picture = new JLabel("", SwingConstants.CENTER);
    private final JPanel afterwards = new JPanel(new FlowLayout(FlowLayout.RIGHT, 4, 0));
    private final JButton cancel =
            Section.button("Cancel", "Stops, and leaves the last results as they are", () -> stopped = true);
    private final Map<String, String> options;
    private final String modelAtStart = WindowChoices.model;
    private volatile boolean stopped;
    private @Nullable FolderReport report;

    private FolderWindow(Map<String, String> options) {
        this.options = options;
        table.setName("files");
        table.setDefaultEditor(Object.class, null);
        table.setDefaultRenderer(Object.class, Shell.plainCells());
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setPreferredScrollableViewportSize(new Dimension(430, PICTURE - 20));
        table.getColumnModel().getColumn(1).setMaxWidth(55);

        table.getSelectionModel().addListSelectionListener(event -> withChosen(this::preview));
        picture.setPreferredSize(new Dimension(PICTURE, PICTURE));
        message.setName("message");
        afterwards.add(Section.button(
                "Open to Mend", "Opens the chosen image with its objects", () -> withChosen(this::mend)));
        afterwards.add(Section.button(
                "Run Again...", "Keeps your corrections, and searches the rest with the latest model", this::again));
        afterwards.add(Section.button("Show Page", "Opens the page of all the pictures in your browser", this::browse));
        afterwards.add(Section.button("Show Table", "Opens the measurements", this::openTable));
        Shell.enable(afterwards, false);
        JPanel buttons = new JPanel(new BorderLayout(6, 0));
        buttons.add(cancel, BorderLayout.WEST);
        buttons.add(bar, BorderLayout.CENTER);
        buttons.add(afterwards, BorderLayout.EAST);
        JPanel bottom = new JPanel(new BorderLayout(0, 4));
        bottom.add(message, BorderLayout.CENTER);
        bottom.add(buttons, BorderLayout.SOUTH);
        JPanel content = new JPanel(new BorderLayout(6, 6));
        content.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        content.add(new JScrollPane(table), BorderLayout.CENTER);
        content.add(picture, BorderLayout.EAST);
        content.add(bottom, BorderLayout.SOUTH);
        window.setContentPane(content);
        Shell.usePlainFont(content);
        window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        window.getRootPane()
                .registerKeyboardAction(
                        event -> stopped = true,
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        window.pack();
    }

    /** In the place of the last, unless that is still at work. */
    private static Optional<FolderWindow> replace(Map<String, String> options) {
        if (shown != null && shown.cancel.isVisible() && shown.window.isDisplayable()) {
            Errors.report("A folder is being processed: wait for it, or cancel it.");
            return Optional.empty();
        }
        if (shown != null) shown.window.dispose();
        FolderWindow folder = new FolderWindow(options);
        shown = folder;
        Shell.showBeside(folder.window, null);
        return Optional.of(folder);
    }

    static void start(FolderRun run, Map<String, String> options) {
        replace(options).ifPresent(folder -> new Thread(() -> folder.run(run), Mode.FOLDER.title()).start());
    }

    static void reopen(FolderReport report) {
        Map<String, String> options = new LinkedHashMap<>(report.settings);
        options.keySet().retainAll(Mode.FOLDER.options().keySet());
        options.replaceAll((key, text) ->
                Objects.requireNonNull(Mode.FOLDER.options().get(key)).isFlag() ? "" : text);
        replace(options).ifPresent(folder -> {
            folder.endWork();
            folder.list(report);
        });
    }

    private void endWork() {
        cancel.setVisible(false);
        bar.setVisible(false);
    }

    @Override
    public boolean isCanceled() {
        return stopped || IJ.escapePressed() || !window.isDisplayable();
    }

    @Override
    public void progress(long done, long total) {
        EventQueue.invokeLater(() -> bar.setValue((int) (bar.getMaximum() * done / Math.max(1, total))));
    }

    @Override
    public int threads() {
        return Prefs.getThreads();
    }

    private void say(String sentence) {
        EventQueue.invokeLater(() -> message.setText(sentence));
    }

    private void run(FolderRun run) {
        try {
            run.notes().forEach(IJ::log);
            FolderReport done = run.run(this, this::say);
            Runner.record(Mode.FOLDER.command(null, options).arguments(options));
            EventQueue.invokeLater(() -> list(done));
        } catch (FillException e) {
            say(String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            say("The run was stopped, and earlier results are as they were. The next run goes on from here.");
        } finally {
            EventQueue.invokeLater(this::endWork);
        }
    }

    private void list(FolderReport done) {
        report = done;
        window.setTitle("Folder: " + done.headline());
        for (ImageResult file : done.files) {
            rows.addRow(new Object[] {
                file.name,
                file.failed ? "" : Integer.toString(file.count),
                file.warning().isEmpty() ? file.origin : file.warning()
            });
        }
        // A name is needed whole, and the reason is also shown under the list.
        int widest = done.files.stream()
                .mapToInt(file -> table.getFontMetrics(table.getFont()).stringWidth(file.name))
                .max()
                .orElse(0);
        table.getColumnModel().getColumn(0).setMinWidth(Math.min(widest + 12, 290));
        Shell.enable(afterwards, true);
        if (!done.files.isEmpty()) table.setRowSelectionInterval(0, 0);
    }

    private void withChosen(BiConsumer<FolderReport, ImageResult> action) {
        if (report != null && table.getSelectedRow() >= 0) {
            action.accept(report, report.files.get(table.getSelectedRow()));
        }
    }

    private void preview(FolderReport done, ImageResult file) {
        message.setText(file.name + ": " + file.result() + ". " + file.warning());
        try {
            BufferedImage read = file.failed ? null : ImageIO.read(done.pictureOf(file));
            boolean wide = read != null && read.getWidth() >= read.getHeight();
            picture.setIcon(
                    read == null
                            ? null
                            : new ImageIcon(read.getScaledInstance(
                                    wide ? PICTURE : -1, wide ? -1 : PICTURE, BufferedImage.SCALE_SMOOTH)));
        } catch (IOException gone) {
            picture.setIcon(null);
        }
    }

    private void mend(FolderReport done, ImageResult result) {
        FolderImage entry = done.imageOf(result);
        File zip = done.roiSetOf(result);
        FillTool.later(() -> {
            ImagePlus image = entry.opened().findFirst().orElseGet(() -> open(entry));
            IJ.selectWindow(image.getID());
            Runner.recordSelection(image);
            ImageDocument owner = ImageDocument.of(image);
            // Its own objects may be saved nowhere, or have been saved since the run.
            boolean hasNewer =
                    !owner.objects().isEmpty() && (image.changes || entry.file.lastModified() > zip.lastModified());
            if (zip.isFile() && !hasNewer) {
                Runner.runAndTell(Mode.OPEN, image, Collections.singletonMap("file", zip.getPath()), true);
            }
            owner.home.set(zip.getPath());
            Map<String, String> models = new HashMap<>();
            if (options.containsKey("model")) {
                models.put(options.getOrDefault("layer", Layer.USUAL_NAME), options.get("model"));
            }
            done.recipe().ifPresent(recipe -> {
                // The copy among the results has the models, wherever the recipe's first file has gone.
                if (!hasNewer) owner.adopt(recipe, owner.document().bases);
                recipe.searches()
                        .forEach(search -> search.learned()
                                .ifPresent(model -> models.put(
                                        search.layer(), ModelFiles.kept(model).getPath())));
            });
            EventQueue.invokeLater(() -> FillTool.mend(image, models));
        });
    }

    private static ImagePlus open(FolderImage entry) {
        ImagePlus image = entry.open();
        // Showing it makes ImageJ record that it is selected, so the line that opens it comes first.
        String path = OptionText.quoted(entry.file.getPath());
        if (!entry.isSeries()) Runner.recordLine("open(" + path + ");", "imp = IJ.openImage(" + path + ");");
        Runner.show(image);
        return image;
    }

    private void again() {
        Map<String, String> next = new LinkedHashMap<>(options);
        FillTool.later(() -> {
            String recipe = next.get("recipe");
            if (!WindowChoices.model.equals(modelAtStart) && recipe != null) {
                String revised = ModelFiles.fresh("revised", Recipe.ENDING).getPath();
                Recipe.load(recipe)
                        .withModel(WindowChoices.modelLayer, SearchModel.load(WindowChoices.model))
                        .save(revised);
                next.put("recipe", revised);
            } else if (!WindowChoices.model.equals(modelAtStart)) {
                next.remove("like");
                next.put("model", WindowChoices.model);
            }
            FolderDialog.open(Mode.FOLDER, next);
        });
    }

    private void browse() {
        if (report == null) return;
        File page = report.page();
        // ImageJ's own error for a missing browser does not name the page.
        message.setText("The page is " + page);
        FillTool.later(() -> {
            try {
                ij.plugin.BrowserLauncher.openURL(page.toURI().toASCIIString());
            } catch (IOException e) {
                throw new FillException("No browser was found: open " + page + " yourself.");
            }
        });
    }

    private void openTable() {
        if (report == null || !report.table().isFile()) return;
        File file = report.table();
        FillTool.later(() -> Results.show(file));
    }
}
