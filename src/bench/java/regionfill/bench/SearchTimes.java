package regionfill.bench;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import regionfill.accuracy.LabelledSets;
import regionfill.accuracy.SharedImages;
import regionfill.accuracy.Square;
import regionfill.accuracy.Truth;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.document.Selections;
import regionfill.region.Box;
import regionfill.testing.Macros;

/** The search, learning and a folder as a user meets them: macros in a new JVM, beside release 1.2.0 if .ci/build-release has built it. */
final class SearchTimes {
    private static final Path OLD = Path.of("target", "release", "1.2.0", "target", "Region_Fill.jar");
    private static final int RUNS = 3;

    private static final String SEARCH = """
            open(getArgument());
            start = now();
            run("Object Fill...", "similar %s");
            print(0 + now() - start, Property.get("fill.objects"));
            """;

    private static final String LEARN = """
            open(getArgument());
            makeRectangle(%s);
            start = now();
            run("Learn Objects...", "file=[%s]");
            learned = now();
            run("Select None");
            run("Object Fill...", "similar model=[%<s]");
            print(0 + now() - start, learned - start);
            """;

    private final Launched launcher;
    private final String file;
    private final String model;

    SearchTimes(Launched launcher) {
        this.launcher = launcher;
        file = launcher.folder.resolve("field.tif").toString();
        model = launcher.folder.resolve("field.fill").toString();
    }

    void printCrowded() throws IOException {
        Timing.heading(
                "Search in a new JVM",
                "Size",
                "Objects",
                "`similar`, s",
                "1.2.0, s",
                "1.2.0 / ours",
                "Learn and search, s");
        for (String set : List.of("h_and_e", "em_neurites", "sem_axons")) {
            Truth truth = LabelledSets.images(set).get(0);
            IJ.saveAsTiff(truth.image, file);
            String seeds = truth.sample(3, 100, 1).stream()
                    .map(truth::innermost)
                    .map(at -> at[0] + " " + at[1])
                    .collect(Collectors.joining("; ", "seeds=[", "]"));
            double[] ours = launcher.medians(RUNS, SEARCH.formatted(seeds), file);
            double old = Files.exists(OLD)
                    ? launcher.mediansOf(OLD.toString(), RUNS, SEARCH.formatted(seeds), file)[0]
                    : Double.NaN;
            double learning = learn(truth.image, Square.of(truth, 15))[0];
            System.out.printf(
                    "| `%s` | %d x %d | %.0f | %.1f | %.1f | %.1f | %.1f |%n",
                    set,
                    truth.grid.width,
                    truth.grid.height,
                    ours[1],
                    ours[0] / 1000,
                    old / 1000,
                    old / ours[0],
                    learning / 1000);
        }
    }

    private double[] learn(ImagePlus image, Square square) throws IOException {
        Overlay outlines = new Overlay();
        square.examples()
                .forEach(mask ->
                        outlines.add(Selections.trace(mask, Monitor.NONE).get(0)));
        image.setOverlay(outlines);
        IJ.saveAsTiff(image, file);
        Box box = square.area().bounds();
        return launcher.medians(
                1, LEARN.formatted(box.minX + ", " + box.minY + ", " + box.width() + ", " + box.height(), model), file);
    }

    /** Each has a heap of 500 MB beyond its image and 2 kB for each outline. */
    void printLarge() throws IOException {
        Truth nuclei = new Truth(SharedImages.open("dsb_nuclei.tif"), SharedImages.open("dsb_nuclei_mask.tif"));
        Timing.heading("Large images in a new JVM", "Heap, MB", "Objects", "`similar`, s", "Learn, s");
        for (int side : List.of(1024, 3238, 10000)) {
            ImagePlus field = ObjectTimes.field(side);
            IJ.saveAsTiff(field, file);
            long heap = 500 + (2L * side * side + 2000L * side * side / 512 / 512 * nuclei.objects.size() >> 20);
            double[] search = launcher.medians(
                    1, SEARCH.formatted(ObjectTimes.SEEDS), file, "-Xms" + heap + "m", "-Xmx" + heap + "m");
            String learning = side > 5000 ? "" : "%.1f".formatted(learn(field, Square.of(nuclei, 15))[1] / 1000);
            System.out.printf(
                    "| %d x %<d | %d | %.0f | %.1f | %s |%n", side, heap, search[1], search[0] / 1000, learning);
        }
        IJ.saveAsTiff(balls(), file);
        double[] search = launcher.medians(
                1,
                SEARCH.formatted("connectivity=6 seeds=[32 32 17; 96 32 17; 32 96 49]"),
                file,
                "-Xms570m",
                "-Xmx570m");
        System.out.printf("| 512 x 512 x 200 | 570 | %.0f | %.1f | |%n", search[1], search[0] / 1000);
    }

    /** Balls of radius 24, 64 apart, in slices 2 pixels apart. */
    private static ImagePlus balls() {
        ImagePlus stack = IJ.createImage("balls", "8-bit black", 512, 512, 200);
        stack.getCalibration().pixelDepth = 2;
        Random random = new Random(1);
        for (int z = 0; z < 200; z++) {
            ImageProcessor plane = stack.getStack().getProcessor(z + 1);
            for (int i = 0; i < 512 * 512; i++) {
                double out = Math.hypot(Math.hypot(i % 64 - 32, i / 512 % 64 - 32), 2 * z % 64 - 32);
                plane.set(i, random.nextInt(40) + (out < 24 ? 120 : 20));
            }
        }
        return stack;
    }

    void printFolder() throws IOException {
        ImagePlus field = ObjectTimes.field(512);
        Timing.heading("A folder of 60 images of 512 x 512, in a heap of 800 MB", "s");
        for (int cores : new TreeSet<>(List.of(1, Runtime.getRuntime().availableProcessors()))) {
            System.out.printf(
                    "| %s | %.1f |%n",
                    Words.count(cores, "core"), launcher.mediansOn(cores, folderOf(field, 60), "-Xmx800m")[0] / 1000);
        }
        Timing.heading("Images of 256 x 256 in a heap of 800 MB", "s", "Most in use after a full collection, MB");
        field.setRoi(200, 100, 256, 256);
        for (int count : List.of(100, 1000)) {
            Path log = launcher.folder.resolve("gc.log");
            double time = launcher.medians(
                            1,
                            folderOf(field.crop(), count),
                            "",
                            "-Xmx800m",
                            "-Xms16m",
                            "-XX:+UseSerialGC",
                            "-Xlog:gc:file=" + log + "::filecount=0")[0];
            int most = Pattern.compile("Pause Full.*->(\\d+)M")
                    .matcher(Files.readString(log))
                    .results()
                    .mapToInt(found -> Integer.parseInt(found.group(1)))
                    .max()
                    .orElse(0);
            System.out.printf("| %d | %.0f | %d |%n", count, time / 1000, most);
        }
    }

    /** Returns the macro that does a new folder of copies, by a recipe with two layers. */
    private String folderOf(ImagePlus field, int count) throws IOException {
        Path folder = Files.createTempDirectory(launcher.folder, "folder");
        for (int i = 0; i < count; i++) {
            IJ.saveAsTiff(field, folder.resolve(i + ".tif").toString());
        }
        String recipe = folder.resolve("job.recipe").toString();
        Timing.run(
                Macros.call("Object Fill...", ObjectTimes.SEEDS + " similar layer=nuclei")
                        + Macros.call("Convert Objects...", "layer=nuclei into=rings grow=3 rim")
                        + Macros.call("Save Recipe...", "file=[" + recipe + "]"),
                ObjectTimes.field(512));
        return "start = now();" + Macros.call("Process Folder...", "input=[" + folder + "] recipe=[" + recipe + "]")
                + "print(0 + now() - start);";
    }
}
