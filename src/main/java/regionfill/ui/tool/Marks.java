package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import regionfill.command.StepRehearsal;
import regionfill.control.Monitor;
import regionfill.imagej.document.Overlays;
import regionfill.imagej.document.Selections;
import regionfill.imagej.undo.UndoHistory;
import regionfill.objects.ImageObject;
import regionfill.recipe.ClickStep;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.ui.Mode;
import regionfill.ui.dialog.FillDialog;
import regionfill.ui.dialog.Previewer;

/** What the tool draws on one image's canvas, none of which is part of the image. Use it on the event thread. */
final class Marks {
    /** In screen pixels: the least radius of the ring that leads the eye to the object under review. */
    private static final double RING = 22;

    private final Outliner outliner;
    private final ImagePlus image;
    private final Previewer previewer;
    private final FalseColorView colors;
    private Runnable pointing = () -> {};
    private List<Roi> lasting = Collections.emptyList();

    /** They are shown until the step after the one that made them. */
    private volatile @Nullable SearchChanges changes;

    private volatile @Nullable Object changedBy;

    Marks(Outliner outliner) {
        this.outliner = outliner;
        image = outliner.image;
        previewer = new Previewer(image);
        colors = new FalseColorView(image);
    }

    void showChanges(SearchChanges made) {
        changedBy = UndoHistory.lastStep(image);
        changes = made;
    }

    void forgetChanges() {
        changes = null;
    }

    void clear() {
        lasting = Collections.emptyList();
        colors.clear();
        stopPointing();
        previewer.clear();
    }

    void show(ObjectsSnapshot snapshot) {
        ObjectsLook look = FillWindow.look();
        if (look.colored) colors.update(snapshot.layer, () -> draw(snapshot, look));
        else colors.clear();
        draw(snapshot, look);
    }

    private void draw(ObjectsSnapshot snapshot, ObjectsLook look) {
        lasting = new ArrayList<>();
        if (!look.isUsual()) lasting.add(new Repainting(snapshot, look));
        lasting.addAll(colors.drawn());
        if (!look.bare) {
            addChanges(snapshot);
            addArea(snapshot);
            // An outline would hide the edge of the colour that is being judged.
            for (ImageObject object : look.colored && outliner.mending.isFresh()
                    ? Collections.<ImageObject>emptyList()
                    : snapshot.chosen) {
                outline(object, snapshot, look.colored ? 1 : 2.5);
            }
            if (outliner.review.isOn() && snapshot.chosen.size() == 1) {
                addRing(snapshot.chosen.get(0).footprint.bounds());
            }
        }
        showWith(Collections.emptyList());
        // The outline under a resting pointer must outlast a redrawing.
        pointing.run();
    }

    /** When the pointer has left, or has been pressed. */
    void stopPointing() {
        pointing = () -> {};
    }

    private void outline(ImageObject object, ObjectsSnapshot snapshot, double width) {
        if (object.frame != snapshot.frame) return;
        for (Roi roi : Overlays.outline(object, snapshot.slice)) lasting.add(stroked(roi, Color.WHITE, width));
    }

    static Roi stroked(Roi roi, Color color, double width) {
        roi.setFillColor(null);
        roi.setStrokeColor(color);
        roi.setUnscalableStrokeWidth(width);
        return roi;
    }

    private void addChanges(ObjectsSnapshot snapshot) {
        SearchChanges made = changes;
        if (made == null || !Objects.equals(changedBy, UndoHistory.lastStep(image))) return;
        for (ImageObject object : made.come) outline(object, snapshot, 1.5);
        for (ImageObject object : made.gone) {
            if (object.frame == snapshot.frame && object.mask().planes().containsKey(snapshot.slice - 1)) {
                addCross(object.footprint.bounds());
            }
        }
    }

    private void addCross(Box box) {
        lasting.add(stroked(new ij.gui.Line(box.minX, box.minY, box.maxX, box.maxY), Color.RED, 1.5));
        lasting.add(stroked(new ij.gui.Line(box.minX, box.maxY, box.maxX, box.minY), Color.RED, 1.5));
    }

    private void addArea(ObjectsSnapshot snapshot) {
        // No search adds an object there, so it must be seen.
        BitMask settled = outliner.searches.vouchedIn(snapshot.layer, snapshot.frame);
        if (!snapshot.layer.isEmpty()) {
            Selections.trace(settled.and(settled.grid.bounds().plane(snapshot.slice - 1)), Monitor.NONE)
                    .values()
                    .forEach(roi -> lasting.add(stroked(roi, Color.CYAN, 1)));
        }
        Roi area = outliner.searches.area;
        if (area != null && area.getZPosition() == snapshot.slice && area.getTPosition() == snapshot.frame) {
            lasting.add(stroked(new Roi(area.getBounds()), Color.CYAN, 2));
        }
    }

    private void addRing(Box box) {
        ImageCanvas canvas = image.getCanvas();
        double radius =
                Math.max(box.width(), box.height()) / 2.0 + RING / (canvas == null ? 1 : canvas.getMagnification());
        lasting.add(stroked(
                circle((box.minX + box.maxX + 1) / 2.0, (box.minY + box.maxY + 1) / 2.0, radius), Color.YELLOW, 2));
    }

    private static Roi circle(double x, double y, double radius) {
        return new OvalRoi(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** Adds what is shown only for the moment. */
    void showWith(List<Roi> passing) {
        if (FillDialog.isOpenOn(image)) return;
        List<Roi> all = new ArrayList<>(lasting);
        all.addAll(passing);
        previewer.show(all);
    }

    /** Outlines what a flood fill would take. */
    void preview(Map<String, String> options) {
        previewer.request(
                monitor -> Mode.FLOOD.command(image, options).rehearse(monitor),
                true,
                lasting,
                (found, message) -> IJ.showStatus(message.split("\n", 2)[0]));
    }

    /** Shows the brush, or what a click here would give. Only the newest wish is worked on, and never on the event thread. */
    void hover(Point at, MouseEvent keys) {
        pointing = () -> hover(at, keys);
        if (WindowChoices.implement != Implement.CLICK || FillWindow.look().bare) {
            Roi brush = stroked(
                    circle(at.x + 0.5, at.y + 0.5, WindowChoices.brushWidth(image.getCanvas()) / 2), Color.WHITE, 1);
            showWith(WindowChoices.implement.paints() ? Collections.singletonList(brush) : Collections.emptyList());
            return;
        }
        ViewedPlane plane = new ViewedPlane(image);
        AtomicReference<String> meaning = new AtomicReference<>("");
        previewer.request(
                monitor -> {
                    ClickMeaning click = new ClickMeaning(outliner, plane, at, keys, true);
                    meaning.set(click.meaning);
                    return click.step instanceof ClickStep && !outliner.mending.awaitsTrack()
                            ? new StepRehearsal(image, click.step, monitor)
                            : null;
                },
                true,
                lasting,
                (found, message) -> IJ.showStatus(
                        found == null && !message.isEmpty()
                                ? message
                                : found != null
                                                && found.revision.affected.stream()
                                                        .allMatch(object -> object.footprint.isNothing())
                                        ? "No object here"
                                        : meaning.get()));
    }
}
