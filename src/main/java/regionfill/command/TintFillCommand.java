package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.find.Automation;
import regionfill.command.find.DyeOptions;
import regionfill.command.find.TintFinder;
import regionfill.command.option.Option;
import regionfill.command.request.Request;
import regionfill.control.FillException;

/** Tint Fill: changes a region's tint, or the dye of a thing in a micrograph, and keeps its shading. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class TintFillCommand extends RecoloringCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Automatic",
            description =
                    "Reads the dyes, the noise and the clicked thing from the picture. Keys that are given win. Off is Smith's rule for clean drawings.")
    @Nullable
    Boolean auto;

    @Parameter(
            required = false,
            persist = false,
            label = "Tolerance (levels)",
            style = Option.COLOR_DIFFERENCE,
            description = "How far each channel may differ from the seed's tint at the pixel's value. Without auto, 2.")
    @Nullable
    Double tolerance;

    @Parameter(
            required = false,
            persist = false,
            label = "Bumps to pass over",
            style = Option.COLOR_DIFFERENCE,
            description =
                    "A path may rise, but never more than this above the lowest pixel that it has passed. Without auto, 0.")
    @Nullable
    Double slack;

    @Parameter(
            required = false,
            persist = false,
            label = "Lowest level to take",
            description = "Pixels below this value are walls. 40% is that far from the local background to the summit.")
    @Nullable
    String floor;

    @Parameter(
            required = false,
            persist = false,
            label = "What changes",
            choices = {"tint", "hue"},
            description = "hue matches and changes the hue alone.")
    String change = "tint";

    @Parameter(
            required = false,
            persist = false,
            label = "Shading is in",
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

    public TintFillCommand() {
        super("Tint Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("x", "y", "color", "everywhere", "auto", "floor", "output");
    }

    @Override
    boolean paintsColor() {
        return !"packed".equals(lut);
    }

    @Override
    public Request request() {
        TintFinder.Packed packed = "packed".equals(lut) ? new TintFinder.Packed(bits, tint) : null;
        if (packed == null && tint != null) {
            throw new FillException("tint= needs lut=packed; otherwise give the new tint as color=.");
        }
        DyeOptions given = dyeOptions();
        if (Boolean.FALSE.equals(auto) && given.areGiven()) {
            throw new FillException("dyes= and absorbed do not go with auto=false, which is Smith's rule.");
        }
        boolean bySaturation = downhill.equals("saturation");
        if (Boolean.TRUE.equals(auto) && packed != null) {
            throw new FillException("lut=packed is exact, and does not go with auto.");
        }
        boolean keyed = tolerance != null || slack != null || floor != null || packed != null;
        Automation automation = given.areGiven() ? Automation.ON : Automation.of(auto, keyed);
        return request(
                new TintFinder(
                        new TintFinder.Rule(automation, tolerance, slack, floor, change.equals("hue"), bySaturation),
                        everywhere,
                        given,
                        packed),
                channel(),
                target(false));
    }
}
