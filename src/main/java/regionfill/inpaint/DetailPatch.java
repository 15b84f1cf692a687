package regionfill.inpaint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Box;

/** The fine detail of a patch of one plane. It is 0 where the patch is unknown. */
final class DetailPatch {
    /** Detail is what a blur of this sigma takes away. Anything coarser could pass for an object. */
    private static final double FINE = 3;

    /** No detail is stronger than so many times the median. */
    private static final double STRONGEST = 5;

    private static final int FEWEST = 20;

    final Box box;

    /** By channel, row by row. */
    final float[][] detail;

    /** The share of it that is known. */
    final double share;

    /** The mean of its channels, and of the squares of their detail. */
    final double level;

    final double roughness;

    /** The variance of the noise, up to a factor. */
    final double noise;

    DetailPatch(Field[] image, BitMask holes, Box box) {
        this.box = box;
        Box seen = box.expand((int) (2 * FINE), 0).intersect(holes.grid.bounds());
        List<FloatPatch> channels = Arrays.stream(image)
                .map(channel -> FloatPatch.of(channel, seen))
                .collect(Collectors.toList());
        FloatPatch known = FloatPatch.of(Field.of(holes), seen);
        for (int i = 0; i < known.values.length; i++) {
            float sum = 0;
            for (FloatPatch channel : channels) sum += channel.values[i];
            known.values[i] = known.values[i] == 0 && Float.isFinite(sum) ? 1 : 0;
        }
        float[] inBox = FloatPatch.of(known, box).values;
        FloatPatch weights = IntStream.range(0, known.values.length).allMatch(i -> known.values[i] > 0)
                ? known
                : known.blurred(FINE);
        detail = new float[image.length][];
        double count = 0;
        double sum = 0;
        double squares = 0;
        for (int c = 0; c < detail.length; c++) {
            float[] pixels = FloatPatch.of(channels.get(c), box).values;
            detail[c] = FloatPatch.of(fine(channels.get(c), known, weights), box).values;
            limit(detail[c], inBox);
            for (int i = 0; i < inBox.length; i++) {
                count += inBox[i];
                sum += inBox[i] > 0 ? pixels[i] : 0;
                squares += (double) detail[c][i] * detail[c][i];
            }
        }
        share = count / inBox.length / detail.length;
        level = sum / Math.max(1, count);
        roughness = squares / Math.max(1, count);
        noise = noiseOf(detail[0], box.width());
    }

    /** The roughness of those of its pixels that lie in a set of known ones; NaN if they are too few to tell. */
    double roughnessIn(BitMask known) {
        float[] inside = FloatPatch.of(Field.of(known), box).values;
        double squares = 0;
        int count = 0;
        for (int i = 0; i < inside.length; i++) {
            for (float[] channel : detail) squares += (double) inside[i] * channel[i] * channel[i];
            count += inside[i] > 0 ? 1 : 0;
        }
        return count < FEWEST ? Double.NaN : squares / count / detail.length;
    }

    /** An edge or a letter that crosses the patch is no texture, and would show as its ghost. */
    private static void limit(float[] detail, float[] known) {
        double[] sizes = IntStream.range(0, detail.length)
                .filter(i -> known[i] > 0)
                .mapToDouble(i -> Math.abs(detail[i]))
                .toArray();
        float most = sizes.length == 0 ? 0 : (float) (STRONGEST * Statistics.median(sizes));
        for (int i = 0; i < detail.length; i++) detail[i] = Math.max(-most, Math.min(most, detail[i]));
    }

    /** The mean slope goes first, since a blur would bend it beside what is unknown. */
    private static FloatPatch fine(FloatPatch pixels, FloatPatch known, FloatPatch weights) {
        double across = slope(pixels, known, 1, 0);
        double down = slope(pixels, known, 0, 1);
        FloatPatch level = new FloatPatch(pixels.box);
        double first = Double.NaN;
        for (int y = 0, i = 0; y < pixels.height; y++) {
            for (int x = 0; x < pixels.width; x++, i++) {
                if (known.values[i] == 0) continue;
                double height = pixels.values[i] - across * x - down * y;
                if (Double.isNaN(first)) first = height;
                level.values[i] = (float) (height - first);
            }
        }
        float[] smooth = level.blurred(FINE).values;
        for (int i = 0; i < smooth.length; i++) {
            level.values[i] -= known.values[i] > 0 ? smooth[i] / weights.values[i] : 0;
        }
        return level;
    }

    private static double slope(FloatPatch pixels, FloatPatch known, int dx, int dy) {
        int step = dy * pixels.width + dx;
        double sum = 0;
        int count = 0;
        for (int y = 0; y < pixels.height - dy; y++) {
            for (int i = y * pixels.width; i < (y + 1) * pixels.width - dx; i++) {
                if (known.values[i] * known.values[i + step] == 0) continue;
                sum += pixels.values[i + step] - pixels.values[i];
                count++;
            }
        }
        return sum / Math.max(1, count);
    }

    /** By the mean size of the mixed difference, which level edges do not raise. */
    private static double noiseOf(float[] detail, int width) {
        double sum = 0;
        for (int at = 0; at + width + 1 < detail.length; at++) {
            if (at % width < width - 1) {
                sum += Math.abs(detail[at] - detail[at + 1] - detail[at + width] + detail[at + width + 1]);
            }
        }
        return sum * sum;
    }
}
