package regionfill.spread.soft;

import java.util.ArrayDeque;
import java.util.Queue;
import regionfill.color.Vectors;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.MaskBuilder;
import regionfill.region.Neighborhood;
import regionfill.region.TileSource;
import regionfill.spread.Spreader;

/** Finds the pixels that are mostly the region's colour, when the backgrounds are not known yet. */
final class Body {
    /** Beside pure pixels, more than half: the two sides of a thin line can then never both be taken. */
    private static final double EDGE_SHARE = 0.505;

    /** A stroke has background on both sides, so it cannot be the way through a line, and may be fainter. */
    private static final double STROKE_SHARE = 0.3;

    /** How far a mix may miss the line to a nearby background, per unit of its length: texture differs that much. */
    private static final double TEXTURE = 0.3;

    /** Steps along a stroke that might as well be texture, before a pure pixel must confirm it. */
    private static final int MOST_DOUBTS = 2;

    /** The largest standard error of a share that is still trusted. */
    static final double SURE = 0.05;

    /** What a pixel looks like, from the least like foreground to the most. */
    enum Verdict {
        BACKGROUND,
        PERHAPS,
        EDGE,
        STROKE
    }

    private final Swatches swatches;
    private final Domain domain;
    private final Neighborhood directions;
    private final int inward;
    private final int outward;
    final int flatSpacing;

    Body(Swatches swatches, double reach) {
        this.swatches = swatches;
        domain = swatches.domain;
        directions = domain.withDiagonals(true).neighbors;
        inward = (int) reach;
        outward = (int) Math.ceil(2 * reach);
        flatSpacing = (int) Math.round(reach / EdgeProfile.SHARP_REACH);
    }

    /** Grows from seeds: a word at a time through pure pixels, and singly through the mixed ones between them. */
    BitMask grow(TileSource pure, BitMask seeds) {
        BitMask body = BitMask.of(domain.grid);
        MaskBuilder judged = new MaskBuilder(domain.grid);
        for (BitMask fresh = seeds; !fresh.isEmpty(); ) {
            BitMask core = Spreader.flood(domain, pure.minus(body), fresh);
            BitMask known = body.or(core);
            MaskBuilder mixed = new MaskBuilder(domain.grid);
            MaskBuilder morePure = new MaskBuilder(domain.grid);
            ArrayDeque<long[]> queue = new ArrayDeque<>();
            Dilation.grow(domain, core, Ball.of(domain.neighbors))
                    .minus(known)
                    .and(domain.allowed)
                    .forEachPixel(pixel -> queue.add(new long[] {pixel, 0}));
            for (long[] entry = queue.poll(); entry != null; entry = queue.poll()) {
                long pixel = entry[0];
                if (known.contains(pixel) || !judged.add(pixel)) continue;
                if (swatches.isPure(pixel)) {
                    morePure.add(pixel);
                    continue;
                }
                domain.stopIfCanceled();
                Verdict verdict = judge(pixel);
                long doubts = verdict == Verdict.PERHAPS ? entry[1] + 1 : entry[1];
                if (verdict == Verdict.BACKGROUND || doubts > MOST_DOUBTS) continue;
                mixed.add(pixel);
                for (int step = 0; step < domain.neighbors.size(); step++) {
                    long next = domain.neighbor(pixel, step);
                    if (next >= 0) queue.add(new long[] {next, doubts});
                }
                if (verdict == Verdict.STROKE) followCorners(pixel, doubts, queue);
            }
            body = known.or(mixed.build());
            fresh = morePure.build();
        }
        return body;
    }

    /** A thin stroke on the slant is joined only at its pixels' corners. */
    private void followCorners(long pixel, long doubts, Queue<long[]> queue) {
        for (int step = 0; step < directions.size(); step++) {
            long next = along(pixel, step, 1);
            if (domain.allows(next) && (swatches.isPure(next) || judge(next) == Verdict.STROKE)) {
                queue.add(new long[] {next, doubts});
            }
        }
    }

    /**
     * Judges a pixel that is not pure by the lines through it. It is an edge if one end is pure and the other is a
     * background that explains it, and a stroke if both ends are such backgrounds.
     */
    Verdict judge(long pixel) {
        double[] color = swatches.offset(pixel);
        if (color == null || swatches.isFlat(pixel, flatSpacing)) return Verdict.BACKGROUND;
        Ray[] rays = new Ray[directions.size()];
        boolean besidePure = false;
        for (int step = 0; step < rays.length; step++) {
            rays[step] = new Ray(pixel, color, step);
            besidePure |= rays[step].pureAt == 1;
        }
        Verdict verdict = Verdict.BACKGROUND;
        for (int step = 0; step < rays.length; step++) {
            Ray one = rays[step];
            Ray other = rays[directions.opposite(step)];
            if (one.pureAt <= inward && other.share >= EDGE_SHARE) return Verdict.EDGE;
            if (Math.min(one.share, other.share) < (besidePure ? EDGE_SHARE : STROKE_SHARE)) continue;
            if (one.vouches(color) || other.vouches(color)) return besidePure ? Verdict.EDGE : Verdict.STROKE;
            verdict = Verdict.PERHAPS;
        }
        if (besidePure && swatches.isStray(color)) return Verdict.EDGE;
        double share = shareAtJunction(pixel, color);
        if (share < (besidePure ? EDGE_SHARE : STROKE_SHARE)) return verdict;
        return besidePure ? Verdict.EDGE : Verdict.STROKE;
    }

    /** Where flat backgrounds meet, no single one explains a pixel. Returns 0 anywhere else. */
    private double shareAtJunction(long pixel, double[] color) {
        Backdrop flats = new Backdrop(color.length);
        for (int step = 0; step < directions.size(); step++) {
            long other = along(pixel, step, outward);
            double[] background = swatches.offset(other);
            if (background != null && !swatches.isPure(other) && swatches.isFlat(other, flatSpacing)) {
                flats.add(background, 1);
            }
        }
        Backdrop.Fit fit = flats.fit(color, swatches);
        return fit == null || fit.calm || fit.foreign || fit.uncertainty > SURE ? 0 : fit.share;
    }

    private long along(long pixel, int step, int distance) {
        return domain.grid.offset(
                pixel, distance * directions.dx(step), distance * directions.dy(step), distance * directions.dz(step));
    }

    /** What lies in one direction from a pixel. */
    private final class Ray {
        int pureAt = Integer.MAX_VALUE;

        /** The largest share of foreground that a background on the ray gives the pixel. */
        double share;

        private long background = -1;

        Ray(long from, double[] color, int step) {
            double misfit = swatches.slop() + TEXTURE * Vectors.length(color);
            for (int i = 1; i <= outward; i++) {
                long pixel = along(from, step, i);
                double[] other = swatches.offset(pixel);
                if (other == null) return;
                if (swatches.isPure(pixel)) {
                    if (pureAt > i) pureAt = i;
                    continue;
                }
                double rest = Swatches.backgroundShare(color, other);
                if (rest > 0 && 1 - rest > share && Swatches.misfit(color, other, rest) <= misfit) {
                    share = 1 - rest;
                    background = pixel;
                }
            }
        }

        /** Whether the stroke cannot be texture: its background is flat, or varies in other ways than towards it. */
        boolean vouches(double[] color) {
            if (swatches.isFlat(background, 1)) return true;
            for (int step = 0; step < directions.size(); step++) {
                double[] beside = swatches.offset(along(background, step, 1));
                if (beside != null
                        && Swatches.misfit(beside, color, Swatches.backgroundShare(beside, color)) > swatches.slop()) {
                    return true;
                }
            }
            return false;
        }
    }
}
