package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.find.FloodFinder;
import regionfill.command.option.Option;
import regionfill.command.request.Request;
import regionfill.objects.Channels;

/** Flood Fill: the connected pixels that are like the seed. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class FloodFillCommand extends RangeCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Compare with",
            choices = {"seed", "neighbor"},
            description = "neighbor compares each step with the pixel that it comes from.")
    String compare = "seed";

    @Parameter(
            required = false,
            persist = false,
            label = "Everywhere",
            description = "All pixels that the rule accepts, connected or not.")
    boolean everywhere;

    @Parameter(
            required = false,
            persist = false,
            label = "Spare other labels",
            description =
                    "For label images: pixels that hold neither 0, nor the seed's value, nor the new one are walls.")
    boolean spare;

    @Parameter(
            required = false,
            persist = false,
            label = "Smooth first (px)",
            description = "With a range, judges the picture under a Gaussian blur of this sigma.")
    @Option.Needs({"lower", "upper", "threshold"})
    Double smooth = 0.0;

    public FloodFillCommand() {
        super("Flood Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList(
                "x", "y", "threshold", "tolerance", "gap", "everywhere", "color", "value", "paint", "output");
    }

    @Override
    public Request request() {
        return request(
                new FloodFinder(brushwork(), rule(), compare.equals("neighbor"), everywhere, spare, smooth),
                judged(allchannels, Channels.UNKNOWN),
                target(false));
    }
}
