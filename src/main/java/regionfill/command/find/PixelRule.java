package regionfill.command.find;

import ij.process.ImageProcessor;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Numbers;

/** The options by which Flood Fill and Boundary Fill pick pixels. */
public final class PixelRule {
    final double tolerance;
    final double gap;
    final boolean border;
    private final @Nullable Double lower;
    private final @Nullable Double upper;
    private final boolean threshold;

    public PixelRule(
            double tolerance,
            @Nullable Double lower,
            @Nullable Double upper,
            boolean threshold,
            double gap,
            boolean border) {
        this.tolerance = tolerance;
        this.lower = lower;
        this.upper = upper;
        this.threshold = threshold;
        this.gap = gap;
        this.border = border;
        if (threshold && (lower != null || upper != null || tolerance != 0)) {
            throw new FillException("threshold takes the place of lower=, upper= and tolerance=.");
        }
        if (hasRange() && tolerance != 0) {
            throw new FillException("Give either tolerance=, or lower= and upper=, not both.");
        }
    }

    boolean hasRange() {
        return threshold || lower != null || upper != null;
    }

    /** The range in the numbers that are judged, or null if none is given. */
    double @Nullable [] range(Planes planes) {
        if (threshold) return thresholdOf(planes);
        return !hasRange()
                ? null
                : new double[] {
                    lower == null ? Double.NEGATIVE_INFINITY : lower + planes.offset(),
                    upper == null ? Double.POSITIVE_INFINITY : upper + planes.offset()
                };
    }

    private static double[] thresholdOf(Planes planes) {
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
    Optional<String> advice(Planes planes) {
        if (planes.isCalibrated() || threshold || !hasRange() || !planes.hasValueCalibration()) return Optional.empty();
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
