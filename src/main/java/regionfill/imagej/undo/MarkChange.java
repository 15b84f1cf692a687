package regionfill.imagej.undo;

import ij.ImagePlus;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.document.OverlayChange;
import regionfill.imagej.planes.PlaneOrder;

/** What a fill changed beside the pixels: the selection, the overlay, and the fill.* properties. */
final class MarkChange implements Change {
    private static final List<String> PROPERTIES = Stream.concat(
                    Stream.of(FillHistory.KEY, "fill.pixels", "fill.bounds", "fill.settings"),
                    OverlayChange.PROPERTIES.stream())
            .collect(Collectors.toList());

    /** The image's marks at one moment. */
    static final class Marks {
        final @Nullable Roi selection;
        final OverlayChange.Snapshot overlay;
        final Map<String, @Nullable String> properties = new HashMap<>();

        Marks(ImagePlus image) {
            selection = image.getRoi();
            overlay = new OverlayChange.Snapshot(image);
            for (String key : PROPERTIES) properties.put(key, image.getProp(key));
        }
    }

    /** What one of the two moments has and the other lacks. */
    private static final class Side {
        final @Nullable Roi selection;
        final Map<String, @Nullable String> properties;

        Side(Marks own, Marks other, boolean withSelection) {
            selection = withSelection && own.selection != null ? OverlayChange.detached(own.selection) : null;
            properties = new HashMap<>(own.properties);
            properties.entrySet().removeAll(other.properties.entrySet());
        }

        long bytes() {
            return (selection == null ? 0 : MarkChange.bytes(selection))
                    + properties.values().stream()
                            .mapToLong(text -> text == null ? 0 : 2L * text.length())
                            .sum();
        }
    }

    private final boolean selects;
    private final int[] dimensions;
    private final PlaneOrder order;
    private final OverlayChange overlay;
    private final Side before;
    private final Side after;

    @SuppressWarnings("ReferenceEquality") // ImageJ calls two ROIs equal if their bounds and lengths are
    MarkChange(Marks old, ImagePlus image) {
        Marks now = new Marks(image);
        selects = old.selection != now.selection;
        overlay = new OverlayChange(old.overlay, now.overlay);
        before = new Side(old, now, selects);
        after = new Side(now, old, selects);
        dimensions = image.getDimensions();
        order = new PlaneOrder(image);
    }

    boolean changesRois() {
        return selects || !overlay.isEmpty();
    }

    private static long bytes(Roi roi) {
        long corners = roi instanceof PolygonRoi
                ? ((PolygonRoi) roi).getNCoordinates()
                : roi instanceof ShapeRoi ? ((ShapeRoi) roi).getShapeAsArray().length / 3 : 0;
        return 400 + 16 * corners;
    }

    @Override
    public long bytes() {
        return before.bytes()
                + after.bytes()
                + overlay.rois().mapToLong(MarkChange::bytes).sum();
    }

    @Override
    public void check(ImagePlus image, boolean back) {
        if (!changesRois()) return;
        if (!Arrays.equals(dimensions, image.getDimensions()) || overlay.isOutdatedIn(image)) {
            throw Change.refusal(back, "the image's size has changed, or it was turned.");
        }
        if (order.hasMovedIn(new PlaneOrder(image))) {
            throw Change.refusal(back, "the order of the image's planes has changed.");
        }
    }

    @Override
    public void replay(ImagePlus image, boolean back) {
        Side to = back ? before : after;
        if (selects) image.deleteRoi();
        if (to.selection != null) image.setRoi(OverlayChange.detached(to.selection));
        overlay.replay(image, back, () -> to.properties.forEach(image::setProp));
    }
}
