package regionfill.color;

/** The space in which colours were mixed: the stored numbers, or linear light. Both run from 0 to 255 for sRGB. */
public final class Light {
    /** Mixing in the numbers as they are. */
    public static final Light STORED = new Light(false);

    /** Mixing in linear light, for numbers that are sRGB. */
    public static final Light LINEAR = new Light(true);

    private static final double WHITE = 255;

    private final boolean linear;

    private Light(boolean linear) {
        this.linear = linear;
    }

    /** Converts stored channels in place. */
    public double[] decode(double[] channels) {
        for (int c = 0; linear && c < channels.length; c++) {
            double v = channels[c] / WHITE;
            channels[c] = WHITE * (v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4));
        }
        return channels;
    }

    public double encode(double channel) {
        if (!linear) return channel;
        double v = channel / WHITE;
        return WHITE * (v <= 0.0031308 ? v * 12.92 : 1.055 * Math.pow(v, 1 / 2.4) - 0.055);
    }

    /** The most that one stored level can amount to: sRGB is steepest at white. */
    public double steepest() {
        return linear ? 2.4 / 1.055 : 1;
    }
}
