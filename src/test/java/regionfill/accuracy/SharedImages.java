package regionfill.accuracy;

import ij.IJ;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's micrographs, which lie beside the project and never in it. */
public final class SharedImages {
    static final Path DATA =
            Path.of(System.getProperty("data", "../shared")).toAbsolutePath().normalize();
    public static final Path FOLDER = DATA.resolve("images");
    public static final String ABSENT = "This part needs the micrographs in " + FOLDER + ", which are absent.";

    private SharedImages() {}

    public static boolean present() {
        return Files.isRegularFile(FOLDER.resolve("dsb_nuclei.tif"));
    }

    public static ImagePlus open(String name) {
        return IJ.openImage(FOLDER.resolve(name).toAbsolutePath().toString());
    }

    public static FloatProcessor floats(String name) {
        return open(name).getProcessor().convertToFloatProcessor();
    }
}
