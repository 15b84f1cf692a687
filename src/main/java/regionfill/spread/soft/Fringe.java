package regionfill.spread.soft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.MaskBuilder;
import regionfill.region.TileSource;

/** Works out the foreground's share in each mixed pixel on and around a region's body. */
final class Fringe {
    /** Beyond the edge's reach a faint trace may remain. It is taken only against a flat background, which proves it. */
    private static final double TRACE = 1;

    private static final double STRONGEST_TRACE = 0.15;

    /** Backgrounds are looked for this far beyond the reach. */
    private static final double LOOK = 3;

    /** The standard errors by which a share must stand out, where geometry alone does not make one likely. */
    private static final double DOUBTFUL = 2.5;

    private static final double LIKELY = 0.7;

    private final Swatches swatches;
    private final Domain domain;
    private final BitMask body;
    private final double reach;
    private final int flatSpacing;
    private final List<int[]> window = new ArrayList<>();
    private final BitMask band;

    /** Foreground that is not ours: the far side of a line, or the next letter. */
    final BitMask others;

    private final BitMask backgrounds;
    private final BitMask flatBackgrounds;

    /** Backgrounds so exactly flat that they are no photograph. */
    private final BitMask drawn;

    private final Map<Long, Double> shares = new HashMap<>();

    Fringe(Swatches swatches, Body finder, BitMask body, TileSource pure, double reach) {
        this.swatches = swatches;
        this.body = body;
        this.reach = reach;
        domain = swatches.domain;
        flatSpacing = finder.flatSpacing;
        band = near(body, reach + TRACE).and(domain.allowed).minus(body.and(pure));
        BitMask zone = near(body, 2 * reach + LOOK).minus(body);
        others = zone.and(pure)
                .or(filter(zone.minus(pure), pixel -> finder.judge(pixel).compareTo(Body.Verdict.EDGE) >= 0));
        // Noise makes flatness meaningless, so then no pixel is tested for it.
        BitMask testable = swatches.isClean() ? zone : BitMask.of(domain.grid);
        BitMask flat = filter(testable.minus(pure), pixel -> swatches.isFlat(pixel, flatSpacing));
        drawn = filter(testable.minus(near(others, 1)), swatches::isInBlock);
        flatBackgrounds = flatSpacing == 1 ? flat.or(drawn) : flat;
        backgrounds = zone.minus(near(body.or(others), reach)).or(flatBackgrounds);
        listWindow(2 * reach + LOOK - 1);
        unmixBand();
    }

    private BitMask near(BitMask mask, double distance) {
        return Dilation.grow(domain, mask, Ball.ofRadius(distance, domain.neighbors.throughZ));
    }

    private BitMask filter(BitMask mask, LongPredicate test) {
        MaskBuilder kept = new MaskBuilder(domain.grid);
        long total = mask.size();
        long[] done = {0};
        mask.forEachPixel(pixel -> {
            domain.report(done[0]++, total);
            if (test.test(pixel)) kept.add(pixel);
        });
        return kept.build();
    }

    /** Lists the offsets within a radius as {dx, dy, dz, squared length}, nearest first. */
    private void listWindow(double radius) {
        int most = (int) radius;
        for (int dz = -domain.inZ(most); dz <= domain.inZ(most); dz++) {
            for (int dy = -most; dy <= most; dy++) {
                for (int dx = -most; dx <= most; dx++) {
                    int squared = dx * dx + dy * dy + dz * dz;
                    if (squared <= radius * radius) window.add(new int[] {dx, dy, dz, squared});
                }
            }
        }
        window.sort(Comparator.comparingInt(offset -> offset[3]));
    }

    private double distanceTo(BitMask mask, long pixel, double atMost) {
        for (int[] offset : window) {
            if (offset[3] > atMost * atMost + 1e-9) break;
            long other = domain.grid.offset(pixel, offset[0], offset[1], offset[2]);
            if (other >= 0 && mask.contains(other)) return Math.sqrt(offset[3]);
        }
        return Double.POSITIVE_INFINITY;
    }

    private void unmixBand() {
        Map<Long, double[]> unexplained = new LinkedHashMap<>();
        band.minus(others).minus(flatBackgrounds).forEachPixel(pixel -> {
            domain.stopIfCanceled();
            double[] color = swatches.offset(pixel);
            if (color == null) return;
            double share = unmix(pixel, color, distanceTo(body, pixel, reach));
            if (Double.isNaN(share)) {
                unexplained.put(pixel, color);
            } else {
                shares.put(pixel, share);
            }
        });
        Inks inks = new Inks(unexplained.values(), swatches.slop());
        // A pixel between the body and an outline is a mix with the outline, even if what lies beyond would fit too.
        MaskBuilder outline = new MaskBuilder(domain.grid);
        unexplained.keySet().forEach(outline::add);
        near(outline.build(), EdgeProfile.SHARP_REACH)
                .and(band)
                .minus(others)
                .minus(flatBackgrounds)
                .forEachPixel(pixel -> {
                    double[] color = swatches.offset(pixel);
                    double share = color == null ? Double.NaN : inks.share(color);
                    if (Double.isNaN(share)) return;
                    // Further out, a pixel is the outline mixed with the page, however much it looks like our colour.
                    boolean inner = distanceTo(body, pixel, reach) <= (reach > EdgeProfile.SHARP_REACH ? reach : 1);
                    shares.put(pixel, inner ? share : 0);
                });
    }

    /** The share by the backgrounds nearby, or NaN if they do not explain the pixel. */
    private double unmix(long pixel, double[] color, double distance) {
        Backdrop backdrop = new Backdrop(color.length);
        Backdrop page = new Backdrop(color.length);
        int drawnLessOthers = 0;
        for (int[] offset : window) {
            long other = domain.grid.offset(pixel, offset[0], offset[1], offset[2]);
            double[] background =
                    other >= 0 && offset[3] > 0 && backgrounds.contains(other) ? swatches.offset(other) : null;
            if (background == null) continue;
            if (flatBackgrounds.contains(other)) {
                double rest = Math.max(0, Math.min(1, Swatches.backgroundShare(color, background)));
                if (Swatches.misfit(color, background, rest) <= swatches.slop() * 0.6) {
                    return distance <= reach || 1 - rest <= STRONGEST_TRACE ? 1 - rest : 0;
                }
            }
            backdrop.add(background, 1.0 / offset[3] / offset[3]);
            if (drawn.contains(other)) page.add(background, 1.0 / offset[3] / offset[3]);
            drawnLessOthers += drawn.contains(other) ? 2 : -1;
        }
        Backdrop.Fit fit = backdrop.fit(color, swatches);
        // In a drawing, what is uneven is an outline. If it varies towards our colour it tells nothing, and is left
        // out.
        if (drawnLessOthers > 0 && (fit == null || fit.uncertainty > Body.SURE)) {
            fit = page.fit(color, swatches);
        }
        if (fit == null && distance == 0 && swatches.isStray(color)) return 1;
        if (fit == null || fit.foreign) return Double.NaN;
        if (distance > reach) return 0;
        boolean likely = distance <= 1 || reach > EdgeProfile.SHARP_REACH;
        return distance == 0 || fit.share > (likely ? LIKELY : DOUBTFUL) * fit.uncertainty ? fit.share : 0;
    }

    /** Visits each mixed pixel that holds some foreground; with {@code ownOnly}, not those nearer to other foreground. */
    void forEachShare(boolean ownOnly, BiConsumer<Long, Double> visitor) {
        shares.forEach((pixel, share) -> {
            if (share <= 0 && !body.contains(pixel)) return;
            double toBody = distanceTo(body, pixel, reach + TRACE);
            if (!ownOnly || distanceTo(others, pixel, toBody) >= toBody) visitor.accept(pixel, share);
        });
    }
}
