package regionfill.segment.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.region.BitMask;
import regionfill.region.Grid;

class SurveyTest {
    private static final BitMask OBJECT = BitMask.of(new Grid(1, 1, 1), 0);

    /** Objects that are plainly of another kind are no reason for doubt, unless there is little else. */
    @ParameterizedTest
    @CsvSource({
        "27, 21, 18, true",
        "80, 20, 30, false",
        "30, 0, 60, false",
        "2, 0, 20, true",
        "3, 3, 0, false",
        "0, 0, 0, false"
    })
    void manyNearMissesMakeAPictureDoubtful(int sure, int nearMisses, int unlike, boolean doubtful) {
        List<Match> found = new ArrayList<>(Collections.nCopies(sure, new Match(OBJECT, 80)));
        found.addAll(Collections.nCopies(nearMisses, new Match(OBJECT, 35)));
        found.addAll(Collections.nCopies(unlike, new Match(OBJECT, 5)));
        assertEquals(doubtful, Survey.isDoubtful(found));
    }
}
