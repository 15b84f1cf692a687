package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import regionfill.command.find.HillFinder;
import regionfill.command.request.Request;
import regionfill.objects.Channels;

/** Hill Fill: what a path reaches from the seed without going uphill. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class HillFillCommand extends TerrainCommand {
    public HillFillCommand() {
        super("Hill Fill...");
        output = "selection";
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("x", "y", "auto", "dark", "floor", "output", "color", "paint");
    }

    @Override
    public Request request() {
        return request(new HillFinder(brushwork(), terrain()), judged(false, Channels.UNKNOWN), target(false));
    }
}
