package regionfill.segment.click;

import org.jspecify.annotations.Nullable;
import regionfill.color.Vectors;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.segment.Moments;
import regionfill.segment.Picture;

/** Moves an outline onto the step between two clear levels, which the network's coarse cells only come near. */
final class CrispEdge {
    /** The levels must lie this many of their summed deviations apart. */
    private static final double CLEAR = 4;

    /** The logit that a pixel of either level is worth. It outweighs the network only close to the outline. */
    private static final double SAY = 5;

    private CrispEdge() {}

    /** The logits with the pixels' own say added, or null if the levels are not clear. */
    static Estimate.@Nullable Logits of(Domain domain, Picture picture, Estimate pick) {
        double margin = Math.min(50, 1 + Math.sqrt((double) pick.mask.size()) / 30);
        Estimate.Logits sharp = within(margin, margin, domain, picture, pick);
        // An outline that falls well short has some of the object in its ground.
        return sharp != null ? sharp : within(margin, 2.5 * margin, domain, picture, pick);
    }

    private static Estimate.@Nullable Logits within(
            double inwards, double outwards, Domain domain, Picture picture, Estimate pick) {
        BitMask core = Dilation.shrink(domain, pick.mask, Ball.ofRadius(inwards, false));
        BitMask near = Dilation.grow(domain, pick.mask, Ball.ofRadius(outwards, false));
        BitMask ground =
                Dilation.grow(domain, near, Ball.ofRadius(2 * inwards, false)).minus(near);
        if (core.isEmpty() || ground.isEmpty()) return null;
        Moments in = new Moments(picture, core);
        Moments out = new Moments(picture, ground);
        double[] step = Vectors.minus(in.mean, out.mean);
        double height = Vectors.length(step);
        if (!(height > CLEAR * (Math.sqrt(in.variance) + Math.sqrt(out.variance)))) return null;
        return (x, y, z) -> {
            double logit = pick.logits.at(x, y, z);
            if (Math.abs(logit) > SAY || !domain.grid.contains(x, y, z)) return logit;
            double[][] pixel = new double[picture.channels][1];
            picture.read(x, y, z, 1, pixel);
            double share = 0;
            for (int c = 0; c < step.length; c++) share += (pixel[c][0] - out.mean[c]) / height * step[c] / height;
            return Double.isNaN(share) ? logit : logit + SAY * Math.max(-1, Math.min(1, 4 * share - 2));
        };
    }
}
