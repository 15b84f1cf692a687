package regionfill.ui.dialog;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Toolbar;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import javax.swing.SwingUtilities;

/** Takes over the clicks in an image while a dialog is open, so that the current tool does not draw or deselect. */
final class Clicks extends MouseAdapter {
    private final ImageCanvas canvas;
    private final Listener listener;
    private boolean forImageJ;

    /** Hears of the left button. Places are in the image, with a pixel's centre at +0.5. */
    interface Listener {
        void pressed(Point2D at, MouseEvent event);

        default void dragged(Point2D at) {}

        default void released(MouseEvent event) {}
    }

    Clicks(ImageCanvas canvas, Listener listener) {
        this.canvas = canvas;
        this.listener = listener;
        canvas.removeMouseListener(canvas);
        canvas.removeMouseMotionListener(canvas);
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
    }

    static Point pixel(Point2D place) {
        return new Point((int) Math.floor(place.getX()), (int) Math.floor(place.getY()));
    }

    static boolean isInside(ImagePlus image, Point pixel) {
        return new Rectangle(image.getWidth(), image.getHeight()).contains(pixel);
    }

    /** The middle of the screen pixel under the pointer. */
    private Point2D place(MouseEvent event) {
        double half = 0.5 / Math.max(1, canvas.getMagnification());
        return new Point2D.Double(canvas.offScreenXD(event.getX()) + half, canvas.offScreenYD(event.getY()) + half);
    }

    void release() {
        canvas.removeMouseListener(this);
        canvas.removeMouseMotionListener(this);
        canvas.addMouseListener(canvas);
        canvas.addMouseMotionListener(canvas);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        // Zooming, scrolling and the menu still work.
        int tool = Toolbar.getToolId();
        forImageJ = tool == Toolbar.MAGNIFIER
                || tool == Toolbar.HAND
                || IJ.spaceBarDown()
                || !SwingUtilities.isLeftMouseButton(event);
        if (forImageJ) {
            canvas.mousePressed(event);
        } else {
            listener.pressed(place(event), event);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (forImageJ) canvas.mouseDragged(event);
        else listener.dragged(place(event));
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (forImageJ) canvas.mouseReleased(event);
        else listener.released(event);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        canvas.mouseMoved(event);
    }
}
