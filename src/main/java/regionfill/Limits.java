package regionfill;

import regionfill.control.FillException;
import regionfill.pixels.Numbers;

/** The largest settings that are accepted. Beyond them a fill would take minutes, so it is refused at once. */
final class Limits {
    static final int GROW = 1000;
    static final int GROW_IN_3D = 100;
    static final int FEATHER = 250;
    static final int GAP = 100;
    static final int GAP_IN_3D = 30;
    static final int SMOOTH = 100;
    static final int SPACING = 1_000_000;
    static final double COORDINATE = 1e9;

    private Limits() {}

    static double sliceSpacing(double pixels) {
        // Beyond these, a calibration has mixed its units, and slices are as good as one on top of another or
        // unrelated.
        if (pixels > 0) return Math.max(0.05, Math.min(100, pixels));
        throw new FillException("The slices are " + Numbers.text(pixels)
                + " pixels apart, which cannot be right: see Image > Properties.");
    }
}
