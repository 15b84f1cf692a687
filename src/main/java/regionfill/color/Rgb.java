package regionfill.color;

import java.util.Locale;

/** The channels of a colour. */
public final class Rgb {
    private Rgb() {}

    public static int of(int red, int green, int blue) {
        return red << 16 | green << 8 | blue;
    }

    public static int grey(int level) {
        return of(level, level, level);
    }

    public static int red(int color) {
        return color >> 16 & 255;
    }

    public static int green(int color) {
        return color >> 8 & 255;
    }

    public static int blue(int color) {
        return color & 255;
    }

    /** Red, green or blue, from 0. */
    public static int channel(int color, int channel) {
        return color >> (16 - 8 * channel) & 255;
    }

    /** The nearest level that a channel can hold. */
    public static int clamped(double level) {
        return Math.max(0, Math.min(255, (int) (level + 0.5)));
    }

    /** Smith's value. */
    public static int largest(int color) {
        return Math.max(red(color), Math.max(green(color), blue(color)));
    }

    public static int smallest(int color) {
        return Math.min(red(color), Math.min(green(color), blue(color)));
    }

    public static boolean isGrey(int color) {
        return largest(color) == smallest(color);
    }

    /** The largest channel less the smallest. */
    public static int chroma(int color) {
        return largest(color) - smallest(color);
    }

    /** From 0 for grey to 255. */
    public static double saturation(int color) {
        return isGrey(color) ? 0 : 255.0 * (largest(color) - smallest(color)) / largest(color);
    }

    /** The largest difference in any channel. */
    public static int difference(int a, int b) {
        return Math.max(
                Math.abs(red(a) - red(b)), Math.max(Math.abs(green(a) - green(b)), Math.abs(blue(a) - blue(b))));
    }

    public static String text(int color) {
        return String.format(Locale.ROOT, "#%06x", color & 0xffffff);
    }
}
