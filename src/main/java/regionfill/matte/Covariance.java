package regionfill.matte;

import regionfill.color.Vectors;

/** The mean outer product of some colours, or of their differences. A grey level is a colour with one channel. */
final class Covariance {
    /** The upper half of a 3 x 3 matrix, row by row. */
    private final double[] entries = new double[6];

    private double count;

    void add(double[] color) {
        for (int row = 0, at = 0; row < 3; row++) {
            for (int column = row; column < 3; column++) entries[at++] += color[row] * color[column];
        }
        count++;
    }

    /** Becomes a mix of two others, plus a variance in every channel. */
    Covariance mix(Covariance first, double ofFirst, Covariance second, double ofSecond, double floor) {
        double a = ofFirst / Math.max(1, first.count);
        double b = ofSecond / Math.max(1, second.count);
        for (int i = 0; i < entries.length; i++) entries[i] = a * first.entries[i] + b * second.entries[i];
        entries[0] += floor;
        entries[3] += floor;
        entries[5] += floor;
        count = 1;
        return this;
    }

    /** With a variance added in every channel, so that it can be inverted. */
    Covariance floored(double floor) {
        return new Covariance().mix(this, 1, this, 0, floor);
    }

    /** Writes the inverse times a colour, and returns the square of that colour's Mahalanobis length. */
    double solve(double[] color, double[] out) {
        double[] m = entries;
        double xx = m[3] * m[5] - m[4] * m[4];
        double xy = m[2] * m[4] - m[1] * m[5];
        double xz = m[1] * m[4] - m[2] * m[3];
        double yy = m[0] * m[5] - m[2] * m[2];
        double yz = m[1] * m[2] - m[0] * m[4];
        double zz = m[0] * m[3] - m[1] * m[1];
        double scale = count / (m[0] * xx + m[1] * xy + m[2] * xz);
        out[0] = scale * (xx * color[0] + xy * color[1] + xz * color[2]);
        out[1] = scale * (xy * color[0] + yy * color[1] + yz * color[2]);
        out[2] = scale * (xz * color[0] + yz * color[1] + zz * color[2]);
        return Vectors.dot(color, out);
    }
}
