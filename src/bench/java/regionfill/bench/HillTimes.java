package regionfill.bench;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.color.Rgb;
import regionfill.testing.Macros;
import regionfill.testing.Peers;

/** Times the fills whose regions are not level: noisy hills, shaded discs, and many objects at once. */
final class HillTimes {
    private static final String NOISY = "smooth=2 slack=40 floor=110 climb valleys";
    private static final int PIXELS = 3_000_000;
    private static final int RUNS = 5;

    private HillTimes() {}

    /** Prints the time of this JVM's first fill, given an image and options, and the number of pixels that it found. */
    public static void main(String[] arguments) {
        ImagePlus image = IJ.openImage(arguments[0]);
        Macros.run("getPixel(0, 0);", image);
        System.out.println(Timing.of(() -> hill(image, arguments[1])) + " " + image.getProp("fill.pixels"));
        System.exit(0);
    }

    static void printNoisy(Path folder) {
        Timing.heading(
                "Noisy hill",
                "First call",
                "Later calls",
                "scikit-image",
                "Its time / our first",
                "Ten times the pixels",
                "`auto`, first call");
        for (String kind : List.of("disc", "cone", "ball")) {
            ImagePlus large = noisy(kind, PIXELS);
            ImagePlus small = noisy(kind, PIXELS / 10);
            String file = folder.resolve("hill.tif").toString();
            IJ.saveAsTiff(large, file);
            double[] first = NewJvm.medians(RUNS, HillTimes.class, file, NOISY);
            double[] peer = Peers.python("watershed.py", file);
            if (Math.abs(peer[1] / first[1] - 1) > 0.001) {
                throw new IllegalStateException("The regions differ: " + peer[1] + " and " + first[1] + " pixels.");
            }
            double later = Timing.median(2 * RUNS + 1, i -> hill(large, NOISY));
            double growth = later / Timing.median(2 * RUNS + 1, i -> hill(small, NOISY));
            System.out.printf(
                    "| %s | %.0f | %.0f | %.0f | %.1f | %.1f times | %.0f |%n",
                    kind,
                    first[0],
                    later,
                    peer[0],
                    peer[0] / first[0],
                    growth,
                    NewJvm.medians(3, HillTimes.class, file, "auto")[0]);
        }
    }

    private static void hill(ImagePlus image, String options) {
        int side = image.getWidth();
        String depth = image.getStackSize() > 1 ? " connectivity=6 slice=" + side / 2 : "";
        Timing.run("Hill Fill...", "x=" + side * 9 / 20 + " y=" + side / 2 + " output=none " + options + depth, image);
    }

    /** On a ground of 40, with noise of 20 levels. The cone falls from 230 to 120, and the others are level at 180. */
    private static ImagePlus noisy(String kind, int pixels) {
        Random random = new Random(1);
        return round(
                pixels,
                kind.equals("ball"),
                8,
                out -> Math.max(
                        0,
                        Math.min(
                                255,
                                Math.rint(20 * random.nextGaussian()
                                        + (out > 1 ? 40 : kind.equals("cone") ? 230 - 110 * out : 180)))));
    }

    /** @param pixel by the distance from the middle, in radii */
    private static ImagePlus round(int pixels, boolean solid, int bitDepth, DoubleUnaryOperator pixel) {
        double radius = solid ? Math.cbrt(0.75 * pixels / Math.PI) : Math.sqrt(pixels / Math.PI);
        int side = (int) (2.45 * radius);
        ImageStack stack = ImageStack.create(side, side, solid ? side : 1, bitDepth);
        for (int z = 0; z < stack.size(); z++) {
            ImageProcessor plane = stack.getProcessor(z + 1);
            for (int i = 0; i < side * side; i++) {
                double distance =
                        Math.hypot(Math.hypot(i % side - side / 2, i / side - side / 2), solid ? z - side / 2 : 0);
                plane.set(i, (int) pixel.applyAsDouble(distance / radius));
            }
        }
        return new ImagePlus("round", stack);
    }

    static void printShaded() {
        Timing.heading("A shaded disc of 3 million pixels", "ms", "Flood Fill of the same pixels", "Ratio");
        DoubleUnaryOperator lit = out -> out > 1 ? 0 : Rgb.of((int) (255 - 200 * out), (int) (255 - 200 * out) / 2, 0);
        DoubleUnaryOperator fading = out -> out > 1 ? 0 : Rgb.of((int) (255 - 200 * out), 0, 0);
        shaded("Tint Fill", "color=blue floor=1", round(PIXELS, false, 24, lit));
        shaded("Soft Fill", "color=blue background=[black] spread=any", round(PIXELS, false, 24, fading));
        shaded("Hill Fill", "floor=1 value=1", round(PIXELS, false, 8, out -> out > 1 ? 0 : 255 - 200 * out));
    }

    private static void shaded(String command, String options, ImagePlus image) {
        String seed = "x=" + image.getWidth() / 2 + " y=" + image.getWidth() / 2 + " output=image ";
        double[] own = painting(command + "...", seed + options, image);
        double[] flood = painting("Flood Fill...", seed + "tolerance=220 value=1", image);
        if (own[1] != flood[1]) {
            throw new IllegalStateException(command + " found " + own[1] + " pixels of " + flood[1]);
        }
        System.out.printf("| %s | %.0f | %.1f | %.0f |%n", command, own[0], flood[0], own[0] / flood[0]);
    }

    /** The median time, each on a fresh copy, and the number of pixels. */
    private static double[] painting(String command, String options, ImagePlus image) {
        List<ImagePlus> copies =
                IntStream.range(0, 15).mapToObj(i -> image.duplicate()).toList();
        double time = Timing.median(copies.size(), i -> Timing.run(command, options, copies.get(i)));
        return new double[] {time, Double.parseDouble(copies.get(0).getProp("fill.pixels"))};
    }

    static void printSeeds() {
        Timing.heading("With `output=labels measure`", "100 seeds", "1,000 seeds", "Ratio");
        Random random = new Random(1);
        ShortProcessor blobs = new ShortProcessor(2048, 2048);
        for (int i = 0; i < blobs.getPixelCount(); i++) {
            double distance = Math.hypot(i % 64 - 32, i / 2048 % 64 - 32);
            blobs.set(i, (int)
                    (1000 + (3000 - 50 * distance) / (1 + Math.exp(distance - 20)) + 100 * random.nextGaussian()));
        }
        for (String mode : List.of(
                "Flood:lower=2000", "Hill:smooth=2 slack=300 floor=2000 climb valleys", "Hill:auto", "Object:")) {
            String[] parts = mode.split(":", 2);
            double many = seeded(parts[0], parts[1], blobs, 1000);
            double few = seeded(parts[0], parts[1], blobs, 100);
            System.out.printf(
                    "| %s Fill%s | %.0f | %.0f | %.1f |%n",
                    parts[0], parts[1].isEmpty() ? "" : ", `" + parts[1] + "`", few, many, many / few);
        }
    }

    private static double seeded(String mode, String options, ImageProcessor blobs, int count) {
        String seeds = IntStream.range(0, count)
                .mapToObj(i -> (i % 32 * 64 + 32) + " " + (i / 32 * 64 + 32))
                .collect(Collectors.joining("; "));
        return Timing.median(RUNS, i -> {
            ResultsTable.getResultsTable().reset();
            Timing.run(
                    mode + " Fill...",
                    "seeds=[" + seeds + "] output=labels measure " + options,
                    new ImagePlus("blobs", blobs));
            if (ResultsTable.getResultsTable().size() != count) {
                throw new IllegalStateException(mode + " measured too few.");
            }
        });
    }
}
