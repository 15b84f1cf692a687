package regionfill;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import regionfill.region.Grid;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Threads;

/** A second lesson must not undo the first, which was to take the smooth discs and leave the grainy ones. */
class LearnAgainTest {
    private static final int SIDE = 230;
    private static final double[] DISCS = Shapes.grid(6, 6, 25, 36, 12);

    /** Every second disc may be grainy. */
    private static RandomAccessibleInterval<?> field(long seed, boolean withGrainy) {
        Random random = new Random(seed);
        return ArrayImgs.floats(
                (float[]) Shapes.plane(SIDE, SIDE, 4, seed, (x, y) -> {
                            int disc = Shapes.discAt(x, y, DISCS);
                            if (disc < 0 || (disc % 2 == 1 && !withGrainy)) return 40;
                            return 160 + (disc % 2 == 1 ? 70 * random.nextGaussian() : 0);
                        })
                        .getPixels(),
                SIDE,
                SIDE);
    }

    private static ObjectFill lesson(RandomAccessibleInterval<?> field, int discs) {
        ObjectFill lesson = Fills.object(field);
        IntStream.range(0, discs)
                .filter(i -> i % 2 == 0)
                .forEach(i -> lesson.example(Fills.whole(field)
                        .of(Shapes.mask(
                                new Grid(SIDE, SIDE, 1),
                                (x, y) -> Scenes.inDisc(x, y, DISCS[3 * i], DISCS[3 * i + 1], 12)))));
        return lesson;
    }

    @Test
    void aSlipInASmallSecondLessonLeavesTheFirst() {
        RandomAccessibleInterval<?> first = field(1, true);
        Model model = Model.learn(
                List.of(lesson(first, 36).vouchFor(Fills.whole(first).find())), null, new Threads(2));
        ObjectFill slip = lesson(field(2, false), 1).avoid((long) DISCS[6], (long) DISCS[7]);
        List<Integer> found = Fills.object(field(3, true))
                .model(Model.learn(List.of(slip), model, new Threads(2)))
                .similar()
                .findEach()
                .stream()
                .map(region ->
                        Shapes.discAt(region.bits().centroid()[0], region.bits().centroid()[1], DISCS))
                .toList();
        assertTrue(found.size() >= 17 && found.stream().allMatch(disc -> disc % 2 == 0), found.toString());
    }
}
