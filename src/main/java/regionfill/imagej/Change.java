package regionfill.imagej;

import ij.ImagePlus;

/** One part of an undo step. It does not keep its image alive. */
interface Change {
    long bytes();

    /** Throws if replaying would overwrite what something else has done since. */
    default void check(ImagePlus image, boolean back) {}

    void replay(ImagePlus image, boolean back);
}
