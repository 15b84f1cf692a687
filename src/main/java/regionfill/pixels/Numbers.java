package regionfill.pixels;

import regionfill.control.FillException;

/** Numbers as users read them, in any locale, and the checks that name a bad one. */
public final class Numbers {
    private Numbers() {}

    /** The shortest text that reads back as this number. */
    public static String text(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    public static double between(String key, double value, double lowest, double highest) {
        if (value >= lowest && value <= highest) return value;
        String allowed = highest == Double.MAX_VALUE
                ? text(lowest) + " or more"
                : "from " + text(lowest) + " to " + text(highest);
        throw new FillException(key + "=" + text(value) + " is not allowed: it must be " + allowed + ".");
    }

    public static double notNegative(String key, double value) {
        return between(key, value, 0, Double.MAX_VALUE);
    }

    public static double notNaN(String key, double value) {
        if (Double.isNaN(value)) throw new FillException(key + "=NaN is not allowed: it must be a number.");
        return value;
    }
}
