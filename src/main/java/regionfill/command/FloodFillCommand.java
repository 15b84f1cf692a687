package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.Fills;
import regionfill.FloodFill;
import regionfill.command.option.Shade;
import regionfill.command.request.Finding;
import regionfill.command.request.Site;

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

    public FloodFillCommand() {
        super("Flood Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("x", "y", "tolerance", "gap", "color", "value", "paint", "output");
    }

    @Override
    Finding search(Site site, Shade ink) {
        FloodFill fill = site.seeded(Fills::flood, site.planes.stored())
                .tolerance(tolerance)
                .gap(gap);
        double[] range = range(site.planes);
        if (range != null) fill.range(range[0], range[1]);
        if (compare.equals("neighbor")) fill.compareNeighbors();
        return new Finding(fill, coat(site, ink));
    }
}
