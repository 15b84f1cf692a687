package regionfill;

import java.util.Arrays;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.color.Tint;
import regionfill.color.Wash;
import regionfill.control.Internal;
import regionfill.inpaint.InpaintBrush;
import regionfill.paint.Brush;
import regionfill.paint.PackedTint;
import regionfill.paint.Painter;
import regionfill.paint.Wallpaper;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.pixels.Numbers;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;

/**
 * What to put in a {@link Region}. Any paint works on any region.
 *
 * <pre>{@code
 * region.paint(image, Paint.solid(0x000000).through(Stencil.diagonal(8, 2)).opacity(0.5));
 * }</pre>
 */
public final class Paint {
    /** A caller's own paint. */
    @FunctionalInterface
    public interface SpanFunction {
        /**
         * Changes the first {@code length} entries of {@code pixels}, which are the old pixels from (x, y, z) on. It is
         * called on the painting thread, once for each span of the region. A result that the image cannot hold is an
         * error; numbers for an image of whole numbers are rounded first.
         */
        void paint(long x, long y, long z, int length, double[] pixels);
    }

    private final Function<Surface, Brush> brush;

    /** Whether the brush cannot fail and reads no other image, so that it needs no backup. */
    private final boolean safe;

    /** The value, while this is a plain solid paint, which has a fast path of its own. */
    private final @Nullable Double solid;

    private final long anchorX;
    private final long anchorY;

    Paint(boolean safe, Function<Surface, Brush> brush) {
        this(safe, brush, null, 0, 0);
    }

    private Paint(boolean safe, Function<Surface, Brush> brush, @Nullable Double solid, long anchorX, long anchorY) {
        this.safe = safe;
        this.brush = brush;
        this.solid = solid;
        this.anchorX = anchorX;
        this.anchorY = anchorY;
    }

    /** One value or colour. A value that the image cannot hold is an error. */
    public static Paint solid(double pixel) {
        return new Paint(
                true,
                surface -> {
                    double checked = surface.format.pixel(pixel);
                    return (x, y, z, length, pixels) -> Arrays.fill(pixels, 0, length, checked);
                },
                pixel,
                0,
                0);
    }

    /** False colour that keeps the shading: each pixel takes this colour's tint, and keeps its largest channel. */
    public static Paint tint(int color) {
        return recoloring(new Tint(color & 0xffffff, false, "The new colour"));
    }

    /** False colour that keeps the brightness: each pixel keeps the mean of its red, green and blue, so the brightest are paler. */
    public static Paint colorize(int color) {
        double own = (Rgb.red(color) + Rgb.green(color) + Rgb.blue(color)) / 3.0;
        return new Paint(true, surface -> {
            surface.requireLike(Format.RGB, "A tint");
            return Brush.mapping(pixel -> {
                int old = (int) pixel;
                double level = (Rgb.red(old) + Rgb.green(old) + Rgb.blue(old)) / 3.0;
                double strength =
                        Rgb.isGrey(color) ? 0 : Math.min(level / own, (255 - level) / (Rgb.largest(color) - own));
                return Format.RGB.join(new double[] {
                    level + strength * (Rgb.red(color) - own),
                    level + strength * (Rgb.green(color) - own),
                    level + strength * (Rgb.blue(color) - own)
                });
            });
        });
    }

    /** False colour for figures: each pixel keeps its lightness as the eye sees it, and is never more colourful than this colour. */
    public static Paint wash(int color) {
        Wash wash = new Wash(color & 0xffffff);
        return new Paint(true, surface -> {
            surface.requireLike(Format.RGB, "A wash");
            return Brush.mapping(pixel -> wash.applyTo((int) pixel & 0xffffff));
        });
    }

    /** Each pixel takes this colour's hue, and keeps its saturation and value. */
    public static Paint hue(int color) {
        return recoloring(new Tint(color & 0xffffff, true, "The new colour"));
    }

    private static Paint recoloring(Tint tint) {
        return new Paint(true, surface -> {
            surface.requireLike(Format.RGB, "A tint");
            return Brush.mapping(pixel -> tint.applyTo((int) pixel));
        });
    }

    /** Rewrites all but the low {@code valueBits} bits of each pixel. See {@link TintFill#packed}. */
    public static Paint packedTint(int valueBits, int tint) {
        return new Paint(true, surface -> PackedTint.brush(surface.format, valueBits, tint));
    }

    /** A 2D image, repeated as wallpaper. It is copied now, so it may be the image that is painted. */
    public static Paint tile(RandomAccessibleInterval<?> image) {
        Wallpaper wallpaper = new Wallpaper(Raster.of(image));
        return new Paint(true, surface -> {
            surface.requireLike(wallpaper.format, "The tile");
            wallpaper.requireFits(surface.format);
            return (x, y, z, length, pixels) -> {
                for (int i = 0; i < length; i++) pixels[i] = wallpaper.at(x + i + surface.shiftX, y + surface.shiftY);
            };
        });
    }

    /**
     * The best estimate of each pixel from those round the region: in its plane, or through z if the region's fill steps
     * that way. NaN is never taken for a value. The pixels are made up, and it is the caller's to keep a record of them.
     */
    public static Paint inpaint() {
        return inpaint(null, null);
    }

    /** The same, with noise and fine texture like the surroundings'. One seed always gives the same grain. */
    public static Paint inpaintWithGrain(long seed) {
        return inpaint(null, seed);
    }

    /** The same for given holes, of which it paints those in the region. Not part of the stable API. */
    @Internal
    public static Paint inpaint(@Nullable BitMask holes, @Nullable Long grain) {
        return new Paint(
                false,
                surface ->
                        InpaintBrush.of(surface.domain, surface.image, holes != null ? holes : surface.painted, grain));
    }

    /** The caller's own paint. If it throws, the image is left as it was. */
    public static Paint of(SpanFunction function) {
        return new Paint(false, surface -> {
            Placement placement = surface.placement;
            Brush own = (x, y, z, length, pixels) ->
                    function.paint(x + placement.min(0), y + placement.min(1), z + placement.min(2), length, pixels);
            return own.checked(surface.format);
        });
    }

    /** This paint, only on the pixels of a stencil. The others are left alone. */
    public Paint through(Stencil stencil) {
        return blended(surface -> (x, y, z, length, out, at) -> {
            for (int i = 0; i < length; i++) {
                out[at + i] = stencil.covers(x + i + surface.shiftX, y + surface.shiftY) ? 1 : 0;
            }
        });
    }

    /** This paint, blended with the old pixels: 0 leaves them, and 1 replaces them. */
    public Paint opacity(double share) {
        if (Numbers.between("opacity", share, 0, 1) == 1) return this;
        return blended(surface -> (x, y, z, length, out, at) -> Arrays.fill(out, at, at + length, share));
    }

    /** This paint with the origin of its tile and stencils at a position. The default is (0, 0). */
    public Paint anchoredAt(long x, long y) {
        return new Paint(safe, brush, solid, x, y);
    }

    private Paint blended(Function<Surface, Field> shares) {
        return new Paint(
                safe,
                surface -> brush.apply(surface).blended(surface.format, shares.apply(surface)),
                null,
                anchorX,
                anchorY);
    }

    void apply(Placement placement, Domain domain, Raster target, BitMask painted, @Nullable Field coverage) {
        Painter painter = new Painter(domain, target, painted);
        Surface surface = new Surface(placement, domain, target, painted, anchorX, anchorY);
        if (coverage != null) {
            painter.paintGuarded(brush.apply(surface).blended(target.format, coverage));
        } else if (solid != null) {
            painter.fill(target.format.pixel(solid));
        } else if (safe) {
            painter.paintSafe(() -> brush.apply(surface));
        } else {
            painter.paintGuarded(brush.apply(surface));
        }
    }
}
