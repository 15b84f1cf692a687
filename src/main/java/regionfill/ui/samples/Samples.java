package regionfill.ui.samples;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import regionfill.imagej.Copies;

/** The samples in the menu. The example macros click at fixed places in them. */
public final class Samples {
    static final int WIDTH = 320;
    static final int HEIGHT = 240;

    private Samples() {}

    public static ImagePlus open(String name) {
        return new ImagePlus(Copies.uniqueTitle(name), draw(name));
    }

    private static ImageProcessor draw(String name) {
        switch (name) {
            case "crowded":
                return Crowds.fluorescence();
            case "tissue":
                return Crowds.tissue();
            case "figure":
                return Figures.figure();
            case "palette":
                return Figures.palette();
            case "nuclei":
                return Micrographs.nuclei();
            case "membranes":
                return Micrographs.membranes();
            default:
                return Micrographs.sem();
        }
    }

    /** For the demo's captions: "true" unless this machine has no fonts, as some servers have not. */
    public static String hasFonts() {
        try {
            return Boolean.toString(new ColorProcessor(1, 1).getStringWidth("a") > 0);
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return "false";
        }
    }
}
