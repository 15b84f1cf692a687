package regionfill.command;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.SoftFill;
import regionfill.command.find.SoftFinder;
import regionfill.command.option.Option;
import regionfill.command.option.Shade;
import regionfill.command.request.Request;

/** Soft Fill: recolours a soft-edged region so that it looks as if it had been drawn in the new colour. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class SoftFillCommand extends RecoloringCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Backgrounds",
            style = Option.SHADES,
            description =
                    "One, two or three colours or values, as [c1 c2]; or auto, to find any number along the edge.")
    String background = "auto";

    @Parameter(
            required = false,
            persist = false,
            label = "Old colour",
            style = Option.SHADE,
            description = "The region's colour or value; by default the seed's.")
    @Nullable
    String from;

    @Parameter(
            required = false,
            persist = false,
            label = "Tolerance (levels)",
            style = Option.DIFFERENCE,
            description =
                    "How far a pixel may lie from a true mix. The default absorbs rounding, and with auto noise too.")
    @Nullable
    Double tolerance;

    @Parameter(
            required = false,
            persist = false,
            label = "How far it spreads",
            choices = {"edge", "downhill", "any"},
            description =
                    "edge follows strokes and stops at lines; downhill never rises; any goes through every mixed pixel.")
    String spread = "edge";

    @Parameter(
            required = false,
            persist = false,
            label = "Linear light",
            description = "The edges were mixed in linear light, not in sRGB numbers.")
    boolean linear;

    public SoftFillCommand() {
        super("Soft Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("x", "y", "color", "value", "everywhere", "background", "tolerance", "output");
    }

    @Override
    boolean paintsColor() {
        return color != null || dyeOptions().areGiven();
    }

    @Override
    public Request request() {
        List<Shade> backgrounds =
                background.trim().equalsIgnoreCase("auto") ? null : Shade.parseList("background", background);
        return request(
                new SoftFinder(
                        backgrounds,
                        from == null ? null : Shade.parse("from", from),
                        tolerance,
                        SoftFill.Spread.valueOf(spread.toUpperCase(Locale.ROOT)),
                        linear,
                        everywhere,
                        dyeOptions()),
                channel(),
                target(false));
    }
}
