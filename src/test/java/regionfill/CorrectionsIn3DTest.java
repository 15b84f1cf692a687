package regionfill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.util.function.IntPredicate;
import net.imglib2.RandomAccessibleInterval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Pieces;
import regionfill.testing.Shapes;

/** A correction in one slice carries to the slices nearby, and does no harm in those that the user does not see. */
class CorrectionsIn3DTest {
    private interface Body {
        boolean has(int x, int y, int z);
    }

    private static final Body BALL = ball(40, 40, 20, 13);

    private RandomAccessibleInterval<?> pixels;

    private static Body ball(int cx, int cy, int cz, double radius) {
        return (x, y, z) -> Math.hypot(Math.hypot(x - cx, y - cy), z - cz) < radius;
    }

    private static Body either(Body one, Body other) {
        return (x, y, z) -> one.has(x, y, z) || other.has(x, y, z);
    }

    private static Body in(Body body, IntPredicate slices) {
        return (x, y, z) -> slices.test(z) && body.has(x, y, z);
    }

    private void draw(Body bright, Body dim) {
        ImagePlus image = Shapes.stack(
                1,
                64,
                1,
                z -> Shapes.plane(
                        100,
                        80,
                        6,
                        z,
                        (x, y) -> bright.has((int) x, (int) y, z) ? 200 : dim.has((int) x, (int) y, z) ? 80 : 40));
        pixels = new Planes(image, 1, 1, 1).stored();
    }

    private BitMask mask(Body body) {
        Grid grid = Raster.gridOf(pixels);
        MaskBuilder mask = new MaskBuilder(grid);
        BitMask.of(grid, grid.bounds(), grid.bounds()).forEachPixel(voxel -> {
            if (body.has(grid.x(voxel), grid.y(voxel), grid.z(voxel))) mask.add(voxel);
        });
        return mask.build();
    }

    private ObjectFill correcting(Body body) {
        return Fills.object(pixels).connectivity(6).correct(Fills.whole(pixels).of(mask(body)));
    }

    @Test
    void aPointInTheMiddleOfABlurredEndEndsTheBodyThere() {
        Body haze = (x, y, z) -> z > 20 && z < 37 && Math.hypot(x - 40, y - 40) < 9;
        draw(BALL, haze);
        BitMask found =
                correcting(either(BALL, haze)).exclude(41, 40, 34).find().bits();
        assertEquals(1, found.overlap(mask(in(either(BALL, haze), z -> z < 34))));
    }

    @Test
    void aPointBesideTheMiddleOfABlurredEndSparesTheBrightSlices() {
        Body haze = (x, y, z) -> z > 20 && z < 37 && Math.hypot(x - 40, y - 40) < 11;
        draw(BALL, haze);
        BitMask found =
                correcting(either(BALL, haze)).exclude(48, 40, 34).find().bits();
        assertFalse(found.contains(48, 40, 35));
        assertTrue(found.shared(mask(BALL)) > 0.99 * mask(BALL).size());
    }

    @ParameterizedTest
    @ValueSource(ints = {33, 35})
    void aPointJustBeyondTheEndAddsACapAndNotWhatLiesBehind(int slice) {
        draw(BALL, ball(40, 40, 45, 30));
        BitMask found = correcting(BALL).include(40, 40, slice).find().bits();
        assertTrue(found.contains(40, 40, 33) && found.contains(40, 40, slice));
        assertTrue(found.overlap(mask(BALL)) > 0.95, found.size() + " voxels");
    }

    @Test
    void aPointInAFurtherBallAddsAllOfIt() {
        Body pair = either(BALL, ball(40, 40, 45, 13));
        draw(pair, pair);
        double overlap = correcting(BALL).include(40, 40, 45).find().bits().overlap(mask(pair));
        assertTrue(overlap > 0.85, "IoU " + overlap);
    }

    @Test
    void aPointInANeighbourTakesItOutOfEverySlice() {
        Body pair = either(BALL, ball(63, 40, 20, 11));
        draw(pair, pair);
        double overlap = correcting(pair).exclude(64, 40, 20).find().bits().overlap(mask(BALL));
        assertTrue(overlap > 0.9, "IoU " + overlap);
    }

    /** The neighbour lies apart at another depth, or is larger and lies beside it, or touches it along z. */
    @ParameterizedTest
    @CsvSource({"70, 45, 11", "76, 24, 18", "40, 44, 13"})
    void aPointInTheMiddleOfANeighbourTakesAllOfItOutAndNothingElse(int x, int z, int radius) {
        Body pair = either(BALL, ball(x, 40, z, radius));
        draw(pair, pair);
        double overlap = correcting(pair).exclude(x, 40, z).find().bits().overlap(mask(BALL));
        assertTrue(overlap > 0.95, "IoU " + overlap);
    }

    @Test
    void aPointInTheMiddleOfAnInnerSliceEndsTheBodyThere() {
        draw(BALL, BALL);
        BitMask found = correcting(BALL).exclude(40, 40, 23).find().bits();
        assertEquals(1, found.overlap(mask(in(BALL, z -> z < 23))));
    }

    @Test
    void aPointBeyondTheEndWhereNothingShowsIsJoinedToTheBody() {
        draw(BALL, BALL);
        BitMask found = correcting(BALL).include(40, 40, 36).find().bits();
        assertEquals(found.size(), Pieces.largest(found).size());
        assertTrue(found.overlap(mask(BALL)) > 0.95, found.size() + " voxels");
    }

    @Test
    void aLossThatCutsTheBodyInTwoNeverDropsTheGreaterPart() {
        Body stalk = (x, y, z) -> z > 20 && z < 42 && Math.hypot(x - 45, y - 40) < 2;
        Body plates =
                (x, y, z) -> z >= 38 && z < 44 && Math.min(Math.hypot(x - 45, y - 40), Math.hypot(x - 62, y - 40)) < 9;
        Body all = either(BALL, either(stalk, plates));
        draw(all, all);
        BitMask found = correcting(all).exclude(44, 40, 40).find().bits();
        assertTrue(found.shared(mask(BALL)) > 0.9 * mask(BALL).size());
    }
}
