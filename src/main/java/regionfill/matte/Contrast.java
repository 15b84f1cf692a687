package regionfill.matte;

import regionfill.color.Vectors;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.solve.PixelGraph;

/** How the inside of an outline differs from its outside, as a whole. */
final class Contrast {
    /** The two sides are sampled between these distances from the outline. */
    private static final double NEAR = 2;

    private static final double FAR = 8;

    /** An edge parts its sides by so many of their own standard deviations. */
    private static final double EDGE = 2;

    /** The mean of each channel inside, in the picture's own numbers. */
    final double[] inside = new double[3];

    private final double separation;

    private Contrast(Raster picture, BitMask inner, BitMask outer) {
        PixelGraph graph = PixelGraph.of(GraphColors.finite(inner.or(outer), picture, picture.format));
        GraphColors colors = new GraphColors(graph, picture, picture.format);
        double[] sides = graph.read(Field.of(inner));
        double[][] means = new double[2][3];
        double[] counts = new double[2];
        for (double side : sides) counts[(int) side]++;
        for (int c = 0; c < colors.channels.length; c++) {
            for (int i = 0; i < graph.size; i++) {
                means[(int) sides[i]][c] += colors.channels[c][i] / counts[(int) sides[i]];
            }
            inside[c] = colors.lowest + colors.level * means[1][c];
        }
        Covariance spread = new Covariance();
        double[] offset = new double[3];
        for (int i = 0; i < graph.size; i++) {
            for (int c = 0; c < colors.channels.length; c++) {
                offset[c] = colors.channels[c][i] - means[(int) sides[i]][c];
            }
            spread.add(offset);
        }
        separation = counts[0] * counts[1] == 0
                ? 0
                : Math.sqrt(spread.floored(GraphColors.ROUNDING).solve(Vectors.minus(means[1], means[0]), offset));
    }

    static Contrast across(Domain plane, Raster picture, BitMask outline) {
        return new Contrast(
                picture,
                SoftEdge.core(plane, outline, NEAR).minus(Dilation.shrink(plane, outline, Ball.ofRadius(FAR, false))),
                SoftEdge.grown(plane, outline, FAR).minus(SoftEdge.grown(plane, outline, NEAR)));
    }

    boolean isEdge() {
        return separation > EDGE;
    }
}
