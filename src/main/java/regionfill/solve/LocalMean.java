package regionfill.solve;

import java.util.Arrays;
import regionfill.control.Monitor;

/** The local mean of some known pixels, carried on into all the others of a graph. It is worked out on blocks of 4 x 4. */
public final class LocalMean {
    private static final double TOLERANCE = 0.01;

    private final PixelGraph blocks;
    private final int[] blockOf;
    private final boolean[] known;
    private final double[] counts;
    private final Monitor monitor;

    public LocalMean(PixelGraph graph, boolean[] known, Monitor monitor) {
        this.known = known;
        this.monitor = monitor;
        blocks = graph.coarser().coarser();
        int[] halves = graph.parents();
        int[] quarters = graph.coarser().parents();
        blockOf = new int[graph.size];
        counts = new double[blocks.size];
        for (int pixel = 0; pixel < graph.size; pixel++) {
            blockOf[pixel] = quarters[halves[pixel]];
            if (known[pixel]) counts[blockOf[pixel]]++;
        }
    }

    /** The means. Where all pixels are known, they are taken over about the reach. */
    public double[] of(double[] values, double reach) {
        double[] means = new double[blocks.size];
        for (int pixel = 0; pixel < values.length; pixel++) {
            if (known[pixel]) means[blockOf[pixel]] += values[pixel];
        }
        double overall =
                Arrays.stream(means).sum() / Math.max(1, Arrays.stream(counts).sum());
        Arrays.setAll(means, block -> counts[block] > 0 ? means[block] / counts[block] : overall);
        LeastSquares fit = new LeastSquares(blocks, means, new boolean[blocks.size]);
        fit.smooth(reach * reach);
        double spread = 0;
        for (int block = 0; block < blocks.size; block++) {
            fit.tie(block, means[block], counts[block]);
            spread += Math.abs(means[block] - overall) / blocks.size;
        }
        double[] smooth = fit.solve(TOLERANCE * (spread + Math.ulp((float) overall)), monitor);
        double[] result = new double[values.length];
        Arrays.setAll(result, pixel -> smooth[blockOf[pixel]]);
        return result;
    }
}
