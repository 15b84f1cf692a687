package regionfill.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import regionfill.accuracy.SharedImages;
import regionfill.pixels.Statistics;
import regionfill.testing.Peers;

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
        List<double[]> all =
                Stream.generate(() -> Peers.numbers(command)).limit(runs).toList();
        return IntStream.range(0, all.get(0).length)
                .mapToDouble(i -> Statistics.median(
                        all.stream().mapToDouble(run -> run[i]).toArray()))
                .toArray();
    }
}
