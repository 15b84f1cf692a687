package regionfill.imagej.planes;

import ij.ImagePlus;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.planar.PlanarImg;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.pixels.LazyPlanes;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** A second image that a fill reads beside its own, such as a weight image or a source. It is seen with the depth of the fill's own. */
public final class Companion {
    public final Planes planes;
    private final Planes target;

    /** Whether the slice of {@link #planes} stands for every slice. */
    private final boolean onePlane;

    private Companion(Planes planes, Planes target, boolean onePlane) {
        this.planes = planes;
        this.target = target;
        this.onePlane = onePlane;
    }

    /** Whether two images are as wide and as high as each other. */
    public static boolean haveOneSize(ImagePlus one, ImagePlus other) {
        return one.getWidth() == other.getWidth() && one.getHeight() == other.getHeight();
    }

    /** Of the same size. A single plane serves any slice of a stack, but not a fill through z. */
    public static Companion ofSameSize(String key, ImagePlus image, Planes target, boolean throughZ) {
        ImagePlus own = target.image;
        Companion companion = ofAnySize(image, target, null, null);
        boolean depthFits = image.getNSlices() == own.getNSlices() || (image.getNSlices() == 1 && !throughZ);
        if (!haveOneSize(image, own) || !depthFits) {
            throw new FillException("The " + key + " image \"" + image.getTitle() + "\" is "
                    + companion.planes.sizeText() + ", but \"" + own.getTitle() + "\" is " + target.sizeText() + ".");
        }
        return companion;
    }

    /** A channel, slice or frame that is not given is the target's if both have as many, and otherwise the one on view. */
    public static Companion ofAnySize(
            ImagePlus image, Planes target, @Nullable Integer slice, @Nullable Integer frame) {
        ImagePlus own = target.image;
        boolean follows = slice == null && image.getNSlices() == own.getNSlices();
        Planes planes = new Planes(
                image,
                image.getNChannels() == own.getNChannels() ? Integer.valueOf(target.channel) : null,
                follows ? Integer.valueOf(target.slice) : slice,
                frame == null && image.getNFrames() == own.getNFrames() ? Integer.valueOf(target.frame) : frame);
        return new Companion(planes, target, !follows);
    }

    /** The same for a user whose numbers are calibrated ones. */
    public Companion calibrated() {
        return new Companion(planes.calibrated(), target, onePlane);
    }

    public boolean isOnePlane() {
        return onePlane;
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

    /** Some of its own pixels as the fill sees them: in one slice of the fill's, or in all. */
    public BitMask aligned(BitMask pixels, int slice, boolean inAll) {
        if (!onePlane) return pixels;
        Grid grid = Raster.gridOf(stored());
        MaskBuilder moved = new MaskBuilder(grid);
        pixels.and(pixels.grid.bounds().plane(planes.slice - 1))
                .forEachTile((x, y, z, rows) -> IntStream.range(0, grid.depth)
                        .filter(to -> inAll || to == slice)
                        .forEach(to -> moved.addTile(x, y, to, rows)));
        return moved.build();
    }

    private RandomAccessibleInterval<?> aligned(RandomAccessibleInterval<?> pixels, int bitDepth) {
        if (!onePlane) return pixels;
        Object plane = ((PlanarImg<?, ?>) pixels).getPlane(planes.slice - 1).getCurrentStorageArray();
        // A fill of the whole stack would paint the very plane that it takes from.
        Object only = planes.image.equals(target.image) ? Copies.of(plane) : plane;
        return LazyPlanes.of(
                bitDepth, new long[] {pixels.dimension(0), pixels.dimension(1), target.size()[2]}, z -> only);
    }
}
