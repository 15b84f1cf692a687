package regionfill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.region.Grid;

/** Sharing out pixels, against a search of every pair. */
class PartitionProperties {
    @Property(tries = 60, seed = "5")
    void grownRegionsKeepTheirPixelsAndShareTheRestByNearness(@ForAll long seed) {
        Random random = new Random(seed);
        FinalInterval image = new FinalInterval(90, 30);
        List<Region> found = IntStream.range(0, 6)
                .mapToObj(i -> Fills.shape(
                                image, Shape.ellipse(8 + 14 * i, 5 + random.nextInt(20), 1 + random.nextInt(6), 4))
                        .find())
                .toList();
        double reach = 1 + 8 * random.nextDouble();
        List<Region> grown = found.stream().map(region -> region.grow(reach)).toList();
        List<Region> parts = Partition.fairly(found, grown);
        Grid grid = found.get(0).bits().grid;
        assertEquals(Region.union(grown).size(), Region.union(parts).size());
        assertEquals(
                Region.union(grown).size(),
                parts.stream().mapToLong(Region::size).sum());
        for (int i = 0; i < parts.size(); i++) {
            Region own = found.get(i);
            assertTrue(own.bits().minus(parts.get(i).bits()).isEmpty());
            parts.get(i)
                    .bits()
                    .forEachPixel(pixel ->
                            assertEquals(distance(grid, pixel, Region.union(found)), distance(grid, pixel, own), 0.5));
        }
    }

    private static double distance(Grid grid, long pixel, Region region) {
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        region.bits().forEachPixel(other -> distances.accept(grid.distance(pixel, other)));
        return distances.getMin();
    }
}
