package regionfill.spread.hill;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.control.Monitor;
import regionfill.pixels.Field;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Neighborhood;

class SlopesProperties {
    @Property(tries = 300, seed = "14")
    void theShortCutsChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        int depth = random.nextInt(3) == 0 ? 2 + random.nextInt(3) : 1;
        Grid grid = new Grid(1 + random.nextInt(140 / depth + 40), 1 + random.nextInt(90), depth);
        double shading = random.nextInt(3) * random.nextDouble() * 12;
        double step = random.nextBoolean() ? 1 : 1e-6;
        double[] heights = new double[grid.width * grid.height * depth];
        Arrays.setAll(
                heights,
                i -> random.nextInt(30) == 0
                        ? Double.NaN
                        : step
                                * Math.rint((shading
                                                        * (Math.sin(i % grid.width / 11.0)
                                                                + Math.sin(i / grid.width % grid.height / 7.0))
                                                + random.nextGaussian())
                                        / step));
        Field terrain = (x, y, z, length, out, at) ->
                System.arraycopy(heights, (z * grid.height + y) * grid.width + x, out, at, length);
        long start = grid.pixel(random.nextInt(grid.width), random.nextInt(grid.height), random.nextInt(depth));
        heights[(grid.z(start) * grid.height + grid.y(start)) * grid.width + grid.x(start)] = random.nextInt(3);
        Domain whole = new Domain(grid, Neighborhood.of(random.nextBoolean(), true), grid.bounds(), Monitor.NONE);
        Domain domain = whole.within(whole.around(start, 20 + random.nextInt(150)));
        double slack = random.nextInt(5) * random.nextInt(4);
        double floor = random.nextBoolean() ? Double.NEGATIVE_INFINITY : -random.nextInt(12);
        Slopes fast = new Slopes(domain, terrain, floor, slack, 1 + random.nextInt(40), 1 + random.nextInt(30));
        PlainSlopes plain = new PlainSlopes(domain, Hill.above(terrain, floor), slack);
        long summit = plain.summit(start);
        assertEquals(summit, fast.summit(start));
        assertEquals(summit, plain.summit(summit));
        for (long from : new long[] {start, summit}) {
            assertSame(plain.descend(from), fast.descend(from));
            assertSame(plain.basin(from), fast.basin(from));
        }
    }

    private static void assertSame(BitMask expected, BitMask found) {
        assertEquals(0, expected.minus(found).size() + found.minus(expected).size());
    }
}
