package regionfill.matte;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.color.Vectors;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Format;
import regionfill.pixels.Probe;
import regionfill.pixels.Raster;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Monitors;
import regionfill.region.Pieces;
import regionfill.region.Workers;
import regionfill.spread.Spreader;

/**
 * The hairs and thin processes of an object. The picture is read along the colour that best tells the object from the
 * ground's texture (Fisher's discriminant). A process is a ridge in that (a top-hat) which starts at the outline, and
 * stands out more than the ground's own ridges do.
 */
final class Processes {
    /** The ground is judged within so many pixels of the outline. Processes are followed up to the second distance. */
    private static final int AROUND = 64;

    private static final int FARTHEST = 1024;

    /** Within so many pixels of the outline lies the object's own soft edge. */
    private static final double EDGE = 4;

    private static final double SMOOTHING = 0.8;

    /** Half the width of the widest hair, and of the widest process or tuft. */
    private static final int[] HALF_WIDTHS = {4, 12};

    /** At each of those, a ridge is followed while it stands out by so many of the ground's standard deviations. */
    private static final double[] FOLLOWED = {3, 4};

    /** No ridge counts that has less than this share of the object's contrast. */
    private static final double FAINTEST = 0.02;

    /** A process reaches further from the outline than this. */
    private static final double SHORTEST = 8;

    /** A process is at most this share as thick as the object. */
    private static final double THIN = 0.45;

    /** Another body stands out by at least this share of the object's contrast. */
    private static final double FAINTEST_BODY = 0.1;

    /** The ground between two processes has less than this share of it. */
    private static final double WEB = 0.25;

    private static final double CUT = 6;
    private static final int SAMPLES = 4096;

    /** The outline, less any ground that it spans between the processes. */
    final BitMask body;

    final BitMask mask;

    private Processes(BitMask body, BitMask mask) {
        this.body = body;
        this.mask = mask;
    }

    static Processes of(Domain plane, Raster picture, BitMask outline, double[] color, BitMask cuts) {
        BitMask edge = SoftEdge.grown(plane, outline, EDGE);
        Box image = plane.grid.bounds();
        Box window = outline.bounds().expand(AROUND, 0).intersect(image);
        long[] ground = sample(plane.grid, window, edge, picture);
        Field likeness = ground.length == 0 ? null : likeness(picture, color, ground);
        if (likeness == null) return new Processes(outline, BitMask.of(plane.grid));
        BitMask barred = SoftEdge.grown(plane, cuts, CUT);
        for (int margin = AROUND; ; margin *= 4) {
            FloatPatch levels = FloatPatch.of(likeness, window).blurred(SMOOTHING);
            // On a ground that is in places as strong as the object, anything would pass for a process.
            if (above(levels, plane.grid, ground, FOLLOWED[0]) > 1) {
                return new Processes(outline, BitMask.of(plane.grid));
            }
            BitMask found = ridges(plane, levels, ground, outline, edge, barred);
            if (found.isEmpty()) return new Processes(outline, found);
            if (margin >= FARTHEST
                    || window.contains(found.bounds().expand(HALF_WIDTHS[1], 0).intersect(image))) {
                return withoutWebs(plane, levels, ground, outline, found);
            }
            window = outline.bounds().expand(4 * margin, 0).intersect(image);
        }
    }

    /** Pixels of the ground round the object, evenly spread. */
    private static long[] sample(Grid grid, Box window, BitMask edge, Raster picture) {
        int every = (int) Math.max(1, Math.sqrt((double) window.width() * window.height() / SAMPLES / 2));
        Probe probe = new Probe(grid, picture);
        LongStream.Builder pixels = LongStream.builder();
        for (int y = window.minY; y <= window.maxY; y += every) {
            for (int x = window.minX; x <= window.maxX; x += every) {
                long pixel = grid.pixel(x, y, window.minZ);
                if (!edge.contains(pixel) && Double.isFinite(probe.at(pixel))) pixels.add(pixel);
            }
        }
        return pixels.build().toArray();
    }

    /** 0 for the ground's colour and 1 for the object's; null if they are the same. */
    private static @Nullable Field likeness(Raster picture, double[] object, long[] ground) {
        Format format = picture.format;
        Probe probe = new Probe(picture.grid, picture);
        double[] pixels = Arrays.stream(ground).mapToDouble(probe::at).toArray();
        double[] usual = new double[3];
        for (int c = 0; c < format.channels(); c++) {
            int channel = c;
            usual[c] = Statistics.median(Arrays.stream(pixels)
                    .map(pixel -> format.channel(pixel, channel))
                    .toArray());
        }
        double[] contrast = Vectors.minus(object, usual);
        if (!(Vectors.length(contrast) > 0)) return null;
        if (!format.rgb) {
            return (x, y, z, length, out, at) -> {
                picture.read(x, y, z, length, out, at);
                for (int i = at; i < at + length; i++) {
                    out[i] = Double.isFinite(out[i]) ? (out[i] - usual[0]) / contrast[0] : 0;
                }
            };
        }
        double[] filter = discriminant(picture, ground, contrast);
        double offset = Vectors.dot(filter, usual);
        return (x, y, z, length, out, at) -> {
            picture.read(x, y, z, length, out, at);
            for (int i = at; i < at + length; i++) {
                int color = (int) out[i];
                out[i] = filter[0] * Rgb.red(color)
                        + filter[1] * Rgb.green(color)
                        + filter[2] * Rgb.blue(color)
                        - offset;
            }
        };
    }

    /** The ground's texture is that of its calmer places, since the others may be the processes themselves. */
    private static double[] discriminant(Raster picture, long[] ground, double[] contrast) {
        Probe probe = new Probe(picture.grid, picture);
        List<double[]> steps = new ArrayList<>();
        for (long pixel : ground) {
            long other = picture.grid.offset(pixel, 2, steps.size() % 2 == 0 ? 2 : -2, 0);
            if (other >= 0) {
                steps.add(Vectors.minus(Format.RGB.split(probe.at(pixel)), Format.RGB.split(probe.at(other))));
            }
        }
        double[] filter = Vectors.scaled(contrast, 1 / Vectors.dot(contrast, contrast));
        double[] sizes = new double[steps.size()];
        for (int round = 0; round < 3 && sizes.length > 0; round++) {
            double calm = Statistics.quantile(sizes, 0.7);
            Covariance texture = new Covariance();
            IntStream.range(0, sizes.length).filter(i -> sizes[i] <= calm).forEach(i -> texture.add(steps.get(i)));
            double length = texture.floored(GraphColors.ROUNDING).solve(contrast, filter);
            Arrays.setAll(filter, c -> filter[c] / length);
            Arrays.setAll(sizes, i -> Math.abs(Vectors.dot(filter, steps.get(i))));
        }
        return filter;
    }

    /** So many standard deviations above the ground's mean, both from its lower values, which no process raises. */
    private static double above(FloatPatch values, Grid grid, long[] ground, double deviations) {
        double[] sample = Arrays.stream(ground)
                .mapToDouble(pixel -> values.values[values.index(grid.x(pixel), grid.y(pixel))])
                .toArray();
        double low = Statistics.quantile(sample, 0.2);
        // In a normal distribution the 20th centile lies 0.84 deviations below the mean, and 1.095 below the 60th.
        return low + (0.84 + deviations) * (Statistics.quantile(sample, 0.6) - low) / 1.095;
    }

    private static BitMask ridges(
            Domain plane, FloatPatch levels, long[] ground, BitMask outline, BitMask edge, BitMask barred) {
        Grid grid = plane.grid;
        List<FloatPatch> hats =
                Workers.map(Monitors.withoutProgress(plane.monitor), 2, scale -> levels.topHat(HALF_WIDTHS[scale]));
        FloatPatch ridges = hats.get(1);
        float least = (float) Math.max(FAINTEST, above(ridges, grid, ground, FOLLOWED[1]));
        FloatPatch excess = hats.get(0);
        exceed(
                excess.values,
                (float) Math.max(FAINTEST, above(excess, grid, ground, FOLLOWED[0])),
                ridges.values,
                least);
        BitMask high = ((Field) excess).atLeast(plane, 0, levels.box).minus(barred);
        BitMask roots = SoftEdge.grown(plane, edge, 1.5);
        BitMask near = SoftEdge.grown(plane, outline, SHORTEST);
        Box around = outline.bounds().expand(AROUND, 0);
        BitMask beyond = high.minus(edge);
        if (Spreader.flood(plane, beyond, beyond.and(roots)).minus(near).isEmpty()) return BitMask.of(grid);
        beyond = beyond.minus(neighbors(plane, levels, ridges, least, outline, edge));
        BitMask rooted = Spreader.flood(plane, beyond, beyond.and(roots));
        // A process outweighs every ridge that does not touch the object.
        double lightest = Pieces.of(beyond.minus(rooted).and(around)).stream()
                .mapToDouble(piece -> weight(excess, piece))
                .max()
                .orElse(0);
        BitMask kept = BitMask.union(
                grid,
                Pieces.of(rooted).stream()
                        .filter(piece -> !piece.minus(near).isEmpty() && weight(excess, piece) > lightest)
                        .collect(Collectors.toList()));
        return kept.or(SoftEdge.grown(plane, kept, EDGE).and(high).and(edge).minus(outline));
    }

    /** Leaves in the first array the most by which either passes its threshold. */
    private static void exceed(float[] one, float threshold, float[] other, float otherThreshold) {
        for (int i = 0; i < one.length; i++) one[i] = Math.max(one[i] - threshold, other[i] - otherThreshold);
    }

    /** Other bodies, which are nearly as thick as the object. Hairs that run together at their roots do not reach as far. */
    private static BitMask neighbors(
            Domain plane, FloatPatch levels, FloatPatch bodies, float least, BitMask outline, BitMask edge) {
        double thickness = Dilation.thickness(plane, outline, HALF_WIDTHS[1] / THIN);
        int thin = (int) Math.max(2, Math.round(THIN * thickness));
        FloatPatch excess = levels.topHat(thin);
        for (int i = 0; i < excess.values.length; i++) {
            excess.values[i] = Math.max(
                            bodies.values[i] - Math.max(least, (float) FAINTEST_BODY), levels.values[i] - 0.5f)
                    - excess.values[i];
        }
        BitMask thick = excess.atLeast(plane, 0, levels.box).minus(edge);
        BitMask far = thick.minus(SoftEdge.grown(plane, outline, EDGE + thickness));
        return SoftEdge.grown(plane, Spreader.flood(plane, thick, far), 1.5 * thin);
    }

    private static double weight(FloatPatch excess, BitMask piece) {
        double[] sum = {0};
        piece.forEachRun((x, y, z, length) -> {
            for (int i = 0; i < length; i++) sum[0] += excess.values[excess.index(x + i, y)];
        });
        return sum[0];
    }

    /** An outline may run from one hair to the next. The ground between them is open to the outside, and looks like it. */
    private static Processes withoutWebs(
            Domain plane, FloatPatch levels, long[] ground, BitMask outline, BitMask found) {
        double palest = Math.min(WEB, above(levels, plane.grid, ground, FOLLOWED[0]));
        BitMask bare = outline.minus(((Field) levels).atLeast(plane, palest, outline.bounds()));
        BitMask rim = outline.minus(Dilation.shrink(plane, outline, Ball.box(1, 1, 0)));
        BitMask webs = Spreader.flood(plane, bare, bare.and(rim));
        BitMask body = outline.minus(webs);
        if (2 * body.size() < outline.size()) return new Processes(outline, found);
        return new Processes(body, found.or(SoftEdge.grown(plane, webs, EDGE).and(body)));
    }
}
