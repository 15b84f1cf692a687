package regionfill.bench;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.OvalRoi;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import regionfill.accuracy.DyedPicture;
import regionfill.accuracy.SharedImages;
import regionfill.command.option.OptionText;
import regionfill.testing.Peers;
import regionfill.ui.Mode;

/** Inpainting in an electron micrograph, which is mirrored to and fro until it has the size that is timed. */
final class InpaintTimes {
    private static final int RUNS = 7;

    private InpaintTimes() {}

    private static ImagePlus picture(int side) {
        return new ImagePlus(
                "picture",
                DyedPicture.tiled(SharedImages.floats("xy_8bit__em_mitochondria_er.tif"), side, side)
                        .convertToByteProcessor(false));
    }

    static void print(Path folder) {
        Timing.heading(
                "Inpaint: a round hole", "Image", "Ours", "With `grain`", "MB allocated", "scikit-image", "Telea");
        for (int[] trial : new int[][] {{200, 1024}, {200, 10240}, {632, 4096}, {2000, 10240}}) {
            ImagePlus image = picture(trial[1]);
            image.setRoi(new OvalRoi(trial[1] / 2 - trial[0], trial[1] / 2 - trial[0], 2 * trial[0], 2 * trial[0]));
            double[] peers = trial[1] == 1024 ? peers(image, folder.resolve("hole")) : null;
            int runs = trial[0] > 200 ? 3 : RUNS;
            System.out.printf(
                    "| Radius %d | %d x %<d | %.0f | %.0f | %.0f | %s |%n",
                    trial[0],
                    trial[1],
                    Timing.median(runs, i -> Timing.run("Inpaint...", "output=image", image)),
                    Timing.median(runs, i -> Timing.run("Inpaint...", "output=image grain", image)),
                    Timing.allocated(() -> Timing.run("Inpaint...", "output=image", image)),
                    peers == null ? "|" : "%.0f | %.0f".formatted(peers[0], peers[1]));
        }
        Timing.heading("Inpaint: the preview of a stroke, 200 pixels long and 9 wide", "Ours", "With `grain`");
        for (int side : new int[] {1024, 10240}) {
            ImagePlus image = picture(side);
            System.out.printf("| %d x %<d |", side);
            for (String grain : List.of("", " grain")) {
                Map<String, String> stroke = OptionText.split("path=[300 300 392 340 484 300]" + grain);
                System.out.printf(
                        " %.0f |",
                        Timing.median(
                                4 * RUNS,
                                i -> Mode.INPAINT
                                        .command(image, stroke)
                                        .rehearse(Timing.ALL_THREADS)
                                        .preview(false)));
            }
            System.out.println();
        }
        ImageStack slices = new ImageStack(1024, 1024);
        for (int z = 0; z < 9; z++) {
            ImageProcessor slice = picture(1024).getProcessor();
            slice.translate(z, 0);
            slices.addSlice(slice);
        }
        ImagePlus stack = new ImagePlus("stack", slices);
        stack.setRoi(0, 0, 1024, 1024);
        System.out.printf(
                "%nA lost slice of 1024 x 1024: %.0f%n",
                Timing.median(3, i -> Timing.run("Inpaint...", "slice=5 connectivity=6", stack)));
    }

    private static double[] peers(ImagePlus image, Path folder) {
        folder.toFile().mkdirs();
        IJ.saveAsTiff(
                new ImagePlus("truth", image.getProcessor()),
                folder.resolve("truth.tif").toString());
        IJ.saveAsTiff(
                new ImagePlus("mask", image.createRoiMask()),
                folder.resolve("mask.tif").toString());
        return Peers.python("inpainting.py", folder, "time");
    }
}
