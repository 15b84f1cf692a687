package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Scanner;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import regionfill.control.FillException;
import regionfill.control.SafeFile;
import regionfill.imagej.files.ImageFiles;

/** The ROI Manager's file, read and written without the ROI Manager. */
public final class RoiSet {

    /** What follows an image's name in that of its RoiSet. */
    public static final String ENDING = "-RoiSet.zip";

    /** The zip's comment begins so if no person's work is in it alone. Whatever saves it again leaves the comment out. */
    private static final String REPLACEABLE = "Region Fill may replace this file while its entries have the checksum ";

    private static final String OURS = "Region Fill wrote this file while its entries had the checksum ";
    private static final String NOTES_KEY = "regionfill.notes";

    private RoiSet() {}

    /** Writes plain ROIs. */
    public static void write(List<Roi> rois, String path) {
        write(rois, Collections.emptyMap(), path, false);
    }

    /** Other programs take every entry for a ROI, so the notes are a property of the first; or with none, part of the comment. */
    static void write(List<Roi> rois, Map<String, String> notes, String path, boolean replaceable) {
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
                boolean hasNotes = entries.size() == 1 && !notes.isEmpty();
                if (hasNotes) roi.setProperty(NOTES_KEY, packed(notes));
                zip.write(RoiEncoder.saveAsByteArray(roi));
                if (hasNotes) roi.setProperty(NOTES_KEY, "");
                zip.closeEntry();
            }
            Map<String, String> few = new TreeMap<>(notes);
            few.remove(DocumentNotes.RECIPE);
            zip.setComment((replaceable ? REPLACEABLE : OURS)
                    + checksum(entries)
                    + (rois.isEmpty() ? "\n" + packed(few) : ""));
            zip.close();
        });
    }

    private static long checksum(List<? extends ZipEntry> entries) {
        return entries.stream().mapToLong(ZipEntry::getCrc).sum();
    }

    /** Whether it is just as it was written to be replaced. */
    public static boolean isReplaceable(File file) {
        try (ZipFile zip = new ZipFile(file)) {
            return (REPLACEABLE + checksum(Collections.list(zip.entries()))).equals(comment(zip)[0]);
        } catch (IOException | RuntimeException unreadable) {
            return false;
        }
    }

    /** Who wrote it, and the notes. */
    private static String[] comment(ZipFile zip) {
        return (Objects.toString(zip.getComment(), "") + "\n").split("\n", -1);
    }

    /** Keys and texts in turn, apart by NUL, deflated, in Base64. */
    private static String packed(Map<String, String> notes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(new DeflaterOutputStream(bytes), StandardCharsets.UTF_8)) {
            for (Map.Entry<String, String> note : notes.entrySet()) {
                out.write(note.getKey() + "\0" + note.getValue() + "\0");
            }
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static Map<String, String> unpacked(String text) {
        Map<String, String> notes = new TreeMap<>();
        if (text.isEmpty()) return notes;
        try (Scanner in = new Scanner(
                        new InflaterInputStream(
                                new ByteArrayInputStream(Base64.getDecoder().decode(text))),
                        "UTF-8")
                .useDelimiter("\0")) {
            while (in.hasNext()) notes.put(in.next(), in.next());
        }
        return notes;
    }

    /** Takes the notes off the ROIs. */
    private static ObjectsFile withNotes(List<Roi> rois, String ofComment, boolean isOurs) {
        String text = ofComment;
        for (Roi roi : rois) {
            if (roi.getProperty(NOTES_KEY) == null) continue;
            text = roi.getProperty(NOTES_KEY);
            roi.setProperty(NOTES_KEY, "");
        }
        return new ObjectsFile(rois, unpacked(text), isOurs);
    }

    /** Reads a zip, or a single .roi file. */
    public static List<Roi> read(String path) {
        return open(path).rois;
    }

    static ObjectsFile open(String path) {
        if (!new File(path).isFile()) throw new FillException("There is no file " + path + ".");
        try {
            return path.toLowerCase(Locale.ROOT).endsWith(".roi")
                    ? withNotes(
                            Collections.singletonList(Objects.requireNonNull(new RoiDecoder(path).getRoi())), "", false)
                    : unzipped(path);
        } catch (IOException | RuntimeException e) {
            throw new FillException(path + " is not a RoiSet, or it is damaged.");
        }
    }

    private static ObjectsFile unzipped(String path) throws IOException {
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
            boolean isOurs = comment(zip)[0].startsWith("Region Fill ")
                    && comment(zip)[0].endsWith(" " + checksum(Collections.list(zip.entries())));
            return withNotes(rois, isOurs ? comment(zip)[1] : "", isOurs);
        }
    }

    public static Set<String> layersOf(List<Roi> rois) {
        return rois.stream().map(ObjectRoi::layerOf).collect(Collectors.toSet());
    }

    /** The one that Save Objects left beside an image. One that was saved before the image had a twin has the short name. */
    public static Optional<File> beside(ImagePlus image) {
        return ImageFiles.beside(image, ENDING)
                .map(own -> own.exists()
                        ? own
                        : new File(
                                own.getParentFile(),
                                ImageFiles.namesFor(image, ENDING).get(1)));
    }
}
