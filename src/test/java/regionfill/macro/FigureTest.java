package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
        List<Chart.Score> scores = Chart.trials(style);
        for (int trial = 0; trial < scores.size(); trial++) {
            Chart.Score score = scores.get(trial);
            // The limit that docs/limits.md states: pure red, in the sharper subpixel text of a JDK's own FreeType.
            boolean knownLimit = style != Chart.Style.GREY
                    && Chart.OLD_COLORS.get(trial / 2).equals(Color.RED)
                    && Files.exists(Path.of(System.getProperty("java.home"), "lib", "libfreetype.so"));
            assertTrue(score.perEdgePixel() <= (knownLimit ? 9 : 3) && score.strays() == 0, score.toString());
        }
    }
}
