package regionfill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import regionfill.control.FillException;
import regionfill.pixels.Numbers;
import regionfill.shape.EllipseOutline;
import regionfill.shape.Outline;
import regionfill.shape.PolygonOutline;

/**
 * A polygon or ellipse for {@link Fills#shape}. Pixel (x, y) is the square from (x, y) to (x + 1, y + 1). Coordinates
 * may lie far outside the image, up to a billion.
 */
public final class Shape {
    final Outline outline;

    private Shape(Outline outline) {
        this.outline = outline;
    }

    /** A polygon through x0, y0, x1, y1 and so on. Where it overlaps itself, the even-odd rule holds. */
    public static Shape polygon(double... xy) {
        return polygons(Collections.singletonList(xy));
    }

    /** Several closed outlines as one shape, so that one can be a hole in another. */
    public static Shape polygons(List<double[]> outlines) {
        List<double[]> copies = new ArrayList<>();
        for (double[] xy : outlines) {
            if (xy.length < 6 || xy.length % 2 != 0) {
                throw new FillException(
                        "A polygon needs x and y for 3 or more corners, not " + xy.length + " numbers.");
            }
            copies.add(checked(xy.clone()));
        }
        return new Shape(new PolygonOutline(copies, false));
    }

    /** An ellipse with its axes along x and y. */
    public static Shape ellipse(double centerX, double centerY, double radiusX, double radiusY) {
        checked(centerX, centerY, radiusX, radiusY);
        if (radiusX <= 0 || radiusY <= 0) throw new FillException("The radii of an ellipse must be more than 0.");
        return new Shape(new EllipseOutline(centerX, centerY, radiusX, radiusY));
    }

    /** What a round brush so many pixels across covers on its way through x0, y0, x1, y1 and so on. One point is a dot. */
    public static Shape stroke(double width, double... xy) {
        if (xy.length < 2 || xy.length % 2 != 0) {
            throw new FillException("A path needs x and y for each point, not " + xy.length + " numbers.");
        }
        double radius = Numbers.between("brush", width, 1, Limits.GROW) / 2;
        int steps = 4 + (int) (3 * Math.sqrt(radius));
        List<double[]> capsules = new ArrayList<>();
        checked(xy);
        for (int to = Math.min(2, xy.length - 2); to < xy.length; to += 2) {
            int from = Math.max(0, to - 2);
            double side = StrictMath.atan2(xy[to + 1] - xy[from + 1], xy[to] - xy[from]) - Math.PI / 2;
            double[] corners = new double[4 * (steps + 1)];
            for (int i = 0; i < 2 * (steps + 1); i++) {
                int end = i <= steps ? to : from;
                double angle = side + Math.PI * (i <= steps ? i : i - 1) / steps;
                corners[2 * i] = xy[end] + radius * StrictMath.cos(angle);
                corners[2 * i + 1] = xy[end + 1] + radius * StrictMath.sin(angle);
            }
            capsules.add(corners);
        }
        return new Shape(new PolygonOutline(capsules, true));
    }

    /** This shape under the non-zero winding rule: all that the outline goes round is inside. */
    public Shape nonZero() {
        return outline instanceof PolygonOutline ? new Shape(((PolygonOutline) outline).withNonZeroRule()) : this;
    }

    private static double[] checked(double... coordinates) {
        for (double coordinate : coordinates) {
            Numbers.between("coordinate", coordinate, -Limits.COORDINATE, Limits.COORDINATE);
        }
        return coordinates;
    }
}
