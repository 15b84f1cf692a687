package regionfill.matte;

import java.util.Arrays;
import regionfill.control.Monitor;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Workers;
import regionfill.solve.LeastSquares;
import regionfill.solve.PixelGraph;

/**
 * Takes the old ground out of an object's edge. A pixel I with the share a is a F + (1 - a) B, so with D = F - B the object's
 * own colour is I + (1 - a) D and the ground's I - a D. D is chosen to make both smooth, as by Levin, Lischinski and Weiss
 * (2008), and the calmer of the two the more so.
 */
final class CleanEdge {
    /** So many pixels beside the edge show how rough each side is. */
    private static final int SAMPLE = 3;

    /** A share this near to 0 or 1 is pure. */
    private static final double PURE = 0.002;

    /** In levels. */
    private static final double TOLERANCE = 0.2;

    private CleanEdge() {}

    /** The picture with the object's own colours, in a box of one plane. */
    static Field colors(Domain plane, Field picture, Format format, Field shares, Box box) {
        BitMask mixed = shares.atLeast(plane, PURE, box).minus(shares.atLeast(plane, 1 - PURE, box));
        if (mixed.isEmpty()) return picture;
        BitMask near = SoftEdge.grown(plane, mixed, SAMPLE).and(box);
        PixelGraph graph = PixelGraph.of(GraphColors.finite(near, picture, format));
        GraphColors colors = new GraphColors(graph, picture, format);
        double[] share = graph.read(shares);
        double[] inEdge = graph.read(Field.of(SoftEdge.grown(plane, mixed, 1)));
        boolean[] apart = new boolean[graph.size];
        for (int pixel = 0; pixel < graph.size; pixel++) apart[pixel] = inEdge[pixel] == 0;
        Monitor helping = plane.quiet().monitor;
        double[][] own = Workers.map(
                        plane, format.channels(), c -> own(graph, colors.channels[c], share, apart, helping))
                .toArray(new double[0][]);
        double[] pixels = graph.read(picture);
        double[] color = new double[own.length];
        for (int pixel = 0; pixel < graph.size; pixel++) {
            if (share[pixel] < PURE || share[pixel] >= 1 - PURE) continue;
            for (int c = 0; c < own.length; c++) color[c] = colors.lowest + colors.level * own[c][pixel];
            pixels[pixel] = format.join(color);
        }
        return graph.over(picture, pixels);
    }

    private static double[] own(PixelGraph graph, double[] levels, double[] share, boolean[] apart, Monitor monitor) {
        double ofObject = 1 / roughness(graph, levels, share, 1);
        double ofGround = 1 / roughness(graph, levels, share, 0);
        LeastSquares fit = new LeastSquares(graph, new double[graph.size], apart);
        for (int pixel = 0; pixel < graph.size; pixel++) {
            for (int way = PixelGraph.RIGHT; way <= PixelGraph.DOWN; way++) {
                int other = graph.links[way][pixel];
                if (apart[pixel] || apart[other]) continue;
                double step = levels[pixel] - levels[other];
                fit.link(pixel, way, 1 - share[pixel], 1 - share[other], -step, ofObject);
                fit.link(pixel, way, share[pixel], share[other], step, ofGround);
            }
        }
        double[] own = fit.solve(TOLERANCE, monitor);
        Arrays.setAll(own, pixel -> levels[pixel] + (1 - share[pixel]) * own[pixel]);
        return own;
    }

    /** The root mean square step between neighbours that both have about one share. */
    private static double roughness(PixelGraph graph, double[] levels, double[] share, double side) {
        double squares = 0;
        int count = 0;
        for (int pixel = 0; pixel < graph.size; pixel++) {
            for (int way = PixelGraph.RIGHT; way <= PixelGraph.DOWN; way++) {
                int other = graph.links[way][pixel];
                if (other == pixel || Math.abs(share[pixel] + share[other] - 2 * side) > 0.02) continue;
                squares += (levels[pixel] - levels[other]) * (levels[pixel] - levels[other]);
                count++;
            }
        }
        return Math.sqrt(squares / Math.max(1, count) + GraphColors.ROUNDING);
    }
}
