package regionfill.imagej.files;

import ij.Prefs;
import java.io.File;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import regionfill.Model;
import regionfill.control.FillException;
import regionfill.region.Hashes;

/** Where a model or a recipe goes when nobody has said: beside ImageJ's preferences, so that it is still there another day. */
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

    /** A file that does not exist yet, with the time after its name. */
    public static File fresh(String name, String ending) {
        String stem = name
                + DateTimeFormatter.ofPattern(" yyyy-MM-dd HH.mm.ss", Locale.ROOT)
                        .format(LocalDateTime.now(ZoneId.systemDefault()));
        File file = new File(madeFolder(), stem + ending);
        for (int number = 2; file.exists(); number++) file = new File(folder(), stem + "-" + number + ending);
        return file;
    }

    /** A file of a model that is only in a recipe so far. It is named after its bytes, so that there is one at most. */
    public static File kept(Model model) {
        File file = new File(madeFolder(), "from a recipe " + Long.toHexString(Hashes.of(model.toBytes())) + ".fill");
        if (!file.isFile()) model.save(file.getPath());
        return file;
    }
}
