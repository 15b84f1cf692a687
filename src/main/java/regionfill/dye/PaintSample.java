package regionfill.dye;

import java.util.stream.IntStream;
import regionfill.color.Rgb;
import regionfill.color.Tint;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Raster;
import regionfill.pixels.Roughness;
import regionfill.pixels.Statistics;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Neighborhood;

/** The paint that a click in a drawing means, and the noise on it. */
final class PaintSample {
    private static final double LEAST_NOISE = 2;
    private static final double CALM = 0.7;

    private static final int STRIDE = 2;

    /** In levels: a highlight fades by less than this in a stride, and an edge by more. */
    private static final int GENTLE = 70;

    /** A highlight takes at least so many strides to fade. */
    private static final int FADING = 3;

    /** A standard deviation, in levels; 0 in a clean drawing. */
    final double noise;

    /** Whether it is calm in its middle and yet rough, as JPEG is, which rings at edges. */
    final boolean rings;

    /** Where the colour was taken. */
    final long pixel;

    final int color;

    private final Raster image;

    PaintSample(Domain domain, Raster image, long seed) {
        this.image = image;
        boolean rough = Roughness.isRough(image, seed);
        double own = rough ? Roughness.noise(image, seed) : 0;
        noise = rough ? Math.max(LEAST_NOISE, own) : 0;
        rings = rough && own < CALM;
        pixel = outOfTheHighlight(domain, seed);
        color = colorAt(pixel);
    }

    /** Under noise it is the median of the pixels near it that are like it, which leaves out what lies beside a stroke. */
    private int colorAt(long place) {
        int own = (int) image.at(place);
        if (noise == 0) return own;
        float[] near = FloatPatch.of(image, image.grid.around(place, STRIDE)).values;
        return Statistics.medianColor(IntStream.range(0, near.length)
                .map(i -> (int) near[i])
                .filter(other -> Rgb.difference(other, own) <= GENTLE / 2.0 + 4 * noise)
                .toArray());
    }

    /** Walks to the purest paint of the seed's hue, for as long as a stride gains more than noise could, and meets no edge. */
    private long outOfTheHighlight(Domain domain, long seed) {
        long best = seed;
        for (long from = -1; from != best; ) {
            from = best;
            int here = colorAt(from);
            double most = 0;
            for (int step = 0; step < Neighborhood.EIGHT.size(); step++) {
                long half = stride(domain.grid, from, step, 1);
                long next = stride(domain.grid, from, step, 2);
                if (!domain.allows(half) || !domain.allows(next)) continue;
                double gain = Math.min(gain(here, colorAt(half)), gain(colorAt(half), colorAt(next)));
                if (gain > Math.max(most, 1 + noise / 2)) {
                    most = gain;
                    best = next;
                }
            }
        }
        return best;
    }

    private static long stride(Grid grid, long from, int step, int count) {
        return grid.offset(
                from, count * STRIDE * Neighborhood.EIGHT.dx(step), count * STRIDE * Neighborhood.EIGHT.dy(step), 0);
    }

    /** The white, in levels, that is lost between two colours; 0 if an edge or another hue lies between them. */
    private double gain(int from, int to) {
        if (Rgb.isGrey(to) || Rgb.difference(from, to) >= GENTLE || Rgb.largest(to) > Rgb.largest(from) + GENTLE / 4) {
            return 0;
        }
        boolean sameHue = Rgb.isGrey(from) || new Tint(to, true, "The seed").matches(from, 8 + 4 * noise);
        return sameHue ? (Rgb.saturation(to) - Rgb.saturation(from)) * Rgb.largest(to) / 255 : 0;
    }

    /** Whether, from some pixel of the paint, it fades gently to white in some direction. */
    boolean fadesToWhite(Grid grid, long from) {
        for (int step = 0; step < Neighborhood.EIGHT.size(); step++) {
            int fading = 0;
            for (int count = 0; count < 2 * FADING && stride(grid, from, step, count + 1) >= 0; count++) {
                double gain =
                        gain(colorAt(stride(grid, from, step, count + 1)), colorAt(stride(grid, from, step, count)));
                fading += gain > 2 + noise ? 1 : 0;
            }
            if (fading >= FADING) return true;
        }
        return false;
    }
}
