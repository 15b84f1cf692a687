package regionfill.ui.tool;

import ij.IJ;
import ij.IJEventListener;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageCanvas;
import ij.gui.Toolbar;
import ij.plugin.tool.PlugInTool;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import regionfill.command.option.NumberText;
import regionfill.control.FillException;
import regionfill.imagej.color.Foreground;
import regionfill.imagej.planes.Planes;
import regionfill.ui.Background;
import regionfill.ui.Errors;
import regionfill.ui.Mode;
import regionfill.ui.ModifierKeys;
import regionfill.ui.dialog.Controls;
import regionfill.ui.dialog.FillDialog;
import regionfill.ui.dialog.Settings;

/** The tool in the toolbar. It hands each press to the gesture of its mode, and runs the fills one after another. */
public final class FillTool extends PlugInTool {
    static final List<Mode> MODES = Collections.unmodifiableList(
            Arrays.asList(Mode.OBJECT, Mode.FLOOD, Mode.BOUNDARY, Mode.TINT, Mode.SOFT, Mode.HILL, Mode.INPAINT));

    private static final String NAME = "Fill Tool";
    private static final String MODE_KEY = "regionfill.tool";

    /** One thread, so that quick clicks are filled in order. */
    private static final ExecutorService WORKER = Background.worker(NAME);

    private static final AtomicBoolean LISTENING = new AtomicBoolean();

    private static final AtomicInteger WAITING = new AtomicInteger();

    private @Nullable Gesture gesture;

    /** Puts the tool in the toolbar and makes it the current one. {@code mode=} chooses its mode. */
    public static void select(Map<String, String> options) {
        // A recording begins with this line, and must run without a window too.
        if (IJ.getInstance() == null && IJ.isMacro()) return;
        if (IJ.getInstance() == null) throw new FillException("The Fill Tool needs ImageJ's window.");

        options.forEach((key, id) -> {
            if (!key.equals("mode")) throw new FillException("Unknown key \"" + key + "\": the only key is mode.");
            Prefs.set(
                    MODE_KEY,
                    MODES.stream()
                            .map(Mode::id)
                            .filter(id::equalsIgnoreCase)
                            .findFirst()
                            .orElseThrow(() -> NumberText.bad(
                                    key, id, "use one of object, flood, boundary, tint, soft, hill, inpaint")));
        });
        if (mode() == Mode.OBJECT) WarmUp.start();
        if (LISTENING.compareAndSet(false, true)) {
            KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(Keys::dispatch);
            OverlayShield.install();
            IJ.addEventListener(event -> {
                if (event == IJEventListener.TOOL_CHANGED) EventQueue.invokeLater(FillTool::followToolbar);
            });
        }
        Toolbar.addPlugInTool(new FillTool());
        EventQueue.invokeLater(FillTool::followToolbar);
        IJ.showStatus(gestures());
    }

    private static void followToolbar() {
        if (isOutlining()) {
            ObjectsWindow.open();
        } else {
            Outliner.rest();
            if (mode() != Mode.OBJECT) ObjectsWindow.close();
        }
    }

    static Mode mode() {
        String id = Prefs.get(MODE_KEY, "");
        return MODES.stream().filter(mode -> mode.id().equals(id)).findFirst().orElse(Mode.OBJECT);
    }

    static boolean isOutlining() {
        return Toolbar.getPlugInTool() instanceof FillTool && mode() == Mode.OBJECT;
    }

    private static String gestures() {
        if (mode() == Mode.INPAINT) return "Inpaint. Drag: brush, or draw a loop. Click: a caption or a speck";
        return mode() == Mode.OBJECT
                ? "Click: new object. Shift: include. Alt: exclude. With drag: brush"
                : mode().title() + ". Click: fill. Drag: adjust. Shift: select. Alt: pick colour";
    }

    /** Runs a step after those that are waiting. */
    public static void later(Runnable step) {
        later(step, () -> {});
    }

    /** @param then runs once the step is no longer counted as waiting */
    private static void later(Runnable step, Runnable then) {
        WAITING.incrementAndGet();
        WORKER.execute(() -> {
            try {
                Errors.reporting(step);
            } finally {
                WAITING.decrementAndGet();
                then.run();
            }
        });
    }

    static boolean isBusy() {
        return WAITING.get() > 0;
    }

    /** Takes up an image of a folder, with the model that searched each layer, if any. */
    static void mend(ImagePlus image, Map<String, String> models) {
        select(Collections.singletonMap("mode", "object"));
        EventQueue.invokeLater(() -> {
            Outliner outliner = Outliner.of(image);
            outliner.later(() -> {
                ObjectsWindow.followLayers(image);
                models.forEach(outliner.searches::offerModel);
            });
        });
    }

    /** A step that is still waiting when its image is closed is dropped: an error would only be in the way. */
    static void later(ImagePlus image, Runnable step) {
        later(image, step, () -> {});
    }

    static void later(ImagePlus image, Runnable step, Runnable then) {
        later(
                () -> {
                    try {
                        step.run();
                    } catch (FillException e) {
                        if (image.getWindow() != null) throw e;
                    }
                },
                then);
    }

    @Override
    public String getToolName() {
        return NAME;
    }

    /** The mode's letter in an outline; where the mode paints, beside the foreground, which ImageJ draws for the colour 123. */
    @Override
    public String getToolIcon() {
        return mode() == Mode.OBJECT
                ? "C9cfV11eeC037O11eeT4c0bO"
                : "C037O00eeT4b0b" + mode().title().charAt(0) + "C123Fbb55";
    }

    @Override
    public void showOptionsDialog() {
        EventQueue.invokeLater(() -> Errors.reporting(ToolOptions::open));
    }

    /** Null on the margin. */
    private static @Nullable Point pixel(ImagePlus image, MouseEvent event) {
        ImageCanvas canvas = image.getCanvas();
        Point at = new Point(canvas.offScreenX(event.getX()), canvas.offScreenY(event.getY()));
        return new Rectangle(image.getWidth(), image.getHeight()).contains(at) ? at : null;
    }

    @Override
    public void mouseMoved(ImagePlus image, MouseEvent event) {
        Point at = pixel(image, event);
        if (at == null || gesture != null || FillDialog.isOpenOn(image)) return;
        if (mode() == Mode.OBJECT) Outliner.of(image).marks.hover(at, event);
        if (mode() != Mode.OBJECT) IJ.showStatus(gestures());
        event.consume();
    }

    @Override
    public void mouseExited(ImagePlus image, MouseEvent event) {
        if (mode() == Mode.OBJECT && gesture == null) Outliner.of(image).marks.showWith(Collections.emptyList());
    }

    @Override
    public void mousePressed(ImagePlus image, MouseEvent event) {
        event.consume();
        gesture = null;
        Point seed = pixel(image, event);
        // Old Java reports the middle button as Alt, so only the left one counts.
        if (!SwingUtilities.isLeftMouseButton(event) || seed == null) return;
        IJ.resetEscape();
        Mode mode = mode();
        if (mode == Mode.INPAINT) {
            Errors.reporting(() -> gesture = new InpaintStroke(image, seed, event));
        } else if (mode != Mode.OBJECT && ModifierKeys.takesAway(event)) {
            later(image, () -> pick(mode, image, seed));
        } else {
            Errors.reporting(() -> gesture = mode == Mode.OBJECT
                    ? new Stroke(Outliner.of(image), seed, event)
                    : new Drag(mode, image, seed, event));
        }
    }

    /** The mode's own colour or value would hide the foreground, so they go. */
    private static void pick(Mode mode, ImagePlus image, Point at) {
        Map<String, String> settings = Settings.loadForTool(mode);
        if (settings.keySet().removeAll(Arrays.asList("color", "value"))) Settings.saveForTool(mode, settings);
        Foreground.pick(Planes.onView(image), at.x, at.y);
        IJ.showStatus("Fill Tool: picked " + Controls.picked(image, at, false, true));
    }

    @Override
    public void mouseDragged(ImagePlus image, MouseEvent event) {
        event.consume();
        if (gesture != null) gesture.moveTo(event);
    }

    @Override
    public void mouseReleased(ImagePlus image, MouseEvent event) {
        event.consume();
        Gesture done = gesture;
        gesture = null;
        if (done != null) done.end(IJ.escapePressed());
    }
}
