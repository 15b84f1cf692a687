package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Shade;
import regionfill.command.request.Finding;
import regionfill.command.request.Site;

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
    Finding search(Site site, Shade ink) {
        return hill(site, terrain(site), coat(site, ink));
    }
}
