package regionfill;

import java.util.Arrays;
import regionfill.control.FillException;
import regionfill.matte.Affine;
import regionfill.pixels.Numbers;

/**
 * Where a source lands in an image. Coordinates are ImageJ's, from the top left corner of each, with a pixel's centre at
 * +0.5. An alignment never changes.
 *
 * <pre>{@code
 * Alignment.at(300, 40).zoom(2).angle(30);
 * Alignment.ofLandmarks(new double[] {12, 30, 410, 220}, new double[] {88, 41, 905, 300});
 * }</pre>
 */
public final class Alignment {
    /** Landmarks lie in one line if they spread across it by less than this share of their spread along it. */
    private static final double IN_LINE = 0.02;

    private static final double MOST_ZOOM = 10_000;

    final Affine map;
    private final double error;

    private Alignment(Affine map, double error) {
        this.map = map;
        this.error = error;
    }

    /** With the source's top left corner here. */
    public static Alignment at(double x, double y) {
        if (!Double.isFinite(x + y)) throw new FillException("The source's place must be two finite numbers.");
        return new Alignment(new Affine(1, 0, x, 0, 1, y), 0);
    }

    /** This, enlarged about the source's corner. */
    public Alignment zoom(double factor) {
        return zoom(factor, factor);
    }

    /** The same with a factor along each of the source's axes. */
    public Alignment zoom(double inX, double inY) {
        for (double factor : new double[] {inX, inY}) Numbers.between("zoom", factor, 1 / MOST_ZOOM, MOST_ZOOM);
        return new Alignment(new Affine(map.xx * inX, map.xy * inY, map.dx, map.yx * inX, map.yy * inY, map.dy), 0);
    }

    /** This, turned clockwise about the source's corner. */
    public Alignment angle(double degrees) {
        if (!Double.isFinite(degrees)) throw new FillException("The angle must be a finite number.");
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        return new Alignment(
                new Affine(
                        cos * map.xx - sin * map.yx,
                        cos * map.xy - sin * map.yy,
                        map.dx,
                        sin * map.xx + cos * map.yx,
                        sin * map.xy + cos * map.yy,
                        map.dy),
                0);
    }

    /**
     * By pairs of points, each as x and y in the source and then in the image. One pair gives a shift, two a turn and a
     * zoom too, and more the affine map that fits them best.
     *
     * @throws FillException if two are at one place, or more lie in one line
     */
    public static Alignment ofLandmarks(double[]... pairs) {
        if (pairs.length == 0
                || Arrays.stream(pairs)
                        .anyMatch(
                                pair -> pair.length != 4 || !Arrays.stream(pair).allMatch(Double::isFinite))) {
            throw new FillException(
                    "Each landmark needs four numbers: x and y in the source, and x and y in the image.");
        }
        double[] mean = new double[4];
        Arrays.setAll(
                mean,
                i -> Arrays.stream(pairs).mapToDouble(pair -> pair[i]).average().orElse(0));
        double[][] moments = new double[4][4];
        for (double[] pair : pairs) {
            for (int i = 0; i < 16; i++) {
                moments[i / 4][i % 4] += (pair[i / 4] - mean[i / 4]) * (pair[i % 4] - mean[i % 4]);
            }
        }
        requireSpread(moments, 0, pairs.length, "source");
        requireSpread(moments, 2, pairs.length, "image");
        Affine turn = pairs.length == 1 ? at(0, 0).map : pairs.length == 2 ? similarity(moments) : affine(moments);
        Affine map = new Affine(
                turn.xx,
                turn.xy,
                mean[2] - turn.x(mean[0], mean[1]),
                turn.yx,
                turn.yy,
                mean[3] - turn.y(mean[0], mean[1]));
        if (!(Math.abs(map.determinant()) >= 1 / (MOST_ZOOM * MOST_ZOOM))) {
            throw new FillException("The landmarks would flatten the source to a line: check that their pairs match.");
        }
        double squares = 0;
        for (double[] pair : pairs) {
            double miss = Math.hypot(map.x(pair[0], pair[1]) - pair[2], map.y(pair[0], pair[1]) - pair[3]);
            squares += miss * miss;
        }
        return new Alignment(map, Math.sqrt(squares / pairs.length));
    }

    private static void requireSpread(double[][] moments, int x, int count, String where) {
        double spread = moments[x][x] + moments[x + 1][x + 1];
        double area = moments[x][x] * moments[x + 1][x + 1] - moments[x][x + 1] * moments[x][x + 1];
        if (count > 1 && spread == 0) throw new FillException("The landmarks lie at one place in the " + where + ".");
        if (count > 2 && area < IN_LINE * IN_LINE * spread * spread) {
            throw new FillException(
                    "The landmarks lie in one line in the " + where + ": move one aside, or use only two.");
        }
    }

    private static Affine similarity(double[][] m) {
        double cos = (m[0][2] + m[1][3]) / (m[0][0] + m[1][1]);
        double sin = (m[0][3] - m[1][2]) / (m[0][0] + m[1][1]);
        return new Affine(cos, -sin, 0, sin, cos, 0);
    }

    private static Affine affine(double[][] m) {
        double area = m[0][0] * m[1][1] - m[0][1] * m[0][1];
        return new Affine(
                (m[1][1] * m[0][2] - m[0][1] * m[1][2]) / area,
                (m[0][0] * m[1][2] - m[0][1] * m[0][2]) / area,
                0,
                (m[1][1] * m[0][3] - m[0][1] * m[1][3]) / area,
                (m[0][0] * m[1][3] - m[0][1] * m[0][3]) / area,
                0);
    }

    /** The root mean square distance by which the landmarks miss, in the image's pixels. Up to three always fit. */
    public double error() {
        return error;
    }

    /** Where a point of the source lands, as x and y. */
    public double[] apply(double x, double y) {
        return new double[] {map.x(x, y), map.y(x, y)};
    }

    /** Whether every pixel stays where it is. */
    public boolean isIdentity() {
        return map.isShift() && map.dx == 0 && map.dy == 0;
    }
}
