package regionfill.ui.tool;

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

    ObjectsLook(boolean numbers, boolean outlines, int opacity, boolean bare) {
        this.numbers = numbers;
        this.outlines = outlines;
        this.opacity = opacity;
        this.bare = bare;
    }

    /** Whether the overlay shows them so by itself. */
    boolean isUsual() {
        return !numbers && !hidesOverlay();
    }

    boolean hidesOverlay() {
        return bare || !outlines || opacity != USUAL_OPACITY;
    }
}
