package regionfill.inpaint;

/** The factor L of a symmetric, positive definite matrix L L'. */
final class Cholesky {
    /** By row of L', from the diagonal on. Rows are whole, so that the JIT vectorises their updates. */
    private final double[][] upper;

    /** @param matrix of which only the upper triangle is read; it is used up */
    Cholesky(double[][] matrix) {
        upper = matrix;
        int size = matrix.length;
        for (int i = 0; i < size; i++) {
            double[] row = matrix[i];
            double floor = 1e-13 * row[i];
            int above = 0;
            for (; above + 4 <= i; above += 4) {
                subtract(row, matrix[above], matrix[above + 1], matrix[above + 2], matrix[above + 3], i);
            }
            for (; above < i; above++) subtract(row, matrix[above], matrix[above][i], i);
            // A row that those before it explain wholly, as rounding has it, is left out.
            boolean isNew = row[i] > floor;
            double scale = isNew ? 1 / Math.sqrt(row[i]) : 0;
            for (int j = i; j < size; j++) row[j] *= scale;
            if (!isNew) row[i] = Double.POSITIVE_INFINITY;
        }
    }

    private static void subtract(double[] row, double[] a, double[] b, double[] c, double[] d, int from) {
        double ofA = a[from];
        double ofB = b[from];
        double ofC = c[from];
        double ofD = d[from];
        for (int j = from; j < row.length; j++) row[j] -= ofA * a[j] + ofB * b[j] + (ofC * c[j] + ofD * d[j]);
    }

    private static void subtract(double[] row, double[] other, double factor, int from) {
        for (int j = from; j < row.length; j++) row[j] -= factor * other[j];
    }

    /** The x with L x = b. Its first numbers depend only on the first of b. */
    double[] whitened(double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] /= upper[i][i];
            subtract(x, upper[i], x[i], i + 1);
        }
        return x;
    }

    /** The x with L' x = b. */
    double[] unwound(double[] b) {
        double[] x = b.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            double rest = x[i];
            for (int j = i + 1; j < x.length; j++) rest -= upper[i][j] * x[j];
            x[i] = rest / upper[i][i];
        }
        return x;
    }

    /** Of the matrix's first rows and columns. */
    double logDeterminant(int rows) {
        double sum = 0;
        for (int i = 0; i < rows; i++) {
            sum += upper[i][i] < Double.POSITIVE_INFINITY ? 2 * StrictMath.log(upper[i][i]) : 0;
        }
        return sum;
    }
}
