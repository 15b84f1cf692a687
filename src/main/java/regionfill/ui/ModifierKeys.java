package regionfill.ui;

import ij.IJ;
import java.awt.event.InputEvent;

/** The keys that differ between systems. */
public final class ModifierKeys {
    /** The name of the key for shortcuts. On macOS, a click with Ctrl is a right click. */
    public static final String SHORTCUT = IJ.isMacOSX() ? "Cmd" : "Ctrl";

    private ModifierKeys() {}

    /** Alt; or the key for shortcuts, since many Linux desktops take Alt for moving windows. */
    public static boolean takesAway(InputEvent keys) {
        return keys.isAltDown() || (IJ.isMacOSX() ? keys.isMetaDown() : keys.isControlDown());
    }
}
