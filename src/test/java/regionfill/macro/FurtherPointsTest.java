package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;

/** Points to include that lie in what a click alone would leave to another object. */
class FurtherPointsTest {
    private static BitMask object(String options, ImagePlus image) {
        return Stored.of(Macros.fill("Object", options, image)).mask(1);
    }

    @ParameterizedTest
    @CsvSource({"82, 0.9, 1", "65, 0, 0.35"})
    void aPointTakesAllOfANeighbourOnlyFromWellInsideIt(int pointX, double least, double most) {
        ImagePlus image = Shapes.picture(
                130,
                90,
                3,
                (x, y) -> Scenes.inDisc(x, y, 42, 45, 20) ? 180 : Scenes.inDisc(x, y, 82, 45, 20) ? 110 : 40);
        BitMask found = object("x=42 y=45 include=[" + pointX + " 45]", image);
        BitMask neighbour = Shapes.mask(found.grid, (x, y) -> Scenes.inDisc(x, y, 82, 45, 20));
        double taken = (double) found.shared(neighbour) / neighbour.size();
        assertTrue(taken >= least && taken <= most, "took " + taken);
    }

    @ParameterizedTest
    @CsvSource({"60, true", "60, false", "66, true", "66, false"})
    void aPointOnBareGroundDoesNotWidenACrispDiscAllRound(int pointX, boolean stored) {
        ImagePlus image = Scenes.image(Scenes.discs(120, 100, 42, 50, 15));
        if (stored) object("x=42 y=50", image);
        BitMask found = object((stored ? "object=1" : "x=42 y=50") + " include=[" + pointX + " 50]", image);
        assertTrue(found.contains(pointX, 50, 0));
        assertEquals(List.of(27, 35, 65), List.of(found.bounds().minX, found.bounds().minY, found.bounds().maxY));
    }

    @ParameterizedTest
    @CsvSource({"3, 80, true", "3, 80, false", "30, 60, true", "30, 80, false"})
    void aPointInALikeObjectFurtherOffTakesNoGroundBetween(int noise, int pointX, boolean stored) {
        double[] discs = {28, 30, 11, pointX, 30, 11};
        ImagePlus image = Shapes.picture(240, 60, noise, (x, y) -> Scenes.inDisc(x, y, discs) ? 280 : 200);
        if (stored) object("x=28 y=30", image);
        BitMask found = object((stored ? "object=1" : "x=28 y=30") + " include=[" + pointX + " 30]", image);
        assertTrue(found.overlap(Shapes.mask(found.grid, (x, y) -> Scenes.inDisc(x, y, discs))) > 0.85);
        assertFalse(found.contains((28 + pointX) / 2, 30, 0));
    }

    private static boolean inBall(double x, double y, double z, double middleX, double middleZ) {
        return Math.hypot(Math.hypot(x - middleX, y - 30), z - middleZ) <= 11;
    }

    @ParameterizedTest
    @CsvSource({"80, 80", "60, 60", "80, 42"})
    void aPointInTheSeedsOwnSliceTakesNoGroundOnTheWay(int otherX, int pointX) {
        ImagePlus image = Shapes.stack(
                1,
                32,
                1,
                z -> Shapes.plane(
                        110, 60, 3, z, (x, y) -> inBall(x, y, z, 28, 15) || inBall(x, y, z, otherX, 15) ? 280 : 200));
        BitMask found = object("connectivity=6 x=28 y=30 slice=16 include=[" + pointX + " 30 16]", image);
        assertTrue(found.contains(pointX, 30, 15));
        int[] inBalls = {0};
        found.forEachPixel(voxel -> {
            int x = found.grid.x(voxel);
            int y = found.grid.y(voxel);
            int z = found.grid.z(voxel);
            boolean isBall = inBall(x, y, z, 28, 15) || inBall(x, y, z, otherX, 15);
            if (isBall) inBalls[0]++;
            assertTrue(isBall || Math.hypot(Math.hypot(x - pointX, y - 30), z - 15) < 6, x + " " + y + " " + z);
        });
        assertEquals(pointX == otherX ? 2 * 5575 : 5575, inBalls[0]);
    }

    @Test
    void aClearBodyOfSeveralPartsKeepsItsCornersAndFlatEnds() {
        ImagePlus steps = Shapes.stack(
                1,
                54,
                1,
                z -> Shapes.plane(
                        110,
                        60,
                        2,
                        z,
                        (x, y) -> z % 18 >= 2 && Math.abs(y - 30) <= 9 && Math.abs(x - 25 - z / 18 * 30) <= 9
                                ? 180
                                : 40));
        BitMask found = object("connectivity=6 x=25 y=30 slice=10 include=[55 30 28; 85 30 46]", steps);
        assertEquals(19 * 19 * 16, found.and(new Box(0, 0, 0, 109, 59, 18)).size());
        assertTrue(found.contains(46, 21, 20) && found.contains(64, 39, 35) && found.contains(85, 30, 53));
    }

    @Test
    void aSliceThatIsRuledOutForOnePartStaysInAnother() {
        ImagePlus image = Shapes.stack(
                1,
                40,
                1,
                z -> Shapes.plane(
                        110, 60, 40, z, (x, y) -> inBall(x, y, z, 28, 14) || inBall(x, y, z, 80, 22) ? 250 : 200));
        BitMask found = object("connectivity=6 x=28 y=30 slice=15 include=[80 30 23] exclude=[28 30 22]", image);
        assertTrue(IntStream.rangeClosed(16, 28).allMatch(z -> found.contains(80, 30, z)));
        assertTrue(found.contains(28, 30, 10) && !found.contains(28, 30, 21));
    }
}
