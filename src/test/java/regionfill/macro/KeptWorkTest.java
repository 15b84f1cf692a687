package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.batch.FolderReport;
import regionfill.batch.FolderRun;
import regionfill.command.ProcessFolderCommand;
import regionfill.command.option.OptionText;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.document.RoiSet;
import regionfill.imagej.files.ImageSource;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.ui.Mode;

/** Nothing that a command writes destroys anything. */
@Tag("thorough")
class KeptWorkTest {
    @TempDir
    Path folder;

    private Path results;

    private static ImagePlus field() {
        return Scenes.image(Scenes.discs(200, 120, 40, 40, 14, 100, 80, 13, 160, 40, 15));
    }

    private ImagePlus saved(String name, ImagePlus image) {
        IJ.saveAsTiff(image, folder.resolve(name).toString());
        return IJ.openImage(folder.resolve(name).toString());
    }

    @BeforeEach
    void images() {
        results = folder.resolve("objects");
        saved("a.tif", field());
        saved("b.tif", field());
        saved(".examples.tif", Macros.fill("Object", "x=40 y=40", field()));
    }

    private FolderRun run(String options) {
        Map<String, String> keys = OptionText.split(options);
        keys.put("input", folder.toString());
        if (!keys.containsKey("model")) {
            keys.put("like", folder.resolve(".examples.tif").toString());
        }
        return ((ProcessFolderCommand) Mode.FOLDER.command(null, keys)).prepare(Monitor.NONE);
    }

    private void process(String options) {
        assertEquals(List.of(), run(options).run(Monitor.NONE, line -> {}).failed());
    }

    /** By file, a checksum; without the draft and the lock. */
    private Map<Path, Integer> state() {
        try (Stream<Path> files = Files.walk(results)) {
            Map<Path, Integer> state = new TreeMap<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.toString().contains(".region-fill.")) {
                    state.put(file, Arrays.hashCode(Files.readAllBytes(file)));
                }
            }
            return state;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void refused(String cause, Runnable work) {
        String message = assertThrows(FillException.class, work::run).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void theLastRunStaysWholeUntilTheNextIsAndNoOtherWritesMeanwhile() throws IOException {
        process("");
        Map<Path, Integer> before = state();
        run("smaller=650").run(Monitor.NONE, line -> {
            if (!line.matches(". of 2.*")) return;
            assertEquals(before, state(), "what a kill would leave");
            refused("Another run", () -> process(""));
        });
        assertEquals(before.keySet(), state().keySet());
        assertEquals(3, Files.readAllLines(results.resolve("measurements.csv")).size());
    }

    @Test
    void aRunThatFailsOrIsStoppedChangesNothing() {
        process("");
        Map<Path, Integer> before = state();
        assertThrows(
                CancellationException.class,
                () -> run("smaller=650").run(Monitor.NONE, line -> {
                    throw new CancellationException();
                }));
        // With a folder in its place the summary cannot be written, as on a full disk.
        refused(
                "has changed no result",
                () -> run("smaller=650")
                        .run(
                                Monitor.NONE,
                                line -> results.resolve(".region-fill.draft/summary.csv")
                                        .toFile()
                                        .mkdirs()));
        for (String name : List.of("a.tif", "b.tif")) saved(name, IJ.createImage(name, "RGB noise", 50, 50, 1));
        refused("Every file failed", () -> process(""));
        assertEquals(before, state());
        assertFalse(Files.exists(results.resolve(".region-fill.draft")));
    }

    @Test
    void aRoiSetThatIsSavedAfterItsImageWasDoneIsKept() {
        FolderReport report = run("").run(Monitor.NONE, line -> {
            if (line.startsWith("2 of 2")) {
                RoiSet.write(List.of(), results.resolve("a.tif-RoiSet.zip").toString());
            }
        });
        assertEquals(List.of(), RoiSet.read(results.resolve("a.tif-RoiSet.zip").toString()));
        assertTrue(report.files.get(0).warning().contains("saved during the run"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"measurements.csv", "summary.csv", "index.html"})
    void aFileOfTheUsersIsNeverWrittenOver(String name) throws IOException {
        Files.writeString(Files.createDirectory(results).resolve(name), "mine");
        refused("not of an earlier run", () -> process(""));
        Files.delete(results.resolve(name));
        process("");
        Files.writeString(results.resolve(name), "mine");
        process("");
        assertEquals("mine", Files.readString(results.resolve(name.replace(".", "-earlier1."))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSecondLayerHasResultsOfItsOwn(boolean hasManifest) throws IOException {
        process("layer=nuclei");
        if (!hasManifest) Files.delete(results.resolve(".region-fill"));
        Map<Path, Integer> before = state();
        process("layer=foci subfolders");
        refused("results of the layer \"nuclei\"", () -> process("layer=foci output=[" + results + "]"));
        assertEquals(before, state());
        assertEquals(
                3,
                Files.readAllLines(folder.resolve("objects-foci/summary.csv")).size());
        process("layer=nuclei subfolders");
        assertEquals(3, Files.readAllLines(results.resolve("summary.csv")).size());
        assertFalse(Files.exists(results.resolve("measurements-earlier1.csv")));
    }

    private static final String TWO_LAYERS = Macros.call("Shape Fill...", "ellipse=[40 40 9] layer=nuclei")
            + Macros.call("Shape Fill...", "ellipse=[40 40 2] layer=foci");
    private static final String SAVE = Macros.call("Save Objects...", "");

    private int count(String name) {
        return RoiSet.read(folder.resolve(name).toString()).size();
    }

    @Test
    void savingOneLayerKeepsTheOthersInTheFile() {
        Macros.run(TWO_LAYERS + SAVE, saved("a.tif", field()));
        Macros.run(
                Macros.call("Open Objects...", "")
                        + Macros.call("Shape Fill...", "ellipse=[90 40 2] layer=foci")
                        + Macros.call("Save Objects...", "layer=foci"),
                saved("a.tif", field()));
        assertEquals(3, count("a-RoiSet.zip"));
    }

    @Test
    void withNoFileNamedNoOtherWorkIsSavedOver() throws IOException {
        Macros.run(TWO_LAYERS + SAVE + SAVE, saved("a.tif", field()));
        String one = Macros.call("Shape Fill...", "ellipse=[150 90 5] output=objects");
        Macros.run(
                Macros.call("Open Objects...", "file=[" + folder.resolve("a-RoiSet.zip") + "]") + one + SAVE,
                saved("b.tif", field()));
        assertEquals(List.of(2, 3), List.of(count("a-RoiSet.zip"), count("b-RoiSet.zip")));

        Macros.run(one + SAVE + TWO_LAYERS + SAVE, saved("a.tif", field()));
        assertEquals(List.of(2, 3), List.of(count("a-RoiSet-earlier1.zip"), count("a-RoiSet.zip")));
        assertFalse(Files.exists(folder.resolve("a-RoiSet-earlier2.zip")));

        ImageIO.write(field().getBufferedImage(), "png", folder.resolve("b.png").toFile());
        Macros.run(one + SAVE, IJ.openImage(folder.resolve("b.png").toString()));
        assertEquals(List.of(3, 1), List.of(count("b-RoiSet.zip"), count("b.png-RoiSet.zip")));
    }

    @Test
    void aModelOfTheDefaultNameIsKeptAndResultsHaveACopyOfTheirs() throws IOException {
        Files.writeString(folder.resolve("a.fill"), "yesterday's");
        Macros.run(
                Macros.call("Object Fill...", "seeds=[40 40; 100 80; 160 40]") + Macros.call("Learn Objects...", ""),
                saved("a.tif", field()));
        assertEquals("yesterday's", Files.readString(folder.resolve("a-earlier1.fill")));
        process("model=[" + folder.resolve("a.fill") + "]");
        assertArrayEquals(
                Files.readAllBytes(folder.resolve("a.fill")), Files.readAllBytes(results.resolve("model.fill")));
        process("model=[" + results.resolve("model.fill") + "]");
        assertFalse(Files.exists(results.resolve("model-earlier1.fill")));
    }

    @Test
    void aRoiSetOpensAsPeopleSaveItAndNotIfItIsDamaged() throws IOException {
        byte[] roi = RoiEncoder.saveAsByteArray(new Roi(5, 6, 20, 30));
        assertEquals(1, count(Files.write(folder.resolve("one.roi"), roi).toString()));
        Path zip = folder.resolve("mac.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.setLevel(0);
            out.putNextEntry(new ZipEntry("rois/a.roi"));
            out.write(roi);
            out.putNextEntry(new ZipEntry("__MACOSX/rois/._a.roi"));
            out.write(new byte[99]);
        }
        assertEquals(1, count("mac.zip"));
        byte[] bytes = Files.readAllBytes(zip);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("Iout") + 9]++;
        Files.write(zip, bytes);
        refused("damaged", () -> count("mac.zip"));
    }

    @Test
    void aJpegThatIsCutShortFails() throws IOException {
        Path file = folder.resolve("c.jpg");
        ImageIO.write(field().getProcessor().convertToRGB().getBufferedImage(), "jpg", file.toFile());
        assertEquals(200, ImageSource.only(file.toString()).getWidth());
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) * 3 / 4));
        refused("cut short", () -> ImageSource.only(file.toString()));
    }
}
