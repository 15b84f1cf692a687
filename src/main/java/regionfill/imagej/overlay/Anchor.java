package regionfill.imagej.overlay;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.control.Words;
import regionfill.imagej.planes.PlaneOrder;
import regionfill.imagej.planes.Planes;

/**
 * How an image's objects lay on its pixels when we last saw them. Some of ImageJ's commands move the pixels and leave the overlay:
 * objects then follow their planes, and are refused where the pixels have moved within a plane. It keeps no image alive.
 */
final class Anchor {
    private static final Map<ImagePlus, Anchor> ALL = Collections.synchronizedMap(new WeakHashMap<>());
    private static final int MOST_PROBES = 24;

    /** A probe has so many samples across and down. */
    private static final int SAMPLES = 7;

    /** The pixels under one ROI. */
    private static final class Probe {
        final String identity;
        final int instance;
        final Rectangle bounds;
        final int slice;
        final int frame;
        final double[] samples;

        Probe(Roi roi, ImagePlus image) {
            identity = identityOf(roi);
            instance = System.identityHashCode(roi);
            bounds = roi.getBounds();
            RoiPlace place = new RoiPlace(roi, image);
            slice = Math.max(1, Math.min(image.getNSlices(), place.slice));
            frame = Math.max(1, place.frame);
            samples = sample(image, bounds, false, false);
        }

        double[] sample(ImagePlus image, Rectangle box, boolean mirroredInX, boolean mirroredInY) {
            double[] sums = new double[SAMPLES * SAMPLES];
            for (int channel = 1; channel <= Math.min(4, image.getNChannels()); channel++) {
                ImageProcessor plane = new Planes(image, channel, slice, frame).processor(slice - 1);
                for (int i = 0; i < sums.length; i++) {
                    int x = box.x + (box.width - 1) * (i % SAMPLES) / (SAMPLES - 1);
                    int y = box.y + (box.height - 1) * (i / SAMPLES) / (SAMPLES - 1);
                    sums[i] += plane.getPixel(
                            mirroredInX ? plane.getWidth() - 1 - x : x, mirroredInY ? plane.getHeight() - 1 - y : y);
                }
            }
            return sums;
        }

        boolean isAt(ImagePlus image, Rectangle box, boolean mirroredInX, boolean mirroredInY) {
            return Arrays.equals(samples, sample(image, box, mirroredInX, mirroredInY));
        }
    }

    private final int[] dimensions;
    private final PlaneOrder order;
    private final int[] instances;
    private final List<Probe> probes = new ArrayList<>();

    private Anchor(ImagePlus image, Roi[] rois) {
        dimensions = image.getDimensions();
        order = new PlaneOrder(image);
        instances = Arrays.stream(rois).mapToInt(System::identityHashCode).toArray();
        int count = order.size() == 0 ? 0 : Math.min(MOST_PROBES, rois.length);
        for (int i = 0; i < count; i++) {
            Roi roi = rois[(int) ((long) i * rois.length / count)];
            if (ObjectRoi.numberOf(roi) > 0) probes.add(new Probe(roi, image));
        }
    }

    private static String identityOf(Roi roi) {
        return roi.getPosition() + " " + roi.getZPosition() + " " + roi.getTPosition() + " " + ObjectRoi.identity(roi);
    }

    /** Notes how things lie now. */
    static void drop(ImagePlus image) {
        Roi[] rois = StoredObjects.roisOf(image);
        if (rois.length == 0) ALL.remove(image);
        else ALL.put(image, new Anchor(image, rois));
    }

    static void check(StoredObjects stored) {
        ImagePlus image = stored.image;
        Anchor before = ALL.get(image);
        String cause = before == null
                        || before.dimensions[3] != image.getNSlices()
                        || before.dimensions[4] != image.getNFrames()
                ? ""
                : before.drift(stored);
        if (!cause.isEmpty()) {
            throw new FillException(
                    "The objects of \"" + image.getTitle() + "\" no longer lie on their pixels, since " + cause
                            + "; or keep them with Save Objects, remove the overlay, and bring them over as a label image.");
        }
        drop(image);
    }

    /** Pixels that a filter has changed are nowhere to be found, and are no drift. */
    private String drift(StoredObjects stored) {
        ImagePlus image = stored.image;
        Map<Probe, Roi> moved = new LinkedHashMap<>();
        for (Probe probe : probes) {
            stored.parts.stream()
                    .filter(part -> part.bounds.width == probe.bounds.width
                            && part.bounds.height == probe.bounds.height
                            && probe.identity.endsWith(String.valueOf(part.roi.getName()))
                            && identityOf(part.roi).equals(probe.identity))
                    .findFirst()
                    .filter(part -> !probe.isAt(image, part.bounds, false, false))
                    .ifPresent(part -> moved.put(probe, part.roi));
        }
        Predicate<Probe> stayed = probe -> moved.containsKey(probe)
                && probe.instance == System.identityHashCode(moved.get(probe))
                && probe.bounds.equals(moved.get(probe).getBounds());
        if (moved.isEmpty()) return "";
        if ((image.getWidth() < dimensions[0] || image.getHeight() < dimensions[1])
                && moved.keySet().stream().allMatch(stayed)) {
            return "the image was binned or shrunk without them: open it again";
        }
        if (image.getWidth() != dimensions[0]
                || image.getHeight() != dimensions[1]
                || moved.keySet().stream()
                        .allMatch(
                                probe -> Arrays.stream(probe.samples).distinct().count() == 1)) {
            return "";
        }
        for (int way = 1; way <= 3; way++) {
            int mirror = way;
            if (moved.keySet().stream()
                    .allMatch(probe -> stayed.test(probe)
                            && probe.isAt(image, probe.bounds, (mirror & 1) != 0, (mirror & 2) != 0))) {
                return "the image was flipped without them: flip it back";
            }
        }
        boolean cropUndone = moved.entrySet().stream()
                .allMatch(entry -> entry.getKey().instance != System.identityHashCode(entry.getValue())
                        && entry.getKey().isAt(image, entry.getKey().bounds, false, false));
        return cropUndone
                ? "Undo has put the pixels back after Crop, but not the overlay: crop it in the same way again"
                : "";
    }

    /** Moves the objects' ROIs to where their planes are now. Those of a deleted plane go with it. */
    static void followPlanes(ImagePlus image) {
        Anchor before = ALL.get(image);
        if (before == null || image.getProcessor() == null) return;
        PlaneOrder now = new PlaneOrder(image);
        int[] places = before.order.placesIn(now);
        long gone = Arrays.stream(places).filter(place -> place == 0).count();
        boolean flattened =
                Arrays.stream(before.dimensions, 2, 5).filter(size -> size > 1).count() > 1
                        && image.getNDimensions() <= 3;
        boolean changed = before.order.hasMovedIn(now) || now.size() != places.length || flattened;
        // Whichever thread takes the anchor away does the moving.
        if (gone == places.length || !changed || !ALL.remove(image, before)) return;
        Set<Integer> known = Arrays.stream(before.instances).boxed().collect(Collectors.toSet());
        int lost = 0;
        for (Roi roi : StoredObjects.roisOf(image)) {
            if (!known.contains(System.identityHashCode(roi)) || ObjectRoi.numberOf(roi) == 0) continue;
            int place = before.placeOf(roi, places);
            if (place > 0) {
                int[] position = image.getStackSize() == 1 ? new int[] {1, 1, 1} : image.convertIndexToPosition(place);
                RoiPlace.set(roi, image, 0, position[1], position[2]);
            } else if (place == 0) {
                lost++;
                if (gone == places.length - now.size()) image.getOverlay().remove(roi);
            }
        }
        drop(image);
        if (lost > 0) {
            IJ.log("Region Fill: " + Words.count(lost, "outline") + " of \"" + image.getTitle()
                    + "\" lay in planes that are gone, and "
                    + (gone == places.length - now.size() ? "went with them." : "may now lie in the wrong ones."));
        }
    }

    /** The new index of a ROI's plane, by any of its channels; 0 if that is gone, and -1 for a ROI of all planes. */
    private int placeOf(Roi roi, int[] places) {
        int slice = dimensions[3] == 1 ? 1 : roi.hasHyperStackPosition() ? roi.getZPosition() : roi.getPosition();
        int frame = dimensions[4] == 1 ? 1 : roi.hasHyperStackPosition() ? roi.getTPosition() : roi.getPosition();
        if (slice < 1 || frame < 1 || slice > dimensions[3] || frame > dimensions[4]) return -1;
        int first = ((frame - 1) * dimensions[3] + slice - 1) * dimensions[2];
        return Arrays.stream(places, first, first + dimensions[2])
                .filter(place -> place > 0)
                .findFirst()
                .orElse(0);
    }
}
