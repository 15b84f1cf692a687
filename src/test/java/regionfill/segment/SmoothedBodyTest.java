package regionfill.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.control.Monitor;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;

/** Trimming must take off what noise has added to a body, and no more: volumes are measured from it. */
class SmoothedBodyTest {
    private static final int SIDE = 60;
    private static final int SPACING = 2;
    private static final Grid GRID = new Grid(SIDE, SIDE, SIDE / SPACING);

    private static double distance(int index) {
        return Math.hypot(
                Math.hypot(index % SIDE - 30, index / SIDE % SIDE - 30), SPACING * (index / (SIDE * SIDE)) - 30);
    }

    private static BitMask ball(double radius) {
        return BitMask.of(
                GRID,
                IntStream.range(0, SIDE * SIDE * GRID.depth)
                        .filter(i -> distance(i) <= radius)
                        .mapToLong(i -> GRID.pixel(i % SIDE, i / SIDE % SIDE, i / (SIDE * SIDE)))
                        .toArray());
    }

    /** In a picture of a ball that is 40 above its ground. */
    private static BitMask trimmed(BitMask rough, double radius, double noise) {
        Random random = new Random(1);
        float[] levels = new float[SIDE * SIDE * GRID.depth];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (float) ((distance(i) <= radius ? 140 : 100) + noise * random.nextGaussian());
        }
        Picture picture = Picture.of(Raster.of(ArrayImgs.floats(levels, SIDE, SIDE, GRID.depth)));
        return SmoothedBody.trimmed(Domain.of(GRID, Monitor.NONE), picture, rough, SPACING);
    }

    @ParameterizedTest
    @CsvSource({"4, 2", "7, 2", "14, 2", "7, 20", "14, 20"})
    void aTrueBodyKeepsItsVolume(double radius, double noise) {
        BitMask ball = ball(radius);
        assertEquals(1, (double) trimmed(ball, radius, noise).size() / (double) ball.size(), 0.03);
    }

    @Test
    void aSkinOfGroundIsThinned() {
        BitMask ball = ball(12);
        BitMask rough = ball(13.5);
        BitMask trimmed = trimmed(rough, 12, 20);
        assertEquals(ball.size(), trimmed.shared(ball));
        assertTrue(trimmed.overlap(ball) > rough.overlap(ball) + 0.08, "IoU " + trimmed.overlap(ball));
    }

    @Test
    void aSingleVoxelStays() {
        assertEquals(1, trimmed(ball(0), 0, 20).size());
    }
}
