package regionfill.dye;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Neighborhood;

/**
 * The share of a dye that is an object's own, in one plane. It is 1 inside. Down the object's slope it is the part that
 * stands above the nearby ground, so that no ring of the old colour stays and the ground gets no halo. Where the amount
 * stops falling, a neighbour begins, and the share dies away.
 */
public final class DyeFringe {
    /** The fringe's width in pixels, which grows with the object's. */
    private static final int NARROWEST = 4;

    private static final int WIDEST = 16;
    private static final double OF_HALF_WIDTH = 0.2;

    /** A slope falls by this share of the edge's height in a pixel. */
    private static final double FALLING = 0.03;

    /** What is left of the share after each pixel that does not fall. */
    private static final double LEVEL_SHARE = 0.25;

    /** The least of many smoothed pixels lies about so many times the pixels' own roughness below their mean. */
    private static final double NOISE_BIAS = 0.8;

    private static final double SMOOTHING = 0.8;

    private static final int[] DX = {1, -1, 0, 0, 1, 1, -1, -1};
    private static final int[] DY = {0, 0, 1, -1, 1, -1, 1, -1};

    private final int reach;
    private final FloatPatch shares;
    private final FloatPatch amounts;
    private final FloatPatch smooth;
    private final FloatPatch lowest;

    /** By pixel: its ring, counted from 1 in the object; and the amount at the object's edge that it lies below. */
    private final byte[] rings;

    private final float[] edges;

    private DyeFringe(Domain domain, Field dye, BitMask body) {
        long rim = body.minus(Dilation.shrink(domain, body, Ball.of(Neighborhood.FOUR)))
                .size();
        reach = (int) Math.max(NARROWEST, Math.min(WIDEST, OF_HALF_WIDTH * 2 * body.size() / (rim + 1.0)));
        Box box = body.bounds().expand(2 * reach + 2, 0).intersect(domain.grid.bounds());
        shares = FloatPatch.of(Field.of(body), box);
        amounts = FloatPatch.of(dye, box);
        smooth = amounts.blurred(SMOOTHING);
        lowest = smooth.eroded(reach);
        rings = new byte[shares.values.length];
        edges = smooth.values.clone();
        for (int at = 0; at < rings.length; at++) rings[at] = (byte) shares.values[at];
    }

    /** The body must have pixels, and lie in one plane. */
    public static FloatPatch shares(Domain domain, Field dye, BitMask body) {
        DyeFringe fringe = new DyeFringe(domain.inPlane(), dye, body);
        List<int[]> rings = new ArrayList<>();
        int[] ring = IntStream.range(0, fringe.rings.length)
                .filter(at -> fringe.rings[at] == 1)
                .toArray();
        while (rings.size() < fringe.reach) {
            domain.stopIfCanceled();
            ring = fringe.next(ring, rings.size() + 2);
            rings.add(ring);
        }
        double noise = fringe.roughness(ring);
        for (int[] pixels : rings) {
            for (int at : pixels) fringe.share(at, noise);
        }
        // Noise makes single pixels fall or rise, which would show as speckle.
        FloatPatch even = fringe.shares.blurred(SMOOTHING);
        for (int at = 0; at < even.values.length; at++) {
            if (fringe.rings[at] <= 2) even.values[at] = fringe.shares.values[at];
        }
        return even;
    }

    /** -1 beyond the patch. */
    private int beside(int at, int step) {
        int x = at % shares.width + DX[step];
        int y = at / shares.width + DY[step];
        return x < 0 || y < 0 || x >= shares.width || y >= shares.height ? -1 : y * shares.width + x;
    }

    /** Rings take turns to step by sides and by corners, which keeps them nearly round. */
    private int[] next(int[] ring, int number) {
        IntStream.Builder next = IntStream.builder();
        for (int at : ring) {
            for (int step = 0; step < (number % 2 == 0 ? 8 : 4); step++) {
                int other = beside(at, step);
                if (other < 0 || rings[other] != 0) continue;
                rings[other] = (byte) number;
                next.add(other);
            }
        }
        return next.build().toArray();
    }

    private double roughness(int[] ring) {
        int every = ring.length / 2048 | 1;
        return ring.length == 0
                ? 0
                : Statistics.median(IntStream.range(0, (ring.length + every - 1) / every)
                        .mapToDouble(i -> Math.abs(amounts.values[ring[i * every]] - smooth.values[ring[i * every]]))
                        .toArray());
    }

    private void share(int at, double noise) {
        double inner = 0;
        double above = 0;
        double edge = 0;
        int count = 0;
        for (int step = 0; step < 8; step++) {
            int other = beside(at, step);
            if (other < 0 || rings[other] == 0 || rings[other] >= rings[at]) continue;
            inner += shares.values[other];
            above += smooth.values[other];
            edge += edges[other];
            count++;
        }
        inner /= count;
        edge /= count;
        edges[at] = (float) edge;
        double amount = smooth.values[at];
        double ground = lowest.values[at] + NOISE_BIAS * noise;
        // The object covers the share t of the pixel, and so hides that much of the ground too.
        double own = amount > ground && edge > ground ? (amount - ground) / (edge - ground) * edge / amount : 0;
        boolean first = rings[at] == 2;
        boolean falls = above / count - amount > FALLING * (edge - ground);
        double fade = Math.min(1, 2 * (reach + 2.0 - rings[at]) / reach);
        shares.values[at] = (float) Math.min(Math.min(own, fade), first || falls ? inner : LEVEL_SHARE * inner);
    }
}
