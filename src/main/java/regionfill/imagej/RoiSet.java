package regionfill.imagej;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import regionfill.control.FillException;

/** The ROI Manager's file, written without the ROI Manager. */
public final class RoiSet {
    private RoiSet() {}

    /** A failure leaves any earlier file as it was. */
    public static void write(List<Roi> rois, String path) {
        if (!path.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            throw new FillException("The name of a RoiSet must end in .zip, and " + path + " does not.");
        }
        File partial = new File(path + ".part");
        try {
            try (ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial.toPath())))) {
                Map<String, Integer> uses = new HashMap<>();
                for (Roi roi : rois) {
                    int use = uses.merge(roi.getName(), 1, Integer::sum);
                    zip.putNextEntry(new ZipEntry(roi.getName() + (use == 1 ? "" : "-" + use) + ".roi"));
                    new RoiEncoder(zip).write(roi);
                }
            }
            Files.move(partial.toPath(), Paths.get(path), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException | InvalidPathException e) {
            partial.delete();
            throw new FillException(path + " cannot be written: "
                    + (e instanceof NoSuchFileException ? "its folder does not exist" : e.getMessage()) + ".");
        }
    }
}
