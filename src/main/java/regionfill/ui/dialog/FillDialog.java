package regionfill.ui.dialog;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import regionfill.command.FillCommand;
import regionfill.command.option.NumberText;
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
    private static @Nullable FillDialog current;

    private final Mode mode;
    private final ImagePlus image;
    private final Previewer previewer;
    private final Shell shell;
    private final OptionForm form;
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
        form.load(Settings.load(mode.id(), mode));
        shell.setForm(form);
        shell.showBeside(image.getWindow());
    }

    private boolean isFill() {
        return FillCommand.class.isAssignableFrom(mode.type);
    }

    private void startPicking(Option option) {
        picking = option;
        shell.say(true, "Click in the image to pick: " + option.label + ".");
    }

    private void clicked(Point at) {
        if (at.x < 0 || at.y < 0 || at.x >= image.getWidth() || at.y >= image.getHeight()) return;
        Option option = picking;
        picking = null;
        if (option == null) {
            form.set("seeds", null);
            form.set("x", Integer.toString(at.x));
            form.set("y", Integer.toString(at.y));
            return;
        }
        String picked = Controls.picked(image, at, option.style.equals(Option.COLOR));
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
        form.load(fresh);
    }

    private void update() {
        if (!open || !isFill() || picking != null) return;

        Map<String, String> options = form.values();
        boolean needsSeed = mode.options().containsKey("x")
                && !(image.getRoi() instanceof PointRoi)
                && Stream.of("x", "y", "seeds", "whole").noneMatch(options::containsKey);
        shell.ok.setEnabled(!needsSeed);
        if (needsSeed || !preview.isSelected()) {
            previewer.clear();
            shell.say(true, needsSeed ? "Click in the image to place the seed." : "");
            return;
        }
        previewer.request(mode, options, false, seedMark(), (valid, message) -> {
            shell.ok.setEnabled(valid);
            shell.say(valid, message);
        });
    }

    private List<Roi> seedMark() {
        try {
            PointRoi mark = new PointRoi((int) NumberText.finite("x", String.valueOf(form.get("x"))), (int)
                    NumberText.finite("y", String.valueOf(form.get("y"))));
            mark.setPointType(PointRoi.HYBRID);
            return Collections.singletonList(mark);
        } catch (FillException noSeedYet) {
            return Collections.emptyList();
        }
    }

    private void accept() {
        Map<String, String> options = form.values();
        try {
            mode.command(image, options);
        } catch (FillException e) {
            shell.say(false, String.valueOf(e.getMessage()));
            return;
        }
        Settings.save(mode.id(), options);
        close();
        new Thread(() -> Errors.reporting(() -> Runner.runAndLog(mode, image, options, true)), mode.title()).start();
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
