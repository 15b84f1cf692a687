package regionfill;

import regionfill.control.FillException;
import regionfill.pixels.Format;

/** What a paint needs to know of the image that it is about to paint. */
final class Surface {
    final Placement placement;
    final Format format;

    /** Added to a pixel's position, these give its position in a pattern. */
    final long shiftX;

    final long shiftY;

    Surface(Placement placement, Format format, long anchorX, long anchorY) {
        this.placement = placement;
        this.format = format;
        shiftX = placement.min(0) - anchorX;
        shiftY = placement.min(1) - anchorY;
    }

    void requireLike(Format source, String role) {
        if (source.rgb != format.rgb) {
            throw new FillException(role + " holds " + source + ", but the image to paint holds " + format + ".");
        }
    }
}
