package regionfill.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import net.imglib2.view.Views;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.command.CommandInfo;
import regionfill.command.option.OptionText;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.testing.Processes;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Settings;

/** Holds today's jar to release 1.0.0, which .ci/build-release builds from git history. */
class ReleaseIT {
    private static final Path RELEASED =
            Path.of("target/release/target/Region_Fill.jar").toAbsolutePath();

    @TempDir
    static Path then;

    @TempDir
    static Path now;

    @BeforeAll
    static void askBothJars() throws Exception {
        assumeTrue(Files.exists(RELEASED), "Run .ci/build-release first.");
        // This class has a JVM of its own, and runs macros as the launcher does.
        System.setProperty("java.awt.headless", "true");
        witness(RELEASED, then);
        witness(Processes.JAR, now);
    }

    private static void witness(Path jar, Path folder) throws Exception {
        List<String> path = new ArrayList<>(List.of(jar.toString()));
        for (Class<?> part : List.of(Witness.class, IJ.class, Views.class, CommandInfo.class)) {
            path.add(Path.of(part.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        Processes.Ended ended = Processes.java(
                folder,
                "-Djava.awt.headless=true",
                "-cp",
                String.join(File.pathSeparator, path),
                Witness.class.getName(),
                folder);
        assertEquals(0, ended.status(), ended.err());
    }

    @Test
    void everyLineThatRanGivesTheSameResult() throws IOException {
        List<String> before = Files.readAllLines(then.resolve("results"));
        List<String> after = Files.readAllLines(now.resolve("results"));
        assertTrue(Collections.frequency(before, Witness.REFUSED) < Corpus.SIZE / 4);
        assertEquals(
                List.of(),
                IntStream.range(0, Corpus.SIZE)
                        .filter(i -> !before.get(i).equals(Witness.REFUSED)
                                && !before.get(i).equals(after.get(i)))
                        .mapToObj(i -> i + ": " + new Corpus(i).line() + before.get(i) + " became " + after.get(i))
                        .toList());
    }

    @Test
    void everyCommandKeepsItsInputsWithTheirTypesDefaultsAndChoices() throws IOException {
        List<String> lost = new ArrayList<>(Files.readAllLines(then.resolve("inputs")));
        assertTrue(lost.size() > 300);
        lost.removeAll(Files.readAllLines(now.resolve("inputs")));
        assertEquals(List.of(), lost);
    }

    @Test
    void aStoredHistoryReplaysAndGrows() {
        int replayed = 0;
        for (int number = 0; number < Witness.STORED; number++) {
            if (!Files.exists(then.resolve(number + ".tif"))) continue;
            ImagePlus stored = IJ.openImage(then.resolve(number + ".tif").toString());
            String history = stored.getProp("fill.history");
            ImagePlus again = Macros.run(history, new Corpus(number).images()).active();
            assertEquals(Pictures.text(stored), Pictures.text(again), history);
            Macros.fill("Shape", "ellipse=[5 5 2] value=1", stored);
            assertTrue(stored.getProp("fill.history").startsWith(history + "\nrun("));
            replayed++;
        }
        assertTrue(replayed > 40, "only " + replayed);
    }

    @Test
    void storedSettingsOpenWhole() throws IOException {
        List<String> lines = Files.readAllLines(then.resolve("settings"));
        assertTrue(lines.size() > 100);
        for (String line : lines) {
            String[] stored = line.split("\t");
            Mode mode = Mode.valueOf(stored[0].toUpperCase(Locale.ROOT));
            Prefs.set("regionfill." + stored[0], stored[1]);
            assertEquals(OptionText.split(stored[1]), Settings.load(mode.id(), mode));
        }
    }
}
