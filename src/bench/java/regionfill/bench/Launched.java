package regionfill.bench;

import ij.IJ;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import net.imglib2.Interval;
import org.scijava.command.Command;
import regionfill.ui.launcher.Launcher;

/** Runs macros in the launcher, from a jar, each in a JVM that has just started. */
final class Launched {
    /** A macro function that gives the time in milliseconds. */
    static final String NOW = "function now() { return parseFloat(call(\"java.lang.System.nanoTime\")) / 1e6; }\n";

    final Path folder;
    private final String jar;

    Launched(Path folder) {
        this.folder = folder;
        jar = folder.resolve("Region_Fill.jar").toString();
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "-cf", jar, "-C", placeOf(Launcher.class), ".");
    }

    private static String placeOf(Class<?> type) {
        return Path.of(java.net.URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString()))
                .toString();
    }

    /** The median of each number on the last line that the macro prints. */
    double[] medians(int runs, String macro, String argument, String... flags) throws IOException {
        return mediansOf(jar, runs, macro, argument, flags);
    }

    double[] mediansOf(String release, int runs, String macro, String argument, String... flags) throws IOException {
        return NewJvm.medians(runs, command(release, macro, argument, flags));
    }

    /** Once, on so many of the machine's cores. Java would let its compiler use the others, so Linux's taskset keeps it off them. */
    double[] mediansOn(int cores, String macro, String... flags) throws IOException {
        List<String> command = command(jar, macro, "", flags);
        command.addAll(0, List.of("taskset", "-c", "0-" + (cores - 1)));
        return NewJvm.medians(1, command);
    }

    private List<String> command(String release, String macro, String argument, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("calls.ijm"), NOW + macro);
        String classPath = String.join(
                File.pathSeparator, release, placeOf(IJ.class), placeOf(Interval.class), placeOf(Command.class));
        List<String> command = NewJvm.command(classPath, Launcher.class, file.toString(), argument);
        command.addAll(1, List.of(flags));
        return command;
    }
}
