package regionfill.command;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.Fills;
import regionfill.FloodFill;
import regionfill.command.option.Shade;
import regionfill.command.request.Finding;
import regionfill.command.request.OwnLabels;
import regionfill.command.request.Site;
import regionfill.control.FillException;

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

    public FloodFillCommand() {
        super("Flood Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList(
                "x", "y", "threshold", "tolerance", "gap", "everywhere", "color", "value", "paint", "output");
    }

    @Override
    Seeding seeding() {
        return everywhere && hasRange() && !border && !spare ? Seeding.OPTIONAL : super.seeding();
    }

    /** A label that is grown or closed keeps its number. The foreground's is most likely another label's. */
    @Override
    @Nullable
    Double impliedValue(Site site) {
        if (!spare || site.planes.format.rgb) return null;
        if (stack && !everywhere) {
            throw new FillException("spare needs value= here, since each plane has its own label under the seed.");
        }
        if (rim && grow < 0) {
            throw new FillException("spare needs value= for the rim that is taken away, such as 0.");
        }
        double[] labels =
                OwnLabels.atSeeds(site).map(site.planes::number).distinct().toArray();
        if (labels.length != 1 || labels[0] == 0 || Double.isNaN(labels[0])) {
            throw new FillException("spare needs value=, unless the seeds lie in one label.");
        }
        return labels[0];
    }

    private FloodFill start(Site site) {
        FloodFill fill = site.seeded(Fills::flood, judged(site.planes));
        if (allchannels) site.otherChannels().forEach(fill::channel);
        return fill;
    }

    @Override
    Finding search(Site site, Shade ink) {
        FloodFill fill = (everywhere ? site.sampling(this::start) : start(site))
                .tolerance(tolerance)
                .gap(gap());
        if (border) fill.border(site.planes.slice - 1);
        if (everywhere) fill.everywhere();
        if (everywhere && site.seeds.isEmpty()) fill.everywhere(site.planes.slice - 1);
        double[] range = range(site.planes);
        if (spare) {
            DoubleStream own = border && range != null
                    ? OwnLabels.atBorder(site, range)
                    : OwnLabels.atSeeds(everywhere ? site.origin() : site);
            OwnLabels.spareOthers(fill, site.planes, own, written(site.planes, ink));
        }
        if (range != null) fill.range(range[0], range[1]);
        if (compare.equals("neighbor")) fill.compareNeighbors();
        return painted(site, fill, ink).competing(spare);
    }
}
