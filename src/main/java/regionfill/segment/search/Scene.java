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

    /** Whether the objects may be of another size than that: not in the examples' own picture, nor once it is settled. */
    final boolean isSizeOpen;

    Scene(Picture picture, double magnification, boolean isSizeOpen, double spacing, List<String> notes) {
        this.isSizeOpen = isSizeOpen;
        this.picture = picture;
        this.magnification = magnification;
        this.spacing = spacing;
        this.notes = notes;
    }

    Scene magnified(double factor) {
        return new Scene(picture, factor * magnification, false, spacing, notes);
    }
}
