package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.awt.Rectangle;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.SafeFile;
import regionfill.control.Words;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.recipe.Document;
import regionfill.region.Hashes;

/** A RoiSet with its notes: what the objects know of their picture, the guesses that were deleted, and the recipe. It is for one thread. */
public final class ObjectsFile {
    /** A filter leaves more of a picture's likeness than this, and another picture has far less. */
    private static final double SAME_PICTURE = 0.85;

    /** The likeness by which an image is known under another name. */
    private static final double SAME_FILE = 0.99;

    final List<Roi> rois;
    final Map<String, String> notes;

    /** Whether this suite wrote it last, so that its notes tell of every object that was deleted. */
    public final boolean isOurs;

    ObjectsFile(List<Roi> rois, Map<String, String> notes, boolean isOurs) {
        this.rois = rois;
        this.notes = notes;
        this.isOurs = isOurs;
    }

    /** All of a document's layers, for an image whose overlay plays no part. */
    public static ObjectsFile of(Document document, ImagePlus image) {
        return of(document, document.objects.layers(), image, null);
    }

    static ObjectsFile of(Document document, Collection<Layer> layers, ImagePlus image, @Nullable Fingerprint picture) {
        List<Roi> rois = new ArrayList<>();
        for (Layer layer : layers) {
            Map<ObjectRoi, ImageObject> done = new HashMap<>();
            for (ImageObject object : layer.all()) {
                List<ObjectRoi> parts = OverlayObjects.partsOf(object);
                // A ROI that shows in every frame is saved once, unless its object has changed in some.
                boolean isShared = !parts.isEmpty()
                        && parts.get(0).frame == 0
                        && IntStream.rangeClosed(1, image.getNFrames())
                                .mapToObj(frame -> layer.get(frame, object.number))
                                .allMatch(other -> other != null
                                        && other.category.name.equals(object.category.name)
                                        && OverlayObjects.partsOf(other).equals(parts));
                if (isShared && done.put(parts.get(0), object) != null) continue;
                List<Roi> own = isShared
                        ? parts.stream()
                                .map(part -> part.copyAs(object, layer.name, 0, image))
                                .collect(Collectors.toList())
                        : OverlayObjects.roisFor(object, layer.name, image);
                own.sort(Comparator.comparingInt(roi -> new RoiPlace(roi, image).slice));
                own.forEach(roi -> rois.add(ObjectRoi.forExport(roi, object, layer.name, image)));
            }
        }
        Map<String, String> notes = DocumentNotes.of(document, image.getNFrames());
        if (image.getProp(FalseColors.KEY) != null) notes.put(FalseColors.KEY, image.getProp(FalseColors.KEY));
        notes.put(
                Fingerprint.KEY, (picture != null ? picture : Fingerprint.of(image, rois.toArray(new Roi[0]))).text());
        return new ObjectsFile(rois, notes, true);
    }

    public static ObjectsFile empty() {
        return new ObjectsFile(Collections.emptyList(), Collections.emptyMap(), true);
    }

    /** Reads a zip, or a single .roi file. */
    public static ObjectsFile read(String path) {
        return RoiSet.open(path);
    }

    public int size() {
        return rois.size();
    }

    /** Whether it says how its objects were made. */
    public boolean hasNotes() {
        return !notes.isEmpty();
    }

    /** With a further note, which is no part of the document. */
    public ObjectsFile noting(String key, String text) {
        Map<String, String> more = new TreeMap<>(notes);
        more.put(key, text);
        return new ObjectsFile(rois, more, isOurs);
    }

    public String note(String key) {
        return notes.getOrDefault(key, "");
    }

    /** With the ROIs that another file has outside one layer. */
    public ObjectsFile keeping(ObjectsFile other, String layer) {
        return new ObjectsFile(
                Stream.concat(
                                rois.stream(),
                                other.rois.stream()
                                        .filter(roi -> !ObjectRoi.layerOf(roi).equals(layer)))
                        .collect(Collectors.toList()),
                notes,
                isOurs);
    }

    public Document documentOn(ImagePlus image) {
        return new DocumentNotes()
                .read(
                        notes,
                        OverlayObjects.parse(rois.toArray(new Roi[0]), image),
                        image.getTitle(),
                        image.getNFrames(),
                        true);
    }

    /** Why its objects cannot lie on an image of this size, or nothing. */
    public Optional<String> sizeMisfit(ImagePlus image) {
        int planes = image.getNSlices() * image.getNFrames();
        String own = "\"" + image.getTitle() + "\" is " + image.getWidth() + " x " + image.getHeight() + " with "
                + Words.count(planes, "plane");
        Optional<Fingerprint> picture = Fingerprint.parse(notes.get(Fingerprint.KEY));
        // The outlines of one plane serve for each plane of a stack.
        if (picture.isPresent()) {
            return picture.filter(print -> print.width != image.getWidth()
                            || print.height != image.getHeight()
                            || (print.planes != planes && print.planes > 1))
                    .map(print -> "its objects are of an image of " + print.width + " x " + print.height + " with "
                            + Words.count(print.planes, "plane") + ", and " + own);
        }
        Rectangle all = new Rectangle(image.getWidth(), image.getHeight());
        List<Roi> areas = rois.stream().filter(ObjectRoi::isObject).collect(Collectors.toList());
        if (areas.stream().anyMatch(roi -> !all.intersects(roi.getBounds()))) {
            return Optional.of("some of its objects lie outside the image, and " + own);
        }
        return planes == 1
                        && areas.stream()
                                        .map(roi -> Arrays.asList(
                                                image.getNChannels() > 1 && !roi.hasHyperStackPosition()
                                                        ? 0
                                                        : Math.max(1, roi.getZPosition()),
                                                Math.max(1, roi.getTPosition())))
                                        .distinct()
                                        .count()
                                > 1
                ? Optional.of("its objects lie in several planes, and " + own)
                : Optional.empty();
    }

    /** Why its objects are not those of this very picture, or nothing. */
    public Optional<String> misfit(ImagePlus image) {
        Optional<String> size = sizeMisfit(image);
        return size.isPresent()
                ? size
                : Fingerprint.parse(notes.get(Fingerprint.KEY))
                        .filter(print -> print.likeness(image) < SAME_PICTURE)
                        .map(print -> "its objects were made on another picture than \"" + image.getTitle() + "\"");
    }

    /** What tells whether an image is its picture under another name. It does not keep the ROIs alive. */
    public Predicate<ImagePlus> recogniser() {
        Optional<Fingerprint> picture = Fingerprint.parse(notes.get(Fingerprint.KEY));
        return image -> picture.filter(print -> !print.isBlank() && print.likeness(image) >= SAME_FILE)
                .isPresent();
    }

    /** With another file's notes, if a program that saved it has dropped its own. */
    public ObjectsFile knowing(ObjectsFile other) {
        return hasNotes() ? this : new ObjectsFile(rois, other.notes, isOurs);
    }

    /** Whether both have the same objects. */
    public boolean hasObjectsOf(ObjectsFile other) {
        return checksum() == other.checksum();
    }

    private long checksum() {
        return rois.stream()
                .mapToLong(roi -> Hashes.of(RoiEncoder.saveAsByteArray(roi)))
                .sum();
    }

    /** A failure leaves any earlier file as it was. It is replaceable if a later run could make it again. */
    public void write(String path, boolean replaceable) {
        RoiSet.write(rois, notes, path, replaceable);
    }

    /** Writes it where other objects may be, which are then put aside. Returns where they are. */
    public Optional<File> writeKeeping(File zip) {
        return SafeFile.writeKeeping(zip, fresh -> write(fresh.getPath(), false), (old, fresh) -> {
            try {
                return read(old.getPath()).hasObjectsOf(read(fresh.getPath()));
            } catch (FillException unreadable) {
                return false;
            }
        });
    }
}
