package regionfill.spread.soft;

import org.jspecify.annotations.Nullable;
import regionfill.color.Light;
import regionfill.command.request.Reach;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.pixels.SparseField;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.MaskBuilder;
import regionfill.region.Neighborhood;
import regionfill.region.TileSource;
import regionfill.spread.Holes;
import regionfill.spread.Rule;
import regionfill.spread.Spreader;
import regionfill.spread.StepRule;

/**
 * A soft fill that finds its backgrounds along the edge, any number of them. It floods the pure colour, measures the
 * noise and the edge's width, grows the body along edges and strokes, and unmixes each pixel of the fringe against the
 * backgrounds nearest to it.
 */
public final class FoundBackgrounds implements Unmixer {
    private static final int MOST_WIDENINGS = 3;
    private static final int LARGEST_SPECK = 4;

    /** An edge that rings has been through JPEG, which also keeps colour at half the resolution and so smears it. */
    private static final double RINGING_REACH = 2.3;

    private final Domain domain;
    private final Raster image;
    private final Light light;
    private final @Nullable Double tolerance;

    public FoundBackgrounds(Domain domain, Raster image, Light light, @Nullable Double tolerance) {
        this.domain = domain;
        this.image = image;
        this.light = light;
        this.tolerance = tolerance;
    }

    @Override
    public @Nullable Shares unmix(long seed, @Nullable Double foreground, Reach reach) {
        Swatches swatches = Swatches.around(domain, image, light, seed, foreground, tolerance);
        Raster even = tolerance != null
                ? null
                : Illumination.evened(swatches, core(swatches, BitMask.of(domain.grid, seed)), seed);
        return even == null
                ? unmix(swatches, seed, foreground, reach)
                : new FoundBackgrounds(
                                domain, even, light, swatches.isClean() ? Double.valueOf(swatches.tolerance) : null)
                        .unmix(swatches.of(even), seed, foreground, reach);
    }

    private @Nullable Shares unmix(Swatches first, long seed, @Nullable Double foreground, Reach reach) {
        Swatches swatches = first;
        BitMask seeds = BitMask.of(domain.grid, seed);
        if (tolerance == null && swatches.isClean() && bordersOnNearColor(swatches, seeds)) {
            swatches = swatches.withTolerance(0);
        }
        EdgeProfile edge = profile(swatches, seeds);
        double leastReach = 0;
        for (int i = 0; i < MOST_WIDENINGS && tolerance == null && edge.ripple > swatches.slop() * 1.5; i++) {
            leastReach = RINGING_REACH;
            swatches = swatches.withTolerance(edge.ripple / light.steepest());
            edge = profile(swatches, seeds);
        }
        if (foreground == null && !swatches.isClean()) swatches = swatches.centredOn(core(swatches, seeds));
        double width = Math.max(leastReach, edge.reach);
        Body finder = new Body(swatches, width);
        if (foreground != null && !swatches.isPure(seed) && finder.judge(seed) == Body.Verdict.BACKGROUND) return null;
        TileSource pure = swatches.pure().cached(domain.grid);
        while (true) {
            BitMask body = withSpecks(swatches, finder.grow(pure, seeds));
            Fringe fringe = new Fringe(swatches, finder, body, pure, width);
            SparseField shares = new SparseField(domain.grid, Field.of(body));
            MaskBuilder mixed = new MaskBuilder(domain.grid);
            fringe.forEachShare(reach != Reach.ANY, (pixel, share) -> {
                shares.set(domain.grid.x(pixel), domain.grid.y(pixel), domain.grid.z(pixel), share);
                mixed.add(pixel);
            });
            BitMask region = body.or(mixed.build());
            if (reach == Reach.DOWNHILL) {
                Field terrain = shares.map(share -> share > 0 ? share : Double.NaN);
                region = Spreader.spread(domain, StepRule.downhill(domain, terrain), false, seeds);
            } else if (reach == Reach.ANY) {
                BitMask beyond =
                        Spreader.flood(domain, region.or(fringe.others), body).and(fringe.others);
                seeds = seeds.or(beyond);
                if (!beyond.isEmpty()) continue;
            }
            Shares found = new Shares(region, pure, swatches.foreground, shares, pixel -> 0);
            found.tolerance = swatches.tolerance;
            return found;
        }
    }

    /** In a large noisy region, a few pixels stray further than any tolerance allows. */
    private BitMask withSpecks(Swatches swatches, BitMask body) {
        if (swatches.isClean()) return body;
        MaskBuilder specks = new MaskBuilder(domain.grid);
        Holes.of(domain, body, LARGEST_SPECK).forEachPixel(pixel -> {
            double[] offset = swatches.offset(pixel);
            if (offset != null && swatches.isStray(offset)) specks.add(pixel);
        });
        return body.or(specks.build());
    }

    /** Whether a flat colour next to ours is so like it that the allowance for rounding would swallow it. */
    private boolean bordersOnNearColor(Swatches swatches, BitMask seeds) {
        Swatches exact = swatches.withTolerance(0);
        BitMask core = core(exact, seeds);
        BitMask rim = Dilation.grow(domain, core, Ball.of(Neighborhood.FOUR)).minus(core);
        long[] flat = {0};
        rim.and(swatches.pure()).forEachPixel(pixel -> flat[0] += exact.isFlat(pixel, 1) ? 1 : 0);
        return 4 * flat[0] > rim.size();
    }

    private EdgeProfile profile(Swatches swatches, BitMask seeds) {
        return new EdgeProfile(swatches, core(swatches, seeds));
    }

    private BitMask core(Swatches swatches, BitMask seeds) {
        return Spreader.spread(domain, Rule.into(swatches.pure()), image.isDirect(), seeds);
    }
}
