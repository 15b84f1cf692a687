package regionfill;

import regionfill.color.Rgb;
import regionfill.paint.Brush;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.region.Strip;

/** How a {@link MatteFill} joins a source's pixel A of weight w to the image's pixel B. */
public enum Blend {
    /** B + w (A - B). */
    NORMAL,

    /** B + w A, up to the most that a pixel can hold. */
    ADD,

    /** As if both were projected on a screen, which never saturates. For colours. */
    SCREEN,

    /** The source's colour at the image's own brightness. Where the source is black or grey, the image stays as it is. For colours. */
    COLORIZE,

    /** The source's detail at the image's levels, so that no seam shows. */
    SEAMLESS;

    boolean needsColors() {
        return this == SCREEN || this == COLORIZE;
    }

    /** @param zero the stored number that stands for no light */
    Brush brush(Format format, Field source, Field weights, double zero) {
        double[] over = new double[Strip.MOST_PIXELS];
        double[] shares = new double[Strip.MOST_PIXELS];
        return (x, y, z, length, pixels) -> {
            source.read(x, y, z, length, over, 0);
            weights.read(x, y, z, length, shares, 0);
            for (int i = 0; i < length; i++) pixels[i] = join(format, pixels[i], over[i], shares[i], zero);
        };
    }

    private double join(Format format, double image, double source, double weight, double zero) {
        if (this == NORMAL || this == SEAMLESS) return format.blend(image, source, weight);
        if (!(weight > 0)) return image;
        if (!format.rgb) return format.fit(image + weight * (source - zero));
        int under = (int) image;
        int over = (int) source;
        if (this == COLORIZE) return colorized(under, over, weight);
        int joined = 0;
        for (int c = 0; c < 3; c++) {
            double room = this == SCREEN ? 1 - Rgb.channel(under, c) / 255.0 : 1;
            joined = joined << 8 | Rgb.clamped(Rgb.channel(under, c) + weight * room * Rgb.channel(over, c));
        }
        return joined;
    }

    /** The weights are often the source's own brightness, so the lesser of the two counts, and not their product. */
    private static double colorized(int image, int source, double weight) {
        if (Rgb.isGrey(source)) return image;
        double level = (Rgb.red(image) + Rgb.green(image) + Rgb.blue(image)) / 3.0;
        double own = (Rgb.red(source) + Rgb.green(source) + Rgb.blue(source)) / 3.0;
        // The purest colour of the source's hue that has the image's brightness.
        double strength = Math.min(level / (own - Rgb.smallest(source)), (255 - level) / (Rgb.largest(source) - own));
        double share = Math.min(weight * Rgb.saturation(source) / 255, Rgb.chroma(source) / 255.0);
        int joined = 0;
        for (int c = 0; c < 3; c++) {
            double pure = level + strength * (Rgb.channel(source, c) - own);
            joined = joined << 8 | Rgb.clamped(Rgb.channel(image, c) + share * (pure - Rgb.channel(image, c)));
        }
        return joined;
    }
}
