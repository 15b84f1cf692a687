package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import regionfill.batch.FolderReport;
import regionfill.batch.FolderRun;
import regionfill.command.ProcessFolderCommand;
import regionfill.control.Monitor;
import regionfill.imagej.document.RoiSet;
import regionfill.imagej.measure.Csv;
import regionfill.recipe.Recipe;
import regionfill.testing.Macros;
import regionfill.testing.Nuclei;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.ui.Mode;

/** Process Folder with a recipe: the answer, corrections, and the next day. */
@Tag("slow")
class ExperimentTest {
    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path job;

    @BeforeAll
    static void doTheJobOnce() {
        job = shared.resolve("job.recipe");
        Macros.run(Nuclei.JOB + Macros.call("Save Recipe...", "file=[" + job + "]"), Nuclei.field(1, 3, 2));
    }

    private void save(String name, ImagePlus image) {
        folder.resolve(name).toFile().getParentFile().mkdirs();
        IJ.saveAsTiff(image, folder.resolve(name).toString());
    }

    private String call(String options) {
        return Macros.call("Process Folder...", "input=[" + folder + "] recipe=[" + job + "] " + options);
    }

    private String process() {
        return Macros.run(call("")).printed();
    }

    private File result(String name) {
        return folder.resolve("objects").resolve(name).toFile();
    }

    private List<Map<String, String>> table(String name) {
        List<List<String>> rows = Csv.read(result(name));
        return rows.stream()
                .skip(1)
                .map(row ->
                        IntStream.range(0, row.size()).boxed().collect(Collectors.toMap(rows.get(0)::get, row::get)))
                .toList();
    }

    private List<String> column(String name, String heading) {
        return table(name).stream().map(row -> row.get(heading)).toList();
    }

    private double of(String condition, String layer, String className, String column, String figure) {
        return Double.parseDouble(table("conditions.csv").stream()
                .filter(row -> List.of(condition, layer, className, column)
                        .equals(Stream.of("Condition", "Layer", "Class", "Column")
                                .map(row::get)
                                .toList()))
                .findFirst()
                .orElseThrow()
                .get(figure));
    }

    private void deleteANucleus(String name, String saving) {
        ImagePlus image = IJ.openImage(folder.resolve(name).toString());
        Macros.run(
                Macros.call("Open Objects...", "file=[" + result(name + "-RoiSet.zip") + "]")
                        + "run('Edit Objects...', 'layer=nuclei objects=2 delete');"
                        + Macros.call("Save Objects...", saving),
                image);
    }

    private List<String> counts() {
        return table("summary.csv").stream()
                .map(row -> row.get("nuclei Count") + " " + row.get("cells Count") + " " + row.get("foci Count"))
                .toList();
    }

    @Test
    void itFindsTheTrueDifferenceBetweenConditions() throws IOException {
        save("control/1.tif", Nuclei.field(2, 1, 1));
        save("control/2.tif", Nuclei.field(3, 2, 1.2));
        save("<b>drug/1.tif", Nuclei.field(4, 4, 2.4));
        save("<b>drug/2.tif", Nuclei.field(5, 4, 2.6));
        process();
        assertEquals(
                List.of(1.5, 4.0, 2.0, 12.0),
                List.of(
                        of("control", "nuclei", "", "Inner count", "Mean"),
                        of("<b>drug", "nuclei", "", "Inner count", "Mean"),
                        of("control", "nuclei", "", "Inner count", "Images"),
                        of("control", "nuclei", "", "Inner count", "Objects")));
        assertEquals(Math.sqrt(0.5), of("control", "nuclei", "", "Inner count", "SD"), 1e-3);
        assertEquals(1.125 * 1.1, of("control", "cells", "", "Ratio", "Mean"), 0.06);
        assertEquals(1.125 * 2.5, of("<b>drug", "cells", "", "Ratio", "Mean"), 0.15);
        assertEquals(List.of("6", "6", "0", "0"), column("summary.csv", "nuclei high Count"));
        assertEquals(4 * 12, table("measurements.csv").size());
        assertEquals(-1, Files.mismatch(job, result("analysis.recipe").toPath()));
        assertEquals(
                24,
                IJ.openImage(result("<b>drug/1.tif-labels-foci.tif").getPath()).getStatistics().max);
        String page = Files.readString(result("index.html").toPath());
        assertTrue(page.contains("Ratio, with nuclei inside, channel 3")
                && page.contains("<circle")
                && page.contains("The cell round each object of &quot;nuclei&quot;"));
        assertFalse(page.contains("<b>drug") || page.contains("http") || page.contains("<script"));
    }

    @Test
    void aConditionMayComeFromTheName() {
        save("wt_1.tif", Nuclei.field(2, 1, 1));
        save("other.tif", Nuclei.field(2, 1, 1));
        assertTrue(Macros.run(call("condition=^([a-z]+)_")).printed().contains("does not match condition="));
        assertEquals(List.of("", "wt"), column("summary.csv", "Condition"));
        Macros.refused(call("condition=wt"), "needs a group");
        Macros.refused(call("condition=(wt"), "not a regular expression");
        Macros.refused(call("likeness=20"), "does not go with likeness");
    }

    @Test
    void allFollowsACorrectionAlsoAfterARenaming() throws IOException {
        save("a.tif", Nuclei.field(2, 2, 1));
        save("b.tif", Nuclei.field(3, 3, 1));
        process();
        deleteANucleus("a.tif", "");
        process();
        assertEquals(List.of("5 5 10", "6 6 18"), counts());
        Files.move(folder.resolve("a.tif"), folder.resolve("c.tif"));
        for (int run = 0; run < 2; run++) {
            process();
            assertEquals(List.of("6 6 18", "5 5 10"), counts());
        }
    }

    @Test
    void aCorrectionBesideTheImageCounts() {
        save("a.tif", Nuclei.field(2, 2, 1));
        process();
        deleteANucleus("a.tif", "file=[" + folder.resolve("a-RoiSet.zip") + "]");
        assertTrue(process().contains("kept from the RoiSet beside it"));
        assertEquals(List.of("5 5 10"), counts());
    }

    @Test
    void aCorrectedLabelImageKeepsTheClassesAndIsFollowed() {
        save("a.tif", Nuclei.field(2, 2, 3));
        process();
        ImagePlus labels = IJ.openImage(result("a.tif-labels.tif").getPath());
        labels.getProcessor().setValue(0);
        labels.getProcessor().fillRect(0, 0, 90, 90);
        IJ.saveAsTiff(labels, result("a.tif-labels.tif").getPath());
        for (int run = 0; run < 2; run++) {
            process();
            assertEquals(
                    List.of(List.of("5 5 10"), List.of("5")),
                    List.of(counts(), column("summary.csv", "nuclei high Count")));
        }
    }

    @Test
    void aCorrectionOfAnotherPictureOfThatNameIsNeitherUsedNorLost() {
        save("a.tif", Nuclei.field(2, 2, 1));
        process();
        deleteANucleus("a.tif", "");
        ImagePlus nextDay = Nuclei.field(3, 2, 1);

        for (int channel = 1; channel <= 4; channel++) {
            nextDay.getStack().getProcessor(channel).translate(0, -14);
        }
        save("a.tif", nextDay);
        Macros.refused(
                Macros.call("Open Objects...", "file=[" + result("a.tif-RoiSet.zip") + "]"),
                "another picture",
                IJ.openImage(folder.resolve("a.tif").toString()));
        assertTrue(process().contains("another picture"));
        assertEquals(List.of("6 6 12"), counts());
        assertEquals(
                5 + 6 + 12,
                RoiSet.read(result("a.tif-RoiSet-earlier1.zip").getPath()).size());
    }

    @Test
    void threeClicksAreExamplesAndNotTheResult() {
        save(
                "a.tif",
                Macros.fill("Object", "seeds=[50 50; 130 50; 210 50] channel=2 layer=nuclei", Nuclei.field(2, 2, 1)));
        process();
        assertEquals(List.of("6 6 12"), counts());
    }

    @Test
    void aStepThatDoesNotFitFailsThatImageAlone() {
        save("a.tif", Nuclei.field(2, 2, 1));
        save(
                "b.tif",
                Shapes.stack(
                        2, 1, 1, channel -> Nuclei.field(2, 2, 1).getStack().getProcessor(channel + 1)));
        Macros.attempt(call(""));
        assertEquals(List.of("6", ""), column("summary.csv", "Count"));
        assertTrue(column("summary.csv", "Warning").get(1).startsWith("FAILED: Step 3 (Object Fill, layer \"foci\")"));
    }

    @Test
    void sizesAreInOneUnitAndPixelsAreNeverMixedIn() {
        Map.of(
                        "a",
                        "0.5, 0.5, 1, 'um'",
                        "b",
                        "0.5, 0.5, 1, 'micron'",
                        "c",
                        "500, 500, 1, 'nm'",
                        "d",
                        "1, 1, 1, 'pixel'",
                        "e",
                        "1 / 300, 1 / 300, 1, 'inch'")
                .forEach((name, scale) -> save(
                        name + ".tif",
                        Macros.run("setVoxelSize(" + scale + ");", Nuclei.field(2, 2, 1))
                                .active()));
        process();
        List<Double> areas = column("summary.csv", "nuclei Area").stream()
                .map(Double::valueOf)
                .toList();
        assertEquals(Math.PI * 17 * 17 / 4, areas.get(0), 15);
        assertEquals(List.of(areas.get(0), areas.get(0), Double.NaN, Double.NaN), areas.subList(1, 5));
        assertEquals(Set.of("\u00b5m"), Set.copyOf(column("measurements.csv", "Unit")));
        assertTrue(column("summary.csv", "Warning").get(4).startsWith("It has no scale"));
    }

    @Test
    void aStoppedRunGoesOnAndOnlyWhatChangedIsSearchedAgain() {
        for (String name : List.of("a.tif", "b.tif")) save(name, Nuclei.field(2, 2, 1));
        FolderRun run = ((ProcessFolderCommand)
                        Mode.FOLDER.command(null, Map.of("input", folder.toString(), "recipe", job.toString())))
                .prepare(Monitor.NONE);
        assertThrows(
                CancellationException.class,
                () -> run.run(Monitor.NONE, line -> {
                    throw new CancellationException();
                }));
        File first = result(".region-fill.found/a.tif.zip");
        assertTrue(first.setLastModified(1_000_000));
        process();
        assertEquals(List.of(1_000_000L, List.of("6 6 12", "6 6 12")), List.of(first.lastModified(), counts()));
        byte[] searched = assertDoesNotThrow(
                () -> Files.readAllBytes(result("measurements.csv").toPath()));
        process();
        assertArrayEquals(
                searched,
                assertDoesNotThrow(
                        () -> Files.readAllBytes(result("measurements.csv").toPath())));
        save("a.tif", Nuclei.field(2, 3, 1));
        process();
        assertEquals(List.of("6 6 18", "6 6 12"), counts());
    }

    @Test
    void resultsOpenAgainAfterTheyWereMoved(@TempDir Path elsewhere) throws IOException {
        save("+5 \"M\", x.tif", Nuclei.field(2, 2, 1));
        Files.writeString(folder.resolve("z.tif"), "no image");
        Files.writeString(folder.resolve("notes.txt"), "");
        assertTrue(Macros.attempt(call("")).printed().contains("left out: notes.txt"));
        Path moved = Files.createDirectory(elsewhere.resolve("moved"));
        for (String name : folder.toFile().list()) Files.move(folder.resolve(name), moved.resolve(name));
        FolderReport report = FolderReport.open(moved.toFile());
        assertEquals(
                List.of(
                        "2 files: 1 failed, and none to look at",
                        6,
                        Recipe.load(job.toString()).digest()),
                List.of(
                        report.headline(),
                        report.files.get(1).count,
                        report.recipe().orElseThrow().digest()));
        assertTrue(report.imageOf(report.files.get(1)).file.isFile()
                && report.roiSetOf(report.files.get(1)).isFile());
    }

    @Test
    void aMendedFirstFrameIsNotTheWholeMovieAndTracksArePlotted() throws IOException {
        ImagePlus movie =
                Shapes.stack(1, 1, 3, frame -> Scenes.discs(200, 120, 40 + frame, 40, 14, 100, 80, 13, 160, 40, 15));
        Macros.run(
                Macros.call("Object Fill...", "x=40 y=40 similar frame=1")
                        + Macros.call("Edit Objects...", "objects=3 delete")
                        + Macros.call("Save Recipe...", "file=[" + folder.resolve("r.recipe") + "]"),
                movie);
        save("movie.tif", movie);
        Macros.run(
                Macros.call("Process Folder...", "input=[" + folder + "] recipe=[" + folder.resolve("r.recipe") + "]"));
        assertEquals(List.of("1", "1", "2", "2", "2", "3", "3", "3"), column("measurements.csv", "Frame"));
        assertTrue(Files.readString(result("index.html").toPath()).contains("class=\"trace\""));
    }
}
