package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a step changed in an image's overlay and in the notes of its document, so that it can be undone. It does not keep the image alive. */
public final class OverlayChange {
    /** The overlay at one moment. Our steps replace a ROI and never alter one, so the references are enough. */
    public static final class Snapshot {
        private final Roi[] rois;

        public Snapshot(ImagePlus image) {
            rois = Overlays.roisOf(image);
        }
    }

    /** The properties that go with the overlay. */
    public static final List<String> PROPERTIES =
            Collections.unmodifiableList(Stream.concat(DocumentNotes.KEYS.stream(), Stream.of(ObjectsHome.KEY))
                    .collect(Collectors.toList()));

    /** By their places in the overlay. */
    private final SortedMap<Integer, Roi> removed = new TreeMap<>();

    private final SortedMap<Integer, Roi> added = new TreeMap<>();
    private final long transformed;

    @SuppressWarnings("ReferenceEquality") // ImageJ calls two ROIs equal if their bounds and lengths are
    public OverlayChange(Snapshot before, Snapshot after) {
        // Most steps remove a few ROIs and add a few at the end, so one pass leaves few to compare.
        int next = 0;
        for (int i = 0; i < before.rois.length; i++) {
            if (next < after.rois.length && before.rois[i] == after.rois[next]) {
                next++;
            } else {
                removed.put(i, before.rois[i]);
            }
        }
        for (; next < after.rois.length; next++) added.put(next, after.rois[next]);
        Set<Roi> earlier = identities(removed.values());
        Set<Roi> later = identities(added.values());
        removed.values().removeIf(later::contains);
        added.values().removeIf(earlier::contains);
        transformed = isEmpty()
                ? 0
                : transformed(after.rois) + transformed(removed.values().toArray(new Roi[0]));
        removed.replaceAll((place, roi) -> detached(roi));
        added.replaceAll((place, roi) -> detached(roi));
    }

    private static Set<Roi> identities(Collection<Roi> rois) {
        Set<Roi> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(rois);
        return set;
    }

    private static long transformed(Roi[] rois) {
        return Arrays.stream(rois).filter(ObjectRoi::wasTransformed).count();
    }

    public static Roi detached(Roi roi) {
        Roi copy = (Roi) roi.clone();
        copy.setImage(null);
        return copy;
    }

    public boolean isEmpty() {
        return removed.isEmpty() && added.isEmpty();
    }

    public Stream<Roi> rois() {
        return Stream.concat(removed.values().stream(), added.values().stream());
    }

    /** Whether ImageJ has scaled or turned the overlay since. */
    public boolean isOutdatedIn(ImagePlus image) {
        return !isEmpty() && transformed(Overlays.roisOf(image)) > transformed;
    }

    /** Undoes it, or does it again, together with a change of the properties. */
    public void replay(ImagePlus image, boolean back, Runnable properties) {
        ImageDocument.of(image).rearrange(() -> {
            properties.run();
            if (isEmpty()) return;
            List<Roi> rois = without(Overlays.roisOf(image), (back ? added : removed).values());
            (back ? removed : added).forEach((index, roi) -> rois.add(Math.min(index, rois.size()), detached(roi)));
            Overlays.replace(image, rois);
            image.changes = true;
        });
    }

    /** ImageJ copies an overlay's ROIs at many turns, so they are known by place, number and name, and the unnamed by their bounds. */
    private static List<Roi> without(Roi[] overlay, Collection<Roi> unwanted) {
        Map<String, Integer> counts = new HashMap<>();
        for (Roi roi : unwanted) counts.merge(identity(roi), 1, Integer::sum);
        List<Roi> kept = new ArrayList<>();
        for (int i = overlay.length - 1; i >= 0; i--) {
            if (counts.merge(identity(overlay[i]), -1, Integer::sum) < 0) kept.add(overlay[i]);
        }
        Collections.reverse(kept);
        return kept;
    }

    private static String identity(Roi roi) {
        return roi.getCPosition() + " " + roi.getZPosition() + " " + roi.getTPosition() + " " + ObjectRoi.identity(roi);
    }
}
