package regionfill.spread.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import regionfill.color.Vectors;

/**
 * A word or a glyph that was smoothed by subpixel, so that red, green and blue each hold their own share of its ink.
 * Over the whole of it those shares add up alike, and that tells its ink.
 */
final class Lettering {
    /** Java mixes such text in the stored numbers to this power. */
    static final double POWER = 1.4;

    /** The sine of the angle by which its summed colour may miss its ink's. */
    private static final double ASKEW = 0.12;

    /** A channel in which ink and ground differ by less than this says nothing of its share. */
    private static final double TELLING = 24;

    /** How far a rule that passes behind it is looked for. */
    private static final int RULE_REACH = 12;

    private final Page page;
    private final Set<Integer> pixels;
    private final double[] sum = new double[3];

    Lettering(Page page, Set<Integer> pixels) {
        this.page = page;
        this.pixels = pixels;
        for (int at : pixels) {
            double[] change = Vectors.minus(bent(page.pixels[at]), bent(behind(at)));
            Arrays.setAll(sum, c -> sum[c] + change[c]);
        }
    }

    private double[] bent(double pixel) {
        return Arrays.stream(page.format.split(pixel)).map(Lettering::bend).toArray();
    }

    static double bend(double channel) {
        return 255 * Math.pow(channel / 255, POWER);
    }

    /** The ground, or a grey rule that goes in at one side of the lettering and comes out at the other. */
    private double behind(int at) {
        for (int axis = 0; axis < 2; axis++) {
            double[] ends = {Double.NaN, Double.NaN};
            for (int side = 0; side < 2; side++) {
                for (int i = 1; i <= RULE_REACH && Double.isNaN(ends[side]); i++) {
                    int near = page.offset(at, (2 * side - 1) * i * axis, (2 * side - 1) * i * (1 - axis));
                    if (near >= 0 && !pixels.contains(near)) ends[side] = page.pixels[near];
                }
            }
            if (ends[0] == ends[1] && ends[0] != page.ground[at] && page.isGrey(ends[0])) return ends[0];
        }
        return page.ground[at];
    }

    /** Which of the inks it is in, or {@link Inks#NONE}. */
    int ink(List<Double> inks) {
        double[] under = bent(page.ground[pixels.iterator().next()]);
        int best = Inks.NONE;
        double least = ASKEW;
        for (int ink = 0; ink < inks.size(); ink++) {
            double[] way = Vectors.minus(bent(inks.get(ink)), under);
            double cosine = Vectors.dot(way, sum) / Vectors.length(way) / Vectors.length(sum);
            double sine = Math.sqrt(Math.max(0, 1 - cosine * cosine));
            if (!(cosine > 0) || sine >= least || !canHold(inks.get(ink))) continue;
            least = sine;
            best = ink;
        }
        return best;
    }

    /** No channel of a mix goes beyond the ink's or the ground's. A few pixels may, where something else touches. */
    private boolean canHold(double ink) {
        double[] full = page.format.split(ink);
        long beyond = pixels.stream()
                .filter(at -> {
                    double[] color = page.format.split(page.pixels[at]);
                    double[] under = page.format.split(behind(at));
                    return IntStream.range(0, 3)
                            .anyMatch(c -> color[c] < Math.min(full[c], under[c]) - 3 * page.tolerance
                                    || color[c] > Math.max(full[c], under[c]) + 3 * page.tolerance);
                })
                .count();
        return 10 * beyond <= pixels.size();
    }

    /** The ink's share in each channel of a pixel. One that cannot tell lies between the subpixels to either side of it. */
    double[] shares(int at, double ink) {
        double[] row = new double[9];
        for (int i = 0; i < 3; i++) System.arraycopy(told(page.offset(at, i - 1, 0), ink), 0, row, 3 * i, 3);
        double[] shares = new double[3];
        for (int own = 3; own < 6; own++) {
            int left = own;
            int right = own;
            while (left > 0 && Double.isNaN(row[left])) left--;
            while (right < 8 && Double.isNaN(row[right])) right++;
            double share =
                    left == right ? row[own] : row[left] + (row[right] - row[left]) * (own - left) / (right - left);
            // A parabola follows the crest of a stem, which a straight line cuts off.
            double curved = (4 * (row[own - 1] + row[own + 1]) - row[own - 2] - row[own + 2]) / 6;
            if (left != right && !Double.isNaN(curved)) share = Math.max(0, Math.min(1, curved));
            shares[own - 3] = Double.isNaN(share) ? 0 : share;
        }
        return shares;
    }

    private double[] told(int at, double ink) {
        double under = at < 0 ? ink : pixels.contains(at) ? behind(at) : page.ground[at];
        double[] way = Vectors.minus(bent(ink), bent(under));
        double[] change = pixels.contains(at) ? Vectors.minus(bent(page.pixels[at]), bent(under)) : new double[3];
        return IntStream.range(0, 3)
                .mapToDouble(c -> at >= 0 && Math.abs(way[c]) < TELLING
                        ? Double.NaN
                        : at < 0 ? 0 : Math.max(0, Math.min(1, change[c] / way[c])))
                .toArray();
    }
}
