package regionfill.command;

import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Option;
import regionfill.control.Monitor;
import regionfill.imagej.ImageSteps;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.objects.Channels;
import regionfill.recipe.MeasureStep;

/** Measure Objects: a row for each object of a layer, in every slice and frame. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class MeasureObjectsCommand extends LayerCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Only class",
            style = Option.CLASS,
            description = "Measures only the objects of this class.")
    @Nullable
    String of;

    @Parameter(
            required = false,
            persist = false,
            label = "Channel",
            description = "From 1; by default the current one. On RGB, 2 and 3 are green and blue.")
    @Nullable
    Integer channel;

    @Parameter(
            required = false,
            persist = false,
            label = "Each channel",
            description = "A row for each channel, or for red, green and blue.")
    boolean eachchannel;

    @Parameter(
            required = false,
            persist = false,
            label = "Count inside: layer",
            style = Option.LAYER,
            description =
                    "Adds the count, area and mean of that layer's objects in each, the mean of the rest, and the ratio of the two means.")
    @Nullable
    String inner;

    @Parameter(
            required = false,
            persist = false,
            label = "Parent from layer",
            style = Option.LAYER,
            description = "Adds the number of that layer's object in which each lies, or 0.")
    @Nullable
    String outer;

    @Parameter(
            required = false,
            persist = false,
            label = "Summary by class",
            description = "Also adds a row for each class and frame to the table Object Summary.")
    boolean summary;

    public MeasureObjectsCommand() {
        super("Measure Objects...");
    }

    @Override
    Outcome run(Monitor monitor) {
        JudgedPixels judged = JudgedPixels.of(image(), channel, null, false, Channels.UNKNOWN, null, null);
        MeasureStep step = new MeasureStep(layer, judged.channels(), inner, outer).with(of, eachchannel, summary);
        // The recorded line must not depend on the channel on view.
        if (!eachchannel && image().getNChannels() > 1) channel = judged.planes.channel;
        return left(image(), ImageSteps.run(image(), step, monitor).sentences());
    }
}
