package regionfill.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.Fills;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.region.BitMask;
import regionfill.testing.Scenes;

/** Drawn scenes, with floors a little under what the shipped weights reach. */
class AccuracyFloorsTest {
    @ParameterizedTest
    @CsvSource({"disc, 0.94, 0.95", "ellipse, 0.94, 0.95", "square, 0.93, 0.95", "rod, 0.76, 0.85"})
    void clicksAndTheSearch(String name, double leastOverlap, double leastF1) {
        java.awt.Shape shape = Map.of(
                        "disc",
                        DrawnMicrographs.ellipse(1),
                        "ellipse",
                        DrawnMicrographs.ellipse(2),
                        "square",
                        DrawnMicrographs.square(),
                        "rod",
                        DrawnMicrographs.bentRod())
                .get(name);
        LabelledImage scene = DrawnMicrographs.of(shape, 0.25, 7);
        Truth truth = new Truth(Scenes.image(scene.image), Scenes.image(scene.labels));
        double overlap = truth.objects.values().stream()
                .mapToDouble(object -> object.overlap(ObjectTables.afterClicks(truth, object, 1)))
                .average()
                .orElseThrow();
        Square square = Square.of(truth, 3);
        double f1 = square.f1(square.lesson(square.examples()));
        assertTrue(overlap >= leastOverlap && f1 >= leastF1, "IoU " + overlap + ", F1 " + f1);
    }

    /** The nucleus is a faint sliver at the stack's edge, beside a bright wall. */
    @Test
    void whatASliceShowsIsNeverASingleVoxelIn3D() {
        assumeTrue(LabelledSets.present(), LabelledSets.ABSENT);
        Truth ovule = LabelledSets.stack("ovule");
        long size = Fills.object(ovule.pixels, 28, 98, 20)
                .connectivity(6)
                .sliceSpacing(ovule.spacing())
                .find()
                .size();
        assertTrue(size == 0 || size > 100, size + " voxels");
    }

    /** Above and below this nucleus lies a wide haze of its own light. */
    @Test
    void noSliceThatIsOutOfFocusIsWiderThanTheSharpOnes() {
        assumeTrue(LabelledSets.present(), LabelledSets.ABSENT);
        Truth embryo = LabelledSets.stack("embryo");
        long[] middle = embryo.innermost(embryo.objects.get(6));
        BitMask body = Fills.object(embryo.pixels, middle)
                .connectivity(6)
                .sliceSpacing(embryo.spacing())
                .find()
                .bits();
        long sharp = body.planes().get((int) middle[2]).size();
        long widest = body.largestPlane().size();
        assertTrue(widest < 1.1 * sharp, widest + " pixels for " + sharp);
    }

    @Test
    void correctionsInTheFillToolImproveEveryBody() {
        assumeTrue(LabelledSets.present(), LabelledSets.ABSENT);
        Truth embryo = LabelledSets.stack("embryo");
        for (int number : new int[] {5, 8}) {
            BitMask nucleus = embryo.objects.get(number);
            double first = ObjectTables.oneByOne(embryo, nucleus, 1);
            double later = ObjectTables.oneByOne(embryo, nucleus, 4);
            assertTrue(later > first, later + " from " + first);
        }
    }

    /** The point lies just beyond the nucleus's end, where the network alone sees a whole cell. */
    @Test
    void aPointAtTheRimOfABodyDoesNotAddTheCellRoundIt() {
        assumeTrue(LabelledSets.present(), LabelledSets.ABSENT);
        Truth ovule = LabelledSets.stack("ovule");
        ObjectFill fill = Fills.object(ovule.pixels, 58, 95, 23).connectivity(6).sliceSpacing(ovule.spacing());
        long first = fill.find().size();
        long corrected = fill.include(58, 95, 30).find().size();
        assertTrue(corrected < 1.5 * first, corrected + " voxels from " + first);
    }

    @Test
    void aNucleusThatIsAddedInOtherSlicesIsAsAClickWouldHaveIt() {
        assumeTrue(LabelledSets.present(), LabelledSets.ABSENT);
        Truth embryo = LabelledSets.stack("embryo");
        Region first = ObjectTables.object(embryo, new long[] {40, 25, 17}).find();
        BitMask second =
                ObjectTables.object(embryo, new long[] {68, 34, 29}).find().bits();
        Region both = ObjectTables.suited(Fills.object(embryo.pixels), embryo)
                .correct(first)
                .include(68, 34, 29)
                .find();
        assertTrue(both.bits().overlap(first.bits().or(second)) > 0.99);
    }

    /** The tips of spread cells touch their neighbours, which a further look from a tip would take in. */
    @Test
    void clicksOnCellsInPhaseContrast() {
        assumeTrue(LabelledSets.present(), LabelledSets.ABSENT);
        double overlap = LabelledSets.images("phase_cells").stream()
                .flatMapToDouble(truth -> truth.sample(15, 30, 1).stream()
                        .mapToDouble(cell -> cell.overlap(ObjectTables.afterClicks(truth, cell, 1))))
                .average()
                .orElseThrow();
        assertTrue(overlap >= 0.65, "IoU " + overlap);
    }

    @Test
    void cellsRoundTheNucleiOfABloodSmear() {
        double overlap = LongStream.rangeClosed(1, 2)
                .mapToDouble(DrawnSmear::around)
                .average()
                .orElseThrow();
        assertTrue(overlap >= 0.84, "IoU " + overlap);
    }
}
