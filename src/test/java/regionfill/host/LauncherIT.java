package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.testing.Processes;

/** The built jar as a program, with no display. */
@Tag("thorough")
class LauncherIT {
    private static final String FILL =
            "newImage('é', '8-bit black', 3, 2, 1);\r\n// a comment\r\nrun('Flood Fill...', 'x=0 y=0 value=' + getArgument());\r\n"
                    + "print(getPixel(2, 1), lengthOf(getTitle()));";

    @TempDir
    Path folder;

    private Processes.Ended launch(byte[] macro) throws Exception {
        return Processes.java(folder, "-jar", Processes.JAR, Files.write(folder.resolve("macro.ijm"), macro), "7");
    }

    static Stream<Path> examples() throws IOException {
        return Files.list(Processes.IMAGEJ.resolve("macros"))
                .filter(file -> file.toString().endsWith(".ijm"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRuns(Path macro) throws Exception {
        Processes.Ended ended = Processes.java(folder, "-jar", Processes.JAR, macro);
        assertEquals("", ended.err());
        assertEquals(0, ended.status());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theZipDrawsTheDemoOutsideTheCheckout(boolean newerLibraries) throws Exception {
        Processes.install(folder, newerLibraries);
        assertEquals(
                "",
                Processes.java(folder, "-jar", "plugins/Region_Fill.jar", "macros/Demo.ijm", "demo.png")
                        .err());
        BufferedImage sheet = ImageIO.read(folder.resolve("demo.png").toFile());
        assertEquals(Color.ORANGE.getRGB(), sheet.getRGB(15 + 324 + 90, 36 + 2 * 280 + 165));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void utf8RunsWithOrWithoutItsMark(boolean marked) throws Exception {
        assertEquals(
                new Processes.Ended(0, "7 1", ""),
                launch(((marked ? "\ufeff" : "") + FILL).getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "run('Flood Fill...', 'x=0 y=0');|There is no image open.",
                "newImage('a', '8-bit', 2, 2, 1); run('Flood Fill...', 'x=5 y=0');|outside the image",
                "newImage('a', '8-bit', 2, 2, 1); eval('run(\"Flood Fill...\");');|There is no seed",
                "run('No Such Command');|Unrecognized command",
                "newImage('a', '8-bit', 2, 2, 1); run('Canvas Size...');|give its options",
                "newImage('a', '8-bit', 2, 2, 1); run('Gaussian Blur...');|give its options",
                "newImage('a', '8-bit', 2, 2, 1); run('Gaussian Blur...', 'sigma=wide');|neither a number",
                "newImage('a', '8-bit', 2, 2, 2); run('Z Project...', 'projection=Most');|is none of",
                "Dialog.create('Ask'); Dialog.addNumber('n', 1); Dialog.show();|would open a dialog",
                "newImage('a', '8-bit', 2, 2, 1); run('Select All'); roiManager('add');|Save Objects",
                "newImage('a', '8-bit', 9, 9, 1); setThreshold(1, 255); run('Analyze Particles...', 'add');|Save Objects",
                "newImage('a', '8-bit', 2, 2, 1); run('Threshold...');|xvfb-run",
                "open('missing.tif');|missing.tif",
                "x = ;|Line 1",
                "exit('my reason');|my reason"
            })
    void anErrorGoesToStandardErrorAndStopsTheMacro(String macro, String cause) throws Exception {
        Processes.Ended ended = launch((macro + " print('went on');").getBytes(StandardCharsets.UTF_8));
        assertEquals(1, ended.status());
        assertEquals("", ended.out());
        assertTrue(ended.err().contains(cause) && ended.err().lines().count() == 1, ended.err());
    }

    @Test
    void aRecordingOfTheToolRuns() throws Exception {
        assertEquals(
                new Processes.Ended(0, "a", ""),
                launch("run('Select Fill Tool'); print('a');".getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aPlainExitIsNoError() throws Exception {
        assertEquals(
                new Processes.Ended(0, "a", ""),
                launch("print('a'); exit; print('b');".getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"imglib2", "scijava-common"})
    void aMissingJarIsNamed(String library) throws Exception {
        Files.delete(Processes.jar(Processes.install(folder, false).resolve("jars"), library));
        Processes.Ended ended = Processes.java(folder, "-jar", "plugins/Region_Fill.jar", "macros/Flood_Fill.ijm");
        assertEquals(1, ended.status());
        assertTrue(ended.err().contains("needs the jar " + library), ended.err());
    }

    /**
     * The image takes 400 MB. Its walls leave no tile whole, so the region's bits are all stored. Without -Xms it is up to the collector
     * whether the heap has that much in one piece.
     */
    @Test
    void aSlideIsFilledInPlaceInLittleMemory() throws Exception {
        Files.writeString(folder.resolve("slide.ijm"), """
                newImage("slide", "8-bit black", 20000, 20000, 1);
                setColor(9);
                for (y = 5; y < 20000; y += 50) fillRect(1, y, 19999, 1);
                run("Flood Fill...", "x=0 y=0 value=3");
                run("Boundary Fill...", "x=0 y=0 boundary=9 value=4");
                print(Property.get("fill.pixels"), getPixel(19999, 19999));
                run("Flood Fill...", "x=0 y=0 value=5 output=copy");
                """);
        Processes.Ended ended = Processes.java(folder, "-Xms600m", "-Xmx600m", "-jar", Processes.JAR, "slide.ijm");
        assertEquals(400_000_000 - 400 * 19_999 + " 4", ended.out(), ended.err());
        assertTrue(ended.err().startsWith("Line 7: There is not enough memory"), ended.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "newImage('a', '8-bit', 20000, 20000, 1);",
                "newImage('a', '8-bit', 7000, 7000, 1); run('32-bit');",
                "newImage('a', '8-bit', 7000, 7000, 1); run('Flood Fill...', 'x=0 y=0 output=weight');"
            })
    void aLackOfMemoryIsAnErrorThatSaysHowToGetMore(String macro) throws Exception {
        Files.writeString(folder.resolve("large.ijm"), macro + " print('went on');");
        Processes.Ended ended = Processes.java(folder, "-Xms150m", "-Xmx150m", "-jar", Processes.JAR, "large.ijm");
        assertEquals(1, ended.status(), ended.toString());
        assertEquals("", ended.out());
        assertTrue(ended.err().contains("not enough memory") && ended.err().contains("-Xmx"), ended.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-16LE"})
    void anotherEncodingIsRefusedWithTheWayToMendIt(String charset) throws Exception {
        Processes.Ended ended = launch("print(charCodeAt('\u00b5', 0));".getBytes(charset));
        assertTrue(ended.err().contains("save it again") && ended.status() == 1, ended.toString());
    }

    @ParameterizedTest
    @CsvSource({"--help, Usage: java", "--version, Region Fill 1."})
    void itExplainsItself(String flag, String start) throws Exception {
        Processes.Ended ended = Processes.java(folder, "-jar", Processes.JAR, flag);
        assertTrue(ended.out().startsWith(start) && ended.status() == 0, ended.toString());
    }

    @Test
    void theJarHoldsNoClassOfImageJ() throws IOException {
        try (ZipFile jar = new ZipFile(Processes.JAR.toFile())) {
            assertEquals(
                    List.of(),
                    jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.startsWith("ij/"))
                            .toList());
        }
    }
}
