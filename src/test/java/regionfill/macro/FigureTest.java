package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import regionfill.accuracy.Chart;
import regionfill.ui.samples.Samples;

/** One click of Soft Fill with everywhere, against the same plot drawn in the new colour. */
class FigureTest {
    @ParameterizedTest
    @EnumSource(Chart.Style.class)
    void aSeriesIsRecolouredAndTheOthersAreNot(Chart.Style style) {
        assumeTrue(Boolean.parseBoolean(Samples.hasFonts()), "This test needs fonts.");
        for (Chart.Score score : Chart.trials(style)) {
            assertTrue(score.perEdgePixel() <= 3 && score.strays() == 0, score.toString());
        }
    }
}
