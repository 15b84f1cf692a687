package regionfill.imagej.overlay;

import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import regionfill.control.FillException;
import regionfill.control.SafeFile;

/** The ROI Manager's file, read and written without the ROI Manager. */
public final class RoiSet {

    private RoiSet() {}

    /** A failure leaves any earlier file as it was. */
    public static void write(List<Roi> rois, String path) {
        if (!path.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            throw new FillException("The name of a RoiSet must end in .zip, and " + path + " does not.");
        }
        SafeFile.write(path, out -> {
            ZipOutputStream zip = new ZipOutputStream(out);

            Map<String, Integer> uses = new HashMap<>();
            for (Roi roi : rois) {
                int use = uses.merge(roi.getName(), 1, Integer::sum);
                zip.putNextEntry(new ZipEntry(roi.getName() + (use == 1 ? "" : "-" + use) + ".roi"));
                zip.write(RoiEncoder.saveAsByteArray(roi));
            }
            zip.close();
        });
    }

    public static List<Roi> read(String path) {
        if (!new File(path).isFile()) throw new FillException("There is no file " + path + ".");
        try (ZipFile zip = new ZipFile(path)) {
            List<Roi> rois = new ArrayList<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.getName().endsWith(".roi")) continue;
                byte[] bytes = new byte[(int) entry.getSize()];
                new DataInputStream(zip.getInputStream(entry)).readFully(bytes);
                rois.add(Objects.requireNonNull(new RoiDecoder(bytes, entry.getName()).getRoi()));
            }
            if (rois.isEmpty() && zip.size() > 0) throw new IOException();
            return rois;
        } catch (IOException | RuntimeException e) {
            throw new FillException(path + " is not a RoiSet, or it is damaged.");
        }
    }
}
