package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import regionfill.region.Hashes;

/** All of an image that its document is read from, in a form that is quick to compare. */
final class OverlayStamp {
    final Roi[] rois;

    /** Of where the ROIs lie and how they look, which ImageJ changes in place. */
    final long checksum;

    private final int[] dimensions;
    private final Map<String, String> notes;

    OverlayStamp(ImagePlus image) {
        rois = Overlays.roisOf(image);
        dimensions = image.getDimensions();
        notes = DocumentNotes.of(image);
        long sum = image.getOverlay() == null ? 0 : 1;
        for (Roi roi : rois) {
            Rectangle box = roi.getBounds();
            long place = ((box.x * 31L + box.y) * 8191 + box.width) * 31 + box.height;
            long plane = (roi.getPosition() * 31L + roi.getZPosition()) * 8191 + roi.getTPosition();
            sum = Hashes.mix(
                    sum,
                    (place * 65599 + plane) * 65599
                            + Objects.hashCode(roi.getStrokeColor()) * 31L
                            + Objects.hashCode(roi.getFillColor())
                            + System.identityHashCode(roi.getName())
                            + ObjectRoi.stampOf(roi));
        }
        checksum = sum;
    }

    boolean matches(@Nullable OverlayStamp other) {
        return other != null
                && Arrays.equals(dimensions, other.dimensions)
                && notes.equals(other.notes)
                && hasRoisOf(other);
    }

    @SuppressWarnings("ReferenceEquality") // ImageJ calls two ROIs equal if their bounds and lengths are
    boolean hasRoisOf(@Nullable OverlayStamp other) {
        if (other == null || checksum != other.checksum || rois.length != other.rois.length) return false;
        for (int i = 0; i < rois.length; i++) {
            if (rois[i] != other.rois[i]) return false;
        }
        return true;
    }
}
