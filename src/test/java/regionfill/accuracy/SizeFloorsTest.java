package regionfill.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.region.BitMask;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;

/** Areas, volumes and counts, which are what users publish. */
class SizeFloorsTest {
    @ParameterizedTest
    @CsvSource({"4, 1, 0, 0.03", "10, 1, 0, 0.03", "40, 1, 0, 0.03", "6, 2, 0, 0.03", "6, 1, 2, 0.07", "9, 1, 3, 0.07"})
    void clickedAndSearchedShapesHaveTheirTrueSize(double radius, double stretch, double spacing, double error) {
        double[] ratios = SizeTables.KnownShapes.of(radius, stretch, spacing, 2).ratios();
        assertEquals(1, ratios[0], error, "clicked");
        assertEquals(1, ratios[1], error, "searched");
        assertEquals(ratios[0], ratios[1], error);
        assertEquals(6, ratios[2]);
    }

    @Test
    void everyDiscOfASmallCropIsRight() {
        double[] discs = Shapes.grid(3, 3, 11, 23, 5);
        for (int i = 0; i < 9; i++) {
            ImagePlus crop =
                    Scenes.image(Shapes.plane(69, 69, 10, i, (x, y) -> Scenes.inDisc(x, y, discs) ? 500 : 300));
            Shapes.assertDiscs(
                    Stored.of(Macros.fill("Object", Shapes.seeds(discs, i), crop)),
                    0.95,
                    Arrays.copyOfRange(discs, 3 * i, 3 * i + 3));
        }
    }

    @Test
    void examplesThatAreDrawnWideAreFollowedAfterLearning() {
        double[] discs = Shapes.grid(3, 3, 30, 50, 11);
        Truth truth = new Truth(
                Shapes.picture(160, 160, 5, (x, y) -> Scenes.inDisc(x, y, discs) ? 200 : 100),
                Shapes.picture(160, 160, 0, (x, y) -> Shapes.discAt(x, y, Shapes.grid(3, 3, 30, 50, 14)) + 1));
        Square square = Square.of(truth, 3);
        List<BitMask> found =
                LearningTables.masks(square.lesson(square.examples()).model(square.learn(square.examples())));
        assertEquals(1, SizeTables.ratio(truth, found), 0.1);
    }

    @Test
    void theCountOfRealNucleiHardlyMovesWhenThePictureIsTurned() {
        assumeTrue(SharedImages.present(), SharedImages.ABSENT);
        int[] counts = SizeTables.counts(
                new Truth(SharedImages.open("dsb_nuclei.tif"), SharedImages.open("dsb_nuclei_mask.tif")));
        assertTrue(SizeTables.spread(counts) <= 0.06, Arrays.toString(counts));
    }

    /** Large cells are seen at a fifth of their size, and their slanting border must not show the network's pixels. */
    @Test
    void cellsThatTouchHaveASmoothBorderAndTheirOwnSureness() {
        double[] nuclei = {100, 100, 28, 200, 150, 28, 340, 120, 28};
        DoubleBinaryOperator pastBorder = (x, y) -> (2 * (x - 150) + y - 125) / Math.sqrt(5);
        ImagePlus image = Shapes.picture(
                420,
                260,
                4,
                (x, y) -> Scenes.inDisc(x, y, 100, 100, 75, 200, 150, 75)
                                && Math.abs(pastBorder.applyAsDouble(x, y)) > 1.5
                        ? 120
                        : 30);
        ImagePlus labels = Shapes.picture(420, 260, 0, (x, y) -> Shapes.discAt(x, y, nuclei) + 1);
        labels.setTitle("nuclei");
        Macros.run(
                "run('Labels to Objects...', 'labels=nuclei layer=nuclei'); run('Object Fill...', 'around=nuclei layer=cells');",
                labels,
                image);
        Stored cells = Stored.of(image, "cells", 1);
        int[] border = IntStream.range(95, 155)
                .map(y -> IntStream.range(0, 420)
                        .filter(x -> cells.numberAt(x, y, 0) == 1)
                        .max()
                        .orElseThrow())
                .toArray();
        assertTrue(
                IntStream.range(1, border.length).allMatch(i -> Math.abs(border[i] - border[i - 1]) <= 2),
                Arrays.toString(border));
        double seen = cells.layer().get(1, 1).provenance.sureness;
        assertTrue(seen > 50 && seen < 100 && cells.layer().get(1, 3).provenance.sureness < 50, "sureness " + seen);
    }
}
