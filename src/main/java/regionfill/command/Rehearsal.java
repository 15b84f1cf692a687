package regionfill.command;

import ij.gui.Roi;
import java.util.Collections;
import java.util.List;
import regionfill.control.Internal;

/** What a Command would do, worked out without touching or locking the image. */
@Internal
public interface Rehearsal {
    /** In words for a dialog. */
    String report();

    /** As ROIs to draw over the plane on view. */
    List<Roi> preview(boolean outlineOnly);

    /** What is taken from another image, as ROIs to draw over that. */
    default List<Roi> inSource() {
        return Collections.emptyList();
    }

    /** With the same report, and other ROIs to draw. */
    default Rehearsal drawnAs(List<Roi> rois) {
        return of(report(), rois);
    }

    /** One with nothing to draw. */
    static Rehearsal saying(String report) {
        return of(report, Collections.emptyList());
    }

    static Rehearsal of(String report, List<Roi> rois) {
        return new Rehearsal() {
            @Override
            public String report() {
                return report;
            }

            @Override
            public List<Roi> preview(boolean outlineOnly) {
                return rois;
            }
        };
    }
}
