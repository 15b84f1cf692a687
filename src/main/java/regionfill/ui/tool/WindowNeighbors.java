package regionfill.ui.tool;

import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.plugin.frame.RoiManager;
import ij.text.TextWindow;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/** Keeps the images and tables that open from lying under the tool's window. ImageJ opens them in the middle of the screen. */
final class WindowNeighbors {
    private final Window own;
    /** Each is given room once. After that it stays where the user puts it. */
    private final Set<Window> placed = Collections.newSetFromMap(new WeakHashMap<>());

    WindowNeighbors(Window own) {
        this.own = own;
    }

    void makeRoom() {
        for (Frame frame : Frame.getFrames()) {
            boolean isResult =
                    frame instanceof ImageWindow || frame instanceof TextWindow || frame instanceof RoiManager;
            if (isResult
                    && frame.isShowing()
                    && placed.add(frame)
                    && frame.getBounds().intersects(own.getBounds())) move(frame);
        }
    }

    private void move(Window other) {
        Rectangle screen = GUI.getMaxWindowBounds(own.getLocation());
        int left = own.getX() - other.getWidth() - 8;
        int right = own.getX() + own.getWidth() + 8;
        if (left >= screen.x || right + other.getWidth() <= screen.x + screen.width) {
            other.setLocation(left >= screen.x ? left : right, other.getY());
        } else {
            other.setLocation(screen.x, other.getY());
            own.setLocation(
                    Math.max(
                            own.getX(),
                            Math.min(screen.x + other.getWidth() + 8, screen.x + screen.width - own.getWidth())),
                    own.getY());
            own.toFront();
        }
    }
}
