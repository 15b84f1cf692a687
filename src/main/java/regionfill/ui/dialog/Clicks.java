package regionfill.ui.dialog;

import ij.IJ;
import ij.gui.ImageCanvas;
import ij.gui.Toolbar;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.BiConsumer;
import javax.swing.SwingUtilities;

/** Takes over the clicks in an image while a dialog is open, so that the current tool does not draw or deselect. */
final class Clicks extends MouseAdapter {
    private final ImageCanvas canvas;
    private final BiConsumer<Point, MouseEvent> listener;
    private boolean forImageJ;

    Clicks(ImageCanvas canvas, BiConsumer<Point, MouseEvent> listener) {
        this.canvas = canvas;
        this.listener = listener;
        canvas.removeMouseListener(canvas);
        canvas.removeMouseMotionListener(canvas);
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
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
            listener.accept(new Point(canvas.offScreenX(event.getX()), canvas.offScreenY(event.getY())), event);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (forImageJ) canvas.mouseDragged(event);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (forImageJ) canvas.mouseReleased(event);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        canvas.mouseMoved(event);
    }
}
