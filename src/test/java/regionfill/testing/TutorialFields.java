package regionfill.testing;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import regionfill.region.BitMask;

/** What a person sees in the images of the tutorial. */
public final class TutorialFields {
    /** The corner of the first image that is made right. */
    public static final Rectangle AREA = new Rectangle(10, 10, 250, 230);

    private TutorialFields() {}

    /** As the eye tells them: by how much neighbouring pixels differ. */
    public static boolean isGrainy(ImagePlus field, BitMask mask) {
        ImageProcessor plane = field.getProcessor();
        double[] sums = new double[2];
        mask.forEachPixel(pixel -> {
            int x = mask.grid.x(pixel);
            int y = mask.grid.y(pixel);
            if (!mask.contains(mask.grid.offset(pixel, 2, 0, 0))) return;
            sums[0] += Math.abs(plane.get(x, y) - plane.get(x + 2, y));
            sums[1] += plane.get(x, y) - 200;
        });
        return sums[0] > 0.2 * sums[1];
    }
}
