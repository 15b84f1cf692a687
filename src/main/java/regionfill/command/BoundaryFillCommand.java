package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.BoundaryFill;
import regionfill.Fills;
import regionfill.command.option.Option;
import regionfill.command.option.Shade;
import regionfill.command.request.Finding;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.Planes;

/** Boundary Fill: the connected pixels that are not the wall. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class BoundaryFillCommand extends RangeCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Boundary",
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
    Finding search(Site site, Shade ink) {
        Planes planes = site.planes;
        double[] range = range(planes);
        Shade wall = boundary == null ? null : Shade.parse("boundary", boundary);
        if (wall != null && range != null) {
            throw new FillException("Give either boundary=, or lower= and upper=, not both.");
        }
        int part = component(planes);
        boolean byColor = wall != null && wall.isColor && part == 0;
        BoundaryFill fill = site.seeded(Fills::boundary, byColor ? planes.displayed() : judged(planes))
                .gap(gap());
        if (allchannels && !byColor) site.otherChannels().forEach(fill::channel);
        if (border) fill.border(planes.slice - 1);
        if (wall != null) {
            double pixel = wall.in(planes, byColor);
            fill.wall(
                    part > 0
                            ? planes.format.channel(pixel, part - 1)
                            : !byColor && planes.isCalibrated() ? (float) planes.number(pixel) : pixel,
                    tolerance);
        }
        if (range != null) fill.wallRange(range[0], range[1]);
        if (byColor) site.keepOffNaN(fill);
        return painted(site, fill, ink);
    }
}
