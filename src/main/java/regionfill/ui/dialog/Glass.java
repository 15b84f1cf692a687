package regionfill.ui.dialog;

import ij.CommandListener;
import ij.Executer;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws ROIs on an image's canvas and never in the image, so there is nothing to restore. It joins the canvas's list for
 * the ROI Manager's "Show All", which is drawn but is no part of the image.
 */
final class Glass implements CommandListener {
    private final ImagePlus image;
    private @Nullable Overlay shown;
    private @Nullable Overlay displaced;
    private boolean hadLabels;

    Glass(ImagePlus image) {
        this.image = image;
    }

    synchronized void show(List<Roi> rois) {
        ImageCanvas canvas = image.getCanvas();
        if (canvas == null || rois.isEmpty()) {
            hide();
            return;
        }
        // Another's list must not pass for the ROI Manager's, and be put back later.
        Overlay found = canvas.getShowAllList();
        Roi last = found == null || found.size() == 0 ? null : found.get(found.size() - 1);
        if (last instanceof Pane && !equals(((Pane) last).owner)) ((Pane) last).owner.hide();
        if (shown == null) {
            Executer.addCommandListener(this);
            hadLabels = image.getOverlay() != null && image.getOverlay().getDrawLabels();
        }
        // The ROI Manager may have put a new list there since.
        if (shown == null || !shown.equals(canvas.getShowAllList())) displaced = canvas.getShowAllList();
        Overlay overlay = displaced != null ? displaced.create() : new Overlay();
        if (displaced != null) displaced.forEach(overlay::add);
        overlay.add(new Pane(rois, this));
        overlay.selectable(false);
        shown = overlay;
        canvas.setShowAllList(overlay);
        canvas.repaint();
    }

    /** Saving and flattening would take that list along, so it goes before any command but zooming and paging. */
    @Override
    public String commandExecuting(String command) {
        if (!command.matches("(In|Out|Next Slice|Previous Slice) \\[.]")) hide();
        return command;
    }

    private synchronized void hide() {
        if (shown == null) return;
        // Later, since ImageJ may be going through its listeners now.
        EventQueue.invokeLater(() -> Executer.removeCommandListener(this));
        ImageCanvas canvas = image.getCanvas();
        if (canvas != null) {
            if (shown.equals(canvas.getShowAllList())) canvas.setShowAllList(displaced);
            // Drawing that list turns off the labels of the image's own overlay.
            if (hadLabels && image.getOverlay() != null) image.getOverlay().drawLabels(true);
            canvas.repaint();
        }
        shown = null;
    }

    /** One ROI that draws ours. It lies off the image, and so does the label that the ROI Manager's list gives it. */
    @SuppressWarnings("serial") // never stored
    private static final class Pane extends Roi {
        private final List<Roi> rois;
        private final Glass owner;

        Pane(List<Roi> rois, Glass owner) {
            super(-9999, -9999, 1, 1);
            this.rois = rois;
            this.owner = owner;
        }

        @Override
        public void drawOverlay(Graphics graphics) {
            for (Roi roi : rois) {
                roi.setImage(owner.image);
                ((Graphics2D) graphics).setStroke(onePixelWide);
                roi.drawOverlay(graphics);
            }
        }
    }
}
