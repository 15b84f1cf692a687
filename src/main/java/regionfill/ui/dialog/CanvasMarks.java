package regionfill.ui.dialog;

import ij.Executer;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.document.Overlays;

/**
 * Draws ROIs on an image's canvas and never in the image, so there is nothing to restore. It joins the canvas's list for the ROI
 * Manager's "Show All", which is drawn but is no part of the image.
 *
 * <p>ImageJ calls a command's listeners under a lock, from any thread. So there is one listener, for good, and it takes no lock of ours.
 */
final class CanvasMarks {
    /** By image, what is on its canvas now. */
    private static final Map<ImagePlus, Pane> SHOWN = new ConcurrentHashMap<>();

    private static final AtomicBoolean LISTENING = new AtomicBoolean();

    private final ImagePlus image;

    CanvasMarks(ImagePlus image) {
        this.image = image;
        if (!LISTENING.getAndSet(true)) Executer.addCommandListener(CanvasMarks::beforeCommand);
    }

    /** Saving and flattening would take that list along, so it goes before any command but zooming and paging. */
    private static String beforeCommand(String command) {
        if (!command.matches("(In|Out|Next Slice|Previous Slice) \\[.]")) {
            SHOWN.values().forEach(Pane::hide);
        }
        return command;
    }

    /** They take the place of another's marks. With none, only our own go. Call it on the event thread. */
    void show(List<Roi> rois) {
        Pane before = SHOWN.get(image);
        if (before != null && (!rois.isEmpty() || equals(before.owner) || image.getCanvas() == null)) before.hide();
        ImageCanvas canvas = image.getCanvas();
        if (canvas != null && !rois.isEmpty()) new Pane(rois, this, canvas).show();
    }

    /** One ROI that draws ours. It lies off the image, and so does the label that the ROI Manager's list gives it. */
    @SuppressWarnings("serial") // never stored
    private static final class Pane extends Roi {
        private final List<Roi> rois;
        private final CanvasMarks owner;
        private final ImageCanvas canvas;
        private final @Nullable Overlay displaced;
        private final Overlay list;
        private final Runnable restoreLabels;
        private final AtomicBoolean hidden = new AtomicBoolean();

        Pane(List<Roi> rois, CanvasMarks owner, ImageCanvas canvas) {
            super(-9999, -9999, 1, 1);
            this.rois = rois;
            this.owner = owner;
            this.canvas = canvas;
            restoreLabels = Overlays.keepingLabels(owner.image);
            displaced = canvas.getShowAllList();
            list = displaced != null ? displaced.create() : new Overlay();
            // Another thread may be hiding the pane before, which must not pass for the ROI Manager's.
            for (Roi roi : displaced == null ? new Roi[0] : displaced.toArray()) {
                if (!(roi instanceof Pane)) list.add(roi);
            }
        }

        void show() {
            list.add(this);
            list.selectable(false);
            canvas.setShowAllList(list);
            SHOWN.put(owner.image, this);
            canvas.repaint();
        }

        void hide() {
            if (hidden.getAndSet(true)) return;
            if (list.equals(canvas.getShowAllList())) canvas.setShowAllList(list.size() > 1 ? displaced : null);
            SHOWN.computeIfPresent(owner.image, (any, pane) -> pane.hidden.get() ? null : pane);
            // Drawing that list turns off the labels of the image's own overlay.
            restoreLabels.run();
            canvas.repaint();
        }

        @Override
        public void drawOverlay(Graphics graphics) {
            for (Roi roi : hidden.get() ? Collections.<Roi>emptyList() : rois) {
                roi.setImage(owner.image);
                ((Graphics2D) graphics).setStroke(onePixelWide);
                roi.drawOverlay(graphics);
            }
        }
    }
}
