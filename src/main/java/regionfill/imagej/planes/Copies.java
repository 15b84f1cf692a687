package regionfill.imagej.planes;

import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.Calibration;
import java.awt.Rectangle;
import java.lang.reflect.Array;

/** Copies of pixels and calibrations, and the titles of new images. */
public final class Copies {
    private Copies() {}

    public static Object of(Object pixels) {
        int length = Array.getLength(pixels);
        Object copy = Array.newInstance(pixels.getClass().getComponentType(), length);
        System.arraycopy(pixels, 0, copy, 0, length);
        return copy;
    }

    /** Of the pixels of one rectangle, those in another that lies inside it. */
    public static Object part(Object pixels, Rectangle all, Rectangle part) {
        Object copy = Array.newInstance(pixels.getClass().getComponentType(), part.width * part.height);
        for (int y = 0; y < part.height; y++) {
            System.arraycopy(
                    pixels, (part.y - all.y + y) * all.width + part.x - all.x, copy, y * part.width, part.width);
        }
        return copy;
    }

    /** An image's calibration without what it says of pixel values. */
    public static Calibration spatial(ImagePlus image) {
        Calibration calibration = image.getCalibration().copy();
        calibration.disableDensityCalibration();
        return calibration;
    }

    public static String title(ImagePlus source, String suffix) {
        String base = source.getTitle().replaceFirst("\\.[A-Za-z][A-Za-z0-9]{1,3}$", "");
        return uniqueTitle(base + "-" + suffix);
    }

    /** ImageJ's own search for a free title does not see the images of batch mode. */
    public static String uniqueTitle(String wanted) {
        String title = wanted;
        for (int n = 1; WindowManager.getImage(title) != null; n++) title = wanted + "-" + n;
        return title;
    }
}
