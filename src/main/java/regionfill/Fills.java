package regionfill;

import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;

/**
 * Where every fill starts.
 *
 * <pre>{@code
 * Region cell = Fills.flood(image, 40, 52).tolerance(5).find().fillHoles();
 * cell.paint(image, Paint.solid(255));
 * }</pre>
 *
 * <p>An image is any 2D or 3D {@code RandomAccessibleInterval} of a real type or ARGB, and positions are in its own
 * coordinates. A pixel is passed as a {@code double}, and a colour as the number {@code 0xRRGGBB}; alpha is neither
 * compared nor changed. NaN is a wall. Finding never changes the image, and reads only near what it reaches.
 *
 * <p>A fill's settings are for one thread. Regions, paints, shapes and stencils never change, and can be shared. Bad
 * input throws a {@link regionfill.control.FillException}.
 */
public final class Fills {
    private Fills() {}

    /** The connected pixels that are like the seed. A fill from the border has none. */
    public static FloodFill flood(RandomAccessibleInterval<?> image, long... seed) {
        return seed.length == 0 ? new FloodFill(image) : new FloodFill(image).seed(seed);
    }

    /** The connected pixels that are not the wall. A fill from the border has no seed. */
    public static BoundaryFill boundary(RandomAccessibleInterval<?> image, long... seed) {
        return seed.length == 0 ? new BoundaryFill(image) : new BoundaryFill(image).seed(seed);
    }

    /** Smith's tint fill: the pixels of the seed's tint that a path reaches without getting brighter. */
    public static TintFill tint(RandomAccessibleInterval<?> image, long... seed) {
        return new TintFill(image).seed(seed);
    }

    /** A region of one colour together with its soft edge. */
    public static SoftFill soft(RandomAccessibleInterval<?> image, long... seed) {
        return new SoftFill(image).seed(seed);
    }

    /** What a path reaches from the seed without going uphill. For colours, the height is the largest channel. */
    public static HillFill hill(RandomAccessibleInterval<?> terrain, long... seed) {
        return new HillFill(terrain).seed(seed);
    }

    /** The burnt-in caption or the speck under a seed. */
    public static CaptionFill caption(RandomAccessibleInterval<?> image, long... seed) {
        return new CaptionFill(image).seed(seed);
    }

    /** The object under the seed, whatever it looks like. With no seed, it needs examples or an object to correct. */
    public static ObjectFill object(RandomAccessibleInterval<?> image, long... seed) {
        return seed.length == 0 ? new ObjectFill(image) : new ObjectFill(image).seed(seed);
    }

    /** An object of a source with its soft edge and its thin processes, from its outline. */
    public static CutOut cutOut(RandomAccessibleInterval<?> source, Region outline) {
        return new CutOut(source, outline);
    }

    /** Where a source of any size lands in an image, and how it is blended in. */
    public static MatteFill matte(Interval image, RandomAccessibleInterval<?> source) {
        return new MatteFill(image, source);
    }

    /** The pixels of an image that lie in a shape; in every plane, unless one is chosen. */
    public static ShapeFill shape(Interval image, Shape shape) {
        return new ShapeFill(image, shape);
    }

    /** All the pixels of an image. With {@link WholeFill#where}, this makes a region of a mask. */
    public static WholeFill whole(Interval image) {
        return new WholeFill(image);
    }
}
