package regionfill.command;

import ij.ImagePlus;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.command.find.Automation;
import regionfill.command.find.Terrain;
import regionfill.command.option.Option;
import regionfill.control.Internal;

/** The options by which Hill Fill and Matte Fill find a hill. */
@Internal
public abstract class TerrainCommand extends JudgingCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Automatic",
            description =
                    "One click, one object: chooses smooth, slack, floor, climb, valleys, holes and outline from the image. Keys that are given win. Off is Smith's rule for clean pictures.")
    @Nullable
    Boolean auto;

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
            label = "Lowest level to take",
            description =
                    "Pixels below this value (with dark, above it) are walls. 40% is that far from the local background to the summit.")
    @Nullable
    String floor;

    @Parameter(
            required = false,
            persist = false,
            label = "Bumps to pass over",
            style = Option.DIFFERENCE,
            description =
                    "A path may rise, but never more than this above the lowest pixel that it has passed. Without auto, 0.")
    @Nullable
    Double slack;

    @Parameter(
            required = false,
            persist = false,
            label = "Smooth first (px)",
            description = "The sigma of a Gaussian blur, for the terrain only.")
    @Nullable
    Double smooth;

    @Parameter(
            required = false,
            persist = false,
            label = "Start from the peak",
            description = "First moves the seed up to its summit, across dips within the slack.")
    @Nullable
    Boolean climb;

    @Parameter(
            required = false,
            persist = false,
            label = "Stop in valleys",
            description = "Gives up the pixels that belong to a neighbouring hill.")
    @Nullable
    Boolean valleys;

    @Parameter(
            required = false,
            persist = false,
            label = "Keep inside the edge",
            description = "Keeps inside the smooth closed edge round the seed, which parts objects that touch.")
    @Nullable
    Boolean outline;

    TerrainCommand(String name) {
        super(name);
    }

    /** Whether a key of Smith's rule was given. */
    final boolean hasRuleKey() {
        return Stream.of(floor, slack, smooth, climb, valleys, outline).anyMatch(Objects::nonNull);
    }

    /** With maxhole, the holes are left to the refinement, which knows their sizes. */
    final Terrain terrain() {
        return new Terrain(
                weight,
                Automation.of(auto, hasRuleKey()),
                dark,
                floor,
                slack,
                smooth,
                new Terrain.Steps(climb, valleys, outline, maxhole != null ? Boolean.FALSE : holes));
    }
}
