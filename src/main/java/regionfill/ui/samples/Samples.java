package regionfill.ui.samples;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import regionfill.control.FillException;
import regionfill.imagej.files.ImageSource;
import regionfill.imagej.planes.Copies;

/** The samples in the menu. The example macros click at fixed places in them. */
public final class Samples {
    static final int WIDTH = 320;
    static final int HEIGHT = 240;

    private Samples() {}

    public static ImagePlus open(String name) {
        if (!name.equals("cells")) return new ImagePlus(Copies.uniqueTitle(name), draw(name));
        CompositeImage image =
                new CompositeImage(new ImagePlus(Copies.uniqueTitle(name), Cultures.fluorescence()), IJ.COMPOSITE);
        Color[] colors = {Color.MAGENTA, Color.BLUE, new Color(0x008000), Color.YELLOW};
        for (int c = 0; c < colors.length; c++) {
            LUT lut = LUT.createLutFromColor(colors[c]);
            lut.max = 255;
            image.setChannelLut(lut, c + 1);
        }
        return image;
    }

    /** Writes six fields into a new temporary folder, and returns the first. The fourth has few cells. */
    public static ImagePlus tutorialFolder() {
        try {
            Path folder = Files.createTempDirectory("tutorial-");
            for (int field = 1; field <= 6; field++) {
                IJ.saveAsTiff(
                        new ImagePlus("", Crowds.withDying(20 + field, field == 4 ? 14 : 70 + 3 * field)),
                        folder.resolve("field" + field + ".tif").toString());
            }
            return ImageSource.only(folder.resolve("field1.tif").toString());
        } catch (IOException e) {
            throw new FillException("The temporary folder cannot be written to: " + e.getMessage() + ".");
        }
    }

    private static ImageProcessor draw(String name) {
        switch (name) {
            case "crowded":
                return Crowds.fluorescence();
            case "dyes":
                return Crowds.twoDyes();
            case "tissue":
                return Crowds.tissue();
            case "stains":
                return Cultures.stains();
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
