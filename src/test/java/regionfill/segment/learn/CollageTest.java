package regionfill.segment.learn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import regionfill.network.SearchNetwork;
import regionfill.testing.Shapes;

/** A collage is learned from as if a person had outlined it, so its labels must be true of its pixels. */
class CollageTest {
    private static final int SIDE = 160;
    private static final double[] DISCS = Shapes.grid(2, 2, 50, 60, 11);
    private static final int DRAWS = 20;

    /** Objects 10 above a ground that rises to the right. */
    private static Drawing drawing(int firstKnown, IntBinaryOperator label) {
        int[] labels = IntStream.range(0, SIDE * SIDE)
                .map(i -> label.applyAsInt(i % SIDE, i / SIDE))
                .toArray();
        float[] levels = new float[labels.length];
        for (int i = 0; i < labels.length; i++) levels[i] = ground(i) + (labels[i] > 0 ? 10 : 0);
        float[] weights = new float[labels.length];
        Arrays.fill(weights, 0.15f);
        return new Drawing(SIDE, new float[][] {levels}, labels, firstKnown, weights);
    }

    private static float ground(int pixel) {
        return 0.1f * (pixel % SIDE);
    }

    private static Drawing discs(int firstKnown) {
        return drawing(firstKnown, (x, y) -> Shapes.discAt(x, y, DISCS) + 1);
    }

    @Test
    void copiesAreLabelledWhereTheyShowAndHideNoObject() {
        Drawing source = discs(1);
        for (int seed = 0; seed < DRAWS; seed++) {
            Drawing collage = Collage.of(source, new Random(seed));
            assertTrue(Arrays.stream(collage.labels).anyMatch(label -> label > 4));
            for (int i = 0; i < collage.labels.length; i++) {
                assertEquals(collage.labels[i] > 0, collage.colors[0][i] - ground(i) > 4.5, "pixel " + i);
                if (collage.labels[i] > 4) assertEquals(1, collage.weights[i]);
                if (source.labels[i] > 0) {
                    assertEquals(source.labels[i], collage.labels[i]);
                    assertEquals(source.colors[0][i], collage.colors[0][i]);
                }
            }
        }
        assertArrayEquals(discs(1).colors, source.colors);
        assertArrayEquals(discs(1).labels, source.labels);
    }

    @Test
    void copiesTouchTheirNeighbours() {
        long withSeams = IntStream.range(0, DRAWS)
                .mapToObj(seed -> Targets.of(Collage.of(discs(1), new Random(seed)).labels, SIDE, SIDE)
                        .channels[SearchNetwork.SEAM])
                .filter(seams -> IntStream.range(0, seams.length).anyMatch(i -> seams[i] > 0))
                .count();
        assertTrue(withSeams >= DRAWS - 2, withSeams + " collages");
    }

    @Test
    void neitherGuessesNorCutObjectsAreCopied() {
        for (Drawing source : new Drawing[] {discs(5), drawing(1, (x, y) -> Math.hypot(x - 5, y - 80) < 11 ? 1 : 0)}) {
            assertArrayEquals(source.labels, Collage.of(source, new Random(1)).labels);
        }
    }
}
