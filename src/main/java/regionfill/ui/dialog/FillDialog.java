package regionfill.ui.dialog;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.PointRoi;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import regionfill.command.FillCommand;
import regionfill.command.StepCommand;
import regionfill.command.option.ImageTitles;
import regionfill.command.option.Option;
import regionfill.command.option.OptionText;
import regionfill.control.FillException;
import regionfill.ui.Errors;
import regionfill.ui.Mode;
import regionfill.ui.Runner;

/** A command's dialog, with a live preview. A click in the image moves the seed. Use it on the event thread. */
public final class FillDialog implements ImageListener {
    private static final int TYPING_PAUSE_MILLIS = 80;

    /** Only one can have the image's clicks and preview, so a new dialog closes the one before. */
    private static volatile @Nullable FillDialog current;

    private final Mode mode;
    private final ImagePlus image;
    private final Previewer previewer;
    private final Shell shell;
    private final OptionForm form;
    private final SeedFields seeds;
    private final JCheckBox preview = new JCheckBox("Preview", true);
    private final Timer refresh = new Timer(TYPING_PAUSE_MILLIS, null);
    private @Nullable Clicks clicks;
    private @Nullable Option picking;

    private boolean open = true;

    private FillDialog(Mode mode, ImagePlus image) {
        this.mode = mode;
        this.image = image;
        previewer = new Previewer(image);
        refresh.setRepeats(false);
        form = new OptionForm(mode, image, Collections.emptyList(), refresh::restart, this::startPicking);
        seeds = new SeedFields(form, image);
        JTextArea heading = Shell.paragraph(2);
        heading.setText(mode.summary);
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
        return dialog != null && dialog.isFill() && dialog.image.equals(image);
    }

    private void show() {
        refresh.addActionListener(event -> update());
        preview.setName("preview");
        preview.addItemListener(event -> update());
        if (isFill()) shell.addExtra(preview);
        if (isFill() && image.getCanvas() != null) clicks = new Clicks(image.getCanvas(), this::clicked);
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

    private void clicked(Point at, MouseEvent event) {
        if (at.x < 0 || at.y < 0 || at.x >= image.getWidth() || at.y >= image.getHeight()) return;
        Option option = picking;
        picking = null;
        if (option == null) {
            if (mode == Mode.EDIT) {
                seeds.toggleObject(at);
            } else if (mode == Mode.OBJECT && (event.isAltDown() || event.isControlDown())) {
                seeds.correct(event.isShiftDown() ? "include" : "exclude", at);
            } else {
                seeds.click(at, event.isShiftDown());
            }

            return;
        }
        String picked = Controls.picked(
                image, at, option.style.equals(Option.COLOR), form.values().containsKey("calibrated"));
        String before = form.get(option.key);
        boolean append = option.style.equals(Option.SHADES) && before != null && !before.equalsIgnoreCase("auto");
        form.set(option.key, append ? before + " " + picked : picked);
        refresh.restart();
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
        List<ImagePlus> others = ImageTitles.open().stream()
                .filter(other -> !other.equals(image)
                        && other.getWidth() == image.getWidth()
                        && other.getHeight() == image.getHeight())
                .collect(Collectors.toList());
        Collections.reverse(others);
        if (mode == Mode.SAVE || mode == Mode.LEARN) {
            mode.command(image, options).written().ifPresent(file -> options.put("file", file.getPath()));
        }
        if (mode == Mode.LABELS && !others.isEmpty()) options.put("labels", ImageTitles.nameOf(others.get(0)));
        if (mode != Mode.MATTE) return options;
        Predicate<ImagePlus> isWeight = other -> other.getTitle().matches(".*-weight(-\\d+)?");
        others.stream()
                .filter(isWeight.negate())
                .findFirst()
                .map(ImageTitles::nameOf)
                .ifPresent(source -> {
                    options.put("source", source);
                    options.put("weight", source);
                });
        others.stream().filter(isWeight).findFirst().ifPresent(weight -> {
            options.keySet().removeAll(Arrays.asList("auto", "normalize"));
            options.put("weight", ImageTitles.nameOf(weight));
            options.put("whole", "");
        });
        return options;
    }

    private void update() {
        if (!open || !isFill() || picking != null) return;

        Map<String, String> options = form.values();
        boolean seedless = new Relevance(mode, image, options).needsNoSeed();
        boolean needsSeed = mode.options().containsKey("x")
                && !(image.getRoi() instanceof PointRoi)
                && Stream.of("x", "y", "seeds", "whole", "similar", "around").noneMatch(options::containsKey)
                && !seedless;
        shell.ok.setEnabled(!needsSeed);
        if (needsSeed || !preview.isSelected()) {
            previewer.clear();
            shell.say(
                    true,
                    needsSeed
                            ? "Click in the image to place the seed. Shift-click adds another."
                                    + (mode == Mode.OBJECT
                                            ? " Alt-click excludes a point, and Shift-Alt-click includes one."
                                            : "")
                            : "");
            return;
        }
        String scope = (seedless ? "No seed is used. " : "")
                + (options.remove("stack") == null ? "" : "In this plane alone: ");
        Map<String, String> moved = seedless ? options : seeds.inViewedSlice(options);
        previewer.request(
                monitor -> mode.command(image, moved).rehearse(monitor),
                false,
                seedless ? Collections.emptyList() : seeds.marks(),
                (found, message) -> {
                    boolean valid = found != null || message.isEmpty() || message.equals(Previewer.NO_MEMORY);
                    shell.ok.setEnabled(valid);
                    shell.say(valid, found == null ? message : scope + message);
                });
    }

    private void accept() {
        Map<String, String> options = form.values();
        try {
            Optional<File> file = mode.command(image, options).written();
            if (file.isPresent() && !Shell.mayWrite(shell.window, file.get())) return;
        } catch (FillException e) {
            shell.say(false, String.valueOf(e.getMessage()));
            return;
        }
        Settings.save(mode.id(), form.typed());
        close();
        new Thread(() -> Errors.reporting(() -> Runner.runAndTell(mode, image, options, true)), mode.title()).start();
    }

    private void close() {
        if (!open) return;
        open = false;
        refresh.stop();
        previewer.clear();
        if (clicks != null) clicks.release();
        ImagePlus.removeImageListener(this);
        shell.window.dispose();
        if (equals(current)) current = null;
    }

    @Override
    public void imageOpened(ImagePlus opened) {}

    @Override
    public void imageClosed(ImagePlus closed) {
        if (closed.equals(image)) EventQueue.invokeLater(this::close);
    }

    @Override
    public void imageUpdated(ImagePlus updated) {
        if (updated.equals(image)) EventQueue.invokeLater(refresh::restart);
    }
}
