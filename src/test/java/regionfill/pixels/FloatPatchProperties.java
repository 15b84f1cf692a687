package regionfill.pixels;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.testing.Threads;

/** The filters of a patch, and a field's threshold on several threads, against plain loops. */
class FloatPatchProperties {
    private static final Grid GRID = new Grid(150, 140, 2);

    private static Box anyBox(Random random, int depth) {
        int x = random.nextInt(140);
        int y = random.nextInt(130);
        return new Box(x, y, 0, x + random.nextInt(150 - x), y + random.nextInt(140 - y), depth - 1);
    }

    private static Field noise(long seed) {
        double[] values = new Random(seed).doubles(150 * 140 * 2).toArray();
        return (x, y, z, length, out, at) -> System.arraycopy(values, (z * 140 + y) * 150 + x, out, at, length);
    }

    @Property(tries = 20, seed = "1")
    void blurAndErosionRepeatTheEdge(@ForAll long seed) {
        FloatPatch patch = FloatPatch.of(noise(seed), anyBox(new Random(seed), 1));
        FloatPatch blurred = patch.blurred(1.2);
        FloatPatch eroded = patch.eroded(3);
        for (int at = 0; at < patch.values.length; at++) {
            double sum = 0;
            double weights = 0;
            double least = 1;
            for (int dy = -3; dy <= 3; dy++) {
                for (int dx = -3; dx <= 3; dx++) {
                    double value = patch.nearest(at % patch.width + dx, at / patch.width + dy);
                    double weight = Math.exp(-(dx * dx + dy * dy) / (2 * 1.2 * 1.2));
                    sum += weight * value;
                    weights += weight;
                    least = Math.min(least, value);
                }
            }
            assertEquals(sum / weights, blurred.values[at], 1e-5);
            assertEquals(least, eroded.values[at]);
        }
    }

    @Property(tries = 10, seed = "1")
    void aTopHatIsWhatAnOpeningTakesAway(@ForAll long seed) {
        FloatPatch patch = FloatPatch.of(noise(seed), anyBox(new Random(seed), 1));
        FloatPatch eroded = patch.eroded(2);
        FloatPatch ridges = patch.topHat(2);
        for (int at = 0; at < patch.values.length; at++) {
            double opened = 0;
            for (int i = 0; i < 25; i++) {
                opened = Math.max(opened, eroded.nearest(at % patch.width + i % 5 - 2, at / patch.width + i / 5 - 2));
            }
            assertEquals(patch.values[at] - opened, ridges.values[at], 1e-6);
        }
    }

    @Property(tries = 40, seed = "1")
    void aThresholdOfAWholeBoxIsThatOfEachPixel(@ForAll long seed) {
        Box box = anyBox(new Random(seed), 2);
        Field field = noise(seed);
        double least = new Probe(GRID, field).at(GRID.pixel(box.minX, box.minY, 0));
        BitMask fast = field.atLeast(Domain.of(GRID, new Threads(3)), least, box);
        assertEquals(1, fast.overlap(BitMask.of(GRID, field.where(GRID, value -> value >= least), box)));
    }
}
