package regionfill.command.option;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import regionfill.Alignment;
import regionfill.control.FillException;
import regionfill.imagej.planes.Units;

/** The keys at, zoom, angle and marks, which say where a source lands. */
public final class AlignmentText {
    private AlignmentText() {}

    public static Alignment parse(
            @Nullable String at,
            @Nullable String zoom,
            double angle,
            @Nullable String marks,
            ImagePlus source,
            ImagePlus image) {
        if (marks != null) {
            if (at != null || zoom != null || angle != 0) {
                throw new FillException("marks= takes the place of at=, zoom= and angle=.");
            }
            return Alignment.ofLandmarks(landmarks(marks).toArray(new double[0][]));
        }
        double[] corner = at == null ? new double[2] : NumberText.list("at", at);
        if (at != null && corner.length != 2) throw NumberText.bad("at", at, "write x y");
        Alignment moved = Alignment.at(corner[0], corner[1]);
        if (zoom == null) return moved.angle(angle);
        if (!zoom.trim().equalsIgnoreCase("calibrated")) {
            return moved.zoom(NumberText.finite("zoom", zoom)).angle(angle);
        }
        double[] ratios = new Units(source).pixelsOf(new Units(image));
        return moved.zoom(ratios[0], ratios[1]).angle(angle);
    }

    /** Each as x and y in the source, and in the image. */
    public static List<double[]> landmarks(String marks) {
        List<double[]> pairs = new ArrayList<>();
        for (String pair : marks.trim().split(";", 0)) {
            double[] numbers = NumberText.list("marks", pair);
            if (numbers.length != 4) {
                throw NumberText.bad(
                        "marks", pair, "write x y in the source and x y in the image, with ; between landmarks");
            }
            pairs.add(numbers);
        }
        return pairs;
    }
}
