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
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.view.Views;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scijava.command.CommandInfo;
import regionfill.batch.FolderReport;
import regionfill.command.option.OptionText;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.testing.Processes;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Settings;

/** Holds today's jar to each release, which .ci/build-release builds from git history. */
@Tag("slow")
class ReleaseIT {
    private static final List<String> RELEASES = List.of("1.0.0", "1.1.0", "1.2.0");

    private static final Pattern UNSETTABLE =
            Pattern.compile(".* auto boolean = false|.* output .* = image|.*TintFillCommand (tolerance|slack) .*");

    @TempDir
    static Path all;

    private static Path now;

    private static Path jarOf(String release) {
        return Path.of("target/release", release, "target/Region_Fill.jar").toAbsolutePath();
    }

    static Stream<Path> releases() {
        return RELEASES.stream().map(all::resolve);
    }

    @BeforeAll
    static void askEveryJar() throws Exception {
        assumeTrue(Files.exists(jarOf("1.2.0")), "Run .ci/build-release first.");
        // This class has a JVM of its own, and runs macros as the launcher does.
        System.setProperty("java.awt.headless", "true");
        now = all.resolve("now");
        for (String release : RELEASES) witness(Witness.class, jarOf(release), all.resolve(release));
        witness(Witness.class, Processes.JAR, now);
        IJ.saveAsTiff(
                Macros.fill("Shape", "ellipse=[9 9 5] output=objects layer=cells", ObjectWitness.blank(0)),
                all.resolve("layered.tif").toString());
        witness(ObjectWitness.class, jarOf("1.1.0"), all.resolve("1.1.0"));
        witness(ObjectWitness.class, Processes.JAR, now);
    }

    private static void witness(Class<?> main, Path jar, Path folder) throws Exception {
        Files.createDirectories(folder);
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
                main.getName(),
                folder,
                all.resolve("layered.tif"));
        assertEquals(0, ended.status(), ended.err());
    }

    @Test
    void objectsAreMadeAlikeAndThoseStoredOpenWhole() throws IOException {
        Path then = all.resolve("1.1.0");
        List<String> before = Files.readAllLines(then.resolve("objects"));
        List<String> after = Files.readAllLines(now.resolve("objects"));
        assertTrue(Collections.frequency(before, Witness.REFUSED) < ObjectWitness.CASES / 4);
        for (int number = 0; number < ObjectWitness.CASES; number++) {
            if (before.get(number).equals(Witness.REFUSED)) continue;
            ImagePlus fromZip = Macros.run(
                            Macros.call("Open Objects...", "file=[" + then.resolve(number + ".zip") + "]"),
                            ObjectWitness.blank(number))
                    .active();
            ImagePlus fromTiff =
                    IJ.openImage(then.resolve("objects" + number + ".tif").toString());
            assertEquals(
                    Collections.nCopies(3, before.get(number)),
                    List.of(after.get(number), ObjectWitness.fingerprint(fromTiff), ObjectWitness.fingerprint(fromZip)),
                    "case " + number);
        }
    }

    static Stream<Path> documentedMacros() throws IOException {
        return Files.list(jarOf("1.2.0").resolveSibling("../macros"))
                .filter(file -> file.toString().endsWith(".ijm"));
    }

    @ParameterizedTest
    @MethodSource("documentedMacros")
    void aMacroOfTheLastReleaseRuns(Path macro, @TempDir Path folder) throws Exception {
        Processes.Ended ended = Processes.java(folder, "-jar", Processes.JAR, macro);
        assertEquals(List.of(0, ""), List.of(ended.status(), ended.err()));
    }

    private static String launch(Path jar, Path folder, String macro) throws Exception {
        Processes.Ended ended = Processes.java(
                folder,
                "-jar",
                jar,
                Files.writeString(folder.resolve(".steps.ijm"), "d = getArgument() + '/';" + macro),
                folder);
        assertEquals("", ended.err());
        return ended.out();
    }

    @Test
    void layersAModelAndAResultsFolderOfTheLastReleaseOpenWhole(@TempDir Path folder) throws Exception {
        Path then = jarOf("1.2.0").resolveSibling("ImageJ/plugins/Region_Fill.jar");
        String process =
                "run('Process Folder...', 'input=[' + d + 'day] model=[' + d + 'm.fill] layer=nuclei border');";
        launch(then, folder, """
File.makeDirectory(d + 'day');
run('Cells Sample'); saveAs('Tiff', d + 'day/a.tif'); saveAs('Tiff', d + 'day/b.tif');
run('Object Fill...', 'seeds=[120 40; 200 40; 280 40] similar channel=2 layer=nuclei');
run('Learn Objects...', 'layer=nuclei complete file=[' + d + 'm.fill]');
run('Object Fill...', 'around=nuclei channel=1 layer=cells');
run('Edit Objects...', 'layer=nuclei objects=[2 5] class=high');
run('Edit Objects...', 'layer=nuclei objects=7 delete');
saveAs('Tiff', d + 'layers.tif'); run('Save Objects...', 'file=[' + d + 'layers.zip]'); close();
""" + process + """
open(d + 'day/a.tif'); run('Open Objects...', 'file=[' + d + 'day/objects/a.tif-RoiSet.zip]');
run('Edit Objects...', 'layer=nuclei objects=[3 4] delete'); run('Save Objects...', ''); close();
""" + process);
        String rows = "run('Measure Objects...', 'layer=nuclei outer=cells channel=3');";
        String stored = "open(d + 'layers.tif');" + rows
                + "open(d + 'day/b.tif'); run('Open Objects...', 'file=[' + d + 'layers.zip]');" + rows
                + "saveAs('Results', d + 'rows.csv'); print(File.openAsString(d + 'rows.csv'));";
        assertEquals(launch(then, folder, stored), launch(Processes.JAR, folder, stored));
        FolderReport before = FolderReport.open(folder.resolve("day").toFile());
        assertEquals(folder.resolve("m.fill").toString(), before.settings.get("model"));
        launch(Processes.JAR, folder, process);
        Function<FolderReport, Map<String, Integer>> counts =
                report -> report.files.stream().collect(Collectors.toMap(file -> file.name, file -> file.count));
        assertEquals(
                counts.apply(before),
                counts.apply(FolderReport.open(folder.resolve("day").toFile())));
        assertEquals(2, counts.apply(before).get("b.tif") - counts.apply(before).get("a.tif"));
    }

    @Test
    void aReleaseWithoutLayersRefusesThem() throws IOException {
        assertTrue(Files.readString(all.resolve("1.1.0/layered")).contains("later release"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyLineThatRanGivesTheSameResult(Path then) throws IOException {
        List<String> before = Files.readAllLines(then.resolve("results"));
        List<String> after = Files.readAllLines(now.resolve("results"));
        assertTrue(Collections.frequency(before, Witness.REFUSED) < Corpus.SIZE / 4);
        assertEquals(
                List.of(),
                IntStream.range(0, then.endsWith("1.2.0") ? Corpus.SIZE : Corpus.NOISY)
                        .filter(i -> !before.get(i).equals(Witness.REFUSED)
                                && !before.get(i).equals(after.get(i)))
                        .mapToObj(i -> i + ": " + new Corpus(i).line() + before.get(i) + " became " + after.get(i))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyCommandKeepsItsInputsWithTheirTypesDefaultsAndChoices(Path then) throws IOException {
        List<String> lost = new ArrayList<>(Files.readAllLines(then.resolve("inputs")));
        assertTrue(lost.size() > 300);
        List<String> inputs = Files.readAllLines(now.resolve("inputs"));
        lost.removeAll(inputs);
        // These take the same values, and can now also be left unset, which differs from their old default.
        lost.removeIf(input -> UNSETTABLE.matcher(input).matches()
                && inputs.contains(
                        input.replace("boolean", "class java.lang.Boolean").replaceFirst("= .*", "= null")));
        lost.removeIf(input ->
                input.contains("ProcessFolderCommand like ") && inputs.contains(input.replace("String", "Object")));
        assertEquals(List.of(), lost);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aStoredHistoryReplaysAndGrows(Path then) {
        int replayed = 0;
        for (int number = 0; number < Witness.STORED; number++) {
            if (!Files.exists(then.resolve(number + ".tif"))) continue;
            ImagePlus stored = IJ.openImage(then.resolve(number + ".tif").toString());
            String history = stored.getProp("fill.history");
            // A history has no output=image, which a colour on a ramp now needs if it is to be painted in place.
            String inPlace = history.contains("output=") ? history : history.replace("\");", " output=image\");");
            ImagePlus again = Macros.run(Corpus.upgraded(inPlace), new Corpus(number).images())
                    .active();
            assertEquals(Pictures.text(stored), Pictures.text(again), history);
            Macros.fill("Shape", "ellipse=[5 5 2] value=1", stored);
            assertTrue(stored.getProp("fill.history").startsWith(history + "\nrun("));
            replayed++;
        }
        assertTrue(replayed > 40, "only " + replayed);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void storedSettingsOpenWhole(Path then) throws IOException {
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
