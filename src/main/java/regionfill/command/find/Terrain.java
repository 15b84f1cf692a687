package regionfill.command.find;

import ij.ImagePlus;
import java.util.function.BooleanSupplier;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.Fills;
import regionfill.HillFill;
import regionfill.command.option.NumberText;
import regionfill.command.request.Coating;
import regionfill.command.request.Found;
import regionfill.command.request.Notes;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.planes.Companion;

/** The options by which Hill Fill and Matte Fill find a hill. What is null is left to {@code auto}, or else off. */
public final class Terrain {
    /** The steps that are on, off or left open. */
    public static final class Steps {
        private final @Nullable Boolean climb;
        private final @Nullable Boolean valleys;
        private final @Nullable Boolean outline;
        private final @Nullable Boolean holes;

        public Steps(
                @Nullable Boolean climb,
                @Nullable Boolean valleys,
                @Nullable Boolean outline,
                @Nullable Boolean holes) {
            this.climb = climb;
            this.valleys = valleys;
            this.outline = outline;
            this.holes = holes;
        }
    }

    private final @Nullable ImagePlus weight;
    private final Automation automation;
    private final boolean dark;
    private final @Nullable String floor;
    private final @Nullable Double slack;
    private final @Nullable Double smooth;
    private final Steps steps;

    public Terrain(
            @Nullable ImagePlus weight,
            Automation automation,
            boolean dark,
            @Nullable String floor,
            @Nullable Double slack,
            @Nullable Double smooth,
            Steps steps) {
        this.weight = weight;
        this.automation = automation;
        this.dark = dark;
        this.floor = floor;
        this.slack = slack;
        this.smooth = smooth;
        this.steps = steps;
    }

    /** A weight image as users give its numbers, or one component of it. */
    static RandomAccessibleInterval<?> heights(Companion weights, int component) {
        if (component > 0 && !weights.planes.format.rgb) {
            throw new FillException("A component needs an RGB weight image.");
        }
        return weights.numbers(component);
    }

    boolean isDark() {
        return dark;
    }

    boolean mayBeAutomatic() {
        return automation != Automation.OFF;
    }

    Found hill(Site site, Coating coating) {
        Companion given = Companion.ofSameSize(
                "weight", weight != null ? weight : site.planes.image, site.planes, site.throughZ());
        Companion heights = site.judged.calibrated ? given.calibrated() : given;
        HillFill fill = site.seeded(Fills::hill, heights(heights, site.judged.component));
        if (weight != null) site.keepOffNaN(fill);
        Notes notes = new Notes();
        boolean auto = configure(fill, site, heights.planes.offset(), fill::needsAuto, notes);
        return Found.by(site, auto ? Found.Kind.RIVALS : Found.Kind.SEPARATE, fill, coating, notes);
    }

    /** Gives a fill these options, and returns whether it is automatic. */
    boolean configure(HillFill fill, Site site, int offset, BooleanSupplier needsAuto, Notes notes) {
        if (dark) fill.dark();
        if (slack != null) fill.slack(slack);
        if (smooth != null) fill.smooth(smooth);
        if (floor != null) {
            NumberText.shareOrNumber("floor", floor, fill::relativeFloor, height -> fill.floor(height + offset));
        }
        if (steps.climb != null) fill.climb(steps.climb);
        if (steps.valleys != null) fill.valleys(steps.valleys);
        if (steps.outline != null) fill.outline(steps.outline);
        if (steps.holes != null) fill.holes(steps.holes);
        boolean auto = automation.isOn(needsAuto, notes);
        if (auto && site.throughZ()) fill.sliceSpacing(site.planes.sliceSpacing());
        if (auto) {
            notes.automatic.put("auto", "");
            fill.auto().onSettings(settings -> {
                notes.choices.add(settings.asOptions(offset));
                notes.automatic.putAll(settings.byKey(offset));
            });
        }
        return auto;
    }
}
