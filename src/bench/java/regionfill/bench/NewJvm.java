package regionfill.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import regionfill.accuracy.SharedImages;
import regionfill.pixels.Statistics;

/** Runs a class in JVMs that have just started, with no flags that a user would not have. */
final class NewJvm {
    private NewJvm() {}

    /** The median of each number on the last line that the class prints. */
    static double[] medians(int runs, Class<?> main, String... arguments) {
        return medians(runs, command(System.getProperty("java.class.path"), main, arguments));
    }

    static List<String> command(String classPath, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Ddata=" + SharedImages.FOLDER.getParent(),
                "-cp",
                classPath,
                main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    static double[] medians(int runs, List<String> command) {
        List<double[]> all = Stream.generate(() -> numbers(command)).limit(runs).toList();
        return IntStream.range(0, all.get(0).length)
                .mapToDouble(i -> Statistics.median(
                        all.stream().mapToDouble(run -> run[i]).toArray()))
                .toArray();
    }

    private static double[] numbers(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            if (process.onExit().join().exitValue() != 0) throw new IllegalStateException(command + " failed.");
            return Arrays.stream(lines.get(lines.size() - 1).trim().split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What one of scikit-image's scripts prints for a file; NaN where that library is absent. */
    static double[] python(String script, String file) {
        try {
            return medians(1, List.of("/usr/bin/python3", "src/bench/python/" + script, file));
        } catch (IllegalStateException | UncheckedIOException absent) {
            System.err.println("The peer needs Debian's python3-skimage.");
            return new double[] {Double.NaN, Double.NaN};
        }
    }
}
