package regionfill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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
class GapClosingTest {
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
        List<List<Region>> closed = closed(GapClosingTest::moving, time -> false, time -> time == 1 || time == 3);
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
        assertEquals(
                List.of(0, 0, 1, 1, 1, 1), counts(closed(GapClosingTest::moving, time -> time < 2, time -> time >= 2)));
    }

    /** A mother and her bud, which the search has found in all pictures but the first. */
    private static final class Budding {
        static final Grid GRID = new Grid(120, 80, 1);
        static final BitMask MOTHER = Shapes.mask(GRID, (x, y) -> Scenes.inDisc(x, y, 50, 40, 16));
        static final BitMask BUD = Shapes.mask(GRID, (x, y) -> Scenes.inDisc(x, y, 75, 40, 7));
        static final BitMask BOTH = MOTHER.or(BUD).or(Shapes.mask(GRID, (x, y) -> Scenes.inDisc(x, y, 67, 40, 3)));

        static RandomAccessibleInterval<?> frame(boolean withBud) {
            BitMask bright = withBud ? MOTHER.or(BUD) : MOTHER;
            return ArrayImgs.floats(
                    (float[]) Scenes.draw(120, 80, 1, (x, y) -> bright.contains((int) x, (int) y, 0) ? 180 : 40)
                            .getPixels(),
                    120,
                    80);
        }

        static Region found(BitMask mask, double likeness) {
            return Fills.whole(frame(true)).of(mask).guessed(likeness);
        }

        static List<BitMask> first(boolean withBud, List<Region> searched, Map<Integer, Region> known) {
            List<Region> later = List.of(found(MOTHER, 80), found(BUD, 80));
            return Region.masks(Movie.withMissed(
                            List.of(new TreeMap<>(known), new TreeMap<>(), new TreeMap<>()),
                            List.of(searched, later, later),
                            time -> Fills.object(frame(time > 0 || withBud)),
                            Fills.object(frame(true)).asModel(later),
                            0,
                            Monitor.NONE)
                    .get(0));
        }

        static void assertBoth(List<BitMask> masks) {
            assertEquals(2, masks.size());
            assertTrue(masks.get(0).overlap(MOTHER) > 0.9 && masks.get(1).overlap(BUD) > 0.8);
            assertEquals(0, masks.get(0).shared(masks.get(1)));
        }
    }

    @Test
    void aMotherGivesUpTheBudThatWasTakenForAPartOfHer() {
        Budding.assertBoth(Budding.first(true, List.of(Budding.found(Budding.BOTH, 80)), Map.of()));
    }

    @Test
    void anUnsureScrapGivesWayToTheWholeBud() {
        BitMask scrap = Shapes.mask(Budding.GRID, (x, y) -> Scenes.inDisc(x, y, 75, 40, 4.5));
        Budding.assertBoth(
                Budding.first(true, List.of(Budding.found(Budding.MOTHER, 80), Budding.found(scrap, 20)), Map.of()));
    }

    @Test
    void noBudIsCutFromAMotherWhoHasNone() {
        List<BitMask> masks = Budding.first(false, List.of(Budding.found(Budding.BOTH, 80)), Map.of());
        assertEquals(
                List.of(Budding.BOTH.size()), masks.stream().map(BitMask::size).toList());
    }

    @Test
    void anObjectThatWasThereBeforeTheSearchGivesUpNothing() {
        assertEquals(List.of(), Budding.first(true, List.of(), Map.of(1, Budding.found(Budding.BOTH, 20))));
    }

    @Test
    void oneSightingIsNotEnough() {
        assertEquals(
                List.of(0, 0, 0, 1, 0, 0), counts(closed(GapClosingTest::moving, time -> false, time -> time == 3)));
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
