package regionfill.segment.search;

import java.util.List;
import regionfill.segment.Picture;

/** A picture whose levels have been made those of the examples' own. */
public final class Scene {
    public final Picture picture;

    /** How many times as large, in pixels, the objects are here. */
    public final double magnification;

    final double spacing;

    /** What the user should know: sentences that go on from the image's name. */
    public final List<String> notes;

    Scene(Picture picture, double magnification, double spacing, List<String> notes) {
        this.picture = picture;
        this.magnification = magnification;
        this.spacing = spacing;
        this.notes = notes;
    }
}
