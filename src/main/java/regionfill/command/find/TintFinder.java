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

/** Tint Fill: the pixels of the seed's tint that a path reaches without going uphill, or a dye of a micrograph. */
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

    /** The keys of Smith's rule. What is null is left to the picture, or else has its default. */
    public static final class Rule {
        private final Automation automation;
        private final @Nullable Double tolerance;
        private final @Nullable Double slack;
        private final @Nullable String floor;
        private final boolean hue;
        private final boolean bySaturation;

        public Rule(
                Automation automation,
                @Nullable Double tolerance,
                @Nullable Double slack,
                @Nullable String floor,
                boolean hue,
                boolean bySaturation) {
            this.automation = automation;
            this.tolerance = tolerance;
            this.slack = slack;
            this.floor = floor;
            this.hue = hue;
            this.bySaturation = bySaturation;
        }
    }

    private final Rule rule;
    private final boolean everywhere;
    private final DyeOptions dyes;
    private final @Nullable Packed packed;

    public TintFinder(Rule rule, boolean everywhere, DyeOptions dyes, @Nullable Packed packed) {
        this.rule = rule;
        this.everywhere = everywhere;
        this.dyes = dyes;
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
                at -> packed != null ? at.seeded(Fills::tint, at.planes.stored()) : dyes.start(at, Fills::tint);
        TintFill fill = everywhere ? site.sampling(start) : start.apply(site);
        if (rule.tolerance != null) fill.tolerance(rule.tolerance);
        if (rule.slack != null) fill.slack(rule.slack);
        String floor = rule.floor;
        if (everywhere && site.request.reach.stack && floor != null && NumberText.isPercentage(floor)) {
            throw new FillException("With everywhere and stack, give floor= as a number: a share is of one hill.");
        }
        if (floor != null) NumberText.shareOrNumber("floor", floor, fill::relativeFloor, fill::floor);
        if (rule.hue) fill.matchHue();
        if (everywhere) fill.everywhere();
        if (rule.bySaturation) fill.downhillInSaturation();
        Packed layout = packed;
        if (layout != null) {
            if (dyes.areGiven()) {
                throw new FillException("lut=packed is exact, and does not go with dyes= or absorbed.");
            }
            return Found.by(
                    site,
                    Found.Kind.SEPARATE,
                    fill.packed(layout.bits),
                    region -> packedPaint(layout, site.request),
                    new Notes());
        }
        site.keepOffNaN(fill);
        int shown = site.ink().displayed(site.planes);
        Notes notes = new Notes();
        if (rule.automation.isOn(fill::needsAuto, notes)) {
            return DyeOptions.found(site, fill.unmix(), () -> shown, true, notes);
        }
        return Found.by(
                site,
                Found.Kind.SEPARATE,
                fill,
                region -> new TypedPaint(rule.hue ? Paint.hue(shown) : Paint.tint(shown), true),
                notes);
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
