package regionfill.spread.soft;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.color.Light;
import regionfill.color.Vectors;
import regionfill.paint.Brush;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Strip;
import regionfill.region.TileSource;

/** One seed's soft region: its colour, and that colour's share in each pixel, by position or by the pixel alone. */
public final class Shares {
    public final BitMask region;
    /** The pixels that are the colour itself, with nothing mixed in. */
    public final TileSource pure;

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

    /** Exchanges each part's colour for the new one. Where parts overlap, the first decides. For one thread. */
    public static Brush brush(List<Shares> parts, Format format, Light light, double[] color) {
        if (parts.size() == 1) return parts.get(0).brush(format, light, color);
        List<Brush> brushes =
                parts.stream().map(part -> part.brush(format, light, color)).collect(Collectors.toList());
        List<Box> bounds = parts.stream().map(part -> part.region.bounds()).collect(Collectors.toList());
        double[] old = new double[Strip.MOST_PIXELS];
        double[] painted = new double[Strip.MOST_PIXELS];
        return (x, y, z, length, pixels) -> {
            System.arraycopy(pixels, 0, old, 0, length);
            Box row = new Box(x, y, z, x + length - 1, y, z);
            for (int part = parts.size() - 1; part >= 0; part--) {
                if (row.intersect(bounds.get(part)).isEmpty()) continue;
                System.arraycopy(old, 0, painted, 0, length);
                brushes.get(part).paint(x, y, z, length, painted);
                for (int i = 0; i < length; i++) {
                    if (parts.get(part).region.contains(x + i, y, z)) pixels[i] = painted[i];
                }
            }
        };
    }

    private Brush brush(Format format, Light light, double[] color) {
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
            for (int i = 0; i < length; i++) pixels[i] = recolor.applyAsDouble(pixels[i], shares[i]);
        };
    }
}
