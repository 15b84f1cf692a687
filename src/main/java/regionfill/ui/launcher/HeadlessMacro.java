package regionfill.ui.launcher;

import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.Macro_Runner;
import java.awt.AWTError;
import java.awt.HeadlessException;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.command.ImageCommand;
import regionfill.control.FillException;
import regionfill.imagej.document.SaveGuard;
import regionfill.imagej.files.ImageSource;

/**
 * Runs a macro in batch mode and returns its error. With no display, ImageJ prints an error as if it were output, and
 * often carries on. So we watch who prints: a line from ImageJ's error paths ends the macro instead.
 */
public final class HeadlessMacro {
    private static final String OUT_OF_MEMORY = "ij.IJ.outOfMemory";
    private static final List<String> ERROR_PATHS =
            Arrays.asList("ij.IJ.error", "ij.IJ.handleException", OUT_OF_MEMORY, "ij.macro.Functions.exit");

    private static final String WITH_DISPLAY =
            "run the macro with \"java -jar ij.jar -batch MACRO.ijm\", under xvfb-run on a server.";
    private static final String MORE_MEMORY = "give Java more, as in \"java -Xms8g -Xmx8g -jar ...\".";
    private static final String NO_MEMORY = "There is not enough memory for this step: " + MORE_MEMORY;

    private final Interpreter interpreter = new Interpreter();
    private final PrintStream printed;
    private volatile @Nullable String error;

    private HeadlessMacro(PrintStream out) {
        printed = out;
    }

    /** Returns null, or the error. */
    public static @Nullable String runFile(String path, String argument) throws InterruptedException {
        try {
            Path file = Paths.get(path).toAbsolutePath();
            if (!Files.isRegularFile(file)) return "There is no macro file " + path + ".";
            String macro = String.join("\n", Files.readAllLines(file)).replaceFirst("^\\uFEFF", "");
            // UTF-16 with no mark passes for UTF-8 that is full of zeros.
            if (macro.indexOf(0) >= 0) throw new CharacterCodingException();
            Macro_Runner.setFilePath(file.toString());
            return run(macro, argument, System.out);
        } catch (CharacterCodingException e) {
            return "The macro " + path + " is not in UTF-8: save it again with that encoding.";
        } catch (IOException | InvalidPathException e) {
            return "The macro " + path + " cannot be read: " + e.getMessage() + ".";
        }
    }

    /** Returns null, or the error. What the macro prints goes to {@code out}. */
    public static synchronized @Nullable String run(String macro, String argument, PrintStream out)
            throws InterruptedException {

        CommandTable.fill();
        HeadlessMacro run = new HeadlessMacro(out);
        PrintStream before = System.out;
        System.setOut(run.new Watch());
        try {
            // ImageJ stops a macro after an error only on a thread with this ending.
            Thread thread = new Thread(() -> run.interpret(macro, argument), "Run$_Macro$");
            thread.start();
            thread.join();
        } finally {
            System.setOut(before);
        }
        return run.error;
    }

    private void interpret(String macro, String argument) {
        try {
            interpreter.run(macro, argument);
            SaveGuard.lookAtAll();
        } catch (RuntimeException | Error e) {
            // Macro.MACRO_CANCELED with no message is a plain exit().
            if (!Macro.MACRO_CANCELED.equals(e.getMessage()) || interpreter.getErrorMessage() != null) {
                StringWriter report = new StringWriter();
                e.printStackTrace(new PrintWriter(report));
                fail(report.toString());
            }
        }
    }

    private void fail(String report) {
        if (error != null) return;
        String own = interpreter.getErrorMessage();
        String cause = (own != null ? own : sentence(report)).trim().replaceAll("\\s*\n\\s*", " ");
        error = (own != null ? lineOfError() : "Line " + interpreter.getLineNumber() + ": ")
                + cause.replace(ImageCommand.MORE_MEMORY, MORE_MEMORY);
    }

    /** After an error the interpreter has moved on to the next statement, and keeps the right line to itself. */
    private String lineOfError() {
        try {
            java.lang.reflect.Field line = Interpreter.class.getDeclaredField("lineNumber");
            line.setAccessible(true);
            return "Line " + line.getInt(interpreter) + ": ";
        } catch (ReflectiveOperationException e) {
            return "";
        }
    }

    private static String sentence(String report) {
        if (report.contains(OutOfMemoryError.class.getName())) return NO_MEMORY;
        Matcher ours = Pattern.compile(Pattern.quote(FillException.class.getName()) + ": (.*)")
                .matcher(report);
        if (ours.find()) return ours.group(1);

        if (report.contains("RoiManager")) {
            return "There is no ROI Manager without a display: use output=objects and Save Objects, or " + WITH_DISPLAY;
        }
        // The last two come from a widget that only a real dialog has.
        if (Stream.of(HeadlessException.class, NoSuchMethodError.class, VerifyError.class)
                .anyMatch(kind -> report.contains(kind.getName()))) {
            return "This step needs a window, and there is no display: " + WITH_DISPLAY;
        }
        Matcher refusal = Pattern.compile(Pattern.quote(AWTError.class.getName()) + ": (.*)")
                .matcher(report);
        if (refusal.find()) return refusal.group(1);

        return report.replaceAll("(?s)\\R\tat .*", "");
    }

    private static List<String> callers() {
        return Arrays.stream(new Throwable().getStackTrace())
                .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                .collect(Collectors.toList());
    }

    private static boolean isError(List<String> callers) {
        // The readers turn ImageJ's errors into their own, which a folder run survives.
        if (callers.stream()
                .anyMatch(caller ->
                        caller.startsWith(ImageSource.class.getPackage().getName()))) {
            return false;
        }
        int log = callers.indexOf("ij.IJ.log");
        boolean stackTraceOfCommand = log >= 0 && callers.get(log + 1).equals("ij.Executer.run");
        return stackTraceOfCommand || !Collections.disjoint(callers, ERROR_PATHS);
    }

    private final class Watch extends PrintStream {
        Watch() {
            super(printed, true);
        }

        @Override
        public void println(@Nullable String line) {
            List<String> callers = callers();
            if (!isError(callers)) {
                printed.println(line);
                return;
            }
            // ImageJ's own report of that begins with a row of arrows.
            fail(callers.contains(OUT_OF_MEMORY) ? NO_MEMORY : String.valueOf(line));
            // Marks the macro as done without a dialog, in case a macro that it runs swallows the exception.
            interpreter.setIgnoreErrors(true);
            interpreter.abort(error);
            throw new RuntimeException(Macro.MACRO_CANCELED);
        }
    }
}
