package regionfill.bench;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import regionfill.accuracy.DyedPicture;
import regionfill.accuracy.SharedImages;
import regionfill.command.option.OptionText;
import regionfill.pixels.Statistics;
import regionfill.testing.Peers;
import regionfill.ui.Mode;

/** Tint Fill and Soft Fill on real micrographs, which are mirrored to and fro until they have the size that is timed. */
final class RecoloringTimes {
    private static final int RUNS = 7;
    private static final String NUCLEUS = "x=439 y=308 color=#20a040";
    private static final String STAIN = "x=270 y=124 color=#d02080 everywhere";

    private RecoloringTimes() {}

    private static ImagePlus tiled(String name, int side) {
        ImagePlus tile = SharedImages.open(name);
        ImageStack stack = ImageStack.create(side, side, tile.getStackSize(), tile.getBitDepth());
        for (int n = 1; n <= stack.size(); n++) {
            ImageProcessor from = tile.getStack().getProcessor(n);
            ImageProcessor to = stack.getProcessor(n);
            for (int i = 0; i < side * side; i++) {
                to.set(
                        i,
                        from.get(
                                DyedPicture.mirrored(i % side, from.getWidth()),
                                DyedPicture.mirrored(i / side, from.getHeight())));
            }
        }
        ImagePlus image = new ImagePlus(name, stack);
        if (!tile.isComposite()) return image;
        image.setDimensions(stack.size(), 1, 1);
        CompositeImage merged = new CompositeImage(image, IJ.COMPOSITE);
        merged.setLuts(tile.getLuts());
        return merged;
    }

    static void print(Path folder) {
        Timing.heading("Recolouring: the preview of a click in 2048 x 2048", "Tint Fill", "Soft Fill");
        preview("A nucleus in `ihc.png`", tiled("ihc.png", 2048), NUCLEUS);
        preview("A nucleus in `xy_rgb__cells.tif`", tiled("xy_rgb__cells.tif", 2048), "x=219 y=176 color=magenta");
        preview("A chromosome", tiled("chromosomes_rgb.tif", 2048), "x=719 y=473 color=orange");
        preview(
                "A nucleus in three 16-bit channels",
                tiled("xyc_16bit__hela-cells.tif", 2048),
                "x=130 y=290 color=white");
        preview(
                "Membranes that cover the image",
                tiled("xyc_8bit__membranes_nuclei.tif", 2048),
                "x=316 y=255 color=cyan");

        Timing.heading(
                "Recolouring: all of a stain",
                "Tint Fill",
                "Soft Fill",
                "MB allocated",
                "scikit-image",
                "scikit-image / Tint Fill");
        for (int side : new int[] {1296, 4096}) {
            ImagePlus image = tiled("ihc.png", side);
            // A slide of this size has far more colours than its tile.
            ImageProcessor.setRandomSeed(1);
            image.getProcessor().noise(2);
            double tint = painting("Tint Fill...", image);
            double soft = painting("Soft Fill...", image);
            String file = folder.resolve("stains.tif").toString();
            IJ.saveAsTiff(image, file);
            double peer = Peers.python("stains.py", file)[0];
            System.out.printf(
                    "| %d x %d | %.0f | %.0f | %.0f | %.0f | %.1f |%n",
                    side, side, tint, soft, allocated(image), peer, peer / tint);
        }
    }

    /** All that a dialog does between a click and drawing the result. */
    private static void preview(String name, ImagePlus image, String options) {
        System.out.print("| " + name + " |");
        for (Mode mode : List.of(Mode.TINT, Mode.SOFT)) {
            Map<String, String> keys = OptionText.split(mode.firstSettings + " " + options);
            IntConsumer click =
                    i -> mode.command(image, keys).rehearse(Timing.ALL_THREADS).preview(false);
            Timing.median(3 * RUNS, click);
            System.out.printf(" %.0f |", Timing.median(3 * RUNS, click));
        }
        System.out.println();
    }

    private static double painting(String command, ImagePlus image) {
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            ImagePlus copy = image.duplicate();
            times[run] = Timing.of(() -> Timing.run(command, STAIN, copy));
        }
        return Statistics.median(times);
    }

    private static double allocated(ImagePlus image) {
        ImagePlus copy = image.duplicate();
        return Timing.allocated(() -> Timing.run("Tint Fill...", STAIN, copy));
    }
}
