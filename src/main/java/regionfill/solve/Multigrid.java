package regionfill.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A symmetric matrix that couples neighbouring pixels, with a rough inverse: a V-cycle over ever larger blocks of pixels. */
final class Multigrid {
    /** Blocks that are flat are stiffer than the slopes that they stand for, so their correction is enlarged. */
    private static final double OVERCORRECTION = 1.6;

    /** This share of the diagonal is added, so that a piece which nothing ties down has a solution too. */
    private static final double RIDGE = 1e-12;

    final double[] diagonal;
    private final PixelGraph graph;

    /** By pixel, the negated entry for its neighbour to the right and below; and then the same for the other two. */
    private final double[][] couplings;

    /** The pixels that have a row. */
    private int[] unknown = {};

    private double[] inverse = {};
    private @Nullable Multigrid coarse;
    private double[] coarsePulls = {};
    private double[] coarseChange = {};

    Multigrid(PixelGraph graph) {
        this.graph = graph;
        diagonal = new double[graph.size];
        couplings = new double[4][graph.size];
    }

    void couple(int pixel, int step, double weight) {
        couplings[step][pixel] += weight;
        couplings[step + 2][graph.links[step][pixel]] += weight;
    }

    /** Call it once, when the entries are complete. */
    void prepare() {
        unknown = IntStream.range(0, graph.size)
                .filter(pixel -> diagonal[pixel] > 0)
                .toArray();
        inverse = new double[graph.size];
        for (int pixel : unknown) {
            diagonal[pixel] *= 1 + RIDGE;
            inverse[pixel] = 1 / diagonal[pixel];
        }
        if (unknown.length <= 1) return;
        Multigrid blocks = new Multigrid(graph.coarser());
        int[] parents = graph.parents();
        for (int pixel : unknown) {
            blocks.diagonal[parents[pixel]] += diagonal[pixel];
            for (int step = PixelGraph.RIGHT; step <= PixelGraph.DOWN; step++) {
                if (parents[graph.links[step][pixel]] == parents[pixel]) {
                    blocks.diagonal[parents[pixel]] -= 2 * couplings[step][pixel];
                } else {
                    blocks.couple(parents[pixel], step, couplings[step][pixel]);
                }
            }
        }
        blocks.prepare();
        coarse = blocks;
        coarsePulls = new double[blocks.graph.size];
        coarseChange = new double[blocks.graph.size];
    }

    private double onward(double[] values, int pixel) {
        return couplings[PixelGraph.RIGHT][pixel] * values[graph.links[PixelGraph.RIGHT][pixel]]
                + couplings[PixelGraph.DOWN][pixel] * values[graph.links[PixelGraph.DOWN][pixel]];
    }

    private double backward(double[] values, int pixel) {
        return couplings[PixelGraph.UP][pixel] * values[graph.links[PixelGraph.UP][pixel]]
                + couplings[PixelGraph.LEFT][pixel] * values[graph.links[PixelGraph.LEFT][pixel]];
    }

    void multiply(double[] values, double[] product) {
        for (int pixel : unknown) {
            product[pixel] = diagonal[pixel] * values[pixel] - onward(values, pixel) - backward(values, pixel);
        }
    }

    /** A Gauss-Seidel sweep down, the blocks' correction of what that leaves, and a sweep back up. */
    void cycle(double[] pulls, double[] change) {
        sweepDown(pulls, change);
        if (coarse != null) {
            restrict(change);
            coarse.cycle(coarsePulls, coarseChange);
            prolong(change);
        }
        sweepUp(pulls, change);
    }

    private void sweepDown(double[] pulls, double[] change) {
        for (int pixel : unknown) change[pixel] = (pulls[pixel] + backward(change, pixel)) * inverse[pixel];
    }

    /** After a sweep down from zero, all that is left is the pull of the pixels that came later. */
    private void restrict(double[] change) {
        int[] parents = graph.parents();
        Arrays.fill(coarsePulls, 0);
        for (int pixel : unknown) coarsePulls[parents[pixel]] += onward(change, pixel);
    }

    private void prolong(double[] change) {
        int[] parents = graph.parents();
        for (int pixel : unknown) change[pixel] += OVERCORRECTION * coarseChange[parents[pixel]];
    }

    private void sweepUp(double[] pulls, double[] change) {
        for (int i = unknown.length - 1; i >= 0; i--) {
            int pixel = unknown[i];
            change[pixel] = (pulls[pixel] + backward(change, pixel) + onward(change, pixel)) * inverse[pixel];
        }
    }
}
