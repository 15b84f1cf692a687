package regionfill.color;

/**
 * The space in which dyes add up. Lights on a dark ground add in the stored levels. Stains on a pale ground add in
 * absorbance, which is the logarithm of white over the level (Beer and Lambert's law).
 */
public final class MixingSpace {
    public static final MixingSpace LIGHTS = new MixingSpace(false, 0xffffff);

    private static final double WHITE = 255;

    /** Stands in for a level of 0, whose absorbance has no limit. */
    private static final double DARKEST = 0.5;

    /** JPEG and rounding leave a clipped channel this near to its limit. */
    private static final int NEAR_LIMIT = 1;

    public final boolean absorbed;

    private final int white;

    /** By channel and stored level. */
    private final double[][] coordinates = new double[3][256];

    private MixingSpace(boolean absorbed, int white) {
        this.absorbed = absorbed;
        this.white = white;
        for (int c = 0; c < 3; c++) {
            for (int level = 0; level < 256; level++) {
                coordinates[c][level] = absorbed ? StrictMath.log(white(c) / Math.max(DARKEST, level)) : level / WHITE;
            }
        }
    }

    /** The space of stains on bare glass of this colour. */
    public static MixingSpace stainsOn(int white) {
        return new MixingSpace(true, white);
    }

    int white(int channel) {
        return Math.max(1, Rgb.channel(white, channel));
    }

    public double coordinate(int channel, int level) {
        return coordinates[channel][level];
    }

    /** Whether a channel has reached its limit, so that it may hide more dye than it shows. */
    public boolean isClipped(int level) {
        return absorbed ? level <= NEAR_LIMIT : level >= 255 - NEAR_LIMIT;
    }

    /** What an amount of 1 adds to a pixel, for the dye that then has this colour on black, or on pure white. */
    public double[] vector(int color) {
        double[] vector = new double[3];
        for (int c = 0; c < 3; c++) {
            int level = Rgb.channel(color, c);
            vector[c] = absorbed ? StrictMath.log(WHITE / Math.max(DARKEST, level)) : level / WHITE;
        }
        return vector;
    }

    /** The way back from {@link #vector}. */
    public int color(double[] vector) {
        int color = 0;
        for (double part : vector) color = color << 8 | Rgb.clamped(WHITE * (absorbed ? StrictMath.exp(-part) : part));
        return color;
    }
}
