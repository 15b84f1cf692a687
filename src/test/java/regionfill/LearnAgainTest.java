package regionfill;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static regionfill.testing.TutorialFields.AREA;
import static regionfill.testing.TutorialFields.isGrainy;

import ij.IJ;
import ij.ImagePlus;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Middles;
import regionfill.testing.Threads;
import regionfill.ui.samples.Samples;

/** A second lesson must not undo the tutorial's, which is to leave out the grainy nuclei. */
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

    @Test
    void aHealthyNucleusThatIsDeletedByMistakeBringsFewGrainyOnesBack() {
        Model model = firstLesson();
        List<Region> healthy = search(field(4), model);
        ObjectFill slip =
                deleting(healthy.get(1), Fills.object(pixels(field(4))).example(healthy.get(0)));
        ImagePlus other = field(2);
        List<Region> found = search(other, Model.learn(List.of(slip), model, new Threads(2)));
        long grainy =
                found.stream().filter(region -> isGrainy(other, region.bits())).count();
        assertTrue(grainy <= 5, grainy + " grainy of " + found.size());
        // The slip teaches that a healthy nucleus is wrong, so those like it may go: none or a sixth, by which one it
        // is.
        int before = search(other, model).size();
        assertTrue(found.size() - grainy >= 0.8 * before, found.size() - grainy + " healthy of " + before);
    }
}
