package regionfill.command.find;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import regionfill.Fills;
import regionfill.Paint;
import regionfill.TintFill;
import regionfill.command.option.NumberText;
import regionfill.command.request.Finder;
import regionfill.command.request.Found;
import regionfill.command.request.Ink;
import regionfill.command.request.Notes;
import regionfill.command.request.Request;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.color.TypedPaint;
import regionfill.imagej.planes.Planes;

/** Tint Fill: the pixels of the seed's tint that a path reaches without going uphill. */
public final class TintFinder implements Finder {
    /** Smith's packed layout: so many low bits are the value, and the rest become a tint's number. */
    public static final class Packed {
        private final int bits;
        private final @Nullable Integer tint;

        public Packed(int bits, @Nullable Integer tint) {
            this.bits = bits;
            this.tint = tint;
        }
    }

    private final double tolerance;
    private final double slack;
    private final @Nullable String floor;
    private final boolean hue;
    private final boolean bySaturation;
    private final boolean everywhere;
    private final @Nullable Packed packed;

    public TintFinder(
            double tolerance,
            double slack,
            @Nullable String floor,
            boolean hue,
            boolean bySaturation,
            boolean everywhere,
            @Nullable Packed packed) {
        this.tolerance = tolerance;
        this.slack = slack;
        this.floor = floor;
        this.hue = hue;
        this.bySaturation = bySaturation;
        this.everywhere = everywhere;
        this.packed = packed;
    }

    @Override
    public Ink ink(Planes planes) {
        return packed != null ? Ink.NONE : Ink.COLOR;
    }

    @Override
    public Found find(Site site) {
        if (packed != null && site.planes.offset() != 0) {
            throw new FillException("lut=packed needs an 8-bit or unsigned 16-bit image.");
        }
        Function<Site, TintFill> start =
                at -> at.seeded(Fills::tint, packed != null ? at.planes.stored() : at.planes.displayed());
        TintFill fill = (everywhere ? site.sampling(start) : start.apply(site))
                .tolerance(tolerance)
                .slack(slack);
        if (everywhere && site.request.reach.stack && floor != null && NumberText.isPercentage(floor)) {
            throw new FillException("With everywhere and stack, give floor= as a number: a share is of one hill.");
        }
        if (floor != null) NumberText.shareOrNumber("floor", floor, fill::relativeFloor, fill::floor);
        if (hue) fill.matchHue();
        if (everywhere) fill.everywhere();
        if (bySaturation) fill.downhillInSaturation();
        Packed layout = packed;
        if (layout != null) {
            return Found.by(
                    site,
                    Found.Kind.SEPARATE,
                    fill.packed(layout.bits),
                    region -> packedPaint(layout, site.request),
                    new Notes());
        }
        site.keepOffNaN(fill);
        int shown = site.ink().displayed(site.planes);
        return Found.by(
                site,
                Found.Kind.SEPARATE,
                fill,
                region -> new TypedPaint(hue ? Paint.hue(shown) : Paint.tint(shown), true),
                new Notes());
    }

    private static TypedPaint packedPaint(Packed layout, Request request) {
        if (layout.tint == null || request.finish.inkGiven) {
            throw new FillException("lut=packed needs the new tint's number as tint=, and takes no color= or value=.");
        }
        if (request.finish.opacity < 100 || request.refinement.feather > 0) {
            throw new FillException("A packed tint cannot be blended by opacity= or feather=.");
        }
        return new TypedPaint(Paint.packedTint(layout.bits, layout.tint), false);
    }
}
