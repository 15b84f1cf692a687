package regionfill.segment.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreTest {
    /** Against 10 of 12 examples with a mean IoU of 0.8, and one false object. */
    @ParameterizedTest
    @CsvSource({
        "11, 1, 0.7, true",
        "10, 0, 0.8, true",
        "10, 1, 0.9, true",
        "10, 1, 0.82, false",
        "11, 2, 0.8, false",
        "9, 1, 0.95, false"
    })
    void oneMistakeFewerOrClearlyCloserOutlinesAreBetter(int found, int wrong, double overlap, boolean beats) {
        assertEquals(beats, new Score(12, found, wrong, found * overlap).beats(new Score(12, 10, 1, 8)));
    }

    @ParameterizedTest
    @CsvSource({"20, 20, false", "20, 19, false", "20, 15, true", "8, 8, true", "8, 7, true", "8, 9, false"})
    void learningHasFailedIfItLosesMuchOrStaysPoor(int before, int after, boolean failed) {
        assertEquals(failed, Learning.hasFailed(new Score(20, before, 0, 0), new Score(20, after, 0, 0)));
    }
}
