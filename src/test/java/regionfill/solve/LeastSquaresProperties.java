package regionfill.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.control.Monitor;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** The multigrid solver against plain sweeps, on ragged graphs. */
class LeastSquaresProperties {
    @Property(tries = 40, seed = "1")
    void itFindsWhatGaussSeidelFinds(@ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = new Grid(100, 90, 1);
        MaskBuilder mask = new MaskBuilder(grid);
        int width = 1 + random.nextInt(40);
        for (int i = random.nextInt(900); i >= 0; i--) {
            if (i == 0 || random.nextInt(6) > 0) mask.add(grid.pixel(50 + i % width, 55 + i / width % 30, 0));
        }
        PixelGraph graph = PixelGraph.of(mask.build());
        double[] values = random.doubles(graph.size, -9, 9).toArray();
        double[] targets = random.doubles(graph.size, -9, 9).toArray();
        double[] scales = random.doubles(graph.size, 0.2, 1).toArray();
        boolean[] known = new boolean[graph.size];
        for (int i = 0; i < graph.size; i++) known[i] = random.nextInt(20) == 0;
        LeastSquares fit = new LeastSquares(graph, values, known);
        for (int i = 0; i < graph.size; i++) {
            fit.tie(i, targets[i], 0.05);
            for (int way = 0; way < 2; way++) fit.link(i, way, scales[i], scales[graph.links[way][i]], way, 2);
        }
        double[] plain = values.clone();
        for (int step = 0; step < 2000 * graph.size; step++) {
            int i = step % graph.size;
            double pull = 0.05 * targets[i];
            double weight = 0.05;
            for (int way = 0; way < 4; way++) {
                int other = graph.links[way][i];
                if (other == i) continue;
                pull += 2 * scales[i] * (scales[other] * plain[other] + (way < 2 ? way : 2 - way));
                weight += 2 * scales[i] * scales[i];
            }
            if (!known[i]) plain[i] = pull / weight;
        }
        assertArrayEquals(plain, fit.solve(1e-7, Monitor.NONE), 1e-4);
    }
}
