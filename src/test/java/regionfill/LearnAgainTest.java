package regionfill;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static regionfill.testing.TutorialFields.AREA;
import static regionfill.testing.TutorialFields.isGrainy;

import ij.IJ;
import ij.ImagePlus;
import java.util.List;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Middles;
import regionfill.testing.Threads;
import regionfill.ui.samples.Samples;

/** A second lesson must not undo the tutorial's, which is to leave out the grainy nuclei. */
@Tag("slow")
class LearnAgainTest {
    private final ImagePlus first = Samples.tutorialFolder();

    private ImagePlus field(int number) {
        return IJ.openImage(first.getOriginalFileInfo().directory + "/field" + number + ".tif");
    }

    private static RandomAccessibleInterval<?> pixels(ImagePlus field) {
        return ArrayImgs.unsignedShorts(
                (short[]) field.getProcessor().getPixels(), field.getWidth(), field.getHeight());
    }

    private static ObjectFill deleting(Region guess, ObjectFill lesson) {
        long middle = Middles.of(guess.bits());
        return lesson.avoid(guess.bits().grid.x(middle), guess.bits().grid.y(middle));
    }

    private static List<Region> search(ImagePlus field, Model model) {
        return Fills.object(pixels(field)).model(model).similar().findEach();
    }

    private Model firstLesson() {
        List<Region> found = Fills.object(pixels(first), 241, 178)
                .seed(53, 265)
                .seed(96, 154)
                .similar()
                .findEach();
        Box box = new Box(AREA.x, AREA.y, 0, AREA.x + AREA.width, AREA.y + AREA.height, 0);
        BitMask area = BitMask.of(found.get(0).bits().grid, box, box);
        ObjectFill lesson =
                Fills.object(pixels(first)).vouchFor(Fills.whole(pixels(first)).of(area));
        for (Region guess : found) {
            if (guess.bits().shared(area) == 0) continue;
            if (isGrainy(first, guess.bits())) deleting(guess, lesson);
            else lesson.example(guess);
        }
        return Model.learn(List.of(lesson), null, new Threads(2));
    }

    private long count(List<Region> found, boolean grainy) {
        ImagePlus field = field(2);
        return found.stream()
                .filter(region -> isGrainy(field, region.bits()) == grainy)
                .count();
    }

    /** The second lesson says nothing of grainy nuclei, so a model that had forgotten the first would take them, as a new one does. */
    @Test
    void aSecondLessonKeepsWhatTheFirstTaught() {
        Model model = firstLesson();
        List<Region> healthy = search(field(4), model);
        ObjectFill lesson =
                Fills.object(pixels(field(4))).example(healthy.get(0)).example(healthy.get(1));
        List<Region> before = search(field(2), model);
        List<Region> after = search(field(2), Model.learn(List.of(lesson), model, new Threads(2)));
        List<Region> afresh = search(field(2), Model.learn(List.of(lesson), null, new Threads(2)));
        String counts = Stream.of(before, after, afresh)
                .map(found -> count(found, false) + " healthy and " + count(found, true) + " grainy")
                .toList()
                .toString();

        assertTrue(count(after, false) >= 0.95 * count(before, false), counts);
        assertTrue(count(afresh, true) >= 8 && 3 * count(after, true) <= count(afresh, true), counts);
    }
}
