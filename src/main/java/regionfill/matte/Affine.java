package regionfill.matte;

import java.util.DoubleSummaryStatistics;
import regionfill.region.Box;

/** The map (x, y) to (xx x + xy y + dx, yx x + yy y + dy), where a pixel's centre is at +0.5. */
public final class Affine {
    /** Nearer than this to a whole number, an entry is one: a right angle and a fit leave such errors. */
    private static final double ROUNDING = 1e-9;

    public final double xx;
    public final double xy;
    public final double dx;
    public final double yx;
    public final double yy;
    public final double dy;

    public Affine(double xx, double xy, double dx, double yx, double yy, double dy) {
        this.xx = tidy(xx);
        this.xy = tidy(xy);
        this.dx = tidy(dx);
        this.yx = tidy(yx);
        this.yy = tidy(yy);
        this.dy = tidy(dy);
    }

    private static double tidy(double entry) {
        return Math.abs(entry - Math.rint(entry)) < ROUNDING ? Math.rint(entry) : entry;
    }

    public double x(double x, double y) {
        return xx * x + xy * y + dx;
    }

    public double y(double x, double y) {
        return yx * x + yy * y + dy;
    }

    public double determinant() {
        return xx * yy - xy * yx;
    }

    public Affine inverse() {
        double area = determinant();
        return new Affine(
                yy / area, -xy / area, (xy * dy - yy * dx) / area, -yx / area, xx / area, (yx * dx - xx * dy) / area);
    }

    /** Whether it only moves by whole pixels. */
    public boolean isShift() {
        return xx == 1 && yy == 1 && xy == 0 && yx == 0 && dx == Math.rint(dx) && dy == Math.rint(dy);
    }

    /** The pixels that the image of a box touches, in the same planes and within another box. */
    public Box of(Box box, Box within) {
        if (box.isEmpty()) return box;
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (double x : new double[] {box.minX, box.maxX + 1.0}) {
            for (double y : new double[] {box.minY, box.maxY + 1.0}) {
                xs.accept(x(x, y));
                ys.accept(y(x, y));
            }
        }
        return new Box(
                (int) Math.max(within.minX, Math.min(within.maxX + 1.0, Math.floor(xs.getMin()))),
                (int) Math.max(within.minY, Math.min(within.maxY + 1.0, Math.floor(ys.getMin()))),
                box.minZ,
                (int) Math.min(within.maxX, Math.max(within.minX - 1.0, Math.ceil(xs.getMax()) - 1)),
                (int) Math.min(within.maxY, Math.max(within.minY - 1.0, Math.ceil(ys.getMax()) - 1)),
                box.maxZ);
    }
}
