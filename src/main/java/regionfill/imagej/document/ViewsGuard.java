package regionfill.imagej.document;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.plugin.Orthogonal_Views;
import java.awt.geom.PathIterator;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * In older ImageJs, Orthogonal Views puts its crosshair in the place of the whole overlay at every move, and leaves none behind. This puts
 * the objects back. It keeps no image alive.
 */
final class ViewsGuard {
    static final String CROSSHAIR = "|OV|";

    /** The views open on another thread than the command's, which must not be taken for their end. */
    private static final long OPENING_NANOS = 3_000_000_000L;

    private static volatile WeakReference<@Nullable ImagePlus> viewed = new WeakReference<>(null);
    private static volatile @Nullable Overlay kept;
    private static volatile long since;

    private ViewsGuard() {}

    static void beforeCommand(String command) {
        mend();
        ImagePlus image = WindowManager.getCurrentImage();
        if (command.equals("Remove Overlay") && image != null && image.equals(viewed.get())) kept = null;
        if (command.equals("Orthogonal Views") && image != null) keep(image, image.getOverlay());
    }

    private static void keep(ImagePlus image, @Nullable Overlay overlay) {
        viewed = new WeakReference<>(image);
        since = System.nanoTime();
        kept = overlay != null ? overlay : new Overlay();
    }

    static void mend() {
        // The views may have been opened before any of our commands.
        ImagePlus inViews = IJ.getInstance() == null ? null : Orthogonal_Views.getImage();
        if (inViews != null && (kept == null || !inViews.equals(viewed.get()))) {
            keep(inViews, Overlays.roisOf(inViews).length > 1 ? inViews.getOverlay() : null);
        }
        ImagePlus image = viewed.get();
        Overlay own = kept;
        if (image == null || image.getProcessor() == null) kept = null;
        if (image == null || own == null) return;
        boolean open = isOpenOn(image);
        Roi[] now = Overlays.roisOf(image);
        if (!own.equals(image.getOverlay())
                && now.length <= 1
                && Arrays.stream(now).allMatch(roi -> ObjectRoi.numberOf(roi) == 0)) {
            own.remove(CROSSHAIR);
            if (open && now.length == 1) own.add(now[0], CROSSHAIR);
            image.setOverlay(own.size() > 0 ? own : null);
        }
        if (!open && System.nanoTime() - since > OPENING_NANOS) kept = null;
    }

    /** The side views get theirs with no name: a shape of two bare lines. */
    static boolean isCrosshair(Roi roi) {
        if (!(roi instanceof ShapeRoi) || roi.getName() != null) return false;
        PathIterator path = ((ShapeRoi) roi).getShape().getPathIterator(null);
        for (int i = 0; i < 4; i++, path.next()) {
            int expected = i % 2 == 0 ? PathIterator.SEG_MOVETO : PathIterator.SEG_LINETO;
            if (path.isDone() || path.currentSegment(new float[6]) != expected) return false;
        }
        return path.isDone();
    }

    /** The views may have put in an overlay of their own while a step ran, and that now holds the objects. */
    static void written(ImagePlus image) {
        if (isOpenOn(image) && image.getOverlay() != null) keep(image, image.getOverlay());
    }

    static boolean isOpenOn(ImagePlus image) {
        // Not isOrthoViewsImage, which takes a lock of ImageJ's.
        return IJ.getInstance() != null && image.equals(Orthogonal_Views.getImage());
    }
}
