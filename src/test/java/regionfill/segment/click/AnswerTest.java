package regionfill.segment.click;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

class AnswerTest {
    private static Answer answer(BiPredicate<Integer, Integer> holdsAngleAndRing) {
        float[] logits = new float[Polar.ANGLES * Polar.RINGS];
        for (int cell = 0; cell < logits.length; cell++) {
            logits[cell] = holdsAngleAndRing.test(cell / Polar.RINGS, cell % Polar.RINGS) ? 3 : -3;
        }
        return new Answer(0, 0, 1, logits, new BitSet(), new float[2]);
    }

    @Test
    void aGlandRoundACellIsAnIsland() {
        Answer answer = answer((angle, ring) -> ring < 14 || ring > 18 && ring < 44);
        assertEquals(Polar.radius(44), answer.extent());
        assertEquals(Polar.radius(14), answer.extentWithoutIslands());
    }

    @Test
    void aThinProcessThatWindsPastTheFirstAngleIsNoIsland() {
        Answer answer = answer((angle, ring) -> ring < 14 || ring < 44 && angle == (40 + ring) % Polar.ANGLES);
        assertEquals(Polar.radius(44), answer.extentWithoutIslands());
    }

    @Test
    void whereTheClickIsInNothingAllCounts() {
        assertEquals(
                Polar.radius(44),
                answer((angle, ring) -> ring > 18 && ring < 44).extentWithoutIslands());
    }
}
