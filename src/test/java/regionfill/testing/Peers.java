package regionfill.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Runs other programs, which print numbers. */
public final class Peers {
    private Peers() {}

    /** Those on the last line that a command prints. */
    public static double[] numbers(List<String> command) {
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

    /** Those of a script in src/bench/python; NaN where its libraries are absent. */
    public static double[] python(String script, Object... arguments) {
        List<String> command =
                new ArrayList<>(List.of(System.getProperty("python", "python3"), "src/bench/python/" + script));
        Arrays.stream(arguments).forEach(argument -> command.add(argument.toString()));
        try {
            return numbers(command);
        } catch (IllegalStateException | UncheckedIOException absent) {
            System.err.println("The peer is absent: name a Python that has its libraries, with -Dpython=.");
            return DoubleStream.generate(() -> Double.NaN).limit(8).toArray();
        }
    }
}
