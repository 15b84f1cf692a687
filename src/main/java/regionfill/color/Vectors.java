package regionfill.color;

/** Arithmetic on colours as points, with one coordinate for each channel. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int c = 0; c < a.length; c++) sum += a[c] * b[c];
        return sum;
    }

    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    public static double length(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double[] plus(double[] a, double[] b) {
        return minus(a, scaled(b, -1));
    }

    public static double[] minus(double[] a, double[] b) {
        double[] difference = new double[a.length];
        for (int c = 0; c < a.length; c++) difference[c] = a[c] - b[c];
        return difference;
    }

    public static double[] scaled(double[] a, double factor) {
        double[] product = new double[a.length];
        for (int c = 0; c < a.length; c++) product[c] = a[c] * factor;
        return product;
    }

    /** The largest difference in any channel. */
    public static double difference(double[] a, double[] b) {
        double largest = 0;
        for (int c = 0; c < a.length; c++) largest = Math.max(largest, Math.abs(a[c] - b[c]));
        return largest;
    }
}
