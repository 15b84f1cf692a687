package regionfill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.dye.Unmixed;
import regionfill.paint.Brush;
import regionfill.paint.Recoloring;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.spread.soft.Shares;

/** What a {@link SoftFill} or a {@link TintFill} unmixed: a region, and how much of each pixel is its colour or its dye. */
public final class SoftRegion {
    private final Region region;
    private final List<Region> each;
    private final Format format;
    private final Recoloring recoloring;
    private final List<String> choices;
    private final double tolerance;

    /** For a soft fill whose parts are flat colours. */
    SoftRegion(Region region, Format format, List<Shares> parts, Recoloring recoloring) {
        this.region = region;
        this.format = format;
        this.recoloring = recoloring;
        each = parts.stream().map(part -> region.with(part.region)).collect(Collectors.toList());
        choices = Collections.emptyList();
        tolerance = parts.get(0).tolerance;
    }

    SoftRegion(Placement placement, Domain domain, Unmixed found) {
        each = IntStream.range(0, found.bodies.size())
                .mapToObj(i -> new Region(placement, domain, found.bodies.get(i), found.touched.get(i), null))
                .collect(Collectors.toList());
        region = Region.union(each);
        format = Format.RGB;
        recoloring = found.recoloring;
        choices = Collections.unmodifiableList(found.choices);
        tolerance = Double.NaN;
    }

    /** Each seed's region by itself, in the order of the seeds. They may overlap. */
    public List<Region> each() {
        return new ArrayList<>(each);
    }

    /** For each seed, the macro options that were read from the picture and repeat the fill. Empty if there were none. */
    public List<String> settings() {
        return choices;
    }

    /** The tolerance that was chosen for the first seed, or NaN. Not part of the stable API. */
    @Internal
    public double tolerance() {
        return tolerance;
    }

    /**
     * Every pixel that holds some of the colour. For a dye, it is the thing that was clicked, or all that is clearly
     * stained; the paint also reaches the fainter pixels round it.
     */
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
     * The same, for this region after its holes were filled or it was grown. A flat colour is painted solid in what was
     * added, and in the soft edge beside that, which would otherwise stay as a seam. A dye is wholly exchanged there.
     */
    public Paint recolored(double pixel, Region refined) {
        if (!Double.isFinite(pixel)) throw new FillException("A soft fill cannot mix with " + pixel + ".");
        Supplier<Brush> brushes = recoloring.brushes(format.pixel(pixel), added(refined));
        return new Paint(true, surface -> {
            surface.requireLike(format, "The image that was searched");
            return brushes.get();
        });
    }

    /** The paint that writes the share t of each pixel, or the amount of the dye, from 0 to 1, in an image of real numbers. */
    public Paint shares(Region refined) {
        BitMask added = added(refined);
        return new Paint(false, surface -> {
            Field shares = recoloring.shares(added);
            Brush writer = (x, y, z, length, pixels) -> {
                shares.read(x, y, z, length, pixels, 0);
                for (int i = 0; i < length; i++) pixels[i] = pixels[i] > 0 ? Math.min(1, pixels[i]) : 0;
            };
            return writer.checked(surface.format);
        });
    }

    private BitMask added(Region refined) {
        return refined.bits().minus(region.bits());
    }
}
