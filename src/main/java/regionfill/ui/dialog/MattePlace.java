package regionfill.ui.dialog;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.Alignment;
import regionfill.command.option.AlignmentText;
import regionfill.command.option.NumberText;
import regionfill.control.FillException;
import regionfill.pixels.Numbers;

/** Where a matte's source lands, as the pointer changes it: the form's at, zoom, angle and marks. */
final class MattePlace {
    private static final Color LANDMARK = Color.CYAN;

    private final OptionForm form;
    private final ImagePlus image;

    /** A landmark that has been clicked in only one of the two images: its two numbers there, and NaN for the others. */
    private double @Nullable [] half;

    /** The source's point that stays where it is when the zoom or the angle is typed, and where that is. */
    private double @Nullable [] pivot;

    private String turn = "";
    private @Nullable String corner;

    MattePlace(OptionForm form, ImagePlus image) {
        this.form = form;
        this.image = image;
    }

    private Optional<Alignment> alignment(ImagePlus source, @Nullable String at) {
        try {
            double angle = NumberText.finite("angle", Objects.toString(form.get("angle"), "0"));
            return Optional.of(AlignmentText.parse(at, form.get("zoom"), angle, null, source, image));
        } catch (FillException stillBeingTyped) {
            return Optional.empty();
        }
    }

    boolean isUnmoved() {
        return form.get("at") == null && form.get("marks") == null;
    }

    /** Where a point of the source lands, unless landmarks say that. */
    Optional<Point2D> landing(ImagePlus source, Point2D point) {
        return alignment(source, form.get("at"))
                .filter(any -> form.get("marks") == null)
                .map(placed -> placed.apply(point.getX(), point.getY()))
                .map(at -> new Point2D.Double(at[0], at[1]));
    }

    /** Moves the source by whole pixels, so that an object which is not turned or zoomed stays as sharp as it was. */
    void put(ImagePlus source, Point2D point, Point2D where) {
        alignment(source, null).ifPresent(turned -> {
            double[] offset = turned.apply(point.getX(), point.getY());
            form.set("at", Math.round(where.getX() - offset[0]) + " " + Math.round(where.getY() - offset[1]));
        });
    }

    /** Zoom and angle are about the source's corner, which would swing an object out of sight. */
    void keepInPlace(ImagePlus source, Point2D point) {
        if (!landing(source, point).isPresent()) return;
        String now = form.get("zoom") + " " + form.get("angle");
        if (pivot != null && !now.equals(turn) && Objects.equals(corner, form.get("at"))) {
            put(source, point, new Point2D.Double(pivot[0], pivot[1]));
        }
        turn = now;
        corner = form.get("at");
        landing(source, point).ifPresent(at -> pivot = new double[] {at.getX(), at.getY()});
    }

    List<double[]> landmarks() {
        String marks = form.get("marks");
        try {
            return marks == null ? new ArrayList<>() : AlignmentText.landmarks(marks);
        } catch (FillException stillBeingTyped) {
            return new ArrayList<>();
        }
    }

    void setLandmarks(List<double[]> pairs) {
        form.set(
                "marks",
                pairs.stream()
                        .map(pair -> Arrays.stream(pair)
                                .mapToObj(number -> Numbers.text(Math.rint(10 * number) / 10))
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("; ")));
    }

    /**
     * Adds one half of a landmark, or moves the half that is waiting for its match.
     *
     * @param side the index of x in a landmark: 0 in the source, and 2 in the image
     */
    void addLandmark(int side, Point2D at) {
        double[] pair = half != null ? half : new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
        pair[side] = at.getX();
        pair[side + 1] = at.getY();
        half = pair;
        if (Double.isNaN(pair[2 - side])) return;
        half = null;
        List<double[]> pairs = landmarks();
        pairs.add(pair);
        setLandmarks(pairs);
    }

    /** Whether a landmark still needs its click on a side. */
    boolean awaits(int side) {
        return half != null && Double.isNaN(half[side]);
    }

    void dropHalf() {
        half = null;
    }

    /** The landmarks of one side, numbered. */
    List<Roi> marks(int side) {
        List<double[]> pairs = landmarks();
        if (half != null && !awaits(side)) pairs.add(half);
        PointRoi points = new PointRoi();
        points.setPointType(PointRoi.CIRCLE);
        points.setSize(4);
        points.setShowLabels(true);
        points.setStrokeColor(LANDMARK);
        // A point selection has a pixel's centre at whole numbers.
        pairs.forEach(pair -> points.addPoint(pair[side] - 0.5, pair[side + 1] - 0.5));
        return pairs.isEmpty() ? Collections.emptyList() : Collections.singletonList(points);
    }
}
