package regionfill;

import regionfill.control.FillException;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;

/** What a paint needs to know of the image that it is about to paint. */
final class Surface {
    final Placement placement;
    final Domain domain;

    /** Nothing is written until the brush is made, so it can see the region with its surroundings. */
    final Raster image;

    final Format format;
    final BitMask painted;

    /** Added to a pixel's position, these give its position in a pattern. */
    final long shiftX;

    final long shiftY;

    Surface(Placement placement, Domain domain, Raster image, BitMask painted, long anchorX, long anchorY) {
        this.placement = placement;
        this.domain = domain;
        this.image = image;
        this.painted = painted;
        format = image.format;
        shiftX = placement.min(0) - anchorX;
        shiftY = placement.min(1) - anchorY;
    }

    /** The pixels to paint in one plane. */
    BitMask inPlane(int z) {
        return painted.and(placement.grid.bounds().plane(z));
    }

    void requireLike(Format source, String role) {
        if (source.rgb != format.rgb) {
            throw new FillException(role + " holds " + source + ", but the image to paint holds " + format + ".");
        }
    }
}
