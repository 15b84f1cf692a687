package regionfill.bench;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import regionfill.accuracy.SharedImages;
import regionfill.spread.WorkCount;
import regionfill.testing.Macros;

/**
 * Runs the benchmark and prints its tables. All trials share one JVM, after every type and mode has run in it, as in
 * Fiji. The argument is a regular expression: only tables whose titles hold it are measured.
 */
public final class BenchmarkTables {
    private final List<String> scenes = Scene.LARGE.stream()
            .filter(scene -> SharedImages.present() || !scene.equals("tissue"))
            .toList();
    private final Pattern wanted;

    private BenchmarkTables(String wanted) {
        this.wanted = Pattern.compile(wanted, Pattern.CASE_INSENSITIVE);
    }

    public static void main(String[] arguments) throws RunnerException {
        Locale.setDefault(Locale.ROOT);
        // ImageJ leaves threads behind, which would keep a failed run alive.
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> {
            fault.printStackTrace();
            System.exit(1);
        });
        System.out.printf(
                "Java %s, %d processors. Medians, in milliseconds.%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
        if (!SharedImages.present()) System.out.println("The tissue scene: " + SharedImages.ABSENT);
        runEveryTypeAndMode();
        new BenchmarkTables(arguments.length > 0 ? arguments[0] : "").print();
        System.exit(0);
    }

    private static void runEveryTypeAndMode() {
        for (int round = 0; round < 5; round++) {
            for (int bitDepth : new int[] {8, 16, 24, 32}) {
                for (String options : List.of(
                        "Flood:tolerance=9",
                        "Flood:compare=neighbor connectivity=8",
                        "Boundary:boundary=0 pattern=dots",
                        "Hill:output=image",
                        "Hill:auto",
                        "Soft:background=[0]",
                        "Soft:",
                        "Tint:color=red",
                        "Flood:gap=2 feather=2")) {
                    Subject subject = new Subject(Scene.named("cells@400"), bitDepth, false);
                    String seed = " x=" + subject.scene.x() + " y=" + subject.scene.y();
                    Macros.fill(options.split(":")[0], options.split(":", 2)[1] + seed, subject.image);
                }
            }
        }
    }

    private void print() throws RunnerException {
        if (SharedImages.present() && wanted.matcher("Object Fill").find()) ObjectTimes.print();
        // The first trial would also time the JIT's catching up with so much new code.
        for (String scene : scenes) median(scene + "/8/exact/macro");
        table("Flood, 8-bit, exact", scenes, "/8/exact/", "macro", "OpenCV", "api", "api1", "ImageJ", "copy");
        table("The papers' traversals", scenes, "/8/exact/", "api1", "Heckbert", "Smith", "Lieberman", "Shaw");
        if (wanted.matcher("Work").find()) printWork();
        table("Flood, 8-bit, tolerance", scenes, "/8/tolerance/", "macro", "OpenCV");
        for (String kind : List.of("exact", "tolerance")) {
            table(
                    "Flood, 16-bit, " + kind,
                    scenes,
                    "/16/" + kind + "/",
                    kind.equals("exact") ? new String[] {"macro", "ImageJ"} : new String[] {"macro"});
            table("Flood, float, " + kind, scenes, "/32/" + kind + "/", "macro", "OpenCV");
            table("Flood, RGB, " + kind, scenes, "/24/" + kind + "/", "macro", "OpenCV");
        }
        table("Tint, RGB", scenes, "/24/tint/", "macro", "ImageJ");
        table("Soft, RGB", scenes, "/24/soft/", "macro", "ImageJ");
        table("Hill, 8-bit", scenes, "/8/hill/", "macro", "ImageJ");
        table("Automatic hill, 16-bit", List.of("disc"), "/16/auto/", "macro");
        table("Small disc", List.of("disc@2000", "disc@20000"), "/8/exact/", "macro", "OpenCV", "api", "ImageJ");
        table(
                "Growth",
                List.of(
                        "open@1296",
                        "open",
                        "open@12952",
                        "cells@1296",
                        "cells",
                        "noise@1296",
                        "noise",
                        "round@1296",
                        "round"),
                "/8/exact/",
                "macro",
                "copy");
        table("Volume, 8-bit", List.of("volume"), "/8/exact/", "macro", "copy");
    }

    /** The last column is the second contender's time over the first's. */
    private void table(String title, List<String> rows, String kind, String... contenders) throws RunnerException {
        if (!wanted.matcher(title).find()) return;
        boolean compare = contenders.length > 1 && !contenders[1].equals("copy");
        System.out.printf(
                "%n| %s | %s |%s%n|%s%n",
                title,
                String.join(" | ", contenders),
                compare ? " " + contenders[1] + " / " + contenders[0] + " |" : "",
                "---|".repeat(contenders.length + (compare ? 2 : 1)));
        double logRatios = 0;
        for (String scene : rows) {
            double[] times = new double[contenders.length];
            StringBuilder row = new StringBuilder("| " + scene + " |");
            for (int i = 0; i < times.length; i++) {
                times[i] = median(scene + kind + contenders[i]);
                row.append(String.format(times[i] < 1 ? " %.3f |" : " %.1f |", times[i]));
            }
            if (compare) logRatios += Math.log(times[1] / times[0]);
            System.out.println(row + (compare ? String.format(" %.1f |", times[1] / times[0]) : ""));
        }
        if (compare && rows.equals(scenes)) {
            System.out.printf(
                    "| geometric mean |%s %.1f |%n", " |".repeat(contenders.length), Math.exp(logRatios / rows.size()));
        }
    }

    private static double median(String trial) throws RunnerException {
        return new org.openjdk.jmh.runner.Runner(new OptionsBuilder()
                        .include(FillBenchmark.class.getName())
                        .param("trial", trial)
                        .forks(0)
                        .shouldFailOnError(true)
                        .mode(org.openjdk.jmh.annotations.Mode.SampleTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .verbosity(VerboseMode.SILENT)
                        .warmupIterations(2)
                        .warmupTime(TimeValue.milliseconds(300))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.milliseconds(200))
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    private void printWork() {
        System.out.printf(
                "%n| Work: reads for each pixel filled; peak pending | ours (tiles) | %s |%n|%s%n",
                String.join(" | ", Traversals.NAMES), "---|".repeat(6));
        for (String name : scenes) {
            Scene scene = Scene.named(name);
            Subject subject = new Subject(scene, 8, false);
            byte[] pixels = (byte[]) subject.image.getProcessor().getPixels();
            double filled = scene.reached.cardinality();
            WorkCount ours = WorkCount.of(pixels, scene.side, scene.seed);
            System.out.printf("| %s | %.2f; %d |", name, ours.reads() / filled, ours.peakPending());
            for (String traversal : Traversals.NAMES) {
                Traversals run = new Traversals(pixels, scene.side, scene.seed, traversal);
                subject.check(traversal);
                subject.restore();
                System.out.printf(" %.2f; %d |", run.reads / filled, run.peakPending);
            }
            System.out.println();
        }
    }
}
