package regionfill.segment.search;

/** Temporary. */
public final class Tune {
    public static double of(String key, double usual) {
        return Double.parseDouble(System.getProperty(key, "" + usual));
    }
}
