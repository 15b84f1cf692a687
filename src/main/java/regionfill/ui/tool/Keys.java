package regionfill.ui.tool;

import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.gui.Toolbar;
import java.awt.Component;
import java.awt.event.KeyEvent;

/** The keys of Object mode, which ImageJ does not get: its Delete would clear pixels, and its N, A and H run commands. */
final class Keys {
    private Keys() {}

    static boolean dispatch(KeyEvent event) {
        Component source = event.getComponent();
        ImagePlus image = WindowManager.getCurrentImage();
        boolean forImage = source instanceof ImageCanvas
                || source instanceof ImageWindow
                || source instanceof ImageJ
                || source instanceof Toolbar;
        int key = event.getKeyCode();
        if (event.getID() == KeyEvent.KEY_RELEASED && key == KeyEvent.VK_H) FillWindow.showBare(false);
        if (key == KeyEvent.VK_ESCAPE) MatteHand.letGo();
        if (event.getID() != KeyEvent.KEY_PRESSED || !forImage || image == null || !FillTool.isOutlining()) {
            return false;
        }
        Outliner outliner = Outliner.of(image);
        if (key == KeyEvent.VK_ESCAPE) outliner.letGo();
        if (key == KeyEvent.VK_DELETE || key == KeyEvent.VK_BACK_SPACE) {
            ViewedPlane place = new ViewedPlane(image);
            outliner.later(() -> outliner.mending.delete(place, event.isShiftDown()));
            return true;
        }
        if (event.isControlDown() || event.isMetaDown() || event.isAltDown()) return false;
        if (key == KeyEvent.VK_N) outliner.later(() -> outliner.review.step(!event.isShiftDown()));
        if (key == KeyEvent.VK_A) outliner.later(outliner.mending::accept);
        if (key == KeyEvent.VK_H) FillWindow.showBare(true);
        return key == KeyEvent.VK_N || key == KeyEvent.VK_A || key == KeyEvent.VK_H;
    }
}
