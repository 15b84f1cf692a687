package regionfill.color;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Words;

/**
 * One dye's amount in a mix of up to three, and the pixel with another dye in its place. This is Fishkin and Barsky's
 * P + t (G - F) with the bare ground as the last corner. In absorbance it is also Ruifrok and Johnston's colour
 * deconvolution. Safe for any thread.
 */
public final class DyeMixture {
    /** A dye nearer than this sine to the line or plane of the others would have its amount set by the noise. */
    private static final double LEAST_SINE = 0.05;

    /** Amounts are summed as whole numbers with so many bits after the point. */
    private static final int POINT = 16;

    /** A clipped channel's part, which no others can make up for. */
    private static final int CLIPPED = -(1 << 29);

    /** The table of exchanges has a step for each 2 to the minus this power, up to this amount. */
    private static final int STEP_BITS = 10;

    private static final int MOST_TABLED = 2;

    /** The bits after the point of a gain. */
    private static final int GAIN_BITS = 12;

    /** The darkest levels are too coarse to unmix. Beyond this amount, the new stain is at least as dark as the rest would make it. */
    private static final double DENSE = 0.25;

    private static final int ALL_CLIPPED = 0b111;

    private final MixingSpace space;
    private final double[][] dyes;

    /**
     * By channel and level, its part of the first dye's amount: in the high half as unmixed, and in the low half if that dye
     * were alone. No pixel holds more than the second, since no other amount is negative.
     */
    private final long[] parts = new long[3 * 256];

    /** By the set of clipped channels, the dyes as the other channels show them; null where those do not tell. */
    private final @Nullable Simplex[] unclipped = new Simplex[ALL_CLIPPED + 1];

    private final Simplex whole;
    private final ColorCache amounts = new ColorCache(this::wholeAmount);

    /** @param colors the dye that is to change comes first */
    public DyeMixture(MixingSpace space, int... colors) {
        this.space = space;
        dyes = Arrays.stream(colors).mapToObj(space::vector).toArray(double[][]::new);
        Simplex all = seenWithout(0);
        if (all == null) {
            throw new FillException("The dyes "
                    + Words.list(Arrays.stream(colors).mapToObj(Rgb::text).collect(Collectors.toList()))
                    + " cannot be told apart, since one is "
                    + (space.absorbed ? "white" : "black") + " or a mix of the others.");
        }
        whole = all;
        for (int channels = 1; channels < ALL_CLIPPED; channels++) unclipped[channels] = seenWithout(channels);
        for (int at = 0; at < parts.length; at++) {
            double[] point = new double[3];
            point[at >> 8] = space.coordinate(at >> 8, at & 255);
            parts[at] = (Math.round(whole.shares(point)[0] * (1 << POINT)) << Integer.SIZE)
                    + (space.isClipped(at & 255) ? CLIPPED : Math.round(amountAlone(point) * (1 << POINT)));
        }
    }

    /** Whether these dyes' amounts can be worked out from a colour. */
    public static boolean areDistinct(double[]... dyes) {
        double[][] corners = withGround(dyes);
        return IntStream.range(0, dyes.length)
                .allMatch(i -> Vectors.length(Simplex.height(corners, i)) > LEAST_SINE * Vectors.length(dyes[i]));
    }

    private static double[][] withGround(double[][] dyes) {
        double[][] corners = Arrays.copyOf(dyes, dyes.length + 1);
        corners[dyes.length] = new double[3];
        return corners;
    }

    private @Nullable Simplex seenWithout(int channels) {
        double[][] seen = new double[dyes.length][3];
        for (int i = 0; i < dyes.length; i++) {
            for (int c = 0; c < 3; c++) seen[i][c] = (channels >> c & 1) == 0 ? dyes[i][c] : 0;
            if (Vectors.length(seen[i]) <= LEAST_SINE * Vectors.length(dyes[i])) return null;
        }
        return areDistinct(seen) ? new Simplex(withGround(seen)) : null;
    }

    private int clippedChannels(int pixel) {
        int channels = 0;
        for (int c = 0; c < 3; c++) channels |= space.isClipped(Rgb.channel(pixel, c)) ? 1 << c : 0;
        return channels;
    }

    private double amountAlone(double[] point) {
        return Vectors.dot(point, dyes[0]) / Vectors.dot(dyes[0], dyes[0]);
    }

    /** The first dye's amount, which is not negative. This is the plain version of {@link #amounts}. */
    public double amount(int pixel) {
        // A pixel that is clipped in every channel is a label or a margin, unless one light alone can have made it.
        boolean burnsOut =
                dyes.length == 1 && !space.absorbed && Arrays.stream(dyes[0]).allMatch(part -> part > LEAST_SINE);
        if (!burnsOut && clippedChannels(pixel) == ALL_CLIPPED) return 0;
        double[] point = restored(pixel);
        return Math.max(0, Math.min(whole.shares(point)[0], amountAlone(point)));
    }

    /** Far below 0 if a channel is clipped. */
    private int tabledAmount(int pixel) {
        long sum = parts[Rgb.red(pixel)] + parts[256 + Rgb.green(pixel)] + parts[512 + Rgb.blue(pixel)];
        int alone = (int) sum;
        return Math.min((int) ((sum - alone) >> Integer.SIZE), alone);
    }

    private int wholeAmount(int pixel) {
        int amount = tabledAmount(pixel);
        if (amount < CLIPPED / 2) amount = (int) Math.round(amount(pixel) * (1 << POINT));
        return Math.max(0, Math.min(0xffffff, amount));
    }

    /** Turns some pixels into the first dye's amounts. */
    public void amounts(double[] pixels, int from, int length) {
        for (int i = from; i < from + length; i++) pixels[i] = amounts.get((int) pixels[i]) * (1.0 / (1 << POINT));
    }

    /** A pixel's coordinates, with its clipped channels raised to what the others imply. */
    private double[] restored(int pixel) {
        double[] point = new double[3];
        for (int c = 0; c < 3; c++) point[c] = space.coordinate(c, Rgb.channel(pixel, c));
        int channels = clippedChannels(pixel);
        Simplex rest = unclipped[channels];
        if (rest == null) return point;
        double[] implied = whole.mix(rest.shares(point));
        for (int c = 0; c < 3; c++) {
            if ((channels >> c & 1) != 0) point[c] = Math.max(point[c], implied[c]);
        }
        return point;
    }

    /** The most levels by which a channel lies from the nearest mix of the dyes. */
    public double misfit(int pixel) {
        double[] mix = whole.mix(Arrays.stream(whole.shares(restored(pixel)))
                .map(amount -> Math.max(0, amount))
                .toArray());
        return Rgb.difference(pixel, stored(mix));
    }

    private int stored(double[] point) {
        int color = 0;
        for (int c = 0; c < 3; c++) {
            color = color << 8 | Rgb.clamped(space.white(c) * (space.absorbed ? Math.exp(-point[c]) : point[c]));
        }
        return color;
    }

    /** The pixel that has, in place of the first dye, as much of the dye that adds this vector. The plain version of {@link Exchange}. */
    public int exchanged(int pixel, double[] dye) {
        double amount = amount(pixel);
        if (amount == 0) return pixel;
        double[] point = restored(pixel);
        for (int c = 0; c < 3; c++) {
            point[c] += amount * (dye[c] - dyes[0][c]);
        }
        int color = stored(point);
        return space.absorbed
                ? Rgb.of(
                        Math.min(Rgb.red(color), palest(amount, dye[0])),
                        Math.min(Rgb.green(color), palest(amount, dye[1])),
                        Math.min(Rgb.blue(color), palest(amount, dye[2])))
                : color;
    }

    private static int palest(double amount, double absorbance) {
        return Rgb.clamped(255 * StrictMath.exp(-Math.max(0, amount - DENSE) * absorbance));
    }

    /** Exchanges the first dye in rows of pixels, by a table of what each amount does. Safe for any thread. */
    public final class Exchange {
        /** By step and channel. For a stain, a gain and in the low byte the palest result; for a light, what is added. */
        private final int[] table = new int[3 * (MOST_TABLED << STEP_BITS)];

        private final ColorCache results = new ColorCache(this::lookUp);
        private final double[] dye;

        /** @param dye the vector of the new dye */
        public Exchange(double[] dye) {
            this.dye = dye;
            for (int at = 0; at < table.length; at++) {
                int c = at % 3;
                double amount = Math.scalb((double) (at - c) / 3, -STEP_BITS);
                double change = amount * (dye[c] - dyes[0][c]);
                if (space.absorbed) {
                    double gain = Math.min(255, StrictMath.exp(-change));
                    int palest = palest(amount, dye[c]);
                    table[at] = (int) Math.round(Math.scalb(gain, GAIN_BITS)) << 8 | palest;
                } else {
                    table[at] = (int) Math.round(255 * change);
                }
            }
        }

        /** Changes so many pixels from an index on, but not their alpha bytes. */
        public void apply(int[] pixels, int from, int length) {
            for (int i = from; i < from + length; i++) pixels[i] = (pixels[i] & 0xff000000) | results.get(pixels[i]);
        }

        private int lookUp(int pixel) {
            int amount = tabledAmount(pixel);
            int at = 3 * ((Math.max(0, amount) + (1 << (POINT - STEP_BITS - 1))) >> (POINT - STEP_BITS));
            if (amount < CLIPPED / 2 || at >= table.length) return exchanged(pixel, dye);
            return Rgb.of(
                    changed(Rgb.red(pixel), table[at]),
                    changed(Rgb.green(pixel), table[at + 1]),
                    changed(Rgb.blue(pixel), table[at + 2]));
        }

        private int changed(int level, int step) {
            return space.absorbed
                    ? Math.min(step & 255, (level * (step >> 8) + (1 << (GAIN_BITS - 1))) >> GAIN_BITS)
                    : Math.max(0, Math.min(255, level + step));
        }
    }
}
