package regionfill.color;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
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

    /** The steps to an amount of 1 in the table of a stain's transmission, and the largest amount in it. */
    private static final int STEPS = 2048;

    private static final int MOST_STAIN = 4;

    /** The darkest levels are too coarse to unmix. Beyond this amount, the new stain is at least as dark as the rest would make it. */
    private static final double DENSE = 0.25;

    private static final int ALL_CLIPPED = 0b111;

    private final MixingSpace space;
    private final double[][] dyes;

    /** By channel and level, its part of the first dye's amount. */
    private final float[][] parts = new float[3][256];

    /** The same if the first dye were alone. No pixel holds more than that, since no other amount is negative. */
    private final float[][] partsAlone = new float[3][256];

    /** By level, 1 if it is clipped. */
    private final byte[] clipped = new byte[256];

    /** By the set of clipped channels, the dyes as the other channels show them; null where those do not tell. */
    private final @Nullable Simplex[] unclipped = new Simplex[ALL_CLIPPED + 1];

    private final Simplex whole;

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
        for (int level = 0; level < 256; level++) {
            clipped[level] = (byte) (space.isClipped(level) ? 1 : 0);
            for (int c = 0; c < 3; c++) {
                double[] alone = new double[3];
                alone[c] = space.coordinate(c, level);
                parts[c][level] = (float) whole.shares(alone)[0];
                partsAlone[c][level] = (float) amountAlone(alone);
            }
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
        return clipped[pixel >> 16 & 255] | clipped[pixel >> 8 & 255] << 1 | clipped[pixel & 255] << 2;
    }

    private float plainAmount(int pixel) {
        float unmixed = parts[0][pixel >> 16 & 255] + parts[1][pixel >> 8 & 255] + parts[2][pixel & 255];
        float alone = partsAlone[0][pixel >> 16 & 255] + partsAlone[1][pixel >> 8 & 255] + partsAlone[2][pixel & 255];
        return unmixed < alone ? unmixed : alone;
    }

    private double amountAlone(double[] point) {
        return Vectors.dot(point, dyes[0]) / Vectors.dot(dyes[0], dyes[0]);
    }

    /** The first dye's amount, which is not negative. */
    public double amount(int pixel) {
        float amount = clippedChannels(pixel) == 0 ? plainAmount(pixel) : (float) clippedAmount(pixel);
        return amount > 0 ? amount : 0;
    }

    /** A pixel that is clipped in every channel tells nothing of several dyes. It is most often a label or a scale bar. */
    private double clippedAmount(int pixel) {
        if (dyes.length > 1 && clippedChannels(pixel) == ALL_CLIPPED) return 0;
        double[] point = restored(pixel);
        return Math.min(whole.shares(point)[0], amountAlone(point));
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

    /** Turns a pixel into the one that has, in place of the first dye, as much of the dye that adds this vector. */
    public IntUnaryOperator exchangeFor(double[] dye) {
        IntUnaryOperator plain = space.absorbed ? stainExchange(dye) : lightExchange(Vectors.minus(dye, dyes[0]));
        return pixel -> clippedChannels(pixel) == 0 ? plain.applyAsInt(pixel) : exchangeSlowly(pixel, dye);
    }

    private int exchangeSlowly(int pixel, double[] dye) {
        double amount = amount(pixel);
        if (amount == 0) return pixel;
        double[] point = restored(pixel);
        for (int c = 0; c < 3; c++) {
            point[c] += amount * (dye[c] - dyes[0][c]);
            if (space.absorbed && amount > DENSE) point[c] = Math.max(point[c], (amount - DENSE) * dye[c]);
        }
        return stored(point);
    }

    private IntUnaryOperator lightExchange(double[] change) {
        float red = (float) (255 * change[0]);
        float green = (float) (255 * change[1]);
        float blue = (float) (255 * change[2]);
        return pixel -> {
            float amount = plainAmount(pixel);
            if (amount <= 0) return pixel;
            return Rgb.of(
                    Rgb.clamped(Rgb.red(pixel) + amount * red),
                    Rgb.clamped(Rgb.green(pixel) + amount * green),
                    Rgb.clamped(Rgb.blue(pixel) + amount * blue));
        };
    }

    private IntUnaryOperator stainExchange(double[] dye) {
        float[] gains = new float[3 * STEPS * MOST_STAIN];
        int[] palest = new int[gains.length];
        for (int c = 0; c < 3; c++) {
            double gainStep = StrictMath.exp((dyes[0][c] - dye[c]) / STEPS);
            double dimStep = StrictMath.exp(-dye[c] / STEPS);
            double gain = 1;
            double level = space.white(c);
            for (int step = 0; step < STEPS * MOST_STAIN; step++, gain *= gainStep) {
                boolean dense = step > DENSE * STEPS;
                level *= dense ? dimStep : 1;
                gains[3 * step + c] = (float) gain;
                palest[3 * step + c] = dense ? Rgb.clamped(level) : 255;
            }
        }
        return pixel -> {
            int at = 3 * Math.min(STEPS * MOST_STAIN, (int) (STEPS * plainAmount(pixel) + 0.5f));
            if (at <= 0) return pixel;
            if (at == gains.length) return exchangeSlowly(pixel, dye);
            return Rgb.of(
                    Math.min(palest[at], (int) (Rgb.red(pixel) * gains[at] + 0.5f)),
                    Math.min(palest[at + 1], (int) (Rgb.green(pixel) * gains[at + 1] + 0.5f)),
                    Math.min(palest[at + 2], (int) (Rgb.blue(pixel) * gains[at + 2] + 0.5f)));
        };
    }
}
