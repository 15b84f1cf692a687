package regionfill.command;

import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.imagej.Planes;

/** The options by which Flood Fill and Boundary Fill pick pixels. */
@Internal
public abstract class RangeCommand extends PaintCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Tolerance",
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
    Integer gap = 0;

    RangeCommand(String name) {
        super(name);
    }

    /** The range in stored numbers, or null if none is given. */
    final double @Nullable [] range(Planes planes) {
        if (lower == null && upper == null) return null;
        if (tolerance != 0) throw new FillException("Give either tolerance=, or lower= and upper=, not both.");
        return new double[] {
            lower == null ? Double.NEGATIVE_INFINITY : lower + planes.offset(),
            upper == null ? Double.POSITIVE_INFINITY : upper + planes.offset()
        };
    }
}
