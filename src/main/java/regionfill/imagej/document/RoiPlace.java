package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The slice and frame that ImageJ's ROI Manager takes a ROI to lie in: each from 1, or 0 for all. The slice may be beyond the image. */
final class RoiPlace {
    /** The name that the ROI Manager gives on a stack. It begins with the index of the plane, which may stand nowhere else. */
    private static final Pattern MANAGERS_NAME = Pattern.compile("(\\d{4,6})-\\d{4,6}-\\d{4}.*");

    final int slice;
    final int frame;

    RoiPlace(Roi roi, ImagePlus image) {
        int[] place = placeOf(roi, image);
        int time = among(place[2], image.getNFrames(), image);
        // A ROI in no frame would be passed over in silence. One in no slice has no pixel, and the Log says so.
        boolean beyond = time > image.getNFrames();
        slice = beyond ? image.getNSlices() + 1 : among(place[1], image.getNSlices(), image);
        frame = beyond ? 0 : time;
    }

    /** Ties a ROI to a plane. A channel or a slice of 0 stands for all. */
    static void set(Roi roi, ImagePlus image, int channel, int slice, int frame) {
        if (image.isHyperStack() || image.getNChannels() > 1 || image.getNDimensions() > 3) {
            roi.setPosition(channel, slice, frame);
        } else {
            roi.setPosition(image.getNFrames() > 1 ? frame : image.getNSlices() > 1 ? slice : 0);
        }
    }

    /** As channel, slice and frame. */
    private static int[] placeOf(Roi roi, ImagePlus image) {
        if (roi.hasHyperStackPosition()) return new int[] {0, roi.getZPosition(), roi.getTPosition()};
        int position = roi.getPosition();
        if (position == 0) return placeInName(roi, image);
        if (image.getNSlices() > 1) return new int[] {0, position, 0};
        return new int[] {0, 0, image.getNFrames() > 1 ? position : 0};
    }

    private static int[] placeInName(Roi roi, ImagePlus image) {
        Matcher name = MANAGERS_NAME.matcher(String.valueOf(roi.getName()));
        int index = name.matches() ? Integer.parseInt(name.group(1)) : 0;
        return index == 0 || index > image.getStackSize()
                ? new int[] {0, index, 0}
                : image.convertIndexToPosition(index);
    }

    /** A single plane shows every ROI. */
    private static int among(int place, int count, ImagePlus image) {
        return count == 1 && (place == 1 || image.getStackSize() == 1) ? 0 : place;
    }
}
