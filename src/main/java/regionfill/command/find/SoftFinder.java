package regionfill.command.find;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import regionfill.Fills;
import regionfill.SoftFill;
import regionfill.SoftRegion;
import regionfill.command.option.Shade;
import regionfill.command.request.Finder;
import regionfill.command.request.Found;
import regionfill.command.request.Ink;
import regionfill.command.request.Notes;
import regionfill.command.request.Site;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Numbers;

/** Soft Fill: a region of one colour with its soft edge. */
public final class SoftFinder implements Finder {
    /** Null to find them along the edge. */
    private final @Nullable List<Shade> backgrounds;

    private final @Nullable Shade from;
    private final @Nullable Double tolerance;
    private final SoftFill.Spread spread;
    private final boolean linear;
    private final boolean everywhere;
    private final DyeOptions dyes;

    public SoftFinder(
            @Nullable List<Shade> backgrounds,
            @Nullable Shade from,
            @Nullable Double tolerance,
            SoftFill.Spread spread,
            boolean linear,
            boolean everywhere,
            DyeOptions dyes) {
        this.dyes = dyes;
        this.backgrounds = backgrounds;
        this.from = from;
        this.tolerance = tolerance;
        this.spread = spread;
        this.linear = linear;
        this.everywhere = everywhere;
    }

    @Override
    public Ink ink(Planes planes) {
        return planes.hasPalette() || dyes.areGiven() ? Ink.COLOR : Ink.PIXEL;
    }

    @Override
    public Found find(Site site) {
        Planes planes = site.planes;
        Shade ink = site.ink();
        boolean inColor = planes.format.rgb
                || planes.hasPalette()
                || dyes.areGiven()
                || (site.request.finish.inkGiven && ink.isColor);
        Function<Site, SoftFill> start =
                at -> inColor ? dyes.start(at, Fills::soft) : at.seeded(Fills::soft, at.planes.stored());
        SoftFill fill = (everywhere ? site.sampling(start) : start.apply(site)).spread(spread);
        if (inColor) site.keepOffNaN(fill);
        if (backgrounds != null) {
            fill.backgrounds(backgrounds.stream()
                    .mapToDouble(shade -> shade.in(planes, inColor))
                    .toArray());
        }
        if (from != null) fill.from(from.in(planes, inColor));
        if (tolerance != null) fill.tolerance(inColor ? tolerance : planes.storedDifference(tolerance));
        if (linear) fill.linearLight();
        if (everywhere) fill.everywhere();
        SoftRegion found = fill.unmix();
        Notes notes = new Notes();
        if (!Double.isNaN(found.tolerance())) notes.automatic.put("tolerance", Numbers.text(found.tolerance()));
        return DyeOptions.found(site, found, () -> ink.in(planes, inColor), inColor, notes);
    }
}
