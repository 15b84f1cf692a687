package regionfill.segment.click;

/** The grid of angles and rings round a click. A turn or a change of magnification is only a shift on it. */
final class PolarGrid {
    static final int ANGLES = 64;
    static final int RINGS = 48;
    static final int RINGS_AN_OCTAVE = 8;

    /** Rings are evenly spaced within about this radius, where finer ones would only repeat the same pixels. */
    private static final double CORE = 4;

    private static final double RINGS_A_NEPER = RINGS_AN_OCTAVE / StrictMath.log(2);
    private static final double[] RADII = new double[RINGS];
    private static final double[] COSINES = new double[ANGLES];

    static {
        for (int ring = 0; ring < RINGS; ring++) RADII[ring] = CORE * StrictMath.expm1((ring + 0.5) / RINGS_A_NEPER);
        for (int angle = 0; angle < ANGLES; angle++) COSINES[angle] = StrictMath.cos(2 * Math.PI * angle / ANGLES);
    }

    private PolarGrid() {}

    static double radius(int ring) {
        return RADII[ring];
    }

    static double across(int angle, int ring) {
        return RADII[ring] * COSINES[angle];
    }

    static double down(int angle, int ring) {
        return RADII[ring] * COSINES[(angle + ANGLES * 3 / 4) % ANGLES];
    }

    /** The distance between rings at a radius. */
    static double spacing(double radius) {
        return (radius + CORE) / RINGS_A_NEPER;
    }

    static double ringAt(double radius) {
        return StrictMath.log(radius / CORE + 1) * RINGS_A_NEPER - 0.5;
    }

    /** From 0 to {@link #ANGLES}. A polynomial, within a thousandth of a cell, is several times as fast as Math.atan2. */
    static double angleAt(double across, double down) {
        double x = Math.abs(across);
        double y = Math.abs(down);
        double slope = Math.min(x, y) / (Math.max(x, y) + Double.MIN_NORMAL);
        double square = slope * slope;
        double turn = slope * (0.9992150 + square * (-0.3211819 + square * (0.1462766 - 0.0389929 * square)));
        if (y > x) turn = Math.PI / 2 - turn;
        if (across < 0) turn = Math.PI - turn;
        return (down < 0 ? 2 * Math.PI - turn : turn) * (ANGLES / (2 * Math.PI));
    }
}
