package regionfill.spread.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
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

    /** Misses that differ by less than this tell no two inks apart. */
    private static final double CLEARLY = 0.01;

    /** This share of its pixels may be of something else that touches it. */
    private static final double FOREIGN = 0.1;

    /** A channel in which ink and ground differ by less than this says nothing of its share. */
    private static final double TELLING = 24;

    /** How far a rule that passes behind it is looked for. */
    private static final int RULE_REACH = 40;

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
            Set<Double> onBothSides = greysFrom(at, axis, 1 - axis);
            onBothSides.retainAll(greysFrom(at, -axis, axis - 1));
            if (!onBothSides.isEmpty()) return onBothSides.iterator().next();
        }
        return page.ground[at];
    }

    /** Nearest first, as far as the first bare pixel, since a rule has no gap. */
    private Set<Double> greysFrom(int at, int dx, int dy) {
        Set<Double> greys = new LinkedHashSet<>();
        for (int i = 1; i <= RULE_REACH; i++) {
            int near = page.offset(at, i * dx, i * dy);
            if (near < 0 || !page.isDrawn(near)) break;
            if (!pixels.contains(near) && page.isGrey(page.pixels[near])) greys.add(page.pixels[near]);
        }
        return greys;
    }

    /** Which of the inks it is in, or {@link Inks#NONE}. */
    int ink(Inks inks) {
        double[] misses = new double[inks.colors.size()];
        Arrays.setAll(misses, ink -> askew(inks.colors.get(ink)) + (inks.isGuessed(ink) ? CLEARLY : 0));
        double most = Math.min(ASKEW, Arrays.stream(misses).min().orElse(0) + CLEARLY);
        return IntStream.range(0, misses.length)
                .boxed()
                .filter(ink -> misses[ink] < most && foreignShare(inks.colors.get(ink)) <= FOREIGN)
                .min(Comparator.comparingDouble(ink -> misses[ink]))
                .orElse(Inks.NONE);
    }

    private double askew(double ink) {
        double[] way =
                Vectors.minus(bent(ink), bent(page.ground[pixels.iterator().next()]));
        double cosine = Vectors.dot(way, sum) / Vectors.length(way) / Vectors.length(sum);
        return cosine > 0 ? Math.sqrt(Math.max(0, 1 - cosine * cosine)) : 1;
    }

    /** Of its pixels, those that cannot be of an ink: no channel of a mix goes beyond the ink's or the ground's. */
    private double foreignShare(double ink) {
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
        return (double) beyond / pixels.size();
    }

    /** By pixel, the ink's share in each channel. A pixel beside it may look bare, and yet have a share in a hidden channel. */
    Map<Integer, double[]> shares(double ink) {
        Map<Integer, double[]> shares = new HashMap<>();
        for (int start : pixels) {
            if (pixels.contains(page.offset(start, -1, 0))) continue;
            int length = 1;
            while (pixels.contains(page.offset(start, length, 0))) length++;
            double[] row = new double[3 * (length + 2)];
            for (int i = -1; i <= length; i++) {
                System.arraycopy(told(page.offset(start, i, 0), ink), 0, row, 3 * (i + 1), 3);
            }
            double[] whole = Subpixels.completed(row);
            for (int i = -1; i <= length; i++) {
                int at = page.offset(start, i, 0);
                if (at < 0 || (page.isDrawn(at) && !pixels.contains(at))) continue;
                shares.merge(at, Arrays.copyOfRange(whole, 3 * (i + 1), 3 * (i + 2)), Vectors::plus);
            }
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
