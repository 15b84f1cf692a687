package regionfill.segment.click;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

class ClickPredictionTest {
    private static ClickPrediction answer(BiPredicate<Integer, Integer> holdsAngleAndRing) {
        float[] logits = new float[PolarGrid.ANGLES * PolarGrid.RINGS];
        for (int cell = 0; cell < logits.length; cell++) {
            logits[cell] = holdsAngleAndRing.test(cell / PolarGrid.RINGS, cell % PolarGrid.RINGS) ? 3 : -3;
        }
        return new ClickPrediction(0, 0, 1, logits, new BitSet(), new float[2]);
    }

    @Test
    void aGlandRoundACellIsAnIsland() {
        ClickPrediction answer = answer((angle, ring) -> ring < 14 || ring > 18 && ring < 44);
        assertEquals(PolarGrid.radius(44), answer.extent());
        assertEquals(PolarGrid.radius(14), answer.extentWithoutIslands());
    }

    @Test
    void aThinProcessThatWindsPastTheFirstAngleIsNoIsland() {
        ClickPrediction answer =
                answer((angle, ring) -> ring < 14 || ring < 44 && angle == (40 + ring) % PolarGrid.ANGLES);
        assertEquals(PolarGrid.radius(44), answer.extentWithoutIslands());
    }

    @Test
    void whereTheClickIsInNothingAllCounts() {
        assertEquals(
                PolarGrid.radius(44),
                answer((angle, ring) -> ring > 18 && ring < 44).extentWithoutIslands());
    }
}
