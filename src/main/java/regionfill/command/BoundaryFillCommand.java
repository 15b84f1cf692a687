package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.find.BoundaryFinder;
import regionfill.command.option.Option;
import regionfill.command.option.Shade;
import regionfill.command.request.Request;
import regionfill.objects.Channels;

/** Boundary Fill: the connected pixels that are not the wall. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class BoundaryFillCommand extends RangeCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Wall colour",
            style = Option.SHADE,
            description = "The wall's value, or its colour as displayed. Or give the wall as a range.")
    @Nullable
    String boundary;

    public BoundaryFillCommand() {
        super("Boundary Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("x", "y", "threshold", "boundary", "tolerance", "gap", "color", "value", "output");
    }

    @Override
    public Request request() {
        return request(
                new BoundaryFinder(brushwork(), rule(), boundary == null ? null : Shade.parse("boundary", boundary)),
                judged(allchannels, Channels.UNKNOWN),
                target(false));
    }
}
