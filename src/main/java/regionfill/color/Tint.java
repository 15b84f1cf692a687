package regionfill.color;

import regionfill.control.FillException;

/**
 * The colours that differ from one colour only in value (its tint), or only in value and saturation (its hue). Both are
 * the same sum: each channel keeps its place between a bottom and the largest channel. The bottom is 0 for a tint, and
 * the smallest channel for a hue.
 */
public final class Tint {
    private final boolean hueOnly;
    private final int red;
    private final int green;
    private final int blue;
    private final int range;

    /** For a tint, its colour at each value. */
    private final int[] shades = new int[256];

    /** @param role names the colour in an error, such as "The seed" */
    public Tint(int color, boolean hueOnly, String role) {
        this.hueOnly = hueOnly;
        int bottom = bottom(color);
        red = Rgb.red(color) - bottom;
        green = Rgb.green(color) - bottom;
        blue = Rgb.blue(color) - bottom;
        range = Rgb.largest(color) - bottom;
        if (range == 0) {
            throw new FillException(role + (hueOnly ? " is grey, which has no hue." : " is black, which has no tint."));
        }
        for (int value = 0; value < shades.length; value++) {
            shades[value] = Rgb.of(scaled(red, value), scaled(green, value), scaled(blue, value));
        }
    }

    private int bottom(int color) {
        return hueOnly ? Rgb.smallest(color) : 0;
    }

    private int scaled(int channel, int extent) {
        return (2 * channel * extent + range) / (2 * range);
    }

    /** A pixel, changed to this tint or hue. */
    public int applyTo(int pixel) {
        int bottom = bottom(pixel);
        return shades[Rgb.largest(pixel) - bottom] + Rgb.grey(bottom);
    }

    /** Whether each channel of a pixel is within the tolerance of what this tint would make it, before rounding. */
    public boolean matches(int pixel, double tolerance) {
        int bottom = bottom(pixel);
        int extent = Rgb.largest(pixel) - bottom;
        int worst = Math.max(
                Math.abs((Rgb.red(pixel) - bottom) * range - red * extent),
                Math.max(
                        Math.abs((Rgb.green(pixel) - bottom) * range - green * extent),
                        Math.abs((Rgb.blue(pixel) - bottom) * range - blue * extent)));
        return extent > 0 && worst <= tolerance * range;
    }
}
