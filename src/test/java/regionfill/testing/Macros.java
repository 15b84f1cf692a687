package regionfill.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.macro.Interpreter;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import regionfill.ui.launcher.HeadlessMacro;

/** Runs real macros in this JVM, on images that a test made. */
public final class Macros {
    private Macros() {}

    /** What a macro left behind. {@code error} is null if it ran to its end. */
    public record Outcome(String error, String printed, ImagePlus active) {}

    /** Runs with these images open; the last is the current one. */
    public static Outcome attempt(String macro, ImagePlus... images) {
        Interpreter.batchMode = true;
        for (int id : Interpreter.getBatchModeImageIDs()) {
            Interpreter.removeBatchModeImage(Interpreter.getBatchModeImage(id));
        }
        for (ImagePlus image : images) Interpreter.addBatchModeImage(image);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try {
            String error = HeadlessMacro.run(macro, "", new PrintStream(printed, true, StandardCharsets.UTF_8));
            return new Outcome(
                    error, printed.toString(StandardCharsets.UTF_8).strip(), Interpreter.getLastBatchModeImage());
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Outcome run(String macro, ImagePlus... images) {
        Outcome outcome = attempt(macro, images);
        assertNull(outcome.error(), macro);
        return outcome;
    }

    public static String call(String command, String options) {
        return "run(\"" + command + "\", \"" + options.replace("\\", "\\\\").replace("\"", "\\\"") + "\");\n";
    }

    /** Runs one command, and returns the active image. */
    public static ImagePlus fill(String mode, String options, ImagePlus... images) {
        return run(call(mode + " Fill...", options), images).active();
    }

    /** Checks that a macro stops with one sentence that holds the cause, and changes no image. */
    public static void refused(String macro, String cause, ImagePlus... images) {
        List<String> before = Arrays.stream(images).map(Pictures::text).toList();
        Outcome outcome = attempt(macro + "print(\"went on\");", images);
        assertOneSentence(outcome.error());
        assertTrue(outcome.error().contains(cause), outcome.error());
        assertEquals("", outcome.printed());
        assertEquals(before, Arrays.stream(images).map(Pictures::text).toList());
        assertFalse(Arrays.stream(images).anyMatch(ImagePlus::isLocked));
    }

    public static void assertOneSentence(String error) {
        assertNotNull(error, "the macro should have stopped");
        assertTrue(error.endsWith(".") && !error.contains("\n") && !error.contains("Exception"), error);
    }
}
