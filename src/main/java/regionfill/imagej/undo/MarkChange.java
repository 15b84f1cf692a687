package regionfill.imagej.undo;

import ij.ImagePlus;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.overlay.LayerNotes;
import regionfill.imagej.overlay.ObjectRoi;
import regionfill.imagej.overlay.ObjectsHome;
import regionfill.imagej.overlay.Selections;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.imagej.planes.PlaneOrder;

/** What a fill changed beside the pixels: the selection, ROIs of the overlay, and the fill.* properties. */
final class MarkChange implements Change {
    private static final List<String> PROPERTIES = Arrays.asList(
            FillHistory.KEY,
            "fill.pixels",
            "fill.bounds",
            "fill.settings",
            "fill.objects",
            LayerNotes.KEY,
            ObjectsHome.KEY);

    /** The image's marks at one moment. Our outputs replace a ROI and never alter one, so the references are enough. */
    static final class Marks {
        final @Nullable Roi selection;
        final List<Roi> overlay;
        final Map<String, @Nullable String> properties = new HashMap<>();
        final int[] dimensions;
        final PlaneOrder order;

        Marks(ImagePlus image) {
            order = new PlaneOrder(image);
            dimensions = image.getDimensions();
            selection = image.getRoi();
            overlay = image.getOverlay() == null
                    ? Collections.emptyList()
                    : Arrays.asList(image.getOverlay().toArray());
            for (String key : PROPERTIES) properties.put(key, image.getProp(key));
        }

        long transformed() {
            return overlay.stream().filter(ObjectRoi::wasTransformed).count();
        }
    }

    /** What one of the two moments has and the other lacks. */
    private static final class Side {
        final @Nullable Roi selection;
        final SortedMap<Integer, Roi> rois = new TreeMap<>();
        final Map<String, @Nullable String> properties;

        Side(Marks own, Marks other, boolean withSelection) {
            selection = withSelection && own.selection != null ? detached(own.selection) : null;
            Set<Roi> kept = Collections.newSetFromMap(new IdentityHashMap<>());
            kept.addAll(other.overlay);
            for (int i = 0; i < own.overlay.size(); i++) {
                if (!kept.contains(own.overlay.get(i))) rois.put(i, detached(own.overlay.get(i)));
            }
            properties = new HashMap<>(own.properties);
            properties.entrySet().removeAll(other.properties.entrySet());
        }

        long bytes() {
            return Stream.concat(Stream.of(selection), rois.values().stream())
                            .filter(Objects::nonNull)
                            .mapToLong(MarkChange::bytes)
                            .sum()
                    + properties.values().stream()
                            .mapToLong(text -> text == null ? 0 : 2L * text.length())
                            .sum();
        }
    }

    private final boolean selects;
    private final int[] dimensions;
    private final PlaneOrder order;
    private final long transformed;
    private final Side before;
    private final Side after;

    @SuppressWarnings("ReferenceEquality") // ImageJ calls two ROIs equal if their bounds and lengths are
    MarkChange(Marks old, Marks now) {
        selects = old.selection != now.selection;
        before = new Side(old, now, selects);
        after = new Side(now, old, selects);
        dimensions = now.dimensions;
        order = now.order;
        transformed = changesRois() ? Math.max(old.transformed(), now.transformed()) : 0;
    }

    boolean changesRois() {
        return selects || !before.rois.isEmpty() || !after.rois.isEmpty();
    }

    private static Roi detached(Roi roi) {
        Roi copy = (Roi) roi.clone();
        copy.setImage(null);
        return copy;
    }

    private static long bytes(Roi roi) {
        long corners = roi instanceof PolygonRoi
                ? ((PolygonRoi) roi).getNCoordinates()
                : roi instanceof ShapeRoi ? ((ShapeRoi) roi).getShapeAsArray().length / 3 : 0;
        return 400 + 16 * corners;
    }

    @Override
    public long bytes() {
        return before.bytes() + after.bytes();
    }

    @Override
    public void check(ImagePlus image, boolean back) {
        if (!changesRois()) return;
        Marks now = new Marks(image);
        if (!Arrays.equals(dimensions, now.dimensions) || now.transformed() > transformed) {
            throw Change.refusal(back, "the image's size has changed, or it was turned.");
        }
        if (order.hasMovedIn(now.order)) throw Change.refusal(back, "the order of the image's planes has changed.");
    }

    @Override
    public void replay(ImagePlus image, boolean back) {
        Side to = back ? before : after;
        to.properties.forEach(image::setProp);
        if (selects) image.deleteRoi();
        if (to.selection != null) image.setRoi(detached(to.selection));
        if (before.rois.isEmpty() && after.rois.isEmpty()) return;
        List<Roi> rois = without(new Marks(image).overlay, (back ? after : before).rois.values());
        to.rois.forEach((index, roi) -> rois.add(Math.min(index, rois.size()), detached(roi)));
        Selections.replaceOverlay(image, rois);
        StoredObjects.settle(image);
        image.changes = true;
    }

    /** ImageJ copies an overlay's ROIs at many turns, so they are known by place, number and name, and the unnamed by their bounds. */
    private static List<Roi> without(List<Roi> overlay, Collection<Roi> unwanted) {
        Map<String, Integer> counts = new HashMap<>();
        for (Roi roi : unwanted) counts.merge(identity(roi), 1, Integer::sum);
        List<Roi> kept = new ArrayList<>();
        for (int i = overlay.size() - 1; i >= 0; i--) {
            if (counts.merge(identity(overlay.get(i)), -1, Integer::sum) < 0) kept.add(overlay.get(i));
        }
        Collections.reverse(kept);
        return kept;
    }

    private static String identity(Roi roi) {
        return roi.getCPosition() + " " + roi.getZPosition() + " " + roi.getTPosition() + " " + ObjectRoi.identity(roi);
    }
}
