package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.find.TintFinder;
import regionfill.command.option.Option;
import regionfill.command.request.Request;
import regionfill.control.FillException;

/** Tint Fill: Smith's fill, which changes a region's tint and keeps its shading. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class TintFillCommand extends FillCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Tolerance",
            style = Option.COLOR_DIFFERENCE,
            description = "How far each channel may differ from the seed's tint at the pixel's value.")
    Double tolerance = 2.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Slack",
            style = Option.COLOR_DIFFERENCE,
            description = "A path may rise, but never more than this above the lowest pixel that it has passed.")
    Double slack = 0.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Floor",
            description = "Pixels below this value are walls. 40% is that far from the local background to the summit.")
    @Nullable
    String floor;

    @Parameter(
            required = false,
            persist = false,
            label = "Change",
            choices = {"tint", "hue"},
            description = "hue matches and changes the hue alone.")
    String change = "tint";

    @Parameter(
            required = false,
            persist = false,
            label = "Downhill in",
            choices = {"value", "saturation"},
            description = "The terrain, from 0 to 255. saturation goes with change=hue.")
    String downhill = "value";

    @Parameter(
            required = false,
            persist = false,
            label = "Packed tint",
            description = "With lut=packed, the number of the new tint.")
    @Nullable
    Integer tint;

    @Parameter(
            required = false,
            persist = false,
            label = "Packed value bits",
            description = "With lut=packed, how many low bits are the value.")
    Integer bits = 4;

    @Parameter(
            required = false,
            persist = false,
            label = "Everywhere",
            description = "All pixels that the rule accepts, connected or not.")
    boolean everywhere;

    public TintFillCommand() {
        super("Tint Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("x", "y", "color", "tolerance", "slack", "floor", "output");
    }

    @Override
    public Request request() {
        TintFinder.Packed packed = "packed".equals(lut) ? new TintFinder.Packed(bits, tint) : null;
        if (packed == null && tint != null) {
            throw new FillException("tint= needs lut=packed; otherwise give the new tint as color=.");
        }
        return request(
                new TintFinder(
                        tolerance,
                        slack,
                        floor,
                        change.equals("hue"),
                        downhill.equals("saturation"),
                        everywhere,
                        packed),
                channel(),
                target(false));
    }
}
