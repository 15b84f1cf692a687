package regionfill.dye;

import java.util.stream.IntStream;
import regionfill.color.Rgb;
import regionfill.color.Tint;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Raster;
import regionfill.pixels.Roughness;
import regionfill.pixels.Statistics;
import regionfill.region.Domain;
import regionfill.region.Neighborhood;

/** The paint that a click in a drawing means, and the noise on it. */
final class PaintSample {
    private static final double LEAST_NOISE = 2;
    private static final double CALM = 0.7;

    private static final int STRIDE = 2;

    /** In levels: a highlight fades by less than this in a stride, and an edge by more. */
    private static final int GENTLE = 40;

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
                .filter(other -> Rgb.difference(other, own) <= GENTLE + 4 * noise)
                .toArray());
    }

    /** Walks to the purest paint of the seed's hue, for as long as each stride gains more than noise could. */
    private long outOfTheHighlight(Domain domain, long seed) {
        int first = colorAt(seed);
        double error = 2 + noise;
        if (Rgb.chroma(first) <= 4 * error) return seed;
        Tint hue = new Tint(first, true, "The seed");
        long best = seed;
        for (long from = -1; from != best; ) {
            from = best;
            int here = colorAt(from);
            double most = error;
            for (int step = 0; step < Neighborhood.EIGHT.size(); step++) {
                long next = domain.grid.offset(
                        from, STRIDE * Neighborhood.EIGHT.dx(step), STRIDE * Neighborhood.EIGHT.dy(step), 0);
                if (!domain.allows(next)) continue;
                int there = colorAt(next);
                double gain = (Rgb.saturation(there) - Rgb.saturation(here)) * Rgb.largest(there) / 255;
                if (gain > most && Rgb.difference(here, there) < GENTLE && hue.matches(there, 4 * error)) {
                    most = gain;
                    best = next;
                }
            }
        }
        return best;
    }
}
