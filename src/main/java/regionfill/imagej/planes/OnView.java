package regionfill.imagej.planes;

import ij.ImagePlus;

/** The plane that an image shows, from 1. ImageJ's getC, getZ and getT go stale when the stack's shape changes. */
public final class OnView {
    private OnView() {}

    public static int channel(ImagePlus image) {
        return position(image)[0];
    }

    public static int slice(ImagePlus image) {
        return position(image)[1];
    }

    public static int frame(ImagePlus image) {
        return position(image)[2];
    }

    private static int[] position(ImagePlus image) {
        int size = image.getStackSize();
        return size <= 1
                ? new int[] {1, 1, 1}
                : image.convertIndexToPosition(Math.max(1, Math.min(size, image.getCurrentSlice())));
    }
}
