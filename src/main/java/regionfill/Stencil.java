package regionfill;

import net.imglib2.RandomAccessibleInterval;
import regionfill.paint.Wallpaper;
import regionfill.pixels.Numbers;
import regionfill.pixels.Raster;

/**
 * A pattern of pixels to paint {@linkplain Paint#through through}. It depends on position alone, so it is the same from
 * any seed and in every plane. Lines start at each multiple of their spacing, which is at most a million.
 */
public final class Stencil {
    private interface Test {
        boolean covers(long x, long y);
    }

    private final Test test;

    private Stencil(Test test) {
        this.test = test;
    }

    boolean covers(long x, long y) {
        return test.covers(x, y);
    }

    private static Stencil lines(int spacing, int width, int perX, int perY) {
        Numbers.between("spacing", spacing, 1, Limits.SPACING);
        Numbers.between("width", width, 1, Limits.SPACING);
        return new Stencil((x, y) -> Math.floorMod(perX * x + perY * y, (long) spacing) < width);
    }

    /** Horizontal lines. */
    public static Stencil horizontal(int spacing, int width) {
        return lines(spacing, width, 0, 1);
    }

    /** Vertical lines. */
    public static Stencil vertical(int spacing, int width) {
        return lines(spacing, width, 1, 0);
    }

    /** Lines that run down to the right. Spacing and width are measured along a row. */
    public static Stencil diagonal(int spacing, int width) {
        return lines(spacing, width, 1, -1);
    }

    /** Lines that run up to the right. Spacing and width are measured along a row. */
    public static Stencil antidiagonal(int spacing, int width) {
        return lines(spacing, width, 1, 1);
    }

    /** Horizontal and vertical lines. */
    public static Stencil crosshatch(int spacing, int width) {
        return horizontal(spacing, width).or(vertical(spacing, width));
    }

    /** Square dots where the lines of a crosshatch would cross. */
    public static Stencil dots(int spacing, int width) {
        Stencil rows = horizontal(spacing, width);
        Stencil columns = vertical(spacing, width);
        return new Stencil((x, y) -> rows.covers(x, y) && columns.covers(x, y));
    }

    /** A share of the pixels, from 0 to 1, scattered at random. The same seed always gives the same pixels. */
    public static Stencil random(double density, long seed) {
        Numbers.between("density", density, 0, 1);
        long salt = scrambled(seed);
        return new Stencil((x, y) -> (double) (scrambled(scrambled(salt + y) + x) >>> 11) * 0x1p-53 < density);
    }

    /** The SplitMix64 generator's step. Recorded macros depend on its exact bits, which the JDK's does not promise. */
    private static long scrambled(long number) {
        long bits = (number + 1) * 0x9e3779b97f4a7c15L;
        bits = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
        return bits ^ bits >>> 31;
    }

    /** An 8 x 8 pattern: the highest byte is the top row, and its highest bit the leftmost pixel. */
    public static Stencil ofBits(long bits) {
        return new Stencil((x, y) -> bits << (8 * (y & 7) + (x & 7)) < 0);
    }

    /** The pixels of a repeated 2D image that differ from a value or colour: the opaque part of a tile. */
    public static Stencil except(RandomAccessibleInterval<?> tile, double transparent) {
        Wallpaper wallpaper = new Wallpaper(Raster.of(tile));
        double key = wallpaper.format.pixel(transparent) + 0.0;
        return new Stencil((x, y) -> Double.compare(wallpaper.at(x, y) + 0.0, key) != 0);
    }

    /** The pixels of either stencil. */
    public Stencil or(Stencil other) {
        return new Stencil((x, y) -> covers(x, y) || other.covers(x, y));
    }
}
