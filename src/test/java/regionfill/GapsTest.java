package regionfill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import regionfill.control.Monitor;
import regionfill.region.BitMask;
import regionfill.region.Grid;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;

/** A search that misses a disc in some pictures of a time lapse. */
class GapsTest {
    private static final int PICTURES = 6;

    /** The pictures show discs on a ground of 40, and the search has found exactly those of some pictures. */
    private static List<List<Region>> closed(IntFunction<double[]> discs, IntPredicate dark, IntPredicate searched) {
        List<RandomAccessibleInterval<?>> frames = new ArrayList<>();
        List<List<Region>> found = new ArrayList<>();
        for (int time = 0; time < PICTURES; time++) {
            double[] own = discs.apply(time);
            int level = dark.test(time) ? -100 : 180;
            RandomAccessibleInterval<?> frame = ArrayImgs.floats(
                    (float[]) Scenes.draw(120, 80, time, (x, y) -> Scenes.inDisc(x, y, own) ? level : 40)
                            .getPixels(),
                    120,
                    80);
            frames.add(frame);
            WholeFill whole = Fills.whole(frame);
            found.add(IntStream.range(0, searched.test(time) ? own.length / 3 : 0)
                    .mapToObj(i -> whole.of(Shapes.mask(new Grid(120, 80, 1), (x, y) -> Shapes.discAt(x, y, own) == i))
                            .guessed(80))
                    .toList());
        }
        Model model = Fills.object(frames.get(3)).asModel(found.get(3));
        return Movie.withMissed(
                Collections.nCopies(PICTURES, new TreeMap<>()),
                found,
                time -> Fills.object(frames.get(time)),
                model,
                0,
                Monitor.NONE);
    }

    private static List<Integer> counts(List<List<Region>> pictures) {
        return pictures.stream().map(List::size).toList();
    }

    private static double[] moving(int time) {
        return new double[] {40 + 3 * time, 40, 12};
    }

    @Test
    void aDiscIsFollowedBackAcrossAHoleAndOn() {
        List<List<Region>> closed = closed(GapsTest::moving, time -> false, time -> time == 1 || time == 3);
        assertEquals(Collections.nCopies(PICTURES, 1), counts(closed));
        for (int time = 0; time < PICTURES; time++) {
            double[] disc = moving(time);
            Region found = closed.get(time).get(0);
            BitMask truth = Shapes.mask(found.bits().grid, (x, y) -> Scenes.inDisc(x, y, disc));
            assertTrue(found.bits().overlap(truth) > 0.85, "picture " + time);
            assertEquals(80, found.likeness());
        }
    }

    @Test
    void nothingIsMadeUpWhereTheDiscIsAbsent() {
        assertEquals(
                List.of(0, 0, 1, 1, 0, 0),
                counts(closed(time -> time / 2 == 1 ? moving(time) : new double[0], time -> false, time -> true)));
    }

    @Test
    void aDiscOfAnotherKindIsLeftOut() {
        assertEquals(List.of(0, 0, 1, 1, 1, 1), counts(closed(GapsTest::moving, time -> time < 2, time -> time >= 2)));
    }

    @Test
    void oneSightingIsNotEnough() {
        assertEquals(List.of(0, 0, 0, 1, 0, 0), counts(closed(GapsTest::moving, time -> false, time -> time == 3)));
    }

    @Test
    void daughtersAreNotFollowedIntoTheirMother() {
        assertEquals(
                List.of(1, 1, 1, 2, 2, 2),
                counts(closed(
                        time -> time < 3 ? new double[] {60, 40, 14} : new double[] {48, 40, 10, 72, 40, 10},
                        time -> false,
                        time -> true)));
    }
}
