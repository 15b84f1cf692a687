package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;

/** Examples meet a picture whose objects are of another size, with no pixel size to say so. */
class OtherSizeTest {
    private static final Field PACKED = new Field(1.9, 40);
    private static final Field LOOSE = new Field(3, 12);

    /** Sixteen discs, so many radii from middle to middle. */
    private record Field(double step, double noise) {
        double[] discs(double zoom) {
            return Shapes.grid(4, 4, 28 * zoom, step * 14 * zoom, 14 * zoom);
        }

        ImageProcessor plane(double zoom, int seed) {
            int side = (int) ((4 + 3 * step) * 14 * zoom);
            double[] discs = discs(zoom);
            return Shapes.plane(side, side, noise, seed, (x, y) -> Scenes.inDisc(x, y, discs) ? 260 : 200);
        }

        ImagePlus other(double zoom) {
            return new ImagePlus("other", plane(zoom, 2));
        }

        ImagePlus teacher() {
            return Macros.fill(
                    "Object",
                    Shapes.seeds(discs(1), IntStream.range(0, 12).toArray()),
                    new ImagePlus("teacher", plane(1, 1)));
        }
    }

    private static String search(String more, ImagePlus teacher, ImagePlus image) {
        return Macros.run(Macros.call("Object Fill...", "similar like=teacher" + more), teacher, image)
                .printed();
    }

    private static void assertAllowedFor(Field field, double zoom, String word) {
        ImagePlus image = field.other(zoom);
        String log = search("", field.teacher(), image);
        assertTrue(log.contains(word + " as wide as the examples, and the search allows for that"), log);
        Shapes.assertDiscs(Stored.of(image), 0.7, field.discs(zoom));
    }

    @Test
    void largerObjects() {
        assertAllowedFor(PACKED, 3, "twice");
    }

    @Test
    void smallerObjects() {
        assertAllowedFor(LOOSE, 0.3, "half");
    }

    @Test
    void withPixelSizesTheSearchOnlySaysSo() {
        ImagePlus teacher = PACKED.teacher();
        ImagePlus image = PACKED.other(3);
        teacher.getCalibration().setUnit("um");
        image.getCalibration().setUnit("um");
        String log = search("", teacher, image);
        assertTrue(log.contains("twice as wide as the examples, and many may be missed"), log);
    }

    @Test
    void objectsOfAboutTheSameSizeAndAnEmptyFieldAreLeftAlone() {
        ImagePlus empty = Shapes.picture(200, 200, PACKED.noise, (x, y) -> 200);
        for (ImagePlus image : List.of(PACKED.other(1.15), empty)) {
            assertFalse(search("", PACKED.teacher(), image).contains("as wide"));
        }
        assertEquals(List.of(), Stored.of(empty).masks());
    }

    @Test
    void allFramesOfAMovieAreSearchedAtTheSizeOfTheOneOnView() {
        ImagePlus movie = Shapes.stack(1, 1, 3, frame -> PACKED.plane(3, 2 + frame));
        String log = search(" stack", PACKED.teacher(), movie);
        assertEquals(2, log.split("twice as wide", -1).length, log);
        for (int frame = 1; frame <= 3; frame++) Shapes.assertDiscs(Stored.of(movie, frame), 0.7, PACKED.discs(3));
    }
}
