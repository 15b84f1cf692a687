package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.Layers;
import regionfill.control.Monitor;
import regionfill.imagej.document.ImageDocument;
import regionfill.objects.Filter;
import regionfill.recipe.Recipe;
import regionfill.testing.Macros;
import regionfill.testing.Nuclei;
import regionfill.testing.Stored;

/** An image's recipe: what is in it, its file, and what it does to another image. */
@Tag("thorough")
class RecipeTest {
    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path job;

    @BeforeAll
    static void doTheJobOnce() {
        job = shared.resolve("job.recipe");
        Macros.run(Nuclei.JOB + save(job), field());
    }

    private static ImagePlus field() {
        return Nuclei.field(1, 3, 2);
    }

    private static String save(Path file) {
        return Macros.call("Save Recipe...", "file=[" + file + "]");
    }

    private static String apply(Path file) {
        return Macros.call("Apply Recipe...", "file=[" + file + "]");
    }

    private static String edit(String options) {
        return Macros.call("Edit Objects...", "layer=nuclei " + options);
    }

    private static List<String> steps(ImagePlus image) {
        return ImageDocument.of(image).document().recipe.steps.stream()
                .map(step -> step.command() + " " + step.layer())
                .toList();
    }

    private static List<Integer> counts(ImagePlus image) {
        return Stream.of("nuclei", "cells", "foci")
                .map(layer -> Stored.of(image, layer, 1).count())
                .toList();
    }

    private static List<Long> digests(ImagePlus image) {
        return ImageDocument.of(image).objects().layers().stream()
                .map(layer -> layer.digest(true))
                .toList();
    }

    private static List<String> rowsOf(String macro, ImagePlus image) {
        Macros.run("run('Clear Results');" + macro, image);
        ResultsTable table = ResultsTable.getResultsTable();
        return IntStream.range(0, table.size()).mapToObj(table::getRowAsString).toList();
    }

    @Test
    void theSamePictureGivesTheSameObjectsAndRowsInOneUndoStep() {
        ImagePlus first = field();
        ImagePlus copy = field();
        assertEquals(rowsOf(Nuclei.JOB, first), rowsOf(apply(job), copy));
        assertEquals(List.of(6, 6, 18), counts(copy));
        assertEquals(digests(first), digests(copy));
        Macros.run("run('Undo Fill');", copy);
        assertEquals(List.of(List.of(0, 0, 0), List.of()), List.of(counts(copy), steps(copy)));
    }

    @Test
    void anotherPictureGetsItsOwnObjectsAndClasses() {
        ImagePlus other = Macros.run(apply(job), Nuclei.field(2, 2, 1.9)).active();
        assertEquals(List.of(6, 6, 12), counts(other));
        assertEquals(
                List.of(true, true, true),
                Filter.ALL.ofClass("high").in(Stored.of(other, "nuclei", 1).layer()).stream()
                        .map(object -> object.mask().bounds().minY > 90)
                        .toList());
    }

    @Test
    void javaGetsTheSameCountsAndClasses() {
        ImagePlus other = Nuclei.field(2, 2, 1.9);
        Layers found = Recipe.load(job.toString())
                .applyTo(
                        IntStream.rangeClosed(1, 4)
                                .mapToObj(channel -> ArrayImgs.floats(
                                        (float[]) other.getStack().getPixels(channel), 260, 180))
                                .toList(),
                        Monitor.NONE);
        assertEquals(
                List.of(6, 12, 3),
                List.of(
                        found.regions("cells", 1).size(),
                        found.regions("foci", 1).size(),
                        found.select("nuclei").ofClass("high").regions(1).size()));
    }

    @Test
    void aStepIsInItOnceOrNotAtAllAndCorrectionsNever() {
        ImagePlus image = Macros.run(
                        Nuclei.FIND + edit("smaller=20 delete") + edit("smaller=20 delete") + edit("objects=4 delete")
                                + Nuclei.CELLS + Nuclei.CELLS + Nuclei.HIGH + "run('Undo Fill');",
                        field())
                .active();
        assertEquals(List.of("Object Fill nuclei", "Edit Objects nuclei", "Object Fill cells"), steps(image));
        Macros.run("run('Redo Fill');", image);
        assertEquals(4, steps(image).size());
    }

    @Test
    void aTiffAndARoiSetKeepItAndItsModelIsTaughtAgain() throws IOException {
        ImagePlus image = Macros.run(
                        Nuclei.JOB + Macros.call("Save Objects...", "file=[" + folder.resolve("a.zip") + "]"), field())
                .active();
        IJ.saveAsTiff(image, folder.resolve("a.tif").toString());
        Macros.run(
                save(folder.resolve("1")), IJ.openImage(folder.resolve("a.tif").toString()));
        Macros.run(
                Macros.call("Open Objects...", "file=[" + folder.resolve("a.zip") + "]") + save(folder.resolve("2")),
                field());
        assertEquals(
                List.of(-1L, -1L),
                List.of(Files.mismatch(job, folder.resolve("1")), Files.mismatch(job, folder.resolve("2"))));
    }

    @Test
    void cellsFociAndClassesFollowACorrectedNucleus() {
        ImagePlus image = Macros.run(Nuclei.JOB, field()).active();
        int lower = Stored.of(image, "nuclei", 1).numberAt(50, 130, 0);
        assertTrue(Macros.run(edit("objects=" + lower + " delete") + Nuclei.MEASURE, image)
                .printed()
                .contains("has not followed"));
        String update = Macros.call("Apply Recipe...", "update");
        Macros.run(update, image);
        assertEquals(List.of(5, 5, 15), counts(image));
        Macros.run(Macros.call("Object Fill...", "x=50 y=130 channel=2 layer=nuclei") + update, image);
        assertEquals(List.of(6, 6, 18), counts(image));
        assertEquals(
                3,
                Filter.ALL
                        .ofClass("high")
                        .in(Stored.of(image, "nuclei", 1).layer())
                        .size());
        assertEquals("", Macros.run(Nuclei.MEASURE, image).printed());
    }

    @Test
    void whatAPersonDeletedOrClassedStaysSoWhenItIsAppliedAgain() {
        ImagePlus image = Macros.run(apply(job), Nuclei.field(2, 2, 1.9)).active();
        Stored nuclei = Stored.of(image, "nuclei", 1);
        Macros.run(
                edit("objects=" + nuclei.numberAt(50, 50, 0) + " delete")
                        + edit("class=odd objects=" + nuclei.numberAt(50, 130, 0))
                        + apply(job),
                image);
        nuclei = Stored.of(image, "nuclei", 1);
        assertEquals(
                List.of(List.of(5, 5, 10), "odd"),
                List.of(counts(image), nuclei.layer().get(1, nuclei.numberAt(50, 130, 0)).category.name));
    }

    @Test
    void aStepThatDoesNotFitIsNamedAndNothingChanges() {
        ImagePlus three = field();
        three.setStack(three.getStack().crop(0, 0, 0, 260, 180, 3), 3, 1, 1);
        Macros.refused(apply(job), "Step 3 (Object Fill, layer \"foci\") does not fit: it needs channel 4", three);
        assertNull(three.getOverlay());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "version 1|version 2|later release",
                "Mean > 130|Mean > 131|damaged",
                "(?s)\\ndata .*|''|damaged",
                "Region Fill recipe|Hello|not a recipe"
            })
    void aDamagedOrLaterFileIsRefused(String old, String changed, String cause) throws IOException {
        Macros.refused(
                apply(Files.writeString(
                        folder.resolve("x.recipe"), Files.readString(job).replaceAll(old, changed))),
                cause,
                field());
    }

    @Test
    void itIsTextThatWindowsMaySaveAgain() throws IOException {
        String text = Files.readString(job);
        assertTrue(
                text.contains("# The cell round each object of \"nuclei\" was outlined in channel 1")
                        && text.contains("  where = Mean > 130"),
                text.substring(0, 2000));
        assertEquals(
                Recipe.load(job.toString()).digest(),
                Recipe.load(Files.writeString(folder.resolve("x"), "\ufeff" + text.replace("\n", "\r\n"))
                                .toString())
                        .digest());
    }

    @Test
    void clicksAloneAreNoRecipe() {
        Macros.refused(
                save(folder.resolve("x")),
                "no step that could be repeated",
                Macros.fill("Object", "x=50 y=50 channel=2", field()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "where=[Mean > 130] channel=3|3",
                "where=[inner count >= 3] inner=foci|0",
                "where=[Mean > 130 and Y < 90] channel=3|6",
                "where=[Circ. < 0.5]|6",
                "where=[Class == high]|3",
                "where=[Parent != 0] outer=cells|0"
            })
    void whereTakesAnyColumn(String test, int left) {
        assertEquals(
                left,
                counts(Macros.run(apply(job) + edit(test + " delete"), field()).active())
                        .get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "where=[Mena > 1]|no column",
                "where=[Mean]|write a column",
                "where=[Mean > 1,5]|decimal point",
                "inner=nuclei border|where="
            })
    void aBadTestIsRefused(String test, String cause) {
        Macros.refused(
                edit(test + " delete"), cause, Macros.fill("Object", "x=50 y=50 channel=2 layer=nuclei", field()));
    }

    @Test
    void sizesInUnitsAreConvertedOrRefused() {
        ImagePlus image = field();
        Macros.run(
                "setVoxelSize(0.5, 0.5, 1, 'um');" + Nuclei.FIND + edit("where=[Area > 300] class=large")
                        + save(folder.resolve("x")),
                image);
        ImagePlus other = Macros.run("setVoxelSize(500, 500, 1, 'nm');" + apply(folder.resolve("x")), field())
                .active();
        assertEquals(Set.of(), Stored.of(other, "nuclei", 1).layer().classes());
        Macros.refused(apply(folder.resolve("x")), "those of this image in pixels", field());
    }
}
