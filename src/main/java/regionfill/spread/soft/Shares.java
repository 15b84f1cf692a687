package regionfill.spread.soft;

import java.util.Collections;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import regionfill.color.Light;
import regionfill.color.Vectors;
import regionfill.paint.Brush;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.pixels.Remembered;
import regionfill.region.BitMask;
import regionfill.region.Strip;
import regionfill.region.TileSource;
import regionfill.spread.figure.Figure;

/** One seed's soft region: its colour, and that colour's share in each pixel, by position or by the pixel alone. */
public final class Shares {
    public final BitMask region;
    /** The pixels that are the colour itself, with nothing mixed in. */
    public final TileSource pure;

    /** How far a pixel could lie from a true mix, where that was chosen from the image; otherwise NaN. */
    public double tolerance = Double.NaN;

    /** The pixels of text that was smoothed by subpixel, with a share each for red, green and blue. */
    Map<Long, double[]> subpixels = Collections.emptyMap();

    private final double[] foreground;
    private final @Nullable Field byPosition;
    private final DoubleUnaryOperator byPixel;

    Shares(
            BitMask region,
            TileSource pure,
            double[] foreground,
            @Nullable Field byPosition,
            DoubleUnaryOperator byPixel) {
        this.region = region;
        this.pure = pure;
        this.foreground = foreground;
        this.byPosition = byPosition;
        this.byPixel = byPixel;
    }

    /** The colour's share in each pixel of the image that was searched. */
    Field in(Field searched) {
        return byPosition != null ? byPosition : searched.map(byPixel);
    }

    /** Exchanges the colour for a new one. For one thread. */
    Brush brush(Format format, Light light, double[] color) {
        double[] change = Vectors.minus(light.decode(color.clone()), light.decode(foreground.clone()));
        double pure = format.join(foreground);
        double replacement = format.join(color);
        DoubleBinaryOperator recolor = (pixel, share) -> {
            if (!(share > 0)) return pixel;
            if (pixel == pure && share == 1) return replacement;
            double[] channels = light.decode(format.split(pixel));
            for (int c = 0; c < channels.length; c++) channels[c] = light.encode(channels[c] + share * change[c]);
            return format.join(channels);
        };
        Field field = byPosition;
        if (field == null) {
            return Brush.mapping(new Remembered(pixel -> recolor.applyAsDouble(pixel, byPixel.applyAsDouble(pixel))));
        }
        double[] shares = new double[Strip.MOST_PIXELS];
        return (x, y, z, length, pixels) -> {
            field.read(x, y, z, length, shares, 0);
            for (int i = 0; i < length; i++) {
                double[] each = subpixels.isEmpty() ? null : subpixels.get(region.grid.pixel(x + i, y, z));
                pixels[i] = each == null
                        ? recolor.applyAsDouble(pixels[i], shares[i])
                        : bySubpixel(format, pixels[i], each, color);
            }
        };
    }

    private double bySubpixel(Format format, double pixel, double[] shares, double[] color) {
        double[] channels = format.split(pixel);
        double power = Figure.SUBPIXEL_POWER;
        for (int c = 0; c < channels.length; c++) {
            double mixed = Math.pow(channels[c], power)
                    + shares[c] * (Math.pow(color[c], power) - Math.pow(foreground[c], power));
            channels[c] = Math.pow(Math.max(0, mixed), 1 / power);
        }
        return format.join(channels);
    }
}
