package regionfill.command;

import ij.ImagePlus;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.Fills;
import regionfill.HillFill;
import regionfill.Region;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.request.Finding;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.imagej.Coat;
import regionfill.imagej.Companion;

/** The options by which Hill Fill and Matte Fill find a hill. */
@Internal
public abstract class TerrainCommand extends JudgingCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Automatic",
            description =
                    "One click, one object: chooses smooth, slack, floor, climb, valleys, holes and outline from the image. Keys that are given win.")
    boolean auto;

    @Parameter(required = false, persist = false, label = "Dark object", description = "Turns the terrain over.")
    boolean dark;

    @Parameter(
            required = false,
            persist = false,
            label = "Weight image",
            autoFill = false,
            description = "The image that is the terrain. For RGB, its largest channel.")
    @Nullable
    ImagePlus weight;

    @Parameter(
            required = false,
            persist = false,
            label = "Floor",
            description =
                    "Pixels below this value (with dark, above it) are walls. 40% is that far from the local background to the summit.")
    @Nullable
    String floor;

    @Parameter(
            required = false,
            persist = false,
            label = "Slack",
            style = Option.DIFFERENCE,
            description =
                    "A path may rise, but never more than this above the lowest pixel that it has passed. Without auto, 0.")
    @Nullable
    Double slack;

    @Parameter(
            required = false,
            persist = false,
            label = "Smooth",
            description = "The sigma of a Gaussian blur, for the terrain only.")
    @Nullable
    Double smooth;

    @Parameter(
            required = false,
            persist = false,
            label = "Climb",
            description = "First moves the seed up to its summit, across dips within the slack.")
    @Nullable
    Boolean climb;

    @Parameter(
            required = false,
            persist = false,
            label = "Valleys",
            description = "Gives up the pixels that belong to a neighbouring hill.")
    @Nullable
    Boolean valleys;

    @Parameter(
            required = false,
            persist = false,
            label = "Outline",
            description = "Keeps inside the smooth closed edge round the seed, which parts objects that touch.")
    @Nullable
    Boolean outline;

    TerrainCommand(String name) {
        super(name);
    }

    @Override
    final boolean fillsHoles() {
        return super.fillsHoles() || (auto && holes == null && maxhole != null);
    }

    final Companion terrain(Site site) {
        return new Companion(
                "weight", weight != null ? weight : site.planes.image, site.planes, site.throughZ(), calibrated);
    }

    final Finding hill(Site site, Companion terrain, Function<Region, Coat> coat) {
        int part = component(site.planes);
        if (part > 0 && !terrain.planes.format.rgb) throw new FillException("A component needs an RGB weight image.");
        HillFill fill = site.seeded(Fills::hill, terrain.numbers(part));
        int offset = terrain.planes.offset();
        if (weight != null) site.keepOffNaN(fill);
        if (dark) fill.dark();
        if (slack != null) fill.slack(slack);
        if (smooth != null) fill.smooth(smooth);
        if (floor != null) {
            NumberText.shareOrNumber("floor", floor, fill::relativeFloor, height -> fill.floor(height + offset));
        }
        if (climb != null) fill.climb(climb);
        if (valleys != null) fill.valleys(valleys);
        if (outline != null) fill.outline(outline);
        if (holes != null || maxhole != null) fill.holes(maxhole == null && fillsHoles());
        if (auto && site.throughZ()) fill.sliceSpacing(site.planes.sliceSpacing());
        Finding finding = new Finding(site, fill, coat).competing(auto).sharing(this::share);
        if (auto) {
            fill.auto().onSettings(settings -> {
                finding.choices.add(settings.asOptions(offset));
                finding.automatic.putAll(settings.byKey(offset));
            });
        }
        return finding;
    }
}
