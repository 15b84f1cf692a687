package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import ij.process.ByteProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.Fills;
import regionfill.Layers;
import regionfill.Region;
import regionfill.control.FillException;
import regionfill.imagej.document.ImageDocument;
import regionfill.objects.ObjectSet;
import regionfill.region.BitMask;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;

/** Layers, classes, edits and relations, on objects whose pixels are known exactly. */
class LayersTest {
    private static String box(int x, int y, int width, int height, String options) {
        return Macros.call(
                "Shape Fill...",
                "polygon=[%d %d %d %d %d %d %d %d] output=objects %s"
                        .formatted(x, y, x + width, y, x + width, y + height, x, y + height, options));
    }

    /** Three cells, of which the last is at the border; two nuclei in the first, one in the second, and one in none. */
    private static ImagePlus cells() {
        ImagePlus image = Shapes.picture(100, 60, 0, (x, y) -> x + 100 * y);
        Macros.run(
                box(5, 5, 20, 20, "layer=cells class=big")
                        + box(30, 5, 10, 10, "layer=cells")
                        + box(90, 30, 10, 5, "layer=cells")
                        + box(7, 7, 4, 4, "layer=nuclei")
                        + box(15, 15, 2, 2, "layer=nuclei")
                        + box(37, 8, 4, 2, "layer=nuclei")
                        + box(60, 50, 3, 3, "layer=nuclei"),
                image);
        return image;
    }

    private static Set<Integer> numbers(ImagePlus image, String layer) {
        return Stored.of(image, layer, 1).numbers();
    }

    private static String state(ImagePlus image) {
        ObjectSet set = ImageDocument.of(image).objects();
        return set.names().stream()
                .sorted()
                .flatMap(name -> IntStream.rangeClosed(1, image.getNFrames())
                        .boxed()
                        .flatMap(frame -> set.layer(name).in(frame).stream())
                        .map(object -> List.of(
                                        name,
                                        object.number,
                                        object.frame,
                                        object.category.name,
                                        object.provenance.sureness,
                                        object.provenance.channels.toString(),
                                        object.mask().size(),
                                        Arrays.toString(object.mask().centroid()))
                                .toString()))
                .collect(Collectors.joining("\n"));
    }

    private static ResultsTable measure(String options, ImagePlus image) {
        Macros.run("run('Clear Results');" + Macros.call("Measure Objects...", options), image);
        return ResultsTable.getResultsTable();
    }

    @ParameterizedTest
    @CsvSource({
        "border, 1 2",
        "smaller=100, 1 2",
        "larger=100, 2 3",
        "of=big, 2 3",
        "smaller=101 larger=60, 1 3",
        "objects=[1 3] border, 1 2",
        "scaled smaller=13, 1 2"
    })
    void filtersCombineAndUndoInOneStep(String filter, String left) {
        ImagePlus image = cells();
        image.getCalibration().pixelWidth = 0.5;
        image.getCalibration().pixelHeight = 0.5;
        String before = state(image);
        Macros.run(Macros.call("Edit Objects...", "layer=cells delete " + filter), image);
        assertEquals(left, numbers(image, "cells").stream().map(String::valueOf).collect(Collectors.joining(" ")));
        assertEquals(Set.of(1, 2, 3, 4), numbers(image, "nuclei"));
        Macros.run("run('Undo Fill');", image);
        assertEquals(before, state(image));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Edit Objects...|layer=cels border delete|cells", "Edit Objects...|layer=cells of=small delete|big",
                        "Edit Objects...|layer=cells delete|objects",
                "Edit Objects...|layer=cells cut=[50 0 50 40]|cut", "Classify Objects...|layer=nuclei|class",
                        "Classify Objects...|layer=cells|class",
                "Measure Objects...|layer=cells inner=foci|nuclei", "Object Fill...|around=foci layer=more|nuclei",
                        "Convert Objects...|output=labels|cells"
            })
    void whatIsMissingIsNamedAndNothingChanges(String command, String options, String cause) {
        ImagePlus image = cells();
        String before = state(image);
        Macros.refused(Macros.call(command, options), cause, image);
        assertEquals(before, state(image));
    }

    @Test
    void aCutLosesNoPixelAndKeepsTheClass() {
        ImagePlus image = cells();
        BitMask before = Stored.of(image, "cells", 1).mask(1);
        Macros.run(Macros.call("Edit Objects...", "layer=cells cut=[8 2 14 28]"), image);
        Stored after = Stored.of(image, "cells", 1);
        assertEquals(
                List.of(1.0, 400L),
                List.of(
                        before.overlap(after.mask(1).or(after.mask(4))),
                        after.mask(1).size() + after.mask(4).size()));
        assertTrue(after.mask(1).size() > after.mask(4).size());
        assertEquals("big", after.layer().get(1, 4).category.name);
    }

    @Test
    void onwardSparesTheEarlierFrames() {
        ImagePlus movie = Shapes.stack(1, 1, 4, t -> new ByteProcessor(30, 30));
        Macros.run(box(5, 5, 9, 9, "stack") + Macros.call("Edit Objects...", "objects=1 delete onward frame=3"), movie);
        assertEquals(
                List.of(1, 1, 0, 0),
                IntStream.rangeClosed(1, 4)
                        .mapToObj(t -> Stored.of(movie, t).numbers().size())
                        .toList());
    }

    @Test
    void innerAndOuterColumns() {
        ImagePlus image = cells();
        ResultsTable rows = measure("layer=cells inner=nuclei", image);
        assertArrayEquals(new double[] {2, 1, 0}, rows.getColumn("Inner count"));
        assertEquals(20, rows.getValue("Inner area", 0));
        double inner = (16 * 858.5 + 4 * 1565.5) / 20;
        double rest = (400 * 1464.5 - 20 * inner) / 380;
        assertArrayEquals(
                new double[] {inner, rest, inner / rest},
                Stream.of("Inner mean", "Rest mean", "Ratio")
                        .mapToDouble(name -> rows.getValue(name, 0))
                        .toArray(),
                1e-6);
        assertEquals(
                List.of("cells", "big", Double.NaN),
                List.of(rows.getStringValue("Layer", 0), rows.getStringValue("Class", 0), rows.getValue("Ratio", 2)));
        assertArrayEquals(
                new double[] {1, 1, 2, 0},
                measure("layer=nuclei outer=cells", image).getColumn("Parent"));
    }

    @Test
    void rowsAgreeWithImageJAndWithTheLabels() {
        ImagePlus image = cells();
        ResultsTable rows = (ResultsTable) measure("layer=cells", image).clone();
        int[] labels = Macros.run("run('Convert Objects...', 'layer=cells');", image)
                .active()
                .getProcessor()
                .getHistogram();
        for (int n = 1; n <= 3; n++) {
            image.setRoi(Stored.of(image, "cells", 1).outline(n).get(0));
            assertArrayEquals(
                    new double[] {image.getStatistics().area, labels[n], image.getStatistics().mean},
                    new double[] {
                        rows.getValue("Area", n - 1), rows.getValue("Pixels", n - 1), rows.getValue("Mean", n - 1)
                    },
                    1e-9);
        }
    }

    @Test
    void relationsHoldThroughZAndTime() {
        ImagePlus image = Shapes.stack(1, 3, 2, i -> Shapes.plane(30, 30, 0, 1, (x, y) -> i));
        image.getCalibration().frameInterval = 5;
        Macros.run(
                box(5, 5, 10, 10, "layer=cells connectivity=6 stack") + box(7, 7, 2, 2, "layer=foci slice=3 frame=2"),
                image);
        ResultsTable rows = measure("layer=cells inner=foci", image);
        assertArrayEquals(
                new double[] {300, 300, 0, 1, 0, 5},
                Stream.of("Volume", "Inner count", "Time")
                        .map(rows::getColumn)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        assertEquals(5, rows.getValue("Inner mean", 1));
    }

    @Test
    void ringsGoIntoALayerUnderTheSameNumbers() {
        ImagePlus image = cells();
        Macros.run("run('Convert Objects...', 'layer=nuclei grow=1 rim output=objects into=rings');", image);
        assertEquals(
                List.of(16L, 8L, 12L, 12L),
                Stored.of(image, "rings", 1).masks().stream().map(BitMask::size).toList());
        assertEquals(16, Stored.of(image, "nuclei", 1).mask(1).size());
    }

    @Test
    void layersClassesAndGuessesSurviveATiffAndARoiSet(@TempDir Path folder) {
        Supplier<ImagePlus> blank = () -> Scenes.image(Scenes.discs(200, 80, 40, 40, 14, 100, 40, 14, 160, 40, 14));
        ImagePlus image = Macros.fill("Object", "x=40 y=40 similar layer=[a, \"b\": 5 µm] class=007", blank.get());
        Macros.run(box(30, 30, 40, 40, "class=[=1+1]"), image);
        assertEquals(4, state(image).lines().count());
        String zip = "file=[" + folder.resolve("RoiSet.zip") + "]";
        IJ.saveAsTiff(image, folder.resolve("a.tif").toString());
        Macros.run(Macros.call("Save Objects...", zip), image);
        assertEquals(state(image), state(IJ.openImage(folder.resolve("a.tif").toString())));
        assertEquals(
                state(image),
                state(Macros.run(Macros.call("Open Objects...", zip), blank.get())
                        .active()));
        assertEquals(
                Set.of("2"),
                Arrays.stream(image.getOverlay().toArray())
                        .map(roi -> roi.getProperty("regionfill.version"))
                        .collect(Collectors.toSet()));
    }

    @Test
    void theJavaApiGivesTheSameAnswers() {
        var pixels = ArrayImgs.floats((float[]) cells().getProcessor().getPixels(), 100, 60);
        Function<String, List<Region>> drawn = name -> Stored.of(cells(), name, 1).masks().stream()
                .map(Fills.whole(pixels)::of)
                .toList();
        Layers all = Layers.of(pixels).add("cells", drawn.apply("cells")).add("nuclei", drawn.apply("nuclei"));
        assertEquals(Map.of(1, 1, 2, 1, 3, 2, 4, 0), all.parents("nuclei", "cells", 1));
        assertEquals(
                measure("layer=cells inner=nuclei", cells()).getValue("Ratio", 0),
                all.measure("cells", 1, pixels, "nuclei").get(1).get("Ratio"),
                1e-9);
        assertEquals(
                Set.of(1, 2),
                all.select("cells").atBorder().delete().regions("cells", 1).keySet());
        assertEquals(
                Set.of(1, 2, 3, 4),
                all.select("cells").cut(8, 2, 14, 28).regions("cells", 1).keySet());
        assertEquals("big", all.select("cells").largerThan(100).setClass("big").classOf("cells", 1, 1));
        assertEquals(Set.of(1, 2, 3), all.regions("cells", 1).keySet());
        assertThrows(FillException.class, () -> all.select("foci"));
    }

    /** A hundred objects of two classes that differ in one way, while all else varies. */
    @ParameterizedTest
    @ValueSource(strings = {"colour", "channel", "size", "shape"})
    void classesThatDifferPlainly(String way) {
        double[][] jitter = Stream.generate(new Random(1)::nextLong)
                .limit(100)
                .map(seed -> new Random(seed).doubles(5, 0.85, 1.15).toArray())
                .toArray(double[][]::new);
        IntBinaryOperator label = (x, y) -> {
            int i = y / 40 * 10 + x / 40;
            double radius = jitter[i][0] * (way.equals("size") && i % 2 == 1 ? 13 : 8);
            double stretch = jitter[i][1] * (way.equals("shape") && i % 2 == 1 ? 1.7 : 1);
            return Math.hypot((x % 40 - 20) / stretch, (y % 40 - 20) * stretch) < radius ? i + 1 : 0;
        };
        ImagePlus image = Shapes.stack(
                3,
                1,
                1,
                c -> Shapes.plane(400, 400, 6, c, (x, y) -> {
                    int i = label.applyAsInt((int) x, (int) y) - 1;
                    return i < 0
                            ? 20
                            : 100
                                    * jitter[i][2 + c]
                                    * (i % 2 == 0
                                            ? 1
                                            : way.equals("colour")
                                                    ? 1.5 - 0.5 * c
                                                    : way.equals("channel") && c == 1 ? 2 : 1);
                }));
        ImagePlus labels = Shapes.picture(400, 400, 0, (x, y) -> label.applyAsInt((int) x, (int) y));
        labels.setTitle("labels");
        Macros.run("""
                run("Labels to Objects...", "labels=labels");
                run("Edit Objects...", "objects=[1 33 75] class=odd");
                run("Edit Objects...", "objects=[12 54 96] class=even");
                run("Classify Objects...", "");""", labels, image);
        long right = Stored.of(image).layer().in(1).stream()
                .filter(object -> object.category.name.equals(object.number % 2 == 1 ? "odd" : "even"))
                .count();
        assertTrue(right >= 95, right + " are right");
    }
}
