package regionfill.host;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.text.TextWindow;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import regionfill.imagej.files.ImageFiles;
import regionfill.testing.Processes;
import regionfill.ui.Mode;
import regionfill.ui.Runner;

/** A real ImageJ window, and a user's hands and eyes. */
final class Desk {
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");

    private Desk() {}

    static void start() {
        assumeFalse(GraphicsEnvironment.isHeadless(), "This test needs a display.");
        if (IJ.getInstance() != null) return;
        System.setProperty("plugins.dir", Processes.IMAGEJ.toString());
        new ImageJ(ImageJ.EMBEDDED);
        new Recorder();
    }

    /** Shows an image, and takes up the Fill Tool in Object mode. */
    static void beginWith(ImagePlus image) {
        beginWith(image, 120);
    }

    static void beginWith(ImagePlus image, int left) {
        ImageWindow.setNextLocation(left, 130);
        show(image);
        Prefs.set("regionfill.tool", null);
        IJ.run("Select Fill Tool");
        awaitToolOn(image);
    }

    /** Until the tool's window describes an image, and both have come to rest. */
    static void awaitToolOn(ImagePlus image) {
        JDialog tool = window(JDialog.class, "Fill Tool");
        await(
                "the tool's word on " + image.getTitle(),
                () -> find(tool, "image", JLabel.class).getText().equals("In " + image.getTitle()));
        settle(tool, image.getWindow());
    }

    /** Until the window manager has done with some windows: two round trips to the display leave them where they were. */
    static void settle(Window... windows) {
        try {
            Robot robot = new Robot();
            for (Object before = null, now = ""; !now.equals(before); ) {
                before = now;
                robot.waitForIdle();
                now = Arrays.stream(windows).map(Window::getBounds).toList();
            }
        } catch (AWTException e) {
            throw new AssertionError(e);
        }
    }

    /** The colour that the screen shows at an image's pixel. */
    static int shownAt(ImagePlus image, int x, int y) {
        ImageCanvas canvas = image.getCanvas();
        Point corner = canvas.getLocationOnScreen();
        try {
            return new Robot()
                            .getPixelColor(corner.x + canvas.screenXD(x + 0.5), corner.y + canvas.screenYD(y + 0.5))
                            .getRGB()
                    & 0xffffff;
        } catch (AWTException e) {
            throw new AssertionError(e);
        }
    }

    /** The lines that the recorder has written since its text had a length. */
    static String recordedSince(int length) {
        return Recorder.getInstance()
                .getText()
                .substring(length)
                .lines()
                .filter(line -> line.matches("(run|makeRectangle|Stack.setPosition|Property.set)\\(.*"))
                .collect(Collectors.joining("\n"));
    }

    static void tidy() {
        if (IJ.getInstance() == null) return;
        // A tool that has just been chosen has yet to open its window.
        settle();
        onEventThread(() -> Arrays.stream(Window.getWindows())
                .filter(window -> window instanceof Dialog && window.isDisplayable())
                .forEach(Window::dispose));
        for (ImagePlus image : ImageFiles.openImages()) {
            image.changes = false;
            image.close();
        }
        if (RoiManager.getInstance() != null) RoiManager.getInstance().close();
        Analyzer.setUnsavedMeasurements(false);
        ResultsTable.getResultsTable().reset();
        if (WindowManager.getWindow("Log") instanceof TextWindow log) log.close();
        if (ResultsTable.getResultsWindow() != null) {
            ResultsTable.getResultsWindow().close(false);
        }
        for (Mode mode : Mode.values()) {
            Prefs.set("regionfill." + mode.id(), null);
            Prefs.set("regionfill.tool." + mode.id(), null);
        }
    }

    /** Waits for the window manager: a window that it activates late would become ImageJ's current image again. */
    static ImagePlus show(ImagePlus image) {
        Runner.show(image);
        awaitActive(image.getWindow(), 200);
        onEventThread(() -> WindowManager.setCurrentWindow(image.getWindow()));
        return image;
    }

    /** With no window manager that never happens, so it gives up after so many looks. */
    private static void awaitActive(Window window, int looks) {
        for (int look = 0; look < looks && window.isFocusableWindow() && !window.isActive(); look++) IJ.wait(10);
    }

    /** One by one, since an activation that came late would change ImageJ's current image. */
    static void raise(Window... windows) {
        for (Window window : windows) {
            onEventThread(window::toFront);
            awaitActive(window, 30);
        }
        settle(windows);
    }

    static void onEventThread(Runnable action) {
        try {
            EventQueue.invokeAndWait(action);
        } catch (InterruptedException | InvocationTargetException e) {
            throw new AssertionError(e);
        }
    }

    static void await(String what, BooleanSupplier condition) {
        AtomicBoolean met = new AtomicBoolean();
        for (int waited = 0; waited < Integer.getInteger("patience", 6000); waited++) {
            onEventThread(() -> met.set(condition.getAsBoolean()));
            if (met.get()) return;
            IJ.wait(10);
        }
        try {
            screenshot(
                    "never " + what,
                    Arrays.stream(Window.getWindows()).filter(Window::isShowing).toArray(Window[]::new));
        } catch (IOException | AWTException e) {
            throw new AssertionError("Never happened: " + what, e);
        }
        throw new AssertionError("Never happened: " + what);
    }

    static <W extends Window> W window(Class<W> type, String title) {
        Supplier<Optional<W>> find = () -> Arrays.stream(Window.getWindows())
                .filter(window -> window.isShowing() && type.isInstance(window))
                .filter(window ->
                        window instanceof Dialog dialog && dialog.getTitle().startsWith(title))
                .map(type::cast)
                .findFirst();
        if (!EventQueue.isDispatchThread()) {
            await("the window " + title, () -> find.get().isPresent());
        }
        return find.get().orElseThrow();
    }

    /** A modal dialog that another thread shows. AWT shows it before it starts to wait, and never hears an answer between the two. */
    static <D extends Dialog> D question(Class<D> type, String title) {
        D dialog = window(type, title);
        await(
                "the wait for an answer",
                () -> Thread.getAllStackTraces().values().stream()
                        .map(Arrays::toString)
                        .anyMatch(
                                stack -> stack.contains("Object.wait") && stack.contains("WaitDispatchSupport.enter")));
        return dialog;
    }

    /** Chooses a command from the menu, and returns its dialog. */
    static JDialog dialog(Mode mode) {
        IJ.doCommand(mode.title() + "...");
        return window(JDialog.class, mode.title() + ":");
    }

    static <C extends Component> C find(Container parent, String name, Class<C> type) {
        for (Component child : parent.getComponents()) {
            C found = name.equals(child.getName())
                    ? type.cast(child)
                    : child instanceof Container inner ? find(inner, name, type) : null;
            if (found != null) return found;
        }
        return null;
    }

    static void press(JDialog dialog, String button) {
        await(button + " is enabled", find(dialog, button, AbstractButton.class)::isEnabled);
        onEventThread(() -> find(dialog, button, AbstractButton.class).doClick(0));
    }

    static void enter(JDialog dialog, String key, String text) {
        onEventThread(() -> {
            JComponent widget = find(dialog, key, JComponent.class);
            if (widget instanceof JTextField field) field.setText(text);
            if (widget instanceof JComboBox<?> list) list.setSelectedItem(text);
            if (widget instanceof JCheckBox box) box.setSelected(Boolean.parseBoolean(text));
        });
    }

    static void awaitMessage(JDialog dialog, String part) {
        await(
                "the message " + part,
                () -> find(dialog, "message", JTextArea.class).getText().contains(part));
    }

    /** Sends a mouse event to the middle of an image's pixel, moved by some screen pixels. */
    static void mouse(ImagePlus image, int kind, int x, int y, int shift, int modifiers) {
        ImageCanvas canvas = image.getCanvas();
        onEventThread(() -> canvas.dispatchEvent(new MouseEvent(
                canvas,
                kind,
                System.currentTimeMillis(),
                modifiers | InputEvent.BUTTON1_DOWN_MASK,
                canvas.screenXD(x + 0.5) + shift,
                canvas.screenYD(y + 0.5),
                1,
                false,
                MouseEvent.BUTTON1)));
    }

    static void click(ImagePlus image, int x, int y, int modifiers) {
        mouse(image, MouseEvent.MOUSE_PRESSED, x, y, 0, modifiers);
        mouse(image, MouseEvent.MOUSE_RELEASED, x, y, 0, modifiers);
    }

    /** Does something, and returns the line that the recorder wrote for it. */
    static String recorded(Runnable action) {
        int known = Recorder.getInstance().getText().length();
        Supplier<Optional<String>> line = () -> Recorder.getInstance()
                .getText()
                .substring(known)
                .lines()
                .filter(text -> text.startsWith("run("))
                .findFirst();
        action.run();
        await("a recorded line", () -> line.get().isPresent());
        return line.get().orElseThrow();
    }

    static void screenshot(String name, Window... windows) throws IOException, AWTException {
        Rectangle area = Arrays.stream(windows)
                .map(Window::getBounds)
                .reduce(Rectangle::union)
                .orElseThrow();
        raise(windows);
        ImageIO.write(
                new Robot().createScreenCapture(area),
                "png",
                Files.createDirectories(SCREENSHOTS).resolve(name + ".png").toFile());
    }
}
