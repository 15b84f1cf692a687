package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Component;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import regionfill.Alignment;
import regionfill.command.Rehearsal;
import regionfill.command.option.ImageTitles;
import regionfill.control.Monitor;
import regionfill.imagej.planes.OnView;
import regionfill.pixels.Numbers;
import regionfill.ui.Mode;
import regionfill.ui.ModifierKeys;
import regionfill.ui.dialog.Previewer;

/** The tool in Matte mode: one click takes an object, and a click in another image, or a drag in its own, lays it down. Use it on the event thread. */
final class MatteHand implements Gesture {
    private static final String HINT =
            "Click an object to take it. Then click in another image to lay it there. To copy it within its own image, drag it.";

    private static final Dial ZOOM =
            new Dial("zoom", "Size", "Of the object where it lands", 10, 300, 100, share -> share + "%");
    private static final Dial ANGLE =
            new Dial("angle", "Turn", "About the point that you clicked", -180, 180, 0, degrees -> degrees + "\u00b0");
    private static final Dial OPACITY = Dial.percent("opacity", "Strength", "How much of it covers the image", 100);

    private static @Nullable MatteHand held;

    private final ImagePlus source;
    private final Point seed;
    private final int plane;
    private final Previewer outline;
    /** What is taken, as options of Matte Fill. */
    private final Map<String, String> taken = new LinkedHashMap<>();

    private Point pressed = new Point();
    private @Nullable Point draggedTo;

    private MatteHand(ImagePlus source, Point seed) {
        this.source = source;
        this.seed = seed;
        plane = source.getCurrentSlice();
        outline = new Previewer(source);
        taken.put("source", ImageTitles.nameOf(source));
        taken.put("x", Integer.toString(seed.x));
        taken.put("y", Integer.toString(seed.y));
        if (source.getNSlices() > 1) taken.put("sourceslice", Integer.toString(OnView.slice(source)));
        if (source.getNFrames() > 1) taken.put("sourceframe", Integer.toString(OnView.frame(source)));
    }

    static List<Component> controls() {
        return Arrays.asList(
                ZOOM.panel,
                ANGLE.panel,
                OPACITY.panel,
                Section.button(
                        "Overlay or Patch...",
                        "Lays fluorescence on a section by landmarks, or mends a place from another exposure",
                        ToolOptions::open));
    }

    static String hint() {
        return holding().isPresent()
                ? "It is taken. If a part is missing, Shift-click that; Alt-click takes one away. Now click in another image to lay it there. Esc lets go."
                : HINT;
    }

    private static Optional<MatteHand> holding() {
        return Optional.ofNullable(held).filter(hand -> hand.source.getWindow() != null);
    }

    static void letGo() {
        if (held == null) return;
        held.outline.clear();
        held = null;
        if (FillTool.mode() == Mode.MATTE) FillWindow.say(HINT);
    }

    static void hover(ImagePlus image, Point at) {
        Optional<MatteHand> hand = holding();
        if (!hand.isPresent()) {
            PointerPreview.show(image, new MatteHand(image, at).outlining(false));
        } else if (!hand.get().source.equals(image)) {
            hand.get().preview(image, at);
        }
    }

    /** Null if the press has done all that there is to do. */
    static @Nullable Gesture press(ImagePlus image, Point at, MouseEvent event) {
        MatteHand hand = holding().orElse(null);
        if (hand != null && !hand.source.equals(image)) {
            hand.lay(image, at);
            return null;
        }
        if (hand != null && hand.plane != image.getCurrentSlice()) {
            letGo();
            hand = null;
        }
        if (hand != null && (event.isShiftDown() || ModifierKeys.takesAway(event))) {
            hand.taken.merge(
                    ModifierKeys.takesAway(event) ? "exclude" : "include",
                    at.x + " " + at.y,
                    (before, more) -> before + "; " + more);
            hand.showOutline();
            return null;
        }
        // A press near the last click goes on with that object and its corrections.
        if (hand == null || hand.seed.distance(at) * image.getCanvas().getMagnification() > SLIP) {
            letGo();
            hand = new MatteHand(image, at);
        }
        hand.pressed = event.getPoint();
        hand.draggedTo = null;
        return hand;
    }

    /** @param isTaken whether it has been clicked, and is not only pointed at */
    private Function<Monitor, Rehearsal> outlining(boolean isTaken) {
        Map<String, String> options = new LinkedHashMap<>(taken);
        return monitor -> {
            Rehearsal matte =
                    Objects.requireNonNull(Mode.MATTE.command(source, options).rehearse(monitor));
            List<Roi> rois = matte.inSource();
            if (isTaken) rois.forEach(roi -> Marks.stroked(roi, Color.CYAN, 2.5));
            return matte.drawnAs(rois);
        };
    }

    private void showOutline() {
        held = this;
        outline.request(outlining(true), true, Collections.emptyList(), (found, message) -> {
            if (found == null && equals(held)) letGo();
            if (found == null) FillWindow.complain(message);
            else FillWindow.say(hint());
            IJ.showStatus(found == null ? message : "The object is taken");
        });
    }

    /** By whole pixels, so that an object which is not turned or zoomed stays as sharp as it was. */
    private Map<String, String> landing(ImagePlus image, Point at) {
        double zoom = ZOOM.slider.getValue() / 100.0;
        int angle = ANGLE.slider.getValue();
        double[] offset = Alignment.at(0, 0).zoom(zoom).angle(angle).apply(seed.x + 0.5, seed.y + 0.5);
        Map<String, String> options = new LinkedHashMap<>(taken);
        options.put("at", Math.round(at.x + 0.5 - offset[0]) + " " + Math.round(at.y + 0.5 - offset[1]));
        if (zoom != 1) options.put("zoom", Numbers.text(zoom));
        if (angle != 0) options.put("angle", Integer.toString(angle));
        if (OPACITY.slider.getValue() != 100) options.put("opacity", Integer.toString(OPACITY.slider.getValue()));
        options.putAll(new ViewedPlane(image).asOptions());
        options.remove("channel");
        return options;
    }

    private void preview(ImagePlus image, Point at) {
        Map<String, String> options = landing(image, at);
        PointerPreview.show(image, monitor -> Mode.MATTE.command(image, options).rehearse(monitor));
    }

    private void lay(ImagePlus image, Point at) {
        FillTool.fill(Mode.MATTE, image, landing(image, at));
        letGo();
    }

    @Override
    public void moveTo(MouseEvent event) {
        if (draggedTo == null && event.getPoint().distance(pressed) <= SLIP) return;
        ImageCanvas canvas = source.getCanvas();
        draggedTo = new Point(canvas.offScreenX(event.getX()), canvas.offScreenY(event.getY()));
        preview(source, draggedTo);
    }

    @Override
    public void end(boolean calledOff) {
        PointerPreview.clear();
        if (calledOff) return;
        if (draggedTo != null && source.getCanvas().getSrcRect().contains(draggedTo)) lay(source, draggedTo);
        else showOutline();
    }
}
