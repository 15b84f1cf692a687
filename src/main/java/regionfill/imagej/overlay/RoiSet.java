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
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import regionfill.control.FillException;
import regionfill.control.SafeFile;

/** The ROI Manager's file, read and written without the ROI Manager. */
public final class RoiSet {

    /** What follows an image's name in that of its RoiSet. */
    public static final String ENDING = "-RoiSet.zip";

    /** The zip's comment begins so if no person's work is in it alone. Whatever saves it again leaves the comment out. */
    private static final String REPLACEABLE = "Region Fill may replace this file while its entries have the checksum ";

    private RoiSet() {}

    /** A failure leaves any earlier file as it was. */
    public static void write(List<Roi> rois, String path) {
        write(rois, path, false);
    }

    /** The same, marked as replaceable if a later run could make it again. */
    public static void write(List<Roi> rois, String path, boolean replaceable) {
        if (!path.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            throw new FillException("The name of a RoiSet must end in .zip, and " + path + " does not.");
        }
        SafeFile.write(path, out -> {
            ZipOutputStream zip = new ZipOutputStream(out);

            Map<String, Integer> uses = new HashMap<>();
            List<ZipEntry> entries = new ArrayList<>();
            for (Roi roi : rois) {
                int use = uses.merge(roi.getName(), 1, Integer::sum);
                entries.add(new ZipEntry(roi.getName() + (use == 1 ? "" : "-" + use) + ".roi"));
                zip.putNextEntry(entries.get(entries.size() - 1));
                zip.write(RoiEncoder.saveAsByteArray(roi));
                zip.closeEntry();
            }
            if (replaceable) zip.setComment(REPLACEABLE + checksum(entries));
            zip.close();
        });
    }

    private static long checksum(List<? extends ZipEntry> entries) {
        return entries.stream().mapToLong(ZipEntry::getCrc).sum();
    }

    /** Whether it is just as it was written to be replaced. */
    public static boolean isReplaceable(File file) {
        try (ZipFile zip = new ZipFile(file)) {
            return (REPLACEABLE + checksum(Collections.list(zip.entries()))).equals(zip.getComment());
        } catch (IOException | RuntimeException unreadable) {
            return false;
        }
    }

    /** Whether it holds just these ROIs. */
    public static boolean holds(File file, List<Roi> rois) {
        long sum = 0;
        for (Roi roi : rois) {
            CRC32 crc = new CRC32();
            crc.update(RoiEncoder.saveAsByteArray(roi));
            sum += crc.getValue();
        }
        try (ZipFile zip = new ZipFile(file)) {
            return sum == checksum(Collections.list(zip.entries()));
        } catch (IOException | RuntimeException unreadable) {
            return false;
        }
    }

    /** Reads a zip, or a single .roi file. */
    public static List<Roi> read(String path) {
        if (!new File(path).isFile()) throw new FillException("There is no file " + path + ".");
        try {
            return path.toLowerCase(Locale.ROOT).endsWith(".roi")
                    ? Collections.singletonList(Objects.requireNonNull(new RoiDecoder(path).getRoi()))
                    : unzipped(path);
        } catch (IOException | RuntimeException e) {
            throw new FillException(path + " is not a RoiSet, or it is damaged.");
        }
    }

    private static List<Roi> unzipped(String path) throws IOException {
        try (ZipFile zip = new ZipFile(path)) {
            List<Roi> rois = new ArrayList<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = new File(entry.getName()).getName();
                // macOS puts a file of attributes beside each one that it zips.
                if (!name.endsWith(".roi") || name.startsWith("._")) continue;
                byte[] bytes = new byte[(int) entry.getSize()];
                new DataInputStream(zip.getInputStream(entry)).readFully(bytes);
                CRC32 crc = new CRC32();
                crc.update(bytes);
                if (crc.getValue() != entry.getCrc()) throw new IOException();
                rois.add(Objects.requireNonNull(new RoiDecoder(bytes, name).getRoi()));
            }
            if (rois.isEmpty() && zip.size() > 0) throw new IOException();
            return rois;
        }
    }

    public static Set<String> layersOf(List<Roi> rois) {
        return rois.stream().map(ObjectRoi::layerOf).collect(Collectors.toSet());
    }

    /** Those that belong to another layer than this. */
    public static List<Roi> outside(String layer, List<Roi> rois) {
        return rois.stream()
                .filter(roi -> !ObjectRoi.layerOf(roi).equals(layer))
                .collect(Collectors.toList());
    }
}
