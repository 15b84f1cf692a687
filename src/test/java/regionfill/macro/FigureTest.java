package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import regionfill.accuracy.Chart;
import regionfill.color.Rgb;
import regionfill.testing.Macros;
import regionfill.ui.samples.Samples;

/** One click of Soft Fill with everywhere, against the same plot drawn in the new colour. */
@Tag("thorough")
class FigureTest {
    @ParameterizedTest
    @EnumSource(Chart.Style.class)
    void aSeriesIsRecolouredAndTheOthersAreNot(Chart.Style style) {
        assumeTrue(Boolean.parseBoolean(Samples.hasFonts()), "This test needs fonts.");
        for (Chart.Score score : Chart.trials(style)) {
            assertTrue(score.perEdgePixel() <= 3 && score.strays() == 0, score.toString());
        }
    }

    /** Its pixels have fringes of other colours, and few lie on the line from the paper to the ink. */
    @ParameterizedTest
    @EnumSource(Chart.Style.class)
    void aClickOnAWordMeansItsSeries(Chart.Style style) {
        assumeTrue(Boolean.parseBoolean(Samples.hasFonts()), "This test needs fonts.");
        Chart chart = new Chart(style, new Color(0xd62728), new Color(0x7a30c8));
        ColorProcessor before = chart.draw(chart.old());
        ColorProcessor after = chart.draw(chart.wanted());
        ColorProcessor expected = chart.recolor(false).result();
        int[] strong = IntStream.range(0, (style == Chart.Style.IMAGEJ ? 38 : 29) * before.getWidth())
                .filter(i -> before.get(i) != after.get(i) && Rgb.difference(before.get(i), 0xffffff) > 120)
                .toArray();
        for (int part = 1; part <= 3; part++) {
            int seed = strong[strong.length * part / 4];
            String click = "x=" + seed % before.getWidth() + " y=" + seed / before.getWidth();
            ImagePlus result =
                    Macros.fill("Soft", click + " everywhere color=#7a30c8", new ImagePlus("plot", before.duplicate()));
            assertArrayEquals(
                    (int[]) expected.getPixels(), (int[]) result.getProcessor().getPixels(), click);
        }
    }

    @ParameterizedTest
    @CsvSource({"5, 9, 14", "3, 30, 33", "3, 30, 37"})
    void aClickOnThePaleEdgeOfAPatchOrBesideItNeverMeansThePaper(int corner, int side, int line) {
        ColorProcessor figure = new ColorProcessor(44, 37);
        figure.setColor(Color.WHITE);
        figure.fill();
        figure.setColor(Color.RED);
        figure.fillRect(corner, corner, side, side);
        figure.setColor(new Color(0xff8080));
        figure.fillRect(line, corner, 1, side);
        Macros.fill("Soft", "x=" + line + " y=9 everywhere color=blue", new ImagePlus("plot", figure));
        assertArrayEquals(
                new int[] {0x0000ff, 0x8080ff, 0xffffff},
                IntStream.of(9, line, 42).map(x -> figure.get(x, 9) & 0xffffff).toArray());
    }

    @ParameterizedTest
    @CsvSource({"11, 0xffffff, 0x0000ff", "30, 0x0000ff, 0xff0000"})
    void aClickBetweenStrokesMeansThemAndOneOnBarePaperMeansThePaper(int x, int paper, int stroke) {
        ColorProcessor figure = new ColorProcessor(40, 20);
        figure.setColor(Color.WHITE);
        figure.fill();
        figure.setColor(Color.RED);
        figure.fillRect(8, 5, 3, 9);
        figure.fillRect(12, 5, 3, 9);
        Macros.fill("Soft", "x=" + x + " y=9 everywhere color=blue", new ImagePlus("plot", figure));
        assertArrayEquals(
                new int[] {paper, stroke}, new int[] {figure.get(35, 2) & 0xffffff, figure.get(9, 9) & 0xffffff});
    }
}
