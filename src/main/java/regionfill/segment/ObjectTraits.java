package regionfill.segment;

import regionfill.color.Vectors;
import regionfill.control.Monitor;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;

/** What objects are compared by: size, shape, colour, contrast and texture. A few wild pixels sway none of them. */
public final class ObjectTraits {
    /** Of a disc of the same area. */
    public final double radius;

    /** How much longer than wide it is, from 1. */
    public final double elongation;

    /** Its outline's length over that of a disc of the same area. */
    public final double raggedness;

    /** By channel: the mean inside, and in a band round it. */
    public final double[] inside;

    public final double[] around;

    /** The deviation inside, in the band, and over both. */
    public final double texture;

    public final double noise;
    public final double relief;

    /** Whether more than half of the band is NaN. */
    public final boolean liesOnNaN;

    /** A body is judged by its largest slice. The mask must have a pixel. */
    public ObjectTraits(Picture picture, BitMask object) {
        BitMask mask = object.largestPlane();
        Domain domain = Domain.of(mask.grid, Monitor.NONE);
        radius = Math.sqrt((double) mask.size() / Math.PI);
        elongation = elongation(mask);
        raggedness = (double) rim(mask) / (4 * Math.sqrt(2) * radius);
        BitMask band = Dilation.grow(domain, mask, Ball.ofRadius(Math.min(100, Math.max(2, 0.4 * radius)), false))
                .minus(mask);
        ColorMoments own = new ColorMoments(picture, mask);
        ColorMoments beside = new ColorMoments(picture, band);
        ColorMoments near = beside.count == 0 ? own : beside;
        liesOnNaN = 2 * beside.count < band.size();
        inside = own.mean;
        around = near.mean;
        // An outline that is a pixel too wide must not look like texture.
        ColorMoments core = new ColorMoments(
                picture,
                Dilation.shrink(domain, mask, Ball.ofRadius(Math.min(100, Math.max(1, 0.12 * radius)), false)));
        texture = Math.sqrt((4 * core.count < own.count ? own : core).variance);
        noise = Math.sqrt(near.variance);
        relief = Math.sqrt((own.variance + near.variance) / 2 + Vectors.dot(contrast(), contrast()) / 4);
    }

    public double[] contrast() {
        return Vectors.minus(inside, around);
    }

    /** The radius of a disc of its area; but less for a thin object, which must stay a few pixels wide when it is rescaled. */
    public static double sizeOf(BitMask object) {
        BitMask plane = object.largestPlane();
        double area = (double) plane.size();
        return Math.min(Math.sqrt(area / Math.PI), 4 * area / Math.max(1, rim(plane)));
    }

    /** The pixels that have a side on the outline. */
    public static long rim(BitMask mask) {
        return mask.size()
                - Dilation.shrink(Domain.of(mask.grid, Monitor.NONE), mask, Ball.ofRadius(1, false))
                        .size();
    }

    private static double elongation(BitMask mask) {
        Box box = mask.bounds();
        double[] sums = new double[5];
        mask.forEachRun((left, row, z, length) -> {
            double x = left - box.minX + (length - 1) / 2.0;
            double y = row - box.minY;
            double[] terms = {x, y, x * x + (double) length * length / 12, x * y, y * y + 1.0 / 12};
            for (int i = 0; i < sums.length; i++) sums[i] += terms[i] * length / (double) mask.size();
        });
        double across = sums[2] - sums[0] * sums[0];
        double down = sums[4] - sums[1] * sums[1];
        double split = Math.hypot(across - down, 2 * (sums[3] - sums[0] * sums[1]));
        return Math.sqrt((across + down + split) / (across + down - split));
    }
}
