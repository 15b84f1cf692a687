package regionfill.command;

import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.control.Internal;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.objects.Channels;

/** The fills that can judge by one component of RGB. */
@Internal
public abstract class JudgingCommand extends PaintCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Judge only by",
            choices = {"red", "green", "blue"},
            description = "On RGB, judges by this alone.")
    @Nullable
    String component;

    JudgingCommand(String name) {
        super(name);
    }

    final JudgedPixels judged(boolean allChannels, Channels usual) {
        return JudgedPixels.of(image(), channel, component, allChannels, usual, slice, frame);
    }
}
