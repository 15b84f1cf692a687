package regionfill.imagej.planes;

import ij.ImagePlus;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.planar.PlanarImg;
import regionfill.control.FillException;
import regionfill.pixels.LazyPlanes;

/** A second image that a fill reads beside its own, pixel for pixel: a weight image or a source. */
public final class Companion {
    public final Planes planes;
    private final Planes target;

    /** A single plane serves any slice of a stack, but not a fill through z. */
    public Companion(String key, ImagePlus image, Planes target, boolean throughZ) {
        this(key, image, target, throughZ, false);
    }

    public Companion(String key, ImagePlus image, Planes target, boolean throughZ, boolean calibrated) {
        this.target = target;
        ImagePlus own = target.image;
        Planes raw = new Planes(
                image,
                image.getNChannels() == own.getNChannels() ? Integer.valueOf(target.channel) : null,
                null,
                image.getNFrames() == own.getNFrames() ? Integer.valueOf(target.frame) : null);
        planes = calibrated ? raw.calibrated() : raw;
        boolean depthFits = image.getNSlices() == own.getNSlices() || (image.getNSlices() == 1 && !throughZ);
        if (image.getWidth() != own.getWidth() || image.getHeight() != own.getHeight() || !depthFits) {
            throw new FillException("The " + key + " image \"" + image.getTitle() + "\" is " + planes.sizeText()
                    + ", but \"" + own.getTitle() + "\" is " + target.sizeText() + ".");
        }
    }

    public RandomAccessibleInterval<?> stored() {
        return aligned(planes.stored(), planes.image.getBitDepth());
    }

    /** As users give them; or one component of RGB, from 1. */
    public RandomAccessibleInterval<?> numbers(int component) {
        return component > 0
                ? aligned(planes.component(component), 8)
                : aligned(planes.numbers(), planes.isCalibrated() ? 32 : planes.image.getBitDepth());
    }

    public RandomAccessibleInterval<?> displayed() {
        return aligned(planes.displayed(), 24);
    }

    private RandomAccessibleInterval<?> aligned(RandomAccessibleInterval<?> pixels, int bitDepth) {
        if (pixels.dimension(2) == target.size()[2]) return pixels;
        Object only = ((PlanarImg<?, ?>) pixels).getPlane(0).getCurrentStorageArray();
        return LazyPlanes.of(bitDepth, target.size(), z -> only);
    }
}
