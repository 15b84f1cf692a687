package regionfill.pixels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.control.Monitor;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Neighborhood;

class SmoothedProperties {
    /** Short and long reaches take different paths, and so do walls and level ground. */
    @Property(tries = 40, seed = "14")
    void itIsAGaussianAlongEachAxisThatLeavesWallsOut(@ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = new Grid(1 + random.nextInt(150), 1 + random.nextInt(150), 1 + random.nextInt(3));
        double sigma = random.nextBoolean() ? 0.3 + 3 * random.nextDouble() : 4 + 25 * random.nextDouble();
        int rarity = random.nextBoolean() ? 40 : 40_000;
        int levelRows = random.nextInt(grid.height);
        double[] values = new double[grid.width * grid.height * grid.depth];
        Arrays.setAll(
                values,
                i -> random.nextInt(rarity) == 0 ? Double.NaN : i / grid.width < levelRows ? 7 : random.nextInt(256));
        Field source = (x, y, z, length, out, at) ->
                System.arraycopy(values, (z * grid.height + y) * grid.width + x, out, at, length);
        Smoothed fast =
                new Smoothed(new Domain(grid, Neighborhood.SIX, grid.bounds(), Monitor.NONE), source, sigma, 3 * sigma);
        double[] found = new double[values.length];
        for (int row = 0; row < grid.height * grid.depth; row++) {
            fast.read(0, row % grid.height, row / grid.height, grid.width, found, row * grid.width);
        }
        double[] plain = along(along(values, 1, grid.width, sigma), grid.width, grid.height, sigma);
        assertArrayEquals(along(plain, grid.width * grid.height, grid.depth, sigma), found, 1e-7);
    }

    private static double[] along(double[] values, int stride, int length, double sigma) {
        int reach = (int) Math.ceil(3 * sigma);
        double[] means = new double[values.length];
        for (int at = 0; at < values.length; at++) {
            int place = at / stride % length;
            double sum = 0;
            double seen = 0;
            for (int i = Math.max(-reach, -place); i <= Math.min(reach, length - 1 - place); i++) {
                if (Double.isNaN(values[at + i * stride])) continue;
                double weight = Math.exp(-0.5 * i * i / (sigma * sigma));
                sum += weight * values[at + i * stride];
                seen += weight;
            }
            means[at] = Double.isNaN(values[at]) ? Double.NaN : sum / seen;
        }
        return means;
    }
}
