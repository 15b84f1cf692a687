package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import regionfill.Fills;
import regionfill.Model;
import regionfill.ObjectFill;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;
import regionfill.testing.Threads;

/** Learn Objects, on cells whose nucleus lies to one side and whose edge is only a change of texture. */
@Tag("slow")
class LearnTest {
    private static final double[] CELLS = Shapes.grid(6, 5, 24, 40, 15);

    @TempDir
    static Path folder;

    private static String file;
    private static String log;

    private static ImagePlus field(long seed) {
        Random random = new Random(seed);
        return Scenes.image(Shapes.plane(250, 210, 4, seed, (x, y) -> {
            int cell = Shapes.discAt(x, y, CELLS);
            double angle = (double) cell * (double) (seed + 1);
            if (cell >= 0
                    && Scenes.inDisc(
                            x,
                            y,
                            CELLS[3 * cell] + 7 * Math.cos(angle),
                            CELLS[3 * cell + 1] + 7 * Math.sin(angle),
                            6)) {
                return 200;
            }
            return 80 + (cell < 0 ? 14 * random.nextGaussian() : 0);
        }));
    }

    private static ImagePlus outlined() {
        ImagePlus image = field(1);
        for (int i = 0; i < 12; i++) {
            Macros.fill(
                    "Shape",
                    "output=objects ellipse=[" + (CELLS[3 * i] + 0.5) + " " + (CELLS[3 * i + 1] + 0.5) + " 15]",
                    image);
        }
        image.setRoi(0, 0, 250, 84);
        return image;
    }

    @BeforeAll
    static void learn() {
        file = folder.resolve("cells.fill").toString();
        ImagePlus image = outlined();
        log = Macros.run(Macros.call("Learn Objects...", "file=[" + file + "]"), image)
                .printed();
        assertEquals(file, image.getProp("fill.model"));
    }

    private static double f1(Stored found) {
        long right = found.masks().stream()
                .filter(mask -> IntStream.range(0, 30)
                        .anyMatch(i -> mask.contains((int) CELLS[3 * i], (int) CELLS[3 * i + 1], 0)
                                && mask.overlap(Shapes.mask(
                                                mask.grid,
                                                (x, y) -> Scenes.inDisc(x, y, CELLS[3 * i], CELLS[3 * i + 1], 15)))
                                        > 0.8))
                .count();
        return 2.0 * right / (30 + found.count());
    }

    private static String search() {
        return "similar model=[" + file + "]";
    }

    @Test
    void learningLiftsF1InTheNextImage() {
        ImagePlus teacher = outlined();
        teacher.setTitle("teacher");
        double before = f1(Stored.of(Macros.fill("Object", "similar like=teacher", teacher, field(2))));
        double after = f1(Stored.of(Macros.fill("Object", search(), field(2))));
        assertTrue(after >= 0.95 && after > before + 0.1, before + " became " + after);
        assertTrue(log.contains("12 of 12"), log);
    }

    @Test
    void aClickGivesTheLearnedOutline() {
        Shapes.assertDiscs(
                Stored.of(Macros.fill("Object", "x=104 y=104 model=[" + file + "]", field(3))), 0.8, 104, 104, 15);
    }

    @Test
    void anEmptyFieldGivesNoObjects() {
        assertEquals(
                0,
                Stored.of(Macros.fill("Object", search(), Shapes.picture(250, 210, 14, (x, y) -> 80)))
                        .count());
    }

    @Test
    void replaceKeepsWhatAPersonMade() {
        ImagePlus image = Macros.fill("Shape", "output=objects ellipse=[24 24 9]", field(2));
        long size = Stored.of(image).mask(1).size();
        Set<Integer> first = Stored.of(Macros.fill("Object", search(), image)).numbers();
        assertEquals(
                first.size(),
                Stored.of(Macros.fill("Object", search() + " replace", image)).count());
        assertEquals(size, Stored.of(image).mask(1).size());
    }

    @Test
    void aDamagedOrForeignModelIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of(file));
        byte[] changed = whole.clone();
        changed[whole.length / 2] ^= 1;
        for (byte[] bytes : List.of(
                changed,
                Arrays.copyOf(whole, whole.length / 2),
                new byte[0],
                "a text".getBytes(StandardCharsets.UTF_8))) {
            Macros.refused(
                    Macros.call(
                            "Object Fill...", "similar model=[" + Files.write(folder.resolve("bad.fill"), bytes) + "]"),
                    "bad.fill",
                    field(2));
        }
    }

    @Test
    void otherChannelsAreRefused() {
        ImagePlus colour = IJ.createImage("colour", "RGB", 50, 50, 1);
        colour.getProcessor().set(7, 7, 0xff0000);
        Macros.refused(Macros.call("Object Fill...", search()), "channel", colour);
    }

    @Test
    void theThreadsDoNotChangeTheModel() throws IOException {
        var pixels = ArrayImgs.floats((float[]) field(1).getProcessor().getPixels(), 250, 210);
        ObjectFill lesson = Fills.object(pixels)
                .example(Fills.whole(pixels).of(Stored.of(outlined()).mask(1)));
        for (int threads : new int[] {1, 3}) {
            Model model = Model.learn(List.of(lesson), null, new Threads(threads));
            model.save(folder.resolve(threads + ".fill").toString());
            assertTrue(model.warnings().get(0).contains("only one example"));
        }
        assertEquals(-1, Files.mismatch(folder.resolve("1.fill"), folder.resolve("3.fill")));
    }
}
