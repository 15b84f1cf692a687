package regionfill.ui.tool;

import java.util.Collections;
import java.util.Set;

/** How the objects are shown. It never changes. */
final class ObjectsLook {
    static final int USUAL_OPACITY = 25;
    static final ObjectsLook USUAL = new ObjectsLook(false, true, USUAL_OPACITY, false);

    final boolean numbers;
    final boolean outlines;

    /** Of their fill, from 0 to 100. */
    final int opacity;

    /** Whether nothing but the picture is shown. */
    final boolean bare;

    /** The layers that are not drawn. */
    final Set<String> hidden;
    /** Whether the picture is shown in false colour, in place of the objects. */
    final boolean colored;

    ObjectsLook(boolean numbers, boolean outlines, int opacity, boolean bare) {
        this(numbers, outlines, opacity, bare, Collections.emptySet(), false);
    }

    private ObjectsLook(
            boolean numbers, boolean outlines, int opacity, boolean bare, Set<String> hidden, boolean colored) {
        this.hidden = hidden;
        this.colored = colored;
        this.numbers = numbers;
        this.outlines = outlines;
        this.opacity = opacity;
        this.bare = bare;
    }

    ObjectsLook with(Set<String> hiddenLayers, boolean inFalseColor) {
        return new ObjectsLook(numbers, outlines, opacity, bare, hiddenLayers, inFalseColor && !bare);
    }

    /** Whether the overlay shows them so by itself. */
    boolean isUsual() {
        return !numbers && !hidesOverlay();
    }

    boolean hidesOverlay() {
        return bare || colored || !hidden.isEmpty() || !outlines || opacity != USUAL_OPACITY;
    }
}
