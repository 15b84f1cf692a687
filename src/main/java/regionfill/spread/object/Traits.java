package regionfill.spread.object;

import regionfill.color.Vectors;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;

/** What objects are compared by: size, shape, contrast, colour and texture. */
public final class Traits {
    final double radius;

    /** The long axis over the short. */
    final double elongation;

    /** By channel: the mean inside, and in a band round it. */
    final double[] inside;

    final double[] around;

    /** The deviation of the brightness inside. */
    final double texture;

    /** The deviation of the brightness over the object and its band. */
    final double relief;

    /** The deviation of the brightness in the band. */
    final double noise;

    final boolean cut;

    /** @param mask in one plane */
    Traits(Domain domain, Picture picture, BitMask mask) {
        radius = Math.sqrt((double) mask.size() / Math.PI);
        elongation = elongation(mask);
        BitMask band = Dilation.grow(domain, mask, Ball.ofRadius(Math.min(100, Math.max(2, 0.4 * radius)), false))
                .minus(mask);
        Moments own = new Moments(picture, mask);
        Moments near = band.isEmpty() ? own : new Moments(picture, band);
        inside = own.mean;
        around = near.mean;
        texture = Math.sqrt(own.variance);
        noise = Math.sqrt(near.variance);
        relief = Math.sqrt((own.variance + near.variance) / 2 + Vectors.dot(contrast(), contrast()) / 4);

        cut = !domain.grid.bounds().expand(-1, 0).contains(mask.bounds());
    }

    double[] contrast() {
        return Vectors.minus(inside, around);
    }

    private static double elongation(BitMask mask) {
        Grid grid = mask.grid;
        Box box = mask.bounds();
        double[] sums = new double[5];
        double size = (double) mask.size();
        mask.forEachPixel(pixel -> {
            double x = grid.x(pixel) - box.minX;
            double y = grid.y(pixel) - box.minY;
            sums[0] += x / size;
            sums[1] += y / size;
            sums[2] += x * x / size;
            sums[3] += y * y / size;
            sums[4] += x * y / size;
        });
        // A pixel has a twelfth of its own, which keeps a line's width above 0.
        double xx = sums[2] - sums[0] * sums[0] + 1.0 / 12;
        double yy = sums[3] - sums[1] * sums[1] + 1.0 / 12;
        double lean = Math.hypot(xx - yy, 2 * (sums[4] - sums[0] * sums[1]));
        return Math.sqrt((xx + yy + lean) / (xx + yy - lean));
    }
}
