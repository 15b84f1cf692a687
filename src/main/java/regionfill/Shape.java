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
