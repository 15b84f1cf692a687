package regionfill.imagej.undo;

import ij.ImagePlus;

/** The property that lists, a macro line each, the fills that changed an image's pixels. A saved TIFF keeps it. */
public final class FillHistory {
    static final String KEY = "fill.history";

    private FillHistory() {}

    public static void append(ImagePlus image, String macroLine) {
        String before = image.getProp(KEY);
        image.setProp(KEY, before == null || before.isEmpty() ? macroLine : before + "\n" + macroLine);
        image.changes = true;
    }
}
