package regionfill.bench;

import ij.ImagePlus;
import ij.macro.Interpreter;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import regionfill.pixels.Statistics;
import regionfill.testing.Macros;

/** Plain timings, for what is too long or too young for JMH. */
final class Timing {
    private static final PrintStream NOWHERE = new PrintStream(OutputStream.nullOutputStream());

    private Timing() {}

    /** In milliseconds. */
    static double of(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static double median(int runs, IntConsumer work) {
        return Statistics.median(IntStream.range(0, runs)
                .mapToDouble(i -> of(() -> work.accept(i)))
                .toArray());
    }

    static void run(String command, String options, ImagePlus image) {
        run(Macros.call(command, options), image);
    }

    /** In batch mode, and with no log, which would bury the tables. */
    static void run(String macro, ImagePlus image) {
        PrintStream out = System.out;
        System.setOut(NOWHERE);
        new Interpreter().runBatchMacro(macro, image);
        System.setOut(out);
    }

    static void heading(String... columns) {
        System.out.printf("%n| %s |%n|%s%n", String.join(" | ", columns), "---|".repeat(columns.length));
    }
}
