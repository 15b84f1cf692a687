package regionfill.dye;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import regionfill.color.Tint;
import regionfill.control.FillException;
import regionfill.paint.Brush;
import regionfill.paint.Recoloring;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;

/** Recolours the painted surface under each seed of a drawing. Where several overlap, the first decides. */
public final class SurfaceFill implements Recoloring {
    private final List<PaintedSurface> surfaces = new ArrayList<>();
    private final ColorChange change;

    private SurfaceFill(ColorChange change) {
        this.change = change;
    }

    /** The paints are those at the sampled seeds, which differ from the seeds only in a repeat of {@code everywhere}. */
    public static Unmixed unmix(
            Domain domain,
            Raster image,
            DyeSettings settings,
            long[] seeds,
            Raster sampled,
            long[] sampledSeeds,
            BiFunction<Long, String, FillException> badSeed) {
        SurfaceFill fill = new SurfaceFill(settings.change);
        Unmixed found = new Unmixed(fill);
        for (int i = 0; i < seeds.length; i++) {
            PaintSample sample = new PaintSample(domain, sampled, sampledSeeds[i]);
            PaintedSurface surface = new PaintedSurface(domain, image, settings, sample, seeds[i], badSeed);
            fill.surfaces.add(surface);
            found.add(surface.body, surface.touched, surface.settings);
        }
        return found;
    }

    @Override
    public Supplier<Brush> brushes(double color, BitMask added) {
        Tint tint = new Tint((int) color, change == ColorChange.HUE, "The new colour");
        List<BitMask> masks = new ArrayList<>(Collections.singletonList(added));
        surfaces.forEach(surface -> masks.add(surface.touched));
        return () -> {
            List<Brush> brushes = new ArrayList<>();
            brushes.add(Brush.mapping(pixel -> tint.applyTo((int) pixel)));
            surfaces.forEach(surface -> brushes.add(surface.brush((int) color)));
            return Brush.firstOf(masks, brushes);
        };
    }

    @Override
    public Field shares(BitMask added) {
        return surfaces.stream().map(PaintedSurface::shares).reduce(Field.of(added), (a, b) -> a.combine(b, Math::max));
    }
}
