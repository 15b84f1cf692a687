package regionfill.imagej.undo;

import ij.ImagePlus;
import regionfill.control.FillException;

/** One part of an undo step. It does not keep its image alive. */
interface Change {
    long bytes();

    /** Throws if replaying would overwrite what something else has done since. */
    default void check(ImagePlus image, boolean back) {}

    static FillException refusal(boolean back, String cause) {
        return new FillException("The fill cannot be " + (back ? "undone" : "redone") + ", since " + cause);
    }

    void replay(ImagePlus image, boolean back);
}
