package regionfill.segment;

import org.jspecify.annotations.Nullable;
import regionfill.color.Vectors;
import regionfill.control.Monitor;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Pieces;

/** The step between two clear levels, which a network's coarse cells only come near. */
public final class CrispEdge {
    /** The levels must lie this many of their summed deviations apart. */
    private static final double CLEAR = 4;

    /** Bare ground is within this share of the step of the ground's level. */
    private static final double BARE = 0.2;

    private final Picture picture;
    private final BitMask core;
    private final BitMask near;
    private final double[] ground;
    private final double[] step;

    private CrispEdge(Picture picture, BitMask core, BitMask near, double[] ground, double[] step) {
        this.picture = picture;
        this.core = core;
        this.near = near;
        this.ground = ground;
        this.step = step;
    }

    /** That of an object in one plane, or null if the levels are not clear. */
    public static @Nullable CrispEdge of(Domain domain, Picture picture, BitMask object) {
        double margin = Math.min(50, 1 + Math.sqrt((double) object.size()) / 30);
        BitMask core = Dilation.shrink(domain, object, Ball.ofRadius(margin, false));
        if (core.isEmpty()) return null;
        Moments in = new Moments(picture, core);
        // An outline that falls well short has some of the object in its ground.
        for (double outwards : new double[] {margin, 2.5 * margin}) {
            BitMask near = Dilation.grow(domain, object, Ball.ofRadius(outwards, false));
            BitMask ground = Dilation.grow(domain, near, Ball.ofRadius(2 * margin, false))
                    .minus(near);
            if (ground.isEmpty()) return null;
            Moments out = new Moments(picture, ground);
            double[] step = Vectors.minus(in.mean, out.mean);
            if (Vectors.length(step) > CLEAR * (Math.sqrt(in.variance) + Math.sqrt(out.variance))) {
                return new CrispEdge(picture, core, near, out.mean, step);
            }
            if (!(Vectors.length(step) > CLEAR * Math.sqrt(in.variance))) return null;
        }
        return null;
    }

    /** How far up the step a pixel is: 0 on the ground, and 1 in the object. */
    public double share(int x, int y, int z) {
        double[][] pixel = new double[picture.channels][1];
        picture.read(x, y, z, 1, pixel);
        double height = Vectors.length(step);
        double share = 0;
        for (int c = 0; c < step.length; c++) share += (pixel[c][0] - ground[c]) / height * step[c] / height;
        return share;
    }

    /** Whether a pixel is clear of the edge, and at the ground's level. */
    public boolean isBareGround(long pixel) {
        Grid grid = picture.grid;
        return !near.contains(pixel) && Math.abs(share(grid.x(pixel), grid.y(pixel), grid.z(pixel))) < BARE;
    }

    /** An object with its outline half way up the step, if it has one. */
    public static BitMask snapped(Picture picture, BitMask object) {
        Grid grid = object.grid;
        CrispEdge edge = of(Domain.of(grid, Monitor.NONE), picture, object);
        if (edge == null) return object;
        MaskBuilder high = new MaskBuilder(grid);
        edge.near.minus(edge.core).forEachPixel(pixel -> {
            if (edge.share(grid.x(pixel), grid.y(pixel), grid.z(pixel)) > 0.5) high.add(pixel);
        });
        return Pieces.largest(edge.core.or(high.build()));
    }
}
