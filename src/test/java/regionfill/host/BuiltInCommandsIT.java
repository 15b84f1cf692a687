package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.testing.Processes;

/** ImageJ's own commands give in the launcher what they give in ImageJ with a display. */
@Tag("window")
class BuiltInCommandsIT {
    private static final String HELPERS = """
   function stack() {
       for (n = 1; n <= 3; n++) { Image.copy; run("Add Slice"); Image.paste(7 * n, 3 * n); }
       setSlice(2);
   }
   function hyper() { stack(); Stack.setDimensions(2, 2, 1); run("Make Composite", "display=Composite"); }
   function mask() { setOption("BlackBackground", true); setThreshold(1200, 65535); run("Convert to Mask"); }
   function colour() { run("Fire"); run("RGB Color"); }
   function begin() { run("Nuclei Sample"); rename("nuclei"); run("Clear Results"); }
   function report(job) {
       getDimensions(w, h, c, z, t);
       getVoxelSize(dx, dy, dz, unit);
       text = "job " + job + " " + getTitle() + " " + bitDepth() + " " + String.join(newArray(w, h, c, z, t, dx, dy, dz, nResults)) + unit;
       run("Select None");
       for (n = 1; n <= nSlices; n++) {
           setSlice(n);
           text = text + " " + d2s(getValue("Mean"), 6) + " " + d2s(getValue("XM"), 6) + " " + d2s(getValue("YM"), 6);
       }
       if (nResults > 0) {
           saveAs("Results", getDirectory("temp") + "rows.csv");
           text = text + replace(File.openAsString(getDirectory("temp") + "rows.csv"), "\\n", ";");
       }
       File.append(text, getArgument());
       close("*");
   }
   """;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bothAgree(boolean newerLibraries, @TempDir Path folder) throws Exception {
        assumeFalse(GraphicsEnvironment.isHeadless(), "This test needs a display.");
        List<String> jobs =
                Files.readAllLines(Path.of(
                                getClass().getResource("/built-in-commands.txt").toURI()))
                        .stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList();
        Processes.install(folder, newerLibraries);
        Path macro = Files.writeString(
                folder.resolve("jobs.ijm"),
                HELPERS
                        + IntStream.range(0, jobs.size())
                                .mapToObj(i -> "begin(); " + jobs.get(i) + " report(" + i + ");\n")
                                .collect(Collectors.joining()));
        Processes.Ended launcher =
                Processes.java(folder, "-jar", "plugins/Region_Fill.jar", macro, folder.resolve("launcher.txt"));
        assertEquals("", launcher.err());
        // -macro, unlike -batch, has ImageJ's own window, and so a Results window.
        Files.writeString(macro, "run('Clear Results'); run('Quit');", StandardOpenOption.APPEND);
        Processes.java(folder, "-jar", "ij.jar", "-port0", "-macro", macro, folder.resolve("window.txt"));
        List<String> expected = Files.readAllLines(folder.resolve("window.txt"));
        List<String> found = Files.readAllLines(folder.resolve("launcher.txt"));
        assertEquals(List.of(jobs.size(), jobs.size()), List.of(expected.size(), found.size()));
        assertAll(IntStream.range(0, jobs.size())
                .mapToObj(i -> () -> assertEquals(expected.get(i), found.get(i), jobs.get(i))));
    }
}
