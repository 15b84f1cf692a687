package regionfill.imagej.document;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Words;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.files.ImageSource;
import regionfill.imagej.planes.PlaneOrder;
import regionfill.imagej.planes.Planes;
import regionfill.region.Hashes;

/**
 * Keeps an image's objects on their pixels. Some of ImageJ's commands move the pixels and leave the overlay: objects then follow their planes if it is
 * known where those went, and are otherwise refused. The image's fingerprint is among its properties, so this holds for one that has just been opened too.
 */
final class PictureGuard {
    /** So many pixels across and down are enough to notice that a plane has changed at all. */
    private static final int GLANCE = 24;

    private final ImagePlus image;

    /** How the image was when the objects last fitted it; null before they were first seen. */
    private @Nullable PlaneOrder order;

    private int[] dimensions = new int[5];
    private Roi[] rois = new Roi[0];

    /** That of before the image's size last changed. */
    private @Nullable Fingerprint uncropped;

    private long glance;
    private String cause = "";

    PictureGuard(ImagePlus image) {
        this.image = image;
    }

    boolean fits() {
        return cause.isEmpty();
    }

    void requireFit() {
        if (!fits()) {
            throw new FillException(
                    "The objects of \"" + image.getTitle() + "\" no longer lie on their pixels, since " + cause
                            + "; or keep them with Save Objects, remove the overlay, and bring them over as a label image.");
        }
    }

    /** That of the picture that the objects belong to. */
    Fingerprint fingerprint() {
        return stored().filter(any -> !fits()).orElseGet(() -> Fingerprint.of(image, Overlays.roisOf(image)));
    }

    private Optional<Fingerprint> stored() {
        return Fingerprint.parse(image.getProp(Fingerprint.KEY));
    }

    /** Looks at what ImageJ has done since the last time. Returns whether ROIs were moved. */
    boolean inspect(boolean overlayChanged) {
        if (image.getProcessor() == null || Planes.onView(image).isVirtual()) return false;
        PlaneOrder now = new PlaneOrder(image);
        int[] places = order == null ? new int[0] : order.placesIn(now);
        boolean flattened =
                Arrays.stream(dimensions, 2, 5).filter(size -> size > 1).count() > 1 && image.getNDimensions() <= 3;
        boolean isTraced = Arrays.stream(places).anyMatch(place -> place > 0);
        boolean follows =
                order != null && isTraced && (order.hasMovedIn(now) || now.size() != places.length || flattened);
        if (order != null && fits() && !overlayChanged && !follows && glance == glance()) return false;
        Roi[] present = Overlays.roisOf(image);
        Fingerprint before = stored().orElseGet(() -> order == null ? ofFile(present) : null);
        cause = before == null
                ? ""
                : drift(
                        before,
                        present,
                        !isTraced
                                ? null
                                : plane -> {
                                    int index = placeOf(plane, places);
                                    return index <= 0 ? 0 : (index - 1) / image.getNChannels() + 1;
                                });
        if (!fits() && before != null) image.setProp(Fingerprint.KEY, before.text());
        if (fits() && follows) follow(present, places, now.size());
        if (fits()) settle();
        return fits() && follows;
    }

    /** Objects that were saved with no fingerprint belong to the picture in their file. */
    private @Nullable Fingerprint ofFile(Roi[] present) {
        File file = ImageFiles.fileOf(image).orElse(null);
        if (file == null || !image.changes || Arrays.stream(present).allMatch(roi -> ObjectRoi.numberOf(roi) == 0)) {
            return null;
        }
        try {
            ImagePlus saved = ImageSource.only(file.getPath());
            return Fingerprint.of(saved, Overlays.roisOf(saved));
        } catch (FillException movedOn) {
            return null;
        }
    }

    private String drift(Fingerprint before, Roi[] present, @Nullable IntUnaryOperator followed) {
        Fingerprint.Sighting seen = before.new Sighting(present);
        boolean cropUndone = seen.stayed()
                ? !before.hasSizeOf(image)
                        && uncropped != null
                        && uncropped.isUnchangedIn(image)
                        && !uncropped.new Sighting(present).stayed()
                : !seen.shifted.isEmpty()
                        && order != null
                        && Collections.disjoint(known(), seen.shifted)
                        && before.isUnchangedIn(image);
        if (cropUndone) {
            return "Undo has put the pixels back after Crop, but not the overlay: crop it in the same way again";
        }
        String drift = seen.drift(image, followed);
        if (drift.isEmpty() && !before.hasSizeOf(image)) uncropped = before;
        return drift;
    }

    private Set<Roi> known() {
        Set<Roi> known = Collections.newSetFromMap(new IdentityHashMap<>());
        Collections.addAll(known, rois);
        return known;
    }

    /** Notes that the objects lie right as they are now. */
    void settle() {
        cause = "";
        if (image.getProcessor() == null || Planes.onView(image).isVirtual()) return;
        rois = Overlays.roisOf(image);
        order = new PlaneOrder(image);
        dimensions = image.getDimensions();
        glance = glance();
        image.setProp(
                Fingerprint.KEY,
                Arrays.stream(rois).anyMatch(roi -> ObjectRoi.numberOf(roi) > 0)
                        ? Fingerprint.of(image, rois).text()
                        : null);
    }

    /** A checksum of a few pixels, across the image and in some ROIs. */
    private long glance() {
        long sum = Arrays.hashCode(image.getDimensions());
        for (int i = 0, count = Math.min(4, rois.length); i < count; i++) {
            Roi roi = rois[(int) ((long) i * rois.length / count)];
            RoiPlace place = new RoiPlace(roi, image);
            for (ImageProcessor plane : Thumbprint.channels(
                    image,
                    Math.max(0, place.frame - 1) * image.getNSlices()
                            + Math.max(1, Math.min(image.getNSlices(), place.slice)))) {
                sum = Hashes.mix(
                        glance(plane, roi.getBounds(), sum),
                        i > 0 ? 0 : glance(plane, new Rectangle(plane.getWidth(), plane.getHeight()), 0));
            }
        }
        return sum;
    }

    private static long glance(ImageProcessor plane, Rectangle box, long start) {
        long sum = start;
        for (int i = 0; i < GLANCE * GLANCE; i++) {
            sum = sum * 31
                    + plane.getPixel(
                            box.x + (int) ((long) box.width * (i % GLANCE) / GLANCE),
                            box.y + (int) ((long) box.height * (i / GLANCE) / GLANCE));
        }
        return sum;
    }

    /** Moves the objects' ROIs to where their planes are now. Those of a deleted plane go with it. */
    private void follow(Roi[] present, int[] places, int size) {
        boolean deleted = Arrays.stream(places).filter(place -> place == 0).count() == places.length - size;
        Set<Roi> known = known();
        List<Roi> kept = new ArrayList<>();
        int lost = 0;
        for (Roi roi : present) {
            int place = known.contains(roi) && ObjectRoi.numberOf(roi) > 0 ? placeOf(planeOf(roi), places) : -1;
            if (place > 0) {
                int[] position = image.getStackSize() == 1 ? new int[] {1, 1, 1} : image.convertIndexToPosition(place);
                RoiPlace.set(roi, image, 0, position[1], position[2]);
            }
            if (place == 0) lost++;
            if (place != 0 || !deleted) kept.add(roi);
        }
        if (kept.size() < present.length) Overlays.replace(image, kept);
        if (lost > 0) {
            IJ.log("Region Fill: " + Words.count(lost, "outline") + " of \"" + image.getTitle()
                    + "\" lay in planes that are gone, and "
                    + (deleted ? "went with them." : "may now lie in the wrong ones."));
        }
    }

    /** Its index among the slices and frames that there were; 0 for a ROI of all planes. */
    private int planeOf(Roi roi) {
        int slice = dimensions[3] == 1 ? 1 : roi.hasHyperStackPosition() ? roi.getZPosition() : roi.getPosition();
        int frame = dimensions[4] == 1 ? 1 : roi.hasHyperStackPosition() ? roi.getTPosition() : roi.getPosition();
        return slice < 1 || frame < 1 || slice > dimensions[3] || frame > dimensions[4]
                ? 0
                : (frame - 1) * dimensions[3] + slice;
    }

    /** The new index in the stack of such a plane, by any of its channels; 0 if it is gone, and -1 if there was none. */
    private int placeOf(int plane, int[] places) {
        int first = (plane - 1) * dimensions[2];
        return plane < 1 || first >= places.length
                ? -1
                : Arrays.stream(places, first, first + dimensions[2])
                        .filter(place -> place > 0)
                        .findFirst()
                        .orElse(0);
    }
}
