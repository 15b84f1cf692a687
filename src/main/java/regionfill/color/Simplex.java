package regionfill.color;

import java.util.ArrayList;
import java.util.List;

/** A point, line, triangle or tetrahedron of colours, and the least-squares shares of its corners in any colour. */
public final class Simplex {
    /** Corners closer than this to the space of the others, as a share of their distance, span nothing new. */
    private static final double FLAT = 1e-9;

    private final double[][] corners;

    /** For each corner but the last: its share is this vector's product with the offset from the last corner. */
    private final double[][] duals;

    public Simplex(double[][] corners) {
        this.corners = corners;
        duals = new double[corners.length - 1][];
        for (int i = 0; i < duals.length; i++) {
            double[] height = height(corners, i);
            duals[i] = Vectors.scaled(height, 1 / Vectors.dot(height, height));
        }
    }

    /** The part of a corner's offset that is at right angles to the space of all the others (Gram-Schmidt). */
    public static double[] height(double[][] corners, int corner) {
        double[] base = corners[corner == corners.length - 1 ? 0 : corners.length - 1];
        List<double[]> axes = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            double[] edge = Vectors.minus(corners[i], base);
            double[] axis = withoutAxes(edge, axes);
            if (i != corner && Vectors.length(axis) > FLAT * Vectors.length(edge)) axes.add(axis);
        }
        return withoutAxes(Vectors.minus(corners[corner], base), axes);
    }

    private static double[] withoutAxes(double[] vector, List<double[]> axes) {
        double[] rest = vector;
        for (double[] axis : axes) {
            rest = Vectors.minus(rest, Vectors.scaled(axis, Vectors.dot(rest, axis) / Vectors.dot(axis, axis)));
        }
        return rest;
    }

    /** How far the first corner's share can move when every channel moves by 1. */
    double sensitivity() {
        double sum = 0;
        for (double part : duals[0]) sum += Math.abs(part);
        return sum;
    }

    /** The shares, which add up to 1 but may be negative. */
    public double[] shares(double[] color) {
        double[] base = corners[duals.length];
        double[] shares = new double[corners.length];
        shares[duals.length] = 1;
        for (int i = 0; i < duals.length; i++) {
            for (int c = 0; c < color.length; c++) shares[i] += duals[i][c] * (color[c] - base[c]);
            shares[duals.length] -= shares[i];
        }
        return shares;
    }

    public double[] mix(double[] shares) {
        double[] color = new double[corners[0].length];
        for (int i = 0; i < corners.length; i++) {
            for (int c = 0; c < color.length; c++) color[c] += shares[i] * corners[i][c];
        }
        return color;
    }
}
