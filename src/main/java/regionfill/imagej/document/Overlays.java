package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import regionfill.objects.ImageObject;

/** What the rest of the suite may ask of an overlay, or do to it, beside the objects. */
public final class Overlays {
    private Overlays() {}

    static Roi[] roisOf(ImagePlus image) {
        Overlay overlay = image.getOverlay();
        Roi[] rois = overlay == null ? new Roi[0] : overlay.toArray();
        // Another thread may be shortening the list.
        return rois.length == 0 || rois[rois.length - 1] != null
                ? rois
                : Arrays.stream(rois).filter(Objects::nonNull).toArray(Roi[]::new);
    }

    public static boolean exists(ImagePlus image) {
        return image.getOverlay() != null;
    }

    /** Keeps the overlay's own settings, such as its labels. */
    static void replace(ImagePlus image, List<Roi> rois) {
        Overlay overlay = image.getOverlay() != null ? image.getOverlay() : new Overlay();
        overlay.clear();
        rois.forEach(overlay::add);
        image.setOverlay(overlay);
    }

    public static void add(ImagePlus image, Collection<Roi> rois) {
        Overlay overlay = image.getOverlay() != null ? image.getOverlay() : new Overlay();
        rois.forEach(overlay::add);
        if (overlay.size() > 0) image.setOverlay(overlay);
    }

    /** What gives the overlay its labels again, if it has some now. ImageJ turns them off when a canvas gets another list to draw. */
    public static Runnable keepingLabels(ImagePlus image) {
        boolean hadLabels = image.getOverlay() != null && image.getOverlay().getDrawLabels();
        return () -> {
            if (hadLabels && image.getOverlay() != null) image.getOverlay().drawLabels(true);
        };
    }

    /** Keeps a canvas from turning a ROI into the selection, until the event that it is about to handle is over. */
    public static void shield(ImageCanvas canvas) {
        for (Overlay overlay : Arrays.asList(canvas.getImage().getOverlay(), canvas.getShowAllList())) {
            if (overlay == null || !overlay.isSelectable()) continue;
            overlay.selectable(false);
            EventQueue.invokeLater(() -> overlay.selectable(true));
        }
    }

    /** Copies of an object's ROIs in a slice, from 1, to be drawn. */
    public static List<Roi> outline(ImageObject object, int slice) {
        return OverlayObjects.partsOf(object).stream()
                .filter(part -> part.slice == 0 || part.slice == slice)
                .map(part -> (Roi) part.roi.clone())
                .collect(Collectors.toList());
    }
}
