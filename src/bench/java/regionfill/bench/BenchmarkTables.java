package regionfill.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import regionfill.accuracy.LabelledSets;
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

    public static void main(String[] arguments) throws RunnerException, IOException {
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

    private void print() throws RunnerException, IOException {
        Path folder = Files.createDirectories(Path.of("target", "benchmark", "scenes"));
        Launched launcher = new Launched(folder);
        if (wants("First floods")) new FirstCalls(launcher).print(scenes);
        if (wants("The network")) NetworkTimes.print();
        if (wants("Search") && LabelledSets.present()) new SearchTimes(launcher).printCrowded();
        if (wants("Large images") && SharedImages.present()) new SearchTimes(launcher).printLarge();
        if (wants("A folder") && SharedImages.present()) new SearchTimes(launcher).printFolder();
        // The first trial would also time the JIT's catching up with so much new code.
        for (String scene : wants("Warm") ? scenes : List.<String>of()) median(scene + "/8/exact/macro");
        table("Warm", scenes, "/8/exact/", "macro", "OpenCV", "with undo", "api", "ImageJ", "copy");
        if (wants("Layers")) LayerTimes.print();
        if (wants("Other types")) printTypes();
        table(
                "Size",
                List.of("speck@2000", "speck@20000", "cells@1296", "cells", "open", "open@12952", "volume"),
                "/8/exact/",
                "macro",
                "copy");
        if (wants("Recolouring") && SharedImages.present()) RecoloringTimes.print(folder);
        if (wants("Matte") && LabelledSets.present()) MatteTimes.print(folder);
        if (wants("Inpaint") && SharedImages.present()) InpaintTimes.print(folder);
        if (wants("Noisy hill")) HillTimes.printNoisy(folder);
        if (wants("A shaded disc")) HillTimes.printShaded();
        if (wants("Many seeds, with labels and measure")) HillTimes.printSeeds();
        if (wants("Object Fill") && SharedImages.present()) ObjectTimes.print();
        table("The papers' traversals", scenes, "/8/exact/", "api1", "Heckbert", "Smith", "Lieberman", "Shaw");
        if (wants("Work")) printWork();
    }

    private boolean wants(String title) {
        return wanted.matcher(title).find();
    }

    /** OpenCV takes no 16 bits, and has no tint, soft or hill fill. */
    private void printTypes() throws RunnerException {
        Timing.heading("Other types", "Peer", "Peer / ours: geometric mean", "On our worst scene");
        for (String trial : List.of(
                "8-bit, tolerance/8/tolerance/OpenCV",
                "16-bit/16/exact/ImageJ",
                "32-bit, tolerance/32/tolerance/OpenCV",
                "RGB, tolerance/24/tolerance/OpenCV",
                "Tint Fill/24/tint/ImageJ",
                "Soft Fill/24/soft/ImageJ",
                "Hill Fill/8/hill/ImageJ")) {
            String[] parts = trial.split("/");
            DoubleSummaryStatistics logRatios = new DoubleSummaryStatistics();
            for (String scene : scenes) {
                String kind = scene + "/" + parts[1] + "/" + parts[2] + "/";
                logRatios.accept(Math.log(median(kind + parts[3]) / median(kind + "macro")));
            }
            System.out.printf(
                    "| %s | %s | %.1f | %.1f |%n",
                    parts[0], parts[3], Math.exp(logRatios.getAverage()), Math.exp(logRatios.getMin()));
        }
    }

    /** The last column is the second contender's time over the first's. */
    private void table(String title, List<String> rows, String kind, String... contenders) throws RunnerException {
        if (!wants(title)) return;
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
        return Timing.median(new OptionsBuilder()
                .include(FillBenchmark.class.getName())
                .param("trial", trial)
                .forks(0)
                .warmupIterations(2)
                .warmupTime(TimeValue.milliseconds(300))
                .measurementTime(TimeValue.milliseconds(200)));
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
