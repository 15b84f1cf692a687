package regionfill.imagej.files;

import ij.ImagePlus;
import ij.Prefs;
import java.io.File;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import regionfill.control.FillException;

/** Where a model goes when nobody has said: beside ImageJ's preferences, so that it is still there another day. */
public final class ModelFiles {

    private ModelFiles() {}

    public static File folder() {
        return new File(Prefs.getPrefsDir(), "Region Fill models");
    }

    /** The same, made if need be. */
    public static File madeFolder() {
        File folder = folder();
        if (!folder.mkdirs() && !folder.isDirectory()) {
            throw new FillException("The folder " + folder + " cannot be made.");
        }
        return folder;
    }

    /** A file that does not exist yet, named after an image and the time. */
    public static File fresh(ImagePlus image) {
        String stem = ImageFiles.stem(image)
                + DateTimeFormatter.ofPattern(" yyyy-MM-dd HH.mm.ss", Locale.ROOT)
                        .format(LocalDateTime.now(ZoneId.systemDefault()));
        File file = new File(madeFolder(), stem + ".fill");
        for (int number = 2; file.exists(); number++) file = new File(folder(), stem + "-" + number + ".fill");
        return file;
    }
}
