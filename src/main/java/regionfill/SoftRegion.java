package regionfill;

import java.util.List;
import regionfill.color.Light;
import regionfill.control.FillException;
import regionfill.pixels.Format;
import regionfill.spread.soft.Shares;

/** What a {@link SoftFill} found: a region, and how much of each pixel is the region's colour. */
public final class SoftRegion {
    private final Region region;
    private final Format format;
    private final Light light;
    private final List<Shares> parts;

    SoftRegion(Region region, Format format, Light light, List<Shares> parts) {
        this.region = region;
        this.format = format;
        this.light = light;
        this.parts = parts;
    }

    /** Every pixel that holds some of the colour. */
    public Region region() {
        return region;
    }

    /**
     * The paint that makes the region look as if it had been drawn in another colour G: a pixel P with the share t of
     * the old colour F becomes P + t (G - F). It is for the image that was searched, or a copy, while still unchanged.
     */
    public Paint recolored(double pixel) {
        if (!Double.isFinite(pixel)) throw new FillException("A soft fill cannot mix with " + pixel + ".");
        double[] color = format.split(format.pixel(pixel));
        return new Paint(true, surface -> {
            surface.requireLike(format, "The image that was searched");
            return Shares.brush(parts, format, light, color);
        });
    }
}
