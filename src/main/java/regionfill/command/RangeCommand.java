package regionfill.command;

import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.command.find.PixelRule;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Internal;

/** The options by which Flood Fill and Boundary Fill pick pixels. */
@Internal
public abstract class RangeCommand extends JudgingCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Tolerance (levels)",
            style = Option.DIFFERENCE,
            description = "How far each channel may differ from the seed's, or from the boundary's; inclusive.")
    Double tolerance = 0.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Lower",
            style = Option.LEVEL,
            description = "The lower end of a range, inclusive, in place of a tolerance.")
    @Nullable
    Double lower;

    @Parameter(
            required = false,
            persist = false,
            label = "Upper",
            style = Option.LEVEL,
            description = "The upper end of that range. Either end may be left open.")
    @Nullable
    Double upper;

    @Parameter(
            required = false,
            persist = false,
            label = "Close gaps (px)",
            description = "Takes openings up to this wide as closed, and still fills corners.")
    Double gap = 0.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Use threshold",
            description = "The image's threshold is the range.")
    boolean threshold;

    @Parameter(
            required = false,
            persist = false,
            label = "From the border",
            description = "Every pixel at the image's edge that the rule accepts is a seed.")
    boolean border;

    @Parameter(
            required = false,
            persist = false,
            label = "All channels",
            description = "Judges by every channel of a composite.")
    boolean allchannels;

    RangeCommand(String name) {
        super(name);
    }

    final PixelRule rule() {
        if (border && (x != null || y != null || seeds != null)) {
            throw new FillException("border takes the place of x=, y= and seeds=.");
        }
        return new PixelRule(tolerance, lower, upper, threshold, scaled ? gap : NumberText.whole("gap", gap), border);
    }
}
