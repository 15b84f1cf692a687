package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.batch.FolderRun;
import regionfill.command.ProcessFolderCommand;
import regionfill.control.Monitor;
import regionfill.imagej.document.RoiSet;
import regionfill.imagej.measure.Csv;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;
import regionfill.ui.Mode;

/** Process Folder: its files, its page, and what a second run keeps. */
class FolderTest {
    private static final double[] DISCS = {40, 40, 14, 100, 80, 13, 160, 40, 15, 190, 100, 14};

    @TempDir
    Path folder;

    private static ImagePlus field() {
        return Scenes.image(Scenes.discs(200, 120, DISCS));
    }

    private void save(String name, ImagePlus image) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        IJ.saveAsTiff(image, folder.resolve(name).toString());
    }

    private String call(String options) {
        return Macros.call("Process Folder...", "input=[" + folder + "] like=scene " + options);
    }

    private String process(String options, ImagePlus... open) {
        ImagePlus examples = Macros.fill("Object", "seeds=[40 40; 100 80]", field());
        return Macros.run(
                        call(options),
                        Stream.concat(Stream.of(open), Stream.of(examples)).toArray(ImagePlus[]::new))
                .printed();
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(result(name));
    }

    /** The columns File, Count and Warning. */
    private List<String> summary() {
        return Csv.read(result("summary.csv").toFile()).stream()
                .map(row -> Csv.line(row.subList(0, 3)))
                .toList();
    }

    private Path result(String name) {
        return folder.resolve("objects").resolve(name);
    }

    private ImagePlus mended(String name, String edit) {
        ImagePlus image = IJ.openImage(folder.resolve(name).toString());
        Macros.run(Macros.call("Open Objects...", "file=[" + result(name + "-RoiSet.zip") + "]") + edit, image);
        return image;
    }

    @Test
    void itsRowsAndLabelsAreThoseOfTheSameStepsByHand() throws IOException {
        ImagePlus scaled = field();
        scaled.getCalibration().pixelWidth = scaled.getCalibration().pixelHeight = 0.5;
        save("a.tif", scaled);
        process("border smaller=30");
        ImagePlus examples = Macros.fill("Object", "seeds=[40 40; 100 80]", field());
        Macros.run(
                "run('Clear Results'); run('Object Fill...', 'similar like=scene'); run('Edit Objects...', 'border delete'); run('Measure Objects...', '');",
                examples,
                scaled);
        ResultsTable rows = ResultsTable.open(result("measurements.csv").toString());
        for (String column : List.of("Object", "Area", "Mean")) {
            assertArrayEquals(ResultsTable.getResultsTable().getColumn(column), rows.getColumn(column), 1e-3);
        }
        assertEquals(List.of("File,Count,Warning", "a.tif,3,"), summary());
        ImagePlus labels = IJ.openImage(result("a.tif-labels.tif").toString());
        assertEquals(0.5, labels.getCalibration().pixelWidth);
        assertEquals(
                Stored.of(scaled).numberAt(160, 40, 0), labels.getProcessor().get(160, 40));
    }

    @Test
    void aPictureThatWasSavedWithAnotherEndingTooIsNotCountedTwiceInSilence() throws IOException {
        save("a.tif", field());
        save("a.b.tif", field());
        Files.copy(folder.resolve("a.tif"), folder.resolve("a.tiff"));
        process("");
        List<String> twins = summary().stream()
                .filter(line -> line.contains("counted twice"))
                .map(line -> line.substring(0, line.indexOf(',')))
                .sorted()
                .toList();
        assertEquals(List.of("a.tif", "a.tiff"), twins);
    }

    @Test
    void theOddAndTheFailedComeFirstAndNamesStayText() throws IOException {
        for (String name : List.of("a.tif", "b.tif", "=c,\"<i>#&%.tif")) save(name, field());
        save("few.tif", Scenes.image(Scenes.discs(200, 120, 40, 40, 14)));
        Files.writeString(folder.resolve("z.png"), "no image");
        Macros.Outcome outcome =
                Macros.attempt(call("") + "print('went on');", Macros.fill("Object", "x=40 y=40", field()));
        assertTrue(
                String.valueOf(outcome.error()).endsWith("These files failed: z.png")
                        && !outcome.printed().contains("went on"),
                outcome.toString());
        assertEquals(
                List.of(
                        "File,Count,Warning",
                        "\"'=c,\"\"<i>#&%.tif\",4,",
                        "a.tif,4,",
                        "b.tif,4,",
                        "few.tif,1,\"Its count is 1, where the usual one is 4.\"",
                        "z.png,,FAILED: ImageJ cannot open it."),
                summary());
        String page = Files.readString(result("index.html"));
        assertTrue(
                page.indexOf("<b>z.png") < page.indexOf("<b>few.tif")
                        && page.indexOf("<b>few.tif") < page.indexOf("<b>a.tif"),
                page);
        assertFalse(page.contains("<i>") || page.contains("http") || page.contains("<script"), page);
        List<Path> pictures = Pattern.compile("src=\"([^\"]+)")
                .matcher(page)
                .results()
                .map(link -> Path.of(result("index.html").toUri().resolve(link.group(1))))
                .toList();
        assertEquals(4, pictures.stream().filter(Files::isRegularFile).count());
    }

    @Test
    void aSecondRunSearchesAgainButKeepsWhatWasCorrected() throws IOException {
        for (String name : List.of("a.tif", "b.tif", "c.tif", "d.tif", "e.tif")) save(name, field());
        process("");
        mended("a.tif", "run('Edit Objects...', 'objects=1 delete'); run('Save Objects...', '');");
        mended("b.tif", "run('Edit Objects...', 'larger=0 delete'); run('Save Objects...', '');");
        ImagePlus labels = IJ.openImage(result("c.tif-labels.tif").toString());
        labels.getProcessor().set(1, 1, 9);
        IJ.saveAsTiff(labels, result("c.tif-labels.tif").toString());
        ImagePlus unsaved = mended("d.tif", "run('Edit Objects...', 'objects=[1 2] delete');");
        byte[] corrected = Files.readAllBytes(result("a.tif-RoiSet.zip"));
        for (ImagePlus[] open : new ImagePlus[][] {{unsaved}, {}}) {
            process("smaller=5000", open);
            assertEquals(
                    List.of("3", "0", "5", "2", "0"),
                    summary().stream().skip(1).map(line -> line.split(",")[1]).toList());
            assertEquals(1 + 3 + 5 + 2, lines("measurements.csv").size());
        }
        assertArrayEquals(corrected, Files.readAllBytes(result("a.tif-RoiSet.zip")));
        assertFalse(Files.exists(result("e.tif-RoiSet.zip")) || Files.exists(result("e.tif-labels.tif")));
    }

    @Test
    void aCorrectedImageSaysWhenItKeepsGuessesThatTheFiltersDrop() throws IOException {
        for (String name : List.of("a.tif", "b.tif")) save(name, field());
        process("border");
        mended("a.tif", "run('Object Fill...', 'similar'); run('Save Objects...', '');");
        mended("b.tif", "run('Object Fill...', 'x=190 y=100'); run('Save Objects...', '');");
        process("border");
        assertEquals(
                List.of(
                        "File,Count,Warning",
                        "a.tif,4,It keeps 1 object that the filters drop from the other images.",
                        "b.tif,4,"),
                summary());
    }

    @Test
    void ofTwoCorrectionsTheNewerIsUsedAndTheOtherKept() throws IOException {
        save("a.tif", field());
        process("");
        ImagePlus image = mended("a.tif", "run('Save Objects...', ''); run('Edit Objects...', 'objects=1 delete');");
        Files.setLastModifiedTime(result("a.tif-RoiSet.zip"), java.nio.file.attribute.FileTime.fromMillis(1_000_000));
        save("a.tif", image);
        assertTrue(process("").contains("3 objects, kept from the image"));
        assertEquals(
                4, RoiSet.read(result("a.tif-RoiSet-earlier1.zip").toString()).size());
    }

    @Test
    void neitherACopyNorAnUndoneOpenSavesOverTheRoiSet() throws IOException {
        save("a.tif", field());
        process("");
        byte[] found = Files.readAllBytes(result("a.tif-RoiSet.zip"));
        String drawAndSave = "run('Shape Fill...', 'ellipse=[9 100 5] output=objects'); run('Save Objects...', '');";
        Macros.attempt(drawAndSave, mended("a.tif", "").duplicate());
        mended("a.tif", "run('Undo Fill');" + drawAndSave);
        assertArrayEquals(found, Files.readAllBytes(result("a.tif-RoiSet.zip")));
    }

    @Test
    void aSaveDuringTheRunIsKept() throws IOException {
        save("a.tif", field());
        FolderRun run = ((ProcessFolderCommand)
                        Mode.FOLDER.command(null, Map.of("input", folder.toString(), "like", examplesFile())))
                .prepare(Monitor.NONE);
        Monitor saving = new Monitor() {
            @Override
            public boolean isCanceled() {
                return false;
            }

            @Override
            public void progress(long done, long total) {
                RoiSet.write(List.of(), result("a.tif-RoiSet.zip").toString());
            }
        };
        assertEquals(List.of("a.tif"), run.run(saving, line -> {}).failed());
        assertEquals(List.of(), RoiSet.read(result("a.tif-RoiSet.zip").toString()));
    }

    @Test
    void aPlainRoiInTheOverlayNeitherCountsNorHinders() throws IOException {
        ImagePlus marked = field();
        marked.setOverlay(new Overlay(new Roi(5, 5, 50, 50)));
        save("a.tif", marked);
        assertTrue(process("").contains("4 objects. Its overlay has 1 plain ROI, which played no part"));
    }

    @Test
    void subfoldersAreNamedOrDone() throws IOException {
        save("a.tif", field());
        save("day 2/a.tif", field());
        assertTrue(process("").contains("1 subfolder was left out"));
        process("subfolders");
        assertEquals(List.of("File,Count,Warning", "a.tif,4,", "day 2/a.tif,4,"), summary());
        assertTrue(Files.isRegularFile(result("day 2/a.tif-RoiSet.zip")));
    }

    @Test
    void aMovieIsSearchedWhole() throws IOException {
        save("a.tif", field());
        save("movie.tif", Shapes.stack(1, 1, 3, frame -> field().getProcessor()));
        process("");
        ResultsTable rows = ResultsTable.open(result("measurements.csv").toString());
        assertEquals(
                List.of(16, Double.NaN, 3.0),
                List.of(rows.size(), rows.getValue("Frame", 0), rows.getValue("Frame", 15)));
        assertEquals(3, IJ.openImage(result("movie.tif-labels.tif").toString()).getNFrames());
    }

    @Test
    void aRunThatIsStoppedKeepsWhatIsDoneAndNamesTheRest() throws IOException {
        for (String name : List.of("a.tif", "b.tif")) save(name, field());
        FolderRun run = ((ProcessFolderCommand)
                        Mode.FOLDER.command(null, Map.of("input", folder.toString(), "like", examplesFile())))
                .prepare(Monitor.NONE);
        List<String> log = new ArrayList<>();
        Monitor afterOneFile = new Monitor() {
            @Override
            public boolean isCanceled() {
                return !log.isEmpty();
            }
        };
        assertThrows(CancellationException.class, () -> run.run(afterOneFile, log::add));
        assertEquals(
                List.of("a.tif,4,", "b.tif,,FAILED: The run was stopped before this file."),
                summary().subList(1, 3));
        assertEquals(5, lines("measurements.csv").size());
    }

    private String examplesFile() throws IOException {
        save(".examples.tif", Macros.fill("Object", "x=40 y=40", field()));
        return folder.resolve(".examples.tif").toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "input=[%s/none] like=scene|no folder",
                "input=[%s]|either a model",
                "input=[%s] model=[%<s/a.tif]|a.tif",
                "input=[%s] output=[%<s/.] like=scene|of their own",
                "input=[%s] like=scene|no objects",
                "like=scene|input="
            })
    void badOptionsWriteNothing(String options, String cause) throws IOException {
        save("a.tif", field());
        ImagePlus open = cause.equals("of their own") ? Macros.fill("Object", "x=40 y=40", field()) : field();
        Macros.refused(Macros.call("Process Folder...", options.formatted(folder)), cause, open);
        assertFalse(Files.exists(result("")));
    }

    @Test
    void neitherALeftoverRedirectNorAGlobalScaleChangesItsNumbersAndSmallOnesKeepTheirDigits() throws IOException {
        ImagePlus image = field();
        image.getCalibration().setUnit("mm");
        image.getCalibration().pixelWidth = image.getCalibration().pixelHeight = 0.001;
        save("a.tif", image);
        process("");
        List<String> plain = lines("measurements.csv");
        ResultsTable rows = ResultsTable.open(result("measurements.csv").toString());
        assertEquals(rows.getValue("Pixels", 0) * 1e-6, rows.getValue("Area", 0), 1e-6);
        ImagePlus other = IJ.createImage("other", "8-bit white", 200, 120, 1);
        other.getCalibration().pixelWidth = other.getCalibration().pixelHeight = 7;
        try {
            Analyzer.setRedirectImage(other);
            other.setGlobalCalibration(other.getCalibration());
            process("", other);
        } finally {
            Analyzer.setRedirectImage(null);
            other.setGlobalCalibration(null);
        }
        assertEquals(plain, lines("measurements.csv"));
        assertEquals(0.001, IJ.openImage(result("a.tif-labels.tif").toString()).getCalibration().pixelWidth, 1e-9);
    }

    @Test
    void anInpaintedImageIsSearchedAndItsRowsSaySo() throws IOException {
        save("a.tif", field());
        ImagePlus mended = field();
        mended.setRoi(38, 38, 4, 4);
        save("b.tif", InpaintTest.inpaint("grain", mended));
        save("c.tif", field());
        process("");
        double[] column =
                ResultsTable.open(result("measurements.csv").toString()).getColumn("Inpainted");
        assertEquals(
                List.of(12, 16.0), List.of(column.length, Arrays.stream(column).sum()));
    }
}
