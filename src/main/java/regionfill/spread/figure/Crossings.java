package regionfill.spread.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.color.Simplex;
import regionfill.color.Vectors;

/** Unmixes a pixel that holds several inks, by the fewest of those near it that explain it. */
final class Crossings {
    private static final int REACH = 3;
    private static final int MOST_NEAR = 6;

    private final Page page;
    private final Inks inks;

    /** The wanted ink's share in the best mix so far, and by how much that misses. */
    private double share;

    private double miss;

    Crossings(Page page, Inks inks) {
        this.page = page;
        this.inks = inks;
    }

    /** The wanted ink's share, or NaN if no mix comes within so many tolerances. */
    double share(int at, double tolerances) {
        Set<Double> near = new LinkedHashSet<>(Collections.singleton(page.ground[at]));
        for (int reach = 1; reach <= REACH; reach++) {
            for (int other : page.around(at, reach)) {
                if (inks.labels[other] != Inks.NONE && near.size() < MOST_NEAR) {
                    near.add(inks.colors.get(inks.labels[other]));
                }
                if (near.size() < MOST_NEAR) near.add(page.ground[other]);
            }
        }
        List<Double> candidates = new ArrayList<>(near);
        double[] color = page.color(page.pixels[at]);
        miss = Double.POSITIVE_INFINITY;
        for (int size = 1; size <= color.length + 1 && miss > page.tolerance; size++) {
            for (int chosen = 1; chosen < 1 << candidates.size(); chosen++) {
                if (Integer.bitCount(chosen) == size) attempt(color, candidates, chosen);
            }
        }
        return miss <= tolerances * page.tolerance ? share : Double.NaN;
    }

    private void attempt(double[] color, List<Double> candidates, int chosen) {
        List<Double> corners = IntStream.range(0, candidates.size())
                .filter(i -> (chosen >> i & 1) != 0)
                .mapToObj(candidates::get)
                .collect(Collectors.toList());
        double[][] colors = corners.stream().map(page::color).toArray(double[][]::new);
        for (int i = 0; colors.length > 1 && i < colors.length; i++) {
            if (Vectors.length(Simplex.height(colors, i)) <= page.tolerance) return;
        }
        Simplex simplex = new Simplex(colors);
        double[] shares = Arrays.stream(simplex.shares(color))
                .map(part -> Math.max(0, part))
                .toArray();
        shares = Vectors.scaled(shares, 1 / Arrays.stream(shares).sum());
        double off = Vectors.difference(simplex.mix(shares), color);
        // Of the mixes that will do, the first is of the nearest inks.
        if (off >= miss || miss <= page.tolerance) return;
        miss = off;
        share = Vectors.dot(shares, corners.stream().mapToDouble(inks::content).toArray());
    }
}
