package regionfill.ui.dialog;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import regionfill.command.Rehearsal;

/** What the pointer does in the images while a fill's dialog is open. It writes into the form, on the event thread. */
interface Gestures {
    /** Takes over the clicks of the images that the form now names. */
    void follow();

    /** Whether it has an image's clicks. */
    boolean holds(ImagePlus image);

    /** What the user must do before there is anything to preview. */
    Optional<String> missing(Map<String, String> options);

    /** The same fill, said so that its preview is of the slice on view. */
    Map<String, String> inViewedSlice(Map<String, String> options);

    /** What to draw on the image beside the preview. */
    List<Roi> marks();

    /** Hears what the preview found, and gives a sentence to go before its report, or nothing. */
    String previewed(@Nullable Rehearsal found);

    default boolean isDragging() {
        return false;
    }

    void release();
}
