package regionfill;

import java.util.List;
import java.util.stream.Collectors;
import regionfill.color.Light;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.paint.Brush;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.spread.Spreader;
import regionfill.spread.soft.Shares;

/** What a {@link SoftFill} found: a region, and how much of each pixel is the region's colour. */
public final class SoftRegion {
    private final Region region;
    private final Raster searched;
    private final Format format;
    private final Light light;
    private final List<Shares> parts;

    private final Domain domain;

    SoftRegion(Region region, Domain domain, Raster searched, Light light, List<Shares> parts) {
        this.searched = searched;
        this.domain = domain;
        this.region = region;
        format = searched.format;
        this.light = light;
        this.parts = parts;
    }

    /** Each seed's region by itself, in the order of the seeds. They may overlap. */
    public List<Region> each() {
        return parts.stream().map(part -> region.with(part.region)).collect(Collectors.toList());
    }

    /** The tolerance that was chosen for the first seed, or NaN. Not part of the stable API. */
    @Internal
    public double tolerance() {
        return parts.get(0).tolerance;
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
        return recolored(pixel, region);
    }

    /**
     * The same, for this region after its holes were filled or it was grown. What was added is painted solid, and so is
     * the soft edge beside it, which would otherwise stay as a seam.
     */
    public Paint recolored(double pixel, Region refined) {
        if (!Double.isFinite(pixel)) throw new FillException("A soft fill cannot mix with " + pixel + ".");
        double solid = format.pixel(pixel);
        BitMask covered = covered(refined);
        return new Paint(true, surface -> {
            surface.requireLike(format, "The image that was searched");
            return over(Shares.brush(parts, format, light, format.split(solid)), covered, solid, format);
        });
    }

    /** The paint that writes the share t of each pixel, from 0 to 1, in an image of real numbers. */
    public Paint shares(Region refined) {
        BitMask covered = covered(refined);
        return new Paint(
                false,
                surface -> over(Shares.weights(parts, searched).checked(surface.format), covered, 1, surface.format));
    }

    private static Brush over(Brush soft, BitMask covered, double solid, Format format) {
        if (covered.isEmpty()) return soft;
        Brush cover = Brush.mapping(old -> solid).blended(format, Field.of(covered));
        return (x, y, z, length, pixels) -> {
            soft.paint(x, y, z, length, pixels);
            cover.paint(x, y, z, length, pixels);
        };
    }

    /** What a refinement added, and the soft edge beside it. */
    private BitMask covered(Region refined) {
        BitMask added = refined.bits().minus(region.bits());
        BitMask mixed = region.bits();
        for (int i = 0; !added.isEmpty() && i < parts.size(); i++) mixed = mixed.minus(parts.get(i).pure);
        return Spreader.flood(domain.withDiagonals(true), mixed, added);
    }
}
