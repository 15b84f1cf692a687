package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import regionfill.testing.Macros;
import regionfill.testing.Processes;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;

/** Process Folder in the launcher, on a folder with bad files in it. */
class FolderIT {

    @TempDir
    Path folder;

    private Path macro() throws IOException {
        return Files.writeString(
                folder.resolve(".folder.ijm"),
                "run('Process Folder...', 'input=[' + File.getParent(getArgument()) + '] like=[' + getArgument() + ']');");
    }

    private Path save(String name, ImagePlus image) {
        IJ.saveAsTiff(image, folder.resolve(name).toString());
        return folder.resolve(name);
    }

    private static ImagePlus field() {
        return Scenes.image(Scenes.discs(200, 120, 40, 40, 14, 100, 80, 13, 160, 40, 15));
    }

    private Path examples() {
        return save("m.tif", Macros.fill("Object", "x=40 y=40", field()));
    }

    @Test
    void badFilesAreReportedAndTheRestIsKept() throws Exception {
        byte[] whole = Files.readAllBytes(save("z [1].tif", field()));
        Files.writeString(folder.resolve("a.tif"), "no image");
        Files.write(folder.resolve("b.tif"), Arrays.copyOf(whole, whole.length / 2));
        Files.write(folder.resolve("c.png"), new byte[0]);
        save("n.tif", IJ.createImage("colour", "RGB noise", 50, 50, 1));
        save("o.tif", Scenes.image(Scenes.discs(100, 100)));
        Path stale = Files.writeString(
                Files.createDirectory(folder.resolve("objects")).resolve("o.tif-labels.tif"), "of an earlier run");
        Processes.Ended ended = Processes.java(folder, "-jar", Processes.JAR, macro(), examples());
        assertFalse(Files.exists(stale), ended.toString());
        assertTrue(
                ended.status() == 1 && ended.err().endsWith("These files failed: a.tif b.tif c.png n.tif"),
                ended.toString());
        assertTrue(
                ended.out().contains("6 of 7: o.tif: 0 objects") && ended.out().contains("cut short"), ended.out());
        assertEquals(
                1 + 3 + 3,
                Files.readAllLines(folder.resolve("objects/measurements.csv")).size());
        assertEquals(
                3,
                IJ.openImage(folder.resolve("objects/z [1].tif-labels.tif").toString())
                        .getStatistics()
                        .max);
        assertTrue(Files.isRegularFile(folder.resolve("objects/z [1].tif-RoiSet.zip")));
    }

    @Test
    void aFileTooLargeForTheMemoryIsReportedAndTheNextIsDone() throws Exception {
        save("a.tif", IJ.createImage("stack", "8-bit black", 2000, 2000, 25));
        save("b.tif", IJ.createImage("plane", "8-bit black", 10000, 10000, 1));
        Processes.Ended ended = Processes.java(folder, "-Xmx80m", "-jar", Processes.JAR, macro(), examples());
        assertTrue(ended.err().endsWith("These files failed: a.tif b.tif"), ended.toString());
        assertEquals(
                2,
                ended.out()
                        .lines()
                        .filter(line -> line.contains("not enough memory to open"))
                        .count(),
                ended.out());
        assertTrue(ended.out().contains("m.tif: 3 objects"), ended.out());
    }

    @Test
    void theFolderIsSearchedAndMeasuredInTheExamplesChannel() throws Exception {
        Supplier<ImagePlus> composite =
                () -> Shapes.stack(2, 1, 1, c -> c == 0 ? Scenes.discs(200, 120, 100, 30, 20) : field().getProcessor());
        save("z.tif", composite.get());
        Path examples = save("m.tif", Macros.fill("Object", "x=40 y=40 channel=2", composite.get()));
        Processes.Ended ended = Processes.java(folder, "-jar", Processes.JAR, macro(), examples);
        assertTrue(ended.status() == 0 && ended.out().contains("z.tif: 3 objects"), ended.toString());
        assertArrayEquals(
                new double[] {180, 180, 180, 180, 180, 180},
                ResultsTable.open(folder.resolve("objects/measurements.csv").toString())
                        .getColumn("Mean"),
                15);
    }

    @Test
    void aNameThatTheLocaleCannotReadIsExplained() throws Exception {
        assumeTrue(IJ.isLinux());
        save("field.tif", field());
        String script = "mv field.tif \"$(printf '5\\302\\265m.tif')\"; LC_ALL=C \"$@\" 2>&1; rm 5*m.tif";
        Process process = new ProcessBuilder(
                        "sh",
                        "-c",
                        script,
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.home=" + folder,
                        "-jar",
                        Processes.JAR.toString(),
                        macro().toString(),
                        examples().toString())
                .directory(folder.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertTrue(out.contains("LC_ALL=C.UTF-8") && out.contains("m.tif: 3 objects"), out);
    }
}
