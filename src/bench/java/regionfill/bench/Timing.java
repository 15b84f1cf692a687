package regionfill.bench;

import ij.ImagePlus;
import ij.Prefs;
import ij.macro.Interpreter;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import regionfill.control.Monitor;
import regionfill.pixels.Statistics;
import regionfill.testing.Macros;

/** Timings: plain ones for what is too long or too young for JMH. */
final class Timing {
    private static final PrintStream NOWHERE = new PrintStream(OutputStream.nullOutputStream());

    /** As ImageJ's dialogs work. */
    static final Monitor ALL_THREADS = new Monitor() {
        @Override
        public boolean isCanceled() {
            return false;
        }

        @Override
        public int threads() {
            return Prefs.getThreads();
        }
    };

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

    /** In milliseconds, by JMH, of the one benchmark that the options name. */
    static double median(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.shouldFailOnError(true)
                        .mode(Mode.SampleTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .verbosity(VerboseMode.SILENT)
                        .measurementIterations(3)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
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

    /** In megabytes, by all threads, which bounds the memory that some work needs. */
    static double allocated(Runnable work) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .sum();
        work.run();
        return (LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                                .sum()
                        - before)
                / 1e6;
    }

    static void heading(String... columns) {
        System.out.printf("%n| %s |%n|%s%n", String.join(" | ", columns), "---|".repeat(columns.length));
    }
}
