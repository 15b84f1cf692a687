package regionfill.ui;

import ij.IJ;
import ij.plugin.PlugIn;

/**
 * The one class that ImageJ's menu knows. It names no ImgLib2 or SciJava type, so that it still loads when their jars
 * are missing, and can say so: ImageJ would swallow the error and do nothing.
 */
public final class MenuEntry implements PlugIn {
    private static final String OLDEST_IMAGEJ = "1.54a";

    /** A class that we need, and the jar that it comes in. */
    private static final String[][] NEEDED = {
        {"net.imglib2.blocks.PrimitiveBlocks", "imglib2 (7.1 or newer)"},
        {"net.imglib2.Typed", "imglib2 (7.1 or newer)"},
        {"org.scijava.command.Command", "scijava-common"}
    };

    @Override
    public void run(String entry) {
        // Fiji puts its own version in front.
        String version = IJ.getVersion().replaceFirst(".*/", "");
        if (version.compareTo(OLDEST_IMAGEJ) < 0) {
            Errors.report("Region Fill needs ImageJ " + OLDEST_IMAGEJ + " or newer, and this is " + version
                    + ": choose Help > Update ImageJ.");
            return;
        }
        for (String[] needed : NEEDED) {
            try {
                Class.forName(needed[0], false, MenuEntry.class.getClassLoader());
            } catch (ClassNotFoundException | LinkageError e) {
                Errors.report(
                        "Region Fill needs the jar " + needed[1] + ": put it in ImageJ's jars folder, and restart.");
                return;
            }
        }
        Dispatcher.dispatch(entry);
    }
}
