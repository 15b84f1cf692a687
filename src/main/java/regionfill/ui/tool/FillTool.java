package regionfill.ui.tool;

import ij.IJ;
import ij.IJEventListener;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageCanvas;
import ij.gui.Toolbar;
import ij.plugin.tool.PlugInTool;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import regionfill.command.Rehearsal;
import regionfill.command.option.NumberText;
import regionfill.control.FillException;
import regionfill.imagej.color.Foreground;
import regionfill.imagej.planes.Companion;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Colors;
import regionfill.ui.Background;
import regionfill.ui.Errors;
import regionfill.ui.Mode;
import regionfill.ui.ModifierKeys;
import regionfill.ui.Runner;
import regionfill.ui.dialog.Controls;
import regionfill.ui.dialog.FillDialog;
import regionfill.ui.dialog.Relevance;

/** The tool in the toolbar. It hands each press to the gesture of its mode, and runs the fills one after another. */
public final class FillTool extends PlugInTool {
    static final List<Mode> MODES = Collections.unmodifiableList(Arrays.asList(
            Mode.OBJECT, Mode.TINT, Mode.SOFT, Mode.HILL, Mode.MATTE, Mode.FLOOD, Mode.BOUNDARY, Mode.INPAINT));

    static final String NAME = "Fill Tool";
    private static final String MODE_KEY = "regionfill.tool";

    /** One thread, so that quick clicks are filled in order. */
    private static final ExecutorService WORKER = Background.worker(NAME);

    private static final AtomicBoolean LISTENING = new AtomicBoolean();

    private static final AtomicInteger WAITING = new AtomicInteger();

    private static boolean hasOfferedColor;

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
                                    key, id, "use one of object, tint, soft, hill, matte, flood, boundary, inpaint")));
        });
        WarmUp.start();
        if (LISTENING.compareAndSet(false, true)) {
            KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(Keys::dispatch);
            OverlayShield.install();
            IJ.addEventListener(event -> {
                if (event == IJEventListener.TOOL_CHANGED) EventQueue.invokeLater(FillTool::followToolbar);
            });
        }
        Toolbar.addPlugInTool(new FillTool());
        EventQueue.invokeLater(FillTool::followToolbar);
    }

    private static void followToolbar() {
        PointerPreview.clear();
        if (!isOutlining()) Outliner.rest();
        if (mode() != Mode.MATTE) MatteHand.letGo();
        if (isInHand()) FillWindow.open();
    }

    /** In place of ImageJ's white or black; but only once, since after that they are the user's own choice. */
    static void offerColor(ImagePlus image) {
        if (hasOfferedColor || !isInHand() || !Relevance.wouldSeemToErase(mode(), image)) return;
        hasOfferedColor = true;
        Toolbar.setForegroundColor(new Color(Colors.FIRST));
    }

    static Mode mode() {
        String id = Prefs.get(MODE_KEY, "");
        return MODES.stream().filter(mode -> mode.id().equals(id)).findFirst().orElse(Mode.OBJECT);
    }

    static boolean isInHand() {
        return Toolbar.getPlugInTool() instanceof FillTool;
    }

    static boolean isOutlining() {
        return isInHand() && mode() == Mode.OBJECT;
    }

    /** What to do in this mode. */
    static String hint() {
        String more = " Pointing shows the result first. Shift-click selects, and Alt-click picks the colour.";
        switch (mode()) {
            case OBJECT:
                return WindowChoices.implement.hint;
            case TINT:
                return "Choose a colour, and click a nucleus, a stain or a shaded shape. A drag takes more." + more;
            case SOFT:
                return "Choose a colour, and click a line, a bar or a dye. Its soft edge is recoloured too." + more;
            case HILL:
                return "Click one bright or dark object. Drag to the right to take more of its slope, and to the left for less.";
            case MATTE:
                return MatteHand.hint();
            case INPAINT:
                return "Click a caption or a speck, drag along a scratch, or draw a loop round a blot. The new pixels are not data.";
            default:
                return (mode() == Mode.FLOOD ? "Click to fill what is alike." : "Click to fill up to the wall.")
                        + " A drag widens the tolerance." + more;
        }
    }

    /** Runs a gesture's fill in its turn, and keeps what was on view before it. */
    static void fill(Mode mode, ImagePlus image, Map<String, String> options) {
        PointerPreview.clear();
        if (image.getCanvas() == null) return;
        Comparison before = new Comparison(image);
        later(image, () -> {
            ImagePlus result;
            try {
                result = Runner.runGesture(mode, image, options).image;
            } catch (FillException e) {
                // A click that missed is not worth a box that must be closed before the next.
                if (!FillWindow.complain(String.valueOf(e.getMessage()))) throw e;
                return;
            }
            if (result != null && Companion.haveOneSize(result, image)) before.keepFor(result);
            FillWindow.say(
                    result == null || result.equals(image)
                            ? ""
                            : "The result is the new image \"" + result.getTitle() + "\", and \"" + image.getTitle()
                                    + "\" is unchanged. Go on in the new one, or close it to take the fill back.");
        });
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
                EventQueue.invokeLater(FillWindow::followNow);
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
        EventQueue.invokeLater(() -> Errors.reporting(FillWindow::open));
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
        event.consume();
        Mode mode = mode();
        if (mode == Mode.OBJECT) {
            Outliner.of(image).marks.hover(at, event);
        } else if (mode == Mode.MATTE) {
            MatteHand.hover(image, at);
        } else {
            preview(mode, image, at, event);
        }
    }

    private static void preview(Mode mode, ImagePlus image, Point at, MouseEvent event) {
        try {
            Map<String, String> options = mode == Mode.INPAINT
                    ? new InpaintStroke(image, at, event).options()
                    : ClickOptions.at(at, mode, image, event.isShiftDown());
            options.remove("stack");
            PointerPreview.show(image, monitor -> {
                Rehearsal fill =
                        Objects.requireNonNull(mode.command(image, options).rehearse(monitor));
                // What inpainting takes away cannot be seen, so it is outlined too.
                return mode != Mode.INPAINT
                        ? fill
                        : fill.drawnAs(Stream.concat(fill.preview(false).stream(), fill.preview(true).stream())
                                .collect(Collectors.toList()));
            });
        } catch (FillException e) {
            IJ.showStatus(e.getMessage());
        }
    }

    @Override
    public void mouseExited(ImagePlus image, MouseEvent event) {
        if (mode() == Mode.OBJECT) Outliner.of(image).marks.stopPointing();
        if (gesture == null) PointerPreview.clear();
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
        PointerPreview.clear();
        if (mode == Mode.MATTE) {
            gesture = MatteHand.press(image, seed, event);
        } else if (mode == Mode.INPAINT) {
            Errors.reporting(() -> gesture = new InpaintStroke(image, seed, event));
        } else if (mode != Mode.OBJECT && ModifierKeys.takesAway(event)) {
            later(image, () -> pick(image, seed));
        } else {
            Errors.reporting(() -> gesture = mode == Mode.OBJECT
                    ? new Stroke(Outliner.of(image), seed, event)
                    : new Drag(mode, image, seed, event));
        }
    }

    private static void pick(ImagePlus image, Point at) {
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
