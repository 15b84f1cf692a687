package regionfill.spread.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.color.Vectors;

/**
 * Says which ink each pixel holds, where it holds only one. Pixels with nothing but their own ink round them are judged
 * by colour; those that two near inks would both explain follow their neighbours.
 */
final class Inks {
    static final int NONE = -1;

    /** The one that is looked for. */
    static final int WANTED = 0;

    private static final int MOST_INKS = 62;

    final List<Double> colors = new ArrayList<>();
    final byte[] labels;

    /** In tolerances: a pixel nearer than this to its ground shows too little to tell its ink. */
    private static final double FAINT = 6;

    private final Page page;
    private final boolean greyWanted;
    private final BitSet clean = new BitSet();
    private final BitSet solid = new BitSet();
    private final Map<List<Double>, Long> fitting = new HashMap<>();
    private int known;
    private Map<Double, Double> content = Collections.emptyMap();

    Inks(Page page, double wanted) {
        this.page = page;
        labels = new byte[page.pixels.length];
        Arrays.fill(labels, (byte) NONE);
        colors.add(wanted);
        greyWanted = page.isGrey(wanted);
        for (int at = 0; at < labels.length; at++) {
            if (page.flat.get(at) || (greyWanted && page.isDrawn(at) && page.isRule(at))) solid.set(at);
            if (page.isDrawn(at) && isClean(page, at)) clean.set(at);
        }
        collect();
        label();
        content = Washes.of(page, this);
    }

    /** The wanted ink's share in an ink or a ground. */
    double content(double color) {
        return content.getOrDefault(color, 0.0);
    }

    /** Whether all round a pixel lies on one line from the ground, but for greys such as the grid's. */
    static boolean isClean(Page page, int at) {
        double under = page.ground[at];
        double strongest = page.pixels[at];
        boolean grey = page.isGrey(strongest);
        int[] near = Arrays.stream(page.around(at, 1))
                .filter(other -> page.pixels[other] != under && (grey || !page.isGrey(page.pixels[other])))
                .toArray();
        for (int other : near) {
            if (page.distance(page.pixels[other], under) > page.distance(strongest, under)) {
                strongest = page.pixels[other];
            }
        }
        for (int other : near) {
            if (!page.isMix(page.pixels[other], strongest, under)) return false;
        }
        return page.isMix(page.pixels[at], strongest, under);
    }

    /** Every flat colour is an ink, and so is the far end of every line of clean ones. */
    private void collect() {
        Map<Double, Integer> areas = new HashMap<>();
        solid.stream().forEach(at -> areas.merge(page.pixels[at], 1, Integer::sum));
        areas.keySet().stream()
                .sorted(Comparator.<Double>comparingInt(color -> -areas.getOrDefault(color, 0))
                        .thenComparing(color -> color))
                .filter(color -> Vectors.difference(page.color(color), page.color(colors.get(WANTED))) > page.tolerance)
                .limit(MOST_INKS / 2)
                .forEach(colors::add);
        // A thin black line may have no black pixel, and yet darken what it crosses.
        if (page.format.integer && page.format.min == 0 && !colors.contains(0.0)) colors.add(0.0);
        known = colors.size();
        clean.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(at -> -page.distance(page.pixels[at], page.ground[at])))
                .forEach(at -> {
                    if (colors.size() < MOST_INKS
                            && colors.stream().noneMatch(ink -> page.isMix(page.pixels[at], ink, page.ground[at]))) {
                        colors.add(page.pixels[at]);
                    }
                });
    }

    /** Whether it was seen in thin strokes only, so that the true ink may be a little stronger. */
    boolean isGuessed(int ink) {
        return ink >= known;
    }

    /** A bit for each ink that explains the pixel. */
    private long fits(int at) {
        return fitting.computeIfAbsent(Arrays.asList(page.pixels[at], page.ground[at]), any -> {
            long bits = 0;
            for (int ink = 0; ink < colors.size(); ink++) {
                bits |= page.isMix(page.pixels[at], colors.get(ink), page.ground[at]) ? 1L << ink : 0;
            }
            return bits;
        });
    }

    private void label() {
        int black = colors.indexOf(0.0);
        // Strongest first, so that an edge goes with the body that it belongs to.
        PriorityQueue<Integer> open = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(at -> -page.distance(page.pixels[at], page.ground[at]))
                        .thenComparing(at -> at));
        for (int at = 0; at < labels.length; at++) {
            int pure = page.isDrawn(at) ? colors.indexOf(page.pixels[at]) : NONE;
            if (pure != NONE && (solid.get(at) || (pure == WANTED && !greyWanted))) {
                labels[at] = (byte) pure;
            } else if (page.isDrawn(at)
                    && black > WANTED
                    && !greyWanted
                    && page.isGrey(page.pixels[at])
                    && page.distance(page.pixels[at], page.ground[at]) > FAINT * page.tolerance) {
                // Two opposite colours could mix to a grey, but the grid is far more likely.
                labels[at] = (byte) black;
            } else if (clean.get(at) && Long.bitCount(fits(at)) == 1) {
                labels[at] = (byte) Long.numberOfTrailingZeros(fits(at));
            }
            if (labels[at] != NONE && !page.flat.get(at)) open.add(at);
        }
        spread(open);
        // What is left is a dash that lies across something, or an ink that another would explain too.
        Crossings crossings = new Crossings(page, this);
        IntStream.range(0, labels.length)
                .filter(at -> labels[at] == NONE && page.isDrawn(at) && fits(at) != 0)
                .boxed()
                .sorted(open.comparator())
                .forEach(at -> {
                    if (labels[at] != NONE
                            || page.distance(page.pixels[at], page.ground[at]) < FAINT * page.tolerance) {
                        return;
                    }
                    int ink = likeliest(at);
                    boolean hasLike = Arrays.stream(page.around(at, 1))
                                    .filter(near ->
                                            labels[near] == NONE && page.isDrawn(near) && (fits(near) >>> ink & 1) != 0)
                                    .count()
                            > 1;
                    if (!clean.get(at) && !(hasLike && Double.isNaN(crossings.share(at, 1)))) return;
                    labels[at] = (byte) ink;
                    open.add(at);
                    spread(open);
                });
    }

    private void spread(PriorityQueue<Integer> open) {
        while (!open.isEmpty()) {
            int at = open.remove();
            int ink = labels[at];
            if (page.distance(page.pixels[at], page.ground[at]) < FAINT * page.tolerance) continue;
            for (int near : page.around(at, 1)) {
                if (labels[near] != NONE || !page.isDrawn(near) || (fits(near) >>> ink & 1) == 0) continue;
                labels[near] = (byte) ink;
                open.add(near);
            }
        }
    }

    /** The ink that the pixel is, or else misses least. */
    private int likeliest(int at) {
        int pure = colors.indexOf(page.pixels[at]);
        if (pure != NONE) return pure;
        return Collections.min(
                IntStream.range(0, colors.size())
                        .filter(ink -> (fits(at) >>> ink & 1) != 0)
                        .boxed()
                        .collect(Collectors.toList()),
                Comparator.comparingDouble(ink -> page.mix(page.pixels[at], colors.get(ink), page.ground[at])[1]));
    }
}
