package regionfill.pixels;

import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;

/** The pixels that lie in a range once the picture is blurred. */
public final class SmoothedRange {
    private SmoothedRange() {}

    /** Within a box. Red, green and blue are blurred each by itself. */
    public static BitMask select(Domain domain, Raster image, double sigma, Range range, Box box) {
        Domain open = domain.within(domain.grid.bounds());
        Format format = image.format;
        Field blurred =
                new Smoothed(open, format.rgb ? image.map(pixel -> format.channel(pixel, 0)) : image, sigma, 3 * sigma);
        for (int c = 1; format.rgb && c < 3; c++) {
            int channel = c;
            blurred = blurred.combine(
                    new Smoothed(open, image.map(pixel -> format.channel(pixel, channel)), sigma, 3 * sigma),
                    (packed, level) -> 256 * Math.rint(packed) + Math.rint(level));
        }
        return BitMask.of(
                domain.grid,
                blurred.where(domain.grid, pixel -> range.passes(format, format.integer ? Math.rint(pixel) : pixel)),
                box);
    }
}
