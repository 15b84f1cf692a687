package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.File;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.Session;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.RoiSet;
import regionfill.imagej.undo.UndoHistory;
import regionfill.ui.Mode;
import regionfill.ui.Runner;
import regionfill.ui.dialog.LayerNames;
import regionfill.ui.dialog.Shell;

/** The tool's one window: a row of modes, the few controls of the chosen one, and the way back. Use it on the event thread. */
final class FillWindow {
    /** ImageJ does not announce that another image has become the active one. */
    private static final int WATCH_MILLIS = 150;

    static final int WIDTH = 420;

    private static final String NO_IMAGE =
            "Open an image with File > Open, or from Plugins > Region Fill > Try a Sample. Then click in it.";

    private static volatile @Nullable FillWindow shown;
    private static volatile double progress;

    private final JDialog window = new JDialog(IJ.getInstance(), FillTool.NAME);
    private final ModeBar modes = new ModeBar();
    private final JLabel title = Section.label("image", WIDTH);
    private final JPanel body = new JPanel(new BorderLayout());
    private final ObjectsPanel objects = new ObjectsPanel();
    private final JTextArea message = Shell.paragraph(3);
    private final JProgressBar bar = new JProgressBar(0, 1000);
    private final JButton undo = history("Undo", Mode.UNDO);
    private final JButton redo = history("Redo", Mode.REDO);
    private final JButton compare = Section.named(
            new JButton("Hold to Compare"), "Shows the picture before the last fill, or without its objects");
    private final JButton cancel = Section.button(
            "Cancel", "Stops the work, and leaves the image as it was", () -> IJ.setKeyDown(KeyEvent.VK_ESCAPE));
    private final JButton offer =
            Section.step("Open Them", "Opens the objects that were saved beside this image", outliner -> {
                Runner.runAndTell(Mode.OPEN, outliner.image, Collections.emptyMap(), true);
                say("");
            });
    private final Timer watch = new Timer(WATCH_MILLIS, event -> watch());
    private final WindowNeighbors neighbors = new WindowNeighbors(window);
    private final SectionOutlines sections = new SectionOutlines();

    /** Null in Object mode. */
    private @Nullable FillPanel fill;

    private @Nullable Mode mode;
    /** The ID of the image that the window describes, or 0. */
    private int described = 1;

    private int busyTicks;

    private FillWindow() {
        JPanel top = new JPanel(new BorderLayout(0, 4));
        top.add(modes.panel, BorderLayout.NORTH);
        top.add(title, BorderLayout.SOUTH);
        JPanel content = new JPanel(new BorderLayout(0, 4));
        content.setBorder(BorderFactory.createEmptyBorder(4, 6, 6, 6));
        content.add(top, BorderLayout.NORTH);
        content.add(body, BorderLayout.CENTER);
        content.add(foot(), BorderLayout.SOUTH);
        window.setContentPane(content);
        // The keys stay with the image.
        window.setFocusableWindowState(false);
        window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        Shell.usePlainFont(objects.panel);
        // It is placed at its tallest, so that no mode makes it jump.
        body.add(objects.panel);
        window.pack();
        Session.watch(share -> progress = share);
        watch.start();
    }

    private JPanel foot() {
        compare.addChangeListener(event -> showBare(compare.getModel().isPressed()));
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 3, 2));
        Stream.of(
                        undo,
                        redo,
                        compare,
                        Section.button("All Settings...", "Every setting of this mode", ToolOptions::open))
                .forEach(buttons::add);
        JPanel work = new JPanel(new BorderLayout(0, 3));
        work.add(bar, BorderLayout.NORTH);
        work.add(offer, BorderLayout.CENTER);
        work.add(cancel, BorderLayout.SOUTH);
        offer.setVisible(false);
        bar.setName("progress");
        bar.setPreferredSize(new Dimension(90, 14));
        message.setName("message");
        JScrollPane messagePane = new JScrollPane(message);
        messagePane.setBorder(null);
        messagePane.setPreferredSize(new Dimension(100, message.getPreferredSize().height));
        JPanel foot = new JPanel(new BorderLayout(6, 2));
        foot.add(buttons, BorderLayout.NORTH);
        foot.add(messagePane, BorderLayout.CENTER);
        foot.add(work, BorderLayout.EAST);
        return foot;
    }

    private static JButton history(String text, Mode command) {
        return Section.button(text, command.summary, () -> {
            ImagePlus image = onView();
            if (image != null) {
                FillTool.later(image, () -> Runner.runAndTell(command, image, Collections.emptyMap(), true));
            }
        });
    }

    static void open() {
        if (shown == null || !shown.window.isDisplayable()) {
            WindowChoices.reset();
            shown = new FillWindow();
            ImagePlus image = onView();
            Shell.showBeside(shown.window, image != null ? image.getWindow() : IJ.getInstance());
            // The images that are still to be opened get the rest of the screen.
            Rectangle screen = GUI.getMaxWindowBounds(shown.window.getLocation());
            Rectangle atRight = shown.window.getBounds();
            atRight.x = screen.x + screen.width - atRight.width;
            if (image == null && !atRight.intersects(IJ.getInstance().getBounds())) {
                shown.window.setLocation(atRight.getLocation());
            }
        }
        shown.watch();
        shown.window.toFront();
        redraw();
    }

    /** After a step, the buttons need not wait for the next look. */
    static void followNow() {
        if (shown != null && shown.watch.isRunning()) shown.watch();
    }

    static ObjectsLook look() {
        return shown == null || !shown.window.isDisplayable() ? ObjectsLook.USUAL : shown.objects.look();
    }

    static void showBare(boolean bare) {
        if (shown == null) return;
        shown.objects.showBare(bare && shown.fill == null);
        Comparison.show(bare && shown.fill != null ? onView() : null);
    }

    static void redraw() {
        ImagePlus image = onView();
        if (image != null && FillTool.mode() == Mode.OBJECT) Outliner.of(image).show();
    }

    /** Puts a sentence at the foot of the window. It may be called on any thread. */
    static void say(String sentence) {
        EventQueue.invokeLater(() -> {
            // A new image would otherwise be described a moment later, over this.
            followNow();
            if (shown != null) shown.write(sentence);
        });
    }

    /** The same for an error. Returns whether there is a window to show it. */
    static boolean complain(String sentence) {
        FillWindow open = shown;
        if (open == null || !open.window.isShowing()) return false;
        EventQueue.invokeLater(() -> {
            followNow();
            open.write(sentence);
            open.message.setForeground(Shell.errorColor());
        });
        return true;
    }

    private void write(String sentence) {
        message.setText(sentence.isEmpty() && fill != null ? FillTool.hint() : sentence);
        message.setForeground(title.getForeground());
        message.setCaretPosition(0);
    }

    /** Says what an image's objects are now. It is shown if that is the active image. */
    static void tell(ObjectsSnapshot snapshot) {
        if (shown == null || shown.described != snapshot.image.getID()) return;
        shown.objects.follow(snapshot);
        if (!snapshot.set.isEmpty()) shown.offer.setVisible(false);
        if (!snapshot.fault.isEmpty()) shown.write(snapshot.fault);
    }

    static @Nullable ImagePlus onView() {
        ImageWindow front = WindowManager.getCurrentWindow();
        return front == null || front.isClosed() ? null : front.getImagePlus();
    }

    private void watch() {
        if (!window.isDisplayable()) {
            watch.stop();
            sections.clear();
            // What it set would go on working unseen.
            if (equals(shown)) WindowChoices.reset();
            redraw();
            return;
        }
        showWork();
        modes.follow();
        // The buttons work on the active image, so the window must never describe another.
        ImagePlus image = onView();
        if (described != (image == null ? 0 : image.getID()) || mode != FillTool.mode()) describe(image);
        neighbors.makeRoom();
        sections.follow(fill == null);
        undo.setEnabled(image != null && UndoHistory.lastStep(image) != null);
        redo.setEnabled(image != null && UndoHistory.canRedo(image));
        compare.setEnabled(image != null && (fill == null || Comparison.existsFor(image)));
        if (fill != null) {
            if (image != null) PointerPreview.follow(image);
            fill.follow();
        } else if (image != null
                && !FillTool.isBusy()
                && (Outliner.of(image).isStale || ImageDocument.of(image).isOutOfDate())) {
            // Nor does ImageJ announce that a macro or a menu has changed the overlay.
            redraw();
        }
    }

    private void describe(@Nullable ImagePlus image) {
        Mode now = FillTool.mode();
        mode = now;
        described = image == null ? 0 : image.getID();
        if (image != null) FillTool.offerColor(image);
        fill = now == Mode.OBJECT ? null : new FillPanel(now, image);
        body.removeAll();
        body.add(fill == null ? objects.panel : fill.panel);
        Shell.enable(objects.panel, image != null);
        Shell.usePlainFont(window.getContentPane());
        window.pack();
        title.setText(image == null ? "No image is open" : "In " + image.getTitle());
        Optional<File> beside =
                image == null || fill != null || !LayerNames.of(image, false).isEmpty()
                        ? Optional.empty()
                        : RoiSet.beside(image).filter(File::isFile);
        offer.setVisible(beside.isPresent());
        write(
                image == null
                        ? NO_IMAGE
                        : beside.map(zip -> "Objects were saved for this image, in " + zip.getName() + ".")
                                .orElse(FillTool.hint()));
        if (image == null) objects.clear();
        // Where the screen has no room for both, the image that came to the front must not bury this window.
        if (image != null && image.getWindow().getBounds().intersects(window.getBounds())) window.toFront();
        redraw();
    }

    /** A step that is over within a tick would only make the bar flicker. */
    private void showWork() {
        busyTicks = FillTool.isBusy() ? busyTicks + 1 : 0;
        if (busyTicks == 0) progress = 0;
        bar.setVisible(busyTicks > 1);
        cancel.setVisible(busyTicks > 1);
        bar.setValue((int) (bar.getMaximum() * progress));
    }
}
