package regionfill.ui.dialog;

import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.command.FillCommand;
import regionfill.command.StepCommand;
import regionfill.command.option.ImageTitles;
import regionfill.command.option.Option;
import regionfill.command.option.OptionText;
import regionfill.control.FillException;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.planes.Companion;
import regionfill.imagej.planes.OnView;
import regionfill.objects.Colors;
import regionfill.ui.Errors;
import regionfill.ui.Mode;
import regionfill.ui.Runner;

/** A command's dialog, with a live preview. Use it on the event thread. */
public final class FillDialog implements ImageListener, RoiListener {
    private static final int TYPING_PAUSE_MILLIS = 80;

    /** Only one can have the image's clicks and preview, so a new dialog closes the one before. */
    private static volatile @Nullable FillDialog current;

    private final Mode mode;
    private final ImagePlus image;
    private final Previewer previewer;
    private final Shell shell;
    private final OptionForm form;
    private final Gestures gestures;
    private final JCheckBox preview = new JCheckBox("Preview", true);
    private final Timer refresh = new Timer(TYPING_PAUSE_MILLIS, null);
    private @Nullable Option picking;

    private boolean open = true;
    private UsableSeeds usable = new UsableSeeds(Collections.emptyMap());

    /** During a drag, whether a preview is on its way, and whether the form has changed since it began. */
    private boolean waiting;

    private boolean stale;

    private FillDialog(Mode mode, ImagePlus image) {
        this.mode = mode;
        this.image = image;
        previewer = new Previewer(image);
        refresh.setRepeats(false);
        form = new OptionForm(
                mode,
                image,
                mode == Mode.INPAINT ? Arrays.asList("path", "brush", "loop") : Collections.emptyList(),
                this::changed,
                this::startPicking);
        JTextArea summary = Shell.paragraph(2);
        summary.setText(mode.summary);
        JPanel heading = new JPanel(new BorderLayout());
        heading.add(summary, BorderLayout.NORTH);
        if (mode == Mode.MATTE) {
            MatteGestures matte = new MatteGestures(image, form, this::picked, this::changed);
            heading.add(matte.panel, BorderLayout.SOUTH);
            gestures = matte;
        } else {
            gestures = new SeedGestures(mode, image, form, this::picked);
        }
        shell = new Shell(mode.title() + ": " + image.getTitle(), heading, () -> mode, this::accept, this::reset);
    }

    public static void open(Mode mode, ImagePlus image) {
        if (current != null) current.close();
        Errors.reporting(() -> {
            FillDialog dialog = new FillDialog(mode, image);
            current = dialog;
            dialog.show();
        });
    }

    /** Whether a dialog has the image's clicks and preview. */
    public static boolean isOpenOn(ImagePlus image) {
        FillDialog dialog = current;
        return dialog != null && dialog.isFill() && dialog.gestures.holds(image);
    }

    private void show() {
        refresh.addActionListener(event -> update());
        preview.setName("preview");
        preview.addItemListener(event -> update());
        if (isFill()) shell.addExtra(preview);
        if (mode == Mode.INPAINT) shell.addExtra(new InpaintedTick(() -> image).box);
        Roi.addRoiListener(this);
        ImagePlus.addImageListener(this);
        shell.window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                close();
            }

            @Override
            public void windowActivated(WindowEvent event) {
                // The selection or the foreground colour may have changed meanwhile.
                refresh.restart();
            }
        });
        form.load(withCompanions(Settings.load(mode.id(), mode)));
        if (isFill()) gestures.follow();
        shell.setForm(form);
        shell.showBeside(image.getWindow());
    }

    /** Whether it has a preview. */
    private boolean isFill() {
        return FillCommand.class.isAssignableFrom(mode.type) || StepCommand.class.isAssignableFrom(mode.type);
    }

    private void startPicking(Option option) {
        picking = option;
        shell.say(true, "Click in the image to pick: " + option.label + ".");
    }

    /** Takes a click, if a Pick button is waiting for one. */
    private boolean picked(Point at) {
        Option option = picking;
        picking = null;
        if (option == null) return false;
        String picked = Controls.picked(
                image, at, option.style.equals(Option.COLOR), form.values().containsKey("calibrated"));
        String before = form.get(option.key);
        boolean append = option.style.equals(Option.SHADES) && before != null && !before.equalsIgnoreCase("auto");
        form.set(option.key, append ? before + " " + picked : picked);
        refresh.restart();
        return true;
    }

    /** Typing is previewed when it pauses. A drag never pauses, so each of its previews starts when the last has come. */
    private void changed() {
        if (!gestures.isDragging()) {
            refresh.restart();
        } else if (waiting) {
            stale = true;
        } else {
            waiting = true;
            EventQueue.invokeLater(this::update);
        }
    }

    private void reset() {
        Map<String, String> fresh = OptionText.split(mode.firstSettings);
        form.values().forEach((key, text) -> {
            if (key.equals("x") || key.equals("y")) fresh.put(key, text);
        });
        form.load(withCompanions(fresh));
    }

    /** Starts with the other open images that could be meant. */
    private Map<String, String> withCompanions(Map<String, String> options) {
        Relevance.fitted(mode, image, options);
        options.putAll(LayerNames.preferred(mode, image));
        if (Relevance.wouldSeemToErase(mode, image)
                && Stream.of("color", "value").noneMatch(options::containsKey)) {
            options.put("color", Rgb.text(Colors.FIRST));
        }
        List<ImagePlus> others = ImageFiles.openImages().stream()
                .filter(other -> !other.equals(image) && Companion.haveOneSize(other, image))
                .collect(Collectors.toList());
        Collections.reverse(others);
        if (mode == Mode.SAVE || mode == Mode.SAVE_RECIPE || mode == Mode.LEARN) {
            mode.command(image, options).written().ifPresent(file -> options.put("file", file.getPath()));
        }
        if (mode == Mode.LABELS && !others.isEmpty()) options.put("labels", ImageTitles.nameOf(others.get(0)));
        if (mode == Mode.MATTE) MatteJob.addCompanions(image, options);
        return options;
    }

    private void update() {
        if (open
                && (mode == Mode.SAVE_RECIPE
                        || (mode == Mode.APPLY_RECIPE && !form.values().isEmpty()))) {
            Map<String, String> named = form.values();
            previewer.request(
                    monitor -> mode.command(image, named).rehearse(monitor),
                    false,
                    Collections.emptyList(),
                    (found, message) -> shell.say(found != null, message));
        }
        if (!open || !isFill() || picking != null) return;
        waiting = true;
        gestures.follow();
        stale = false;
        Map<String, String> options = form.values();
        Optional<String> missing = gestures.missing(options);
        shell.ok.setEnabled(!missing.isPresent());
        if (missing.isPresent() || !preview.isSelected()) {
            waiting = false;
            previewer.show(gestures.marks());
            shell.say(true, gestures.previewed(null) + missing.orElse(""));
            return;
        }
        String scope = options.remove("stack") == null ? "" : "In this plane alone: ";
        // With a plane named, a mask or NaNs are not followed through the whole stack.
        if (mode == Mode.INPAINT) options.putIfAbsent("slice", Integer.toString(OnView.slice(image)));
        UsableSeeds tried = new UsableSeeds(form.values());
        usable = tried;
        List<long[]> seeds = mode == Mode.MATTE || !options.containsKey("seeds")
                ? Collections.emptyList()
                : new SeedFields(form, image).seeds();
        Map<String, String> moved = gestures.inViewedSlice(options);
        int viewed = OnView.slice(image);
        previewer.request(
                monitor -> tried.rehearse(
                        seeds, viewed, moved, some -> mode.command(image, some).rehearse(monitor)),
                false,
                gestures.marks(),
                (found, message) -> {
                    boolean valid = found != null || message.isEmpty() || message.equals(Previewer.NO_MEMORY);
                    shell.ok.setEnabled(valid);
                    shell.say(
                            valid,
                            gestures.previewed(found) + (found == null ? message : tried.remark() + scope + message));
                    waiting = false;
                    if (stale) update();
                });
    }

    private void accept() {
        Map<String, String> options = usable.of(form.values());
        try {
            Optional<File> file = mode.command(image, options).written();
            if (file.isPresent() && !Shell.mayWrite(shell.window, file.get())) return;
        } catch (FillException e) {
            shell.say(false, String.valueOf(e.getMessage()));
            return;
        }
        Settings.save(mode.id(), form.typed());
        close();
        if (!image.equals(WindowManager.getCurrentImage()) && image.getWindow() != null) {
            // The recorded line works on the active image, which a click in another window has changed.
            WindowManager.setCurrentWindow(image.getWindow());
            image.getWindow().toFront();
            Runner.recordSelection(image);
        }
        new Thread(() -> Errors.reporting(() -> Runner.runAndTell(mode, image, options, true)), mode.title()).start();
    }

    private void close() {
        if (!open) return;
        open = false;
        refresh.stop();
        previewer.clear();
        gestures.release();
        Roi.removeRoiListener(this);
        ImagePlus.removeImageListener(this);
        shell.window.dispose();
        if (equals(current)) current = null;
    }

    @Override
    public void imageOpened(ImagePlus opened) {}

    @Override
    public void imageClosed(ImagePlus closed) {
        EventQueue.invokeLater(closed.equals(image) ? this::close : refresh::restart);
    }

    @Override
    public void imageUpdated(ImagePlus updated) {
        EventQueue.invokeLater(() -> {
            if (gestures.holds(updated)) refresh.restart();
        });
    }

    @Override
    public void roiModified(@Nullable ImagePlus selected, int change) {
        if (image.equals(selected)) EventQueue.invokeLater(refresh::restart);
    }
}
