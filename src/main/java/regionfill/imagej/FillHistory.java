package regionfill.imagej;

import ij.ImagePlus;

/** The property that lists, a macro line each, the fills that changed an image's pixels. A saved TIFF keeps it. */
final class FillHistory {
    private static final String KEY = "fill.history";

    private FillHistory() {}

    static String of(ImagePlus image) {
        String lines = image.getProp(KEY);
        return lines == null ? "" : lines;
    }

    static void set(ImagePlus image, String lines) {
        image.setProp(KEY, lines);
    }

    static void append(ImagePlus image, String macroLine) {
        String before = of(image);
        set(image, before.isEmpty() ? macroLine : before + "\n" + macroLine);
        image.changes = true;
    }
}
