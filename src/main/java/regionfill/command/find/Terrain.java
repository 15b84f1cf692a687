package regionfill.command.find;

import ij.ImagePlus;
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

    final @Nullable ImagePlus weight;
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

    Companion heights(Site site) {
        return new Companion(
                "weight",
                weight != null ? weight : site.planes.image,
                site.planes,
                site.throughZ(),
                site.judged.calibrated);
    }

    Found hill(Site site, Companion heights, Coating coating) {
        int part = site.judged.component;
        if (part > 0 && !heights.planes.format.rgb) throw new FillException("A component needs an RGB weight image.");
        HillFill fill = site.seeded(Fills::hill, heights.numbers(part));
        int offset = heights.planes.offset();
        if (weight != null) site.keepOffNaN(fill);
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
        Notes notes = new Notes();
        boolean auto = automation.isOn(fill::needsAuto, notes);
        if (auto && site.throughZ()) fill.sliceSpacing(site.planes.sliceSpacing());
        if (auto) {
            notes.automatic.put("auto", "");
            fill.auto().onSettings(settings -> {
                notes.choices.add(settings.asOptions(offset));
                notes.automatic.putAll(settings.byKey(offset));
            });
        }
        return Found.by(site, auto ? Found.Kind.RIVALS : Found.Kind.SEPARATE, fill, coating, notes);
    }
}
