package regionfill.ui.tool;

import ij.gui.ImageCanvas;
import ij.gui.Toolbar;
import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.MouseEvent;
import regionfill.imagej.document.Overlays;

/**
 * ImageJ turns an overlay's ROI into the selection on a click with Alt or Ctrl, or on its label, and then tells the tool nothing. So the
 * overlays cannot be selected while a canvas handles a press or a release of our tool.
 */
final class OverlayShield {
    private OverlayShield() {}

    /** The toolkit's listeners hear of an event before the canvas does. */
    static void install() {
        Toolkit.getDefaultToolkit().addAWTEventListener(OverlayShield::before, AWTEvent.MOUSE_EVENT_MASK);
    }

    private static void before(AWTEvent event) {
        boolean isButton = event.getID() == MouseEvent.MOUSE_PRESSED || event.getID() == MouseEvent.MOUSE_RELEASED;
        if (isButton && event.getSource() instanceof ImageCanvas && Toolbar.getPlugInTool() instanceof FillTool) {
            Overlays.shield((ImageCanvas) event.getSource());
        }
    }
}
