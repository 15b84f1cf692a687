package regionfill.command;

import ij.process.ImageProcessor;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.imagej.Planes;
import regionfill.pixels.Numbers;

/** The options by which Flood Fill and Boundary Fill pick pixels. */
@Internal
public abstract class RangeCommand extends JudgingCommand {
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
            label = "Close gaps",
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

    @Override
    Seeding seeding() {
        if (border && (x != null || y != null || seeds != null)) {
            throw new FillException("border takes the place of x=, y= and seeds=.");
        }
        return border ? Seeding.NONE : Seeding.NEEDED;
    }

    final boolean hasRange() {
        return threshold || lower != null || upper != null;
    }

    final double gap() {
        return scaled ? gap : NumberText.whole("gap", gap);
    }

    /** The range in the numbers that are judged, or null if none is given. */
    final double @Nullable [] range(Planes planes) {
        if (threshold) return thresholdOf(planes);
        if (lower == null && upper == null) return null;
        if (tolerance != 0) throw new FillException("Give either tolerance=, or lower= and upper=, not both.");
        return new double[] {
            lower == null ? Double.NEGATIVE_INFINITY : lower + planes.offset(),
            upper == null ? Double.POSITIVE_INFINITY : upper + planes.offset()
        };
    }

    private double[] thresholdOf(Planes planes) {
        if (lower != null || upper != null || tolerance != 0) {
            throw new FillException("threshold takes the place of lower=, upper= and tolerance=.");
        }
        ImageProcessor shown = planes.image.getProcessor();
        if (!shown.isThreshold()) {
            throw new FillException(
                    "\"" + planes.image.getTitle() + "\" has no threshold: set one with Image > Adjust > Threshold.");
        }
        double[] ends = {shown.getMinThreshold(), shown.getMaxThreshold()};
        if (!planes.isCalibrated()) return ends;
        int first = (int) planes.format.fit(Math.ceil(ends[0]));
        int last = (int) planes.format.fit(Math.floor(ends[1]));
        if (!planes.keepsOrder(first, last)) {
            throw new FillException("The threshold is no one range of calibrated values: leave out calibrated.");
        }
        return DoubleStream.of(first, last).map(planes::number).sorted().toArray();
    }

    /** A CT slice is stored with an offset, so a range in its own units takes all or nothing. */
    @Override
    final Optional<String> advice(Planes planes) {
        if (calibrated || threshold || (lower == null && upper == null) || !planes.hasValueCalibration()) {
            return super.advice(planes);
        }
        double[] raw = planes.extremes();
        double from = lower == null ? Double.NEGATIVE_INFINITY : lower;
        double to = upper == null ? Double.POSITIVE_INFINITY : upper;
        boolean all = from <= raw[0] && to >= raw[1];
        if (!all && from <= raw[1] && to >= raw[0]) return Optional.empty();
        return Optional.of("the range takes " + (all ? "every" : "no")
                + " pixel, since it is in raw values, and those of \"" + planes.image.getTitle() + "\" run from "
                + Numbers.text(raw[0]) + " to " + Numbers.text(raw[1]) + ". Add calibrated to give calibrated values.");
    }
}
