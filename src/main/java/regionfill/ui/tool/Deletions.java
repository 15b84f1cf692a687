package regionfill.ui.tool;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.UndoHistory;
import regionfill.region.BitMask;
import regionfill.spread.object.Middles;

/** Where the user has deleted objects of an image, so that Find Similar does not bring them back. Use it on the tool's thread. */
final class Deletions {
    private static final class Deletion {
        final long[] place;
        final int frame;
        final @Nullable Object step;

        Deletion(long[] place, int frame, @Nullable Object step) {
            this.place = place;
            this.frame = frame;
            this.step = step;
        }
    }

    private final ImagePlus image;
    private final List<Deletion> all = new ArrayList<>();
    private int[] dimensions;

    Deletions(ImagePlus image) {
        this.image = image;
        dimensions = image.getDimensions();
    }

    /** Call it straight after the step that deleted the object. */
    void add(BitMask object, int frame) {
        if (object.isEmpty()) return;
        long middle = Middles.of(object);
        long[] place = {object.grid.x(middle), object.grid.y(middle), object.grid.z(middle)};
        all.add(new Deletion(place, frame, UndoHistory.lastStep(image)));
    }

    /** Without any object the user has started afresh, and in a cropped image the places mean nothing. */
    void forgetIfStale() {
        boolean bare = image.getOverlay() == null || image.getOverlay().size() == 0;
        if (bare || !Arrays.equals(dimensions, image.getDimensions())) all.clear();
        dimensions = image.getDimensions();
    }

    /** Those of the frame on view that Undo has not taken back. */
    List<long[]> places() {
        return all.stream()
                .filter(deletion -> deletion.frame == image.getT() && !UndoHistory.isUndone(deletion.step))
                .map(deletion -> deletion.place)
                .collect(Collectors.toList());
    }
}
