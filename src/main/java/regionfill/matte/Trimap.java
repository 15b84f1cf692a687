package regionfill.matte;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import regionfill.color.Vectors;
import regionfill.control.Monitor;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Monitors;
import regionfill.region.Workers;
import regionfill.solve.LeastSquares;
import regionfill.solve.LocalMean;
import regionfill.solve.PixelGraph;

/** The pixels round an outline: surely the object, surely its ground, or between. It estimates the object's share of those. */
final class Trimap {
    /** So many pixels of each sure side show its colour and texture. */
    private static final int SAMPLE = 5;

    /** The distances over which a side's colour and its roughness are averaged. */
    private static final double COLOR_REACH = 1.5;

    private static final double ROUGHNESS_REACH = 4;

    /** No place counts as smoother than this share of its side's mean. */
    private static final double CALMEST = 0.1;

    /** A share changes by so much from pixel to pixel even where none is expected. */
    private static final double LEAST_SLOPE = 0.003;

    /** The weight that ties a share to its prior, over the square of how far it may stray. */
    private static final double TIE = 0.05;

    private static final double TOLERANCE = 0.002;

    final PixelGraph graph;

    /** What is surely the object, far from the edge too. */
    final BitMask core;

    private final Monitor monitor;
    private final GraphColors colors;
    private final boolean[] inObject;
    private final boolean[] known;
    private final Side object;
    private final Side ground;

    /** One side's colour and texture, carried across the edge. */
    private final class Side {
        final double[][] color = new double[colors.channels.length][];
        final Covariance grain;

        /** By pixel, the factor on the grain. */
        final double[] roughness;

        Side(boolean[] sure, Monitor helping) {
            LocalMean mean = new LocalMean(graph, sure, helping);
            Arrays.setAll(color, c -> mean.of(colors.channels[c], COLOR_REACH));
            grain = colors.grain(sure);
            double[] squares = new double[graph.size];
            double[] step = new double[3];
            double[] scratch = new double[3];
            double total = 0;
            int count = 0;
            for (int pixel = 0; pixel < graph.size; pixel++) {
                for (int way = PixelGraph.RIGHT; sure[pixel] && way <= PixelGraph.DOWN; way++) {
                    int other = graph.links[way][pixel];
                    colors.difference(pixel, sure[other] && other != pixel ? other : back(sure, way, pixel), step);
                    squares[pixel] += grain.solve(step, scratch);
                }
                total += squares[pixel];
                count += sure[pixel] ? 1 : 0;
            }
            double usual = total / count;
            double[] local = mean.of(squares, ROUGHNESS_REACH);
            Arrays.setAll(local, i -> usual > 0 ? (Math.max(0, local[i]) / usual + CALMEST) / (1 + CALMEST) : 1);
            roughness = local;
        }

        private int back(boolean[] sure, int way, int pixel) {
            int other = graph.links[way + 2][pixel];
            return sure[other] ? other : pixel;
        }
    }

    /**
     * @param reach all that may hold some of the object
     * @param core all that holds nothing else
     */
    Trimap(Domain plane, Raster picture, BitMask reach, BitMask core) {
        this.core = core;
        monitor = plane.monitor;
        BitMask near = Dilation.grow(plane, reach.minus(core), Ball.ofRadius(SAMPLE, false));
        graph = PixelGraph.of(GraphColors.finite(near, picture, picture.format));
        colors = new GraphColors(graph, picture, picture.format);
        inObject = new boolean[graph.size];
        known = new boolean[graph.size];
        boolean[] inGround = new boolean[graph.size];
        double[] inCore = graph.read(Field.of(core));
        double[] inReach = graph.read(Field.of(reach));
        for (int pixel = 0; pixel < graph.size; pixel++) {
            inObject[pixel] = inCore[pixel] > 0;
            inGround[pixel] = inReach[pixel] == 0;
            known[pixel] = inObject[pixel] || inGround[pixel];
        }
        Monitor helping = Monitors.forWorkers(monitor, 1);
        List<Side> sides = Workers.map(
                Monitors.withoutProgress(monitor), 2, side -> new Side(side == 0 ? inObject : inGround, helping));
        object = sides.get(0);
        ground = sides.get(1);
    }

    /** These shares, but 1 and 0 on the sure sides. */
    double[] pinned(double[] shares) {
        double[] pinned = new double[graph.size];
        Arrays.setAll(pinned, pixel -> inObject[pixel] ? 1 : known[pixel] ? 0 : shares[pixel]);
        return pinned;
    }

    /**
     * Poisson matting (Sun et al. 2004) with a prior. Between neighbours the picture changes by the change of the share
     * times the object's colour less the ground's, and by the texture of both. That reading and the prior's slope are
     * weighed by their variances.
     *
     * @param guess the shares so far, which say whose texture a pixel has
     * @param slopeDoubts by pixel, the variance of the prior's slope; null to allow as much as the picture shows there
     * @param doubts by pixel, how far the prior may be off
     */
    double[] shares(double[] guess, double[] prior, double @Nullable [] slopeDoubts, double[] doubts) {
        double[][] slopes = new double[2][graph.size];
        double[][] sureness = new double[2][graph.size];
        for (int way = PixelGraph.RIGHT; way <= PixelGraph.DOWN; way++) {
            readSlopes(way, guess, slopes[way], sureness[way]);
        }
        double[] allowed = slopeDoubts != null ? slopeDoubts : energy(slopes);
        double[] expected = pinned(prior);
        LeastSquares fit = new LeastSquares(graph, pinned(guess), known);
        for (int pixel = 0; pixel < graph.size; pixel++) {
            fit.tie(pixel, expected[pixel], TIE / (doubts[pixel] * doubts[pixel]));
            for (int way = PixelGraph.RIGHT; way <= PixelGraph.DOWN; way++) {
                int other = graph.links[way][pixel];
                double seen = sureness[way][pixel];
                double trust = 1 / ((allowed[pixel] + allowed[other]) / 2 + LEAST_SLOPE * LEAST_SLOPE);
                // A first outline is only roughly in place, so its slope counts only where the picture shows no edge.
                double slope = (expected[pixel] - expected[other]) / (slopeDoubts == null ? 1 + seen / 25 : 1);
                fit.link(pixel, way, 1, 1, (seen * slopes[way][pixel] + trust * slope) / (seen + trust), seen + trust);
            }
        }
        double[] shares = fit.solve(TOLERANCE, monitor);
        Arrays.setAll(shares, pixel -> Math.max(0, Math.min(1, shares[pixel])));
        return shares;
    }

    private void readSlopes(int way, double[] guess, double[] slopes, double[] sureness) {
        Covariance texture = new Covariance();
        double[] contrast = new double[3];
        double[] filter = new double[3];
        double[] step = new double[3];
        for (int pixel = 0; pixel < graph.size; pixel++) {
            int other = graph.links[way][pixel];
            if (other == pixel || (known[pixel] && known[other])) continue;
            double share = (guess[pixel] + guess[other]) / 2;
            texture.mix(
                    object.grain,
                    share * share * object.roughness[pixel],
                    ground.grain,
                    (1 - share) * (1 - share) * ground.roughness[pixel],
                    GraphColors.ROUNDING / 2);
            for (int c = 0; c < object.color.length; c++) contrast[c] = object.color[c][pixel] - ground.color[c][pixel];
            sureness[pixel] = texture.solve(contrast, filter);
            colors.difference(pixel, other, step);
            slopes[pixel] = sureness[pixel] > 0 ? Vectors.dot(filter, step) / sureness[pixel] : 0;
        }
    }

    /** By pixel, the mean square of the slopes round it, as steep as an edge can be. */
    private double[] energy(double[][] slopes) {
        double[] squares = new double[graph.size];
        for (int way = PixelGraph.RIGHT; way <= PixelGraph.DOWN; way++) {
            for (int pixel = 0; pixel < graph.size; pixel++) {
                double half = Math.min(1, slopes[way][pixel] * slopes[way][pixel]) / 2;
                squares[pixel] += half;
                squares[graph.links[way][pixel]] += half;
            }
        }
        return graph.blurred(squares, 0.5);
    }

    /** The same for the slopes of some shares. */
    double[] energyOf(double[] shares) {
        double[][] slopes = new double[2][graph.size];
        for (int way = PixelGraph.RIGHT; way <= PixelGraph.DOWN; way++) {
            int[] links = graph.links[way];
            Arrays.setAll(slopes[way], pixel -> shares[pixel] - shares[links[pixel]]);
        }
        return energy(slopes);
    }
}
