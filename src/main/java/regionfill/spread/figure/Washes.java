package regionfill.spread.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import regionfill.color.Vectors;

/**
 * The colours of a figure that hold some of the wanted ink because it was laid on translucently, as an error band is. Such a
 * wash lies on the line from another flat colour to the ink, and the ink is drawn on it. A paler series has the first mark only.
 */
final class Washes {
    /** A wash's share lies this far from 0 and from 1. */
    private static final double MARGIN = 0.04;

    private final Page page;
    private final Inks inks;
    private final double wanted;
    private final Set<Double> flats = new LinkedHashSet<>();

    /** By colour, the ink's share in it. */
    private final Map<Double, Double> shares = new LinkedHashMap<>();

    private Washes(Page page, Inks inks) {
        this.page = page;
        this.inks = inks;
        wanted = inks.colors.get(Inks.WANTED);
    }

    /** By colour, the wanted ink's share, for those that have one. */
    static Map<Double, Double> of(Page page, Inks inks) {
        Washes washes = new Washes(page, inks);
        // Every grey is a wash of black.
        if (!page.isGrey(washes.wanted)) washes.find();
        washes.shares.put(washes.wanted, 1.0);
        return washes.shares;
    }

    private void find() {
        Set<Double> drawnOn = new LinkedHashSet<>();
        Map<Double, Integer> alongRim = new LinkedHashMap<>();
        for (int at = 0; at < page.pixels.length; at++) {
            if (at == 0 || page.ground[at] != page.ground[at - 1]) flats.add(page.ground[at]);
            if (inks.labels[at] == Inks.WANTED) drawnOn.add(page.ground[at]);
            if (at < page.width || at >= page.pixels.length - page.width || (at + 1) % page.width < 2) {
                alongRim.merge(page.ground[at], 1, Integer::sum);
            }
        }
        // The colour round the figure is its paper, even if that lies between the ink and something else.
        drawnOn.remove(Collections.max(alongRim.entrySet(), Map.Entry.comparingByValue())
                .getKey());
        for (double color : drawnOn) {
            flats.stream()
                    .filter(under -> isBetween(color, wanted, under))
                    .mapToDouble(under -> page.mix(color, wanted, under)[0])
                    .max()
                    .ifPresent(share -> shares.put(color, share));
        }
        Map<Double, Double> washes = new LinkedHashMap<>(shares);
        washes.forEach(this::addOverlaps);
    }

    private boolean isBetween(double color, double ink, double under) {
        double share = page.mix(color, ink, under)[0];
        return share > MARGIN && share < 1 - MARGIN && page.isMix(color, ink, under);
    }

    /** Where a wash lies over another series, or under that series' own wash. */
    private void addOverlaps(double wash, double opacity) {
        List<Double> others = new ArrayList<>(inks.colors);
        others.removeAll(shares.keySet());
        for (double color : inks.colors) {
            if (isOver(color, wanted, opacity, others)) shares.putIfAbsent(color, opacity);
        }
        for (double overlap : flats) {
            for (double other : inks.colors) {
                if (shares.containsKey(overlap)
                        || other == wanted
                        || page.isGrey(other)
                        || !isBetween(overlap, other, wash)) {
                    continue;
                }
                double cover = page.mix(overlap, other, wash)[0];
                shares.put(overlap, opacity * (1 - cover));
                for (double color : inks.colors) {
                    if (isOver(color, other, cover, Collections.singleton(wanted))) {
                        shares.putIfAbsent(color, 1 - cover);
                    }
                }
            }
        }
    }

    /** What a colour would be without an ink of this opacity on it. */
    private double[] beneath(double color, double ink, double opacity) {
        return Vectors.scaled(
                Vectors.minus(page.color(color), Vectors.scaled(page.color(ink), opacity)), 1 / (1 - opacity));
    }

    private boolean isOver(double color, double ink, double opacity, Collection<Double> colors) {
        double[] beneath = beneath(color, ink, opacity);
        return colors.stream()
                .anyMatch(
                        under -> Vectors.difference(beneath, page.color(under)) <= 2 * page.tolerance / (1 - opacity));
    }
}
