package regionfill.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The slice and frame that ImageJ's ROI Manager takes a ROI to lie in: each from 1, or 0 for all. They may be beyond the image. */
final class RoiPlace {
    /** The name that the ROI Manager gives on a stack. Old RoiSets hold the position in nothing else. */
    private static final Pattern MANAGERS_NAME = Pattern.compile("(\\d{4,6})-\\d{4,6}-\\d{4}.*");

    final int slice;
    final int frame;

    RoiPlace(Roi roi, ImagePlus image) {
        int position = position(roi);
        boolean bySlice = image.getNSlices() > 1;
        if (roi.hasHyperStackPosition()) {
            slice = among(roi.getZPosition(), image.getNSlices(), image);
            frame = among(roi.getTPosition(), image.getNFrames(), image);
        } else {
            slice = bySlice ? position : 0;
            frame = !bySlice && image.getNFrames() > 1 ? position : 0;
        }
    }

    /** A single plane shows every ROI. */
    private static int among(int place, int count, ImagePlus image) {
        return count == 1 && (place == 1 || image.getStackSize() == 1) ? 0 : place;
    }

    /** In a plain stack, or 0. */
    static int position(Roi roi) {
        if (roi.getPosition() > 0 || roi.hasHyperStackPosition()) return roi.getPosition();
        Matcher name = MANAGERS_NAME.matcher(String.valueOf(roi.getName()));
        return name.matches() ? Integer.parseInt(name.group(1)) : 0;
    }
}
