package regionfill.shape;

import java.util.Collections;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.RunVisitor;

/** An ellipse whose axes lie along x and y. */
public final class EllipseOutline implements Outline {
    /** How far, in pixels, the polygon that stands in for the curve may stray from it. */
    private static final double FLATNESS = 1e-5;

    private static final int MOST_CORNERS = 400_000;

    private final double centreX;
    private final double centreY;
    private final double radiusX;
    private final double radiusY;

    public EllipseOutline(double centreX, double centreY, double radiusX, double radiusY) {
        this.centreX = centreX;
        this.centreY = centreY;
        this.radiusX = radiusX;
        this.radiusY = radiusY;
    }

    @Override
    public Outline moved(double dx, double dy) {
        return new EllipseOutline(centreX + dx, centreY + dy, radiusX, radiusY);
    }

    @Override
    public void scan(Domain domain, RunVisitor runs) {
        forEachRow(
                domain.grid,
                0.5,
                (y, half) -> Outline.span(
                        domain.grid, Math.ceil(centreX - half - 0.5), Math.floor(centreX + half - 0.5), y, runs));
    }

    @Override
    public void scanInclusive(Domain domain, RunVisitor runs) {
        forEachRow(
                domain.grid,
                0,
                (y, half) -> PolygonOutline.roundedSpan(domain.grid, centreX - half, centreX + half, y, runs));
    }

    private interface Chord {
        void visit(int y, double halfWidth);
    }

    private void forEachRow(Grid grid, double offset, Chord chord) {
        int last = (int) Math.min(grid.height - 1, centreY + radiusY);
        for (int y = (int) Math.max(0, centreY - radiusY - 1); y <= last; y++) {
            double up = y + offset - centreY;
            double room = radiusY * radiusY - up * up;
            if (room >= 0) chord.visit(y, radiusX * Math.sqrt(room) / radiusY);
        }
    }

    @Override
    public void cover(Domain domain, RunVisitor whole, PartVisitor parts) {
        double needed = Math.PI * Math.sqrt(Math.max(radiusX, radiusY) / (2 * FLATNESS));
        int corners = 4 * (int) Math.min(MOST_CORNERS / 4.0, 4 + needed / 4);
        double[] xy = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            xy[2 * i] = centreX + radiusX * Math.cos(2 * Math.PI * i / corners);
            xy[2 * i + 1] = centreY + radiusY * Math.sin(2 * Math.PI * i / corners);
        }
        new PolygonOutline(Collections.singletonList(xy), false).cover(domain, whole, parts);
    }
}
