package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.testing.Processes;

/** An unmodified ImageJ, with our zip unpacked into it, runs each command through plugins.config. */
@Tag("window")
class PlainImageJIT {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyCommandRuns(boolean newerLibraries, @TempDir Path folder) throws Exception {
        assumeFalse(GraphicsEnvironment.isHeadless(), "Plain ImageJ needs a display.");
        Processes.install(folder, newerLibraries);
        Files.writeString(folder.resolve("all.ijm"), """
                folder = File.getDirectory(getInfo("macro.filepath"));
                runMacro(folder + "macros/Demo.ijm", folder + "demo.png");
                newImage("grey", "8-bit white", 4, 4, 1);
                run("Convert to Tint LUT...");
                run("Tint Fill...", "x=0 y=0 lut=packed tint=1");
                run("Undo Fill");
                undone = getPixel(3, 3);
                run("Redo Fill");
                print("finished", undone, getPixel(3, 3));
                """);
        Processes.Ended ended = Processes.java(folder, "-jar", "ij.jar", "-batch", folder.resolve("all.ijm"));
        assertTrue(ended.out().endsWith("finished 15 31") && !ended.out().contains("Exception"), ended.toString());
        assertEquals(
                Color.ORANGE.getRGB(),
                ImageIO.read(folder.resolve("demo.png").toFile()).getRGB(15 + 324 + 90, 36 + 2 * 280 + 165));
    }
}
