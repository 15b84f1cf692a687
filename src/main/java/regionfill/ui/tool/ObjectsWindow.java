package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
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
import regionfill.ui.Mode;
import regionfill.ui.Runner;
import regionfill.ui.dialog.LayerNames;
import regionfill.ui.dialog.Shell;

/** The window beside the image in Object mode, with the steps of the job in their order. Use it on the event thread. */
final class ObjectsWindow {
    /** ImageJ does not announce that another image has become the active one. */
    private static final int WATCH_MILLIS = 150;

    private static final String NO_IMAGE =
            "Open an image with File > Open, or try a sample from Plugins > Region Fill > Samples. Then click an object in it.";

    private static @Nullable ObjectsWindow shown;
    private static volatile double progress;

    private final JDialog window = new JDialog(IJ.getInstance(), "Objects");
    private final JLabel title = Section.label("image", 370);
    private final JLabel count = Section.label("count", 215);
    private final JTextArea message = Shell.paragraph(3);
    private final JProgressBar bar = new JProgressBar(0, 1000);
    private final JButton cancel = Section.button(
            "Cancel", "Stops the work, and leaves the objects as they were", () -> IJ.setKeyDown(KeyEvent.VK_ESCAPE));
    private final JButton offer =
            Section.step("Open Them", "Opens the objects that were saved beside this image", outliner -> {
                Runner.runAndTell(Mode.OPEN, outliner.image, Collections.emptyMap(), true);
                followLayers(outliner.image);
                say("");
            });
    private final ObjectList list = new ObjectList();
    private final LookSection look = new LookSection();
    private final List<Section> sections = new ArrayList<>(Arrays.asList(list, look));
    private final JPanel body = new JPanel(new BorderLayout(6, 0));
    private final Timer watch = new Timer(WATCH_MILLIS, event -> watch());

    /** The ID of the image that the window describes, or 0. */
    private int described = 1;

    /** The images that have been given room once. After that they stay where the user puts them. */
    private final Set<ImagePlus> placed = Collections.newSetFromMap(new WeakHashMap<>());

    private int busyTicks;

    private ObjectsWindow() {
        JPanel right = new JPanel(new BorderLayout(0, 2));
        right.add(count, BorderLayout.NORTH);
        right.add(list.panel, BorderLayout.CENTER);
        right.add(look.panel, BorderLayout.SOUTH);
        body.add(steps(), BorderLayout.WEST);
        body.add(right, BorderLayout.CENTER);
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
        JPanel bottom = new JPanel(new BorderLayout(6, 0));
        bottom.add(messagePane, BorderLayout.CENTER);
        bottom.add(work, BorderLayout.EAST);
        JPanel content = new JPanel(new BorderLayout(0, 4));
        content.setBorder(BorderFactory.createEmptyBorder(4, 6, 6, 6));
        content.add(body, BorderLayout.CENTER);
        content.add(bottom, BorderLayout.SOUTH);
        window.setContentPane(content);
        Shell.usePlainFont(content);
        // The keys stay with the image.
        window.setFocusableWindowState(false);
        window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        window.pack();
        Session.watch(share -> progress = share);
        watch.start();
    }

    private JPanel steps() {
        PickSection pick = new PickSection();
        SearchSection search = new SearchSection();
        Map<String, Section> steps = new LinkedHashMap<>();
        steps.put("1  Layer and class", new LayerSection());
        steps.put("2  Pick a few objects", pick);
        steps.put("3  Find the rest", search);
        steps.put("4  Learn, if that is not good enough", new LearnSection(pick.areaButton(), search::within));
        steps.put("5  Drop what you do not want", new FilterSection());
        steps.put("6  Measure", new MeasureSection());
        steps.put("7  Save", new SaveSection());
        JPanel column = new JPanel();
        column.setLayout(new BoxLayout(column, BoxLayout.Y_AXIS));
        column.add(title);
        steps.forEach((heading, section) -> {
            section.panel.setBorder(BorderFactory.createTitledBorder(
                    BorderFactory.createMatteBorder(1, 0, 0, 0, Color.LIGHT_GRAY), heading));
            section.panel.setAlignmentX(0);
            column.add(section.panel);
            sections.add(section);
        });
        return column;
    }

    static void open() {
        if (shown == null || !shown.window.isDisplayable()) {
            WindowChoices.reset();
            shown = new ObjectsWindow();
            ImagePlus image = onView();
            Shell.showBeside(shown.window, image != null ? image.getWindow() : IJ.getInstance());
        }
        shown.watch();
        shown.window.toFront();
        redraw();
    }

    static void close() {
        if (shown != null) shown.window.dispose();
        shown = null;
        WindowChoices.reset();
    }

    static ObjectsLook look() {
        return shown == null || !shown.window.isDisplayable() ? ObjectsLook.USUAL : shown.look.look();
    }

    static void showBare(boolean bare) {
        if (shown != null) shown.look.showBare(bare);
    }

    static void redraw() {
        ImagePlus image = onView();
        if (image != null) Outliner.of(image).show();
    }

    /** Puts a sentence at the foot of the window. It may be called on any thread. */
    static void say(String sentence) {
        EventQueue.invokeLater(() -> {
            if (shown != null) shown.write(sentence);
        });
    }

    private void write(String sentence) {
        message.setText(sentence);
        message.setCaretPosition(0);
    }

    /** Says what an image's objects are now. It is shown if that is the active image. */
    static void tell(ObjectsSnapshot snapshot) {
        if (shown == null || shown.described != snapshot.image.getID()) return;
        shown.title.setText("In " + snapshot.image.getTitle());
        shown.count.setText(snapshot.summary());
        shown.sections.forEach(section -> section.follow(snapshot));
        if (!snapshot.set.isEmpty()) shown.offer.setVisible(false);
        if (!snapshot.fault.isEmpty()) shown.write(snapshot.fault);
    }

    /** An image whose objects all lie in other layers must not seem to have none. */
    static void followLayers(ImagePlus image) {
        List<String> names = LayerNames.of(image, false);
        if (!names.isEmpty() && !names.contains(WindowChoices.layer)) WindowChoices.useLayer(names.get(0));
    }

    private static @Nullable ImagePlus onView() {
        ImageWindow front = WindowManager.getCurrentWindow();
        return front == null || front.isClosed() ? null : front.getImagePlus();
    }

    private void watch() {
        if (!window.isDisplayable()) {
            watch.stop();
            // What it set would go on working unseen.
            if (equals(shown)) close();
            redraw();
            return;
        }
        showWork();
        // The buttons work on the active image, so the window must never describe another.
        ImagePlus image = onView();
        if (described == (image == null ? 0 : image.getID())) {
            // Nor does ImageJ announce that a macro or a menu has changed the overlay.
            if (image != null && !FillTool.isBusy() && ImageDocument.of(image).isOutOfDate()) redraw();
            return;
        }
        described = image == null ? 0 : image.getID();
        Shell.enable(body, image != null);
        Optional<File> beside = image == null || !LayerNames.of(image, false).isEmpty()
                ? Optional.empty()
                : RoiSet.beside(image).filter(File::isFile);
        offer.setVisible(beside.isPresent());
        write(
                image == null
                        ? NO_IMAGE
                        : beside.map(zip -> "Objects were saved for this image, in " + zip.getName() + ".")
                                .orElse(WindowChoices.implement.hint));
        if (image == null) {
            title.setText("No image is open");
            count.setText("");
            list.clear();
        } else {
            if (placed.add(image)) makeRoom(image.getWindow());
            Outliner.of(image).show();
            Outliner.of(image).later(() -> followLayers(image));
        }
    }

    /** ImageJ opens an image in the middle of the screen, where on a small one the two would hide each other. */
    private void makeRoom(@Nullable Window image) {
        if (image == null || !image.getBounds().intersects(window.getBounds()) || image.getX() > window.getX()) return;
        image.setLocation(
                Math.max(GUI.getMaxWindowBounds(image.getLocation()).x, window.getX() - image.getWidth() - 8),
                image.getY());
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
