package regionfill.ui.tool;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.undo.UndoHistory;
import regionfill.ui.dialog.Previewer;

/** What was on view before the tool's last fill, to be drawn over the result. No pixel is touched. Use it on the event thread. */
@SuppressWarnings("serial") // never stored
final class Comparison extends Roi {
    /** Of a larger view, only what the screen shows is kept. */
    private static final double MOST_PIXELS = 1 << 23;

    private static @Nullable Comparison last;
    private static @Nullable Previewer shown;

    private final BufferedImage picture;
    private final Rectangle view;
    private final int plane;
    /** The image that holds the result, and its last step then. */
    private int result;

    private @Nullable Object step;

    /** Of an image that has a window, before the fill. */
    Comparison(ImagePlus image) {
        super(0, 0, 1, 1);
        ImageCanvas canvas = image.getCanvas();
        view = (double) image.getWidth() * image.getHeight() <= MOST_PIXELS
                ? new Rectangle(image.getWidth(), image.getHeight())
                : new Rectangle(canvas.getSrcRect());
        double scale = (double) view.width * view.height <= MOST_PIXELS ? 1 : Math.min(1, canvas.getMagnification());
        picture = new BufferedImage(
                (int) Math.ceil(view.width * scale), (int) Math.ceil(view.height * scale), BufferedImage.TYPE_INT_RGB);
        picture.getGraphics()
                .drawImage(
                        image.getImage(),
                        0,
                        0,
                        picture.getWidth(),
                        picture.getHeight(),
                        view.x,
                        view.y,
                        view.x + view.width,
                        view.y + view.height,
                        null);
        plane = planeOf(image);
    }

    private static int planeOf(ImagePlus image) {
        return (OnView.frame(image) - 1) * image.getNSlices() + OnView.slice(image);
    }

    /** It may be called on any thread. */
    void keepFor(ImagePlus painted) {
        result = painted.getID();
        step = UndoHistory.lastStep(painted);
        EventQueue.invokeLater(() -> last = this);
    }

    static boolean existsFor(ImagePlus image) {
        return last != null
                && last.result == image.getID()
                && last.plane == planeOf(image)
                && Objects.equals(last.step, UndoHistory.lastStep(image));
    }

    /** With null, it goes again. */
    static void show(@Nullable ImagePlus image) {
        if (shown != null) shown.clear();
        shown = image == null || !existsFor(image) ? null : new Previewer(image);
        if (shown != null) shown.show(Collections.singletonList(Objects.requireNonNull(last)));
    }

    @Override
    public void drawOverlay(Graphics graphics) {
        ImageCanvas canvas = imp == null ? null : imp.getCanvas();
        if (canvas == null) return;
        int left = canvas.screenX(view.x);
        int top = canvas.screenY(view.y);
        graphics.drawImage(
                picture,
                left,
                top,
                canvas.screenX(view.x + view.width) - left,
                canvas.screenY(view.y + view.height) - top,
                null);
        // It must not keep a closed image alive.
        imp = null;
    }
}
