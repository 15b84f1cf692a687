package regionfill.spread.object;

import regionfill.color.Vectors;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;

/** What objects are compared by: size, colour and contrast. */
public final class Traits {
    final double radius;

    /** By channel: the mean inside, and in a band round it. */
    final double[] inside;

    final double[] around;

    /** The deviation of the brightness over the object and its band. */
    final double relief;

    /** The deviation of the brightness in the band. */
    final double noise;

    /** @param mask in one plane */
    Traits(Domain domain, Picture picture, BitMask mask) {
        radius = Math.sqrt((double) mask.size() / Math.PI);

        BitMask band = Dilation.grow(domain, mask, Ball.ofRadius(Math.min(100, Math.max(2, 0.4 * radius)), false))
                .minus(mask);
        Moments own = new Moments(picture, mask);
        Moments near = band.isEmpty() ? own : new Moments(picture, band);
        inside = own.mean;
        around = near.mean;

        noise = Math.sqrt(near.variance);
        relief = Math.sqrt((own.variance + near.variance) / 2 + Vectors.dot(contrast(), contrast()) / 4);
    }

    double[] contrast() {
        return Vectors.minus(inside, around);
    }
}
