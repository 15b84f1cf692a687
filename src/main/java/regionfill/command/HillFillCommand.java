package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** Hill Fill: what a path reaches from the seed without going uphill. */
@Plugin(type = Command.class, headless = true)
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
    Finding find(Job job) {
        return Finding.of(hill(job, terrain(job)), coat(job));
    }
}
