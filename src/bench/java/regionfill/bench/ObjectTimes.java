package regionfill.bench;

import static regionfill.bench.Timing.median;
import static regionfill.bench.Timing.run;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import regionfill.accuracy.SharedImages;
import regionfill.testing.Macros;
import regionfill.ui.tool.WarmUp;

/** Times Object Fill as whole macro calls, on a field of nuclei that is repeated to any size. */
final class ObjectTimes {
    static final String SEEDS = "seeds=[347 306; 348 324; 249 111]";

    /** From choosing the tool to the first click. */
    private static final int REACH_MILLIS = 1500;

    private ObjectTimes() {}

    /** Prints the time of the first click in this JVM, which has run nothing of ours; with an argument, after the tool's warm-up has begun. */
    public static void main(String[] arguments) {
        ImagePlus image = SharedImages.open("dsb_nuclei.tif");
        // ImageJ has started by the time that a user clicks.
        Macros.run("getPixel(0, 0);", image);
        if (arguments.length > 0) {
            WarmUp.start();
            IJ.wait(REACH_MILLIS);
        }
        System.out.println(median(1, i -> run("Object Fill...", "x=347 y=306", image)));
        System.exit(0);
    }

    static void print() {
        Timing.heading("Object Fill", "ms");
        row("The first click of a macro in a new JVM", NewJvm.medians(5, ObjectTimes.class)[0]);
        row("The first click, 1.5 s after choosing the tool", NewJvm.medians(5, ObjectTimes.class, "tool")[0]);
        for (int side : List.of(512, 4096, 16384)) {
            ImagePlus image = field(side);
            int middle = side / 1024 * 512;
            row("A click in " + side + " x " + side, median(41, i -> click(image, middle + 347, middle + 306)));
        }
        for (int side : List.of(512, 1619)) {
            ImagePlus image = field(side);
            row("`similar` in " + side + " x " + side, median(3, i -> {
                image.setOverlay(null);
                run("Object Fill...", SEEDS + " similar", image);
            }));
        }
        ImagePlus crowd = crowd();
        row("A click beside 5,000 objects", median(21, i -> {
            run("Object Fill...", "x=347 y=306", crowd);
            run("Undo Fill", "", crowd);
        }));
        crowd.getOverlay().forEach(roi -> roi.setImage(crowd));
        Graphics2D screen = new BufferedImage(1024, 1024, BufferedImage.TYPE_INT_RGB).createGraphics();
        row("Drawing them all", median(11, i -> crowd.getOverlay().forEach(roi -> roi.drawOverlay(screen))));
    }

    private static void click(ImagePlus image, int x, int y) {
        image.setOverlay(null);
        run("Object Fill...", "x=" + x + " y=" + y, image);
    }

    static ImagePlus field(int side) {
        ImageProcessor nuclei = SharedImages.open("dsb_nuclei.tif").getProcessor();
        ImageProcessor field = nuclei.createProcessor(side, side);
        for (int y = 0; y < side; y += nuclei.getHeight()) {
            for (int x = 0; x < side; x += nuclei.getWidth()) field.insert(nuclei, x, y);
        }
        return new ImagePlus("field", field);
    }

    /** 5,000 small discs, below the nucleus that is clicked. */
    private static ImagePlus crowd() {
        ShortProcessor labels = new ShortProcessor(1024, 1024);
        for (int i = 0; i < 5000; i++) {
            labels.setValue(i + 1);
            labels.fillOval(i % 100 * 10, 400 + i / 100 * 12, 9, 11);
        }
        ImagePlus image = new ImagePlus("crowd", labels);
        run("Labels to Objects...", "", image);
        image.setProcessor(field(1024).getProcessor());
        return image;
    }

    private static void row(String name, double time) {
        System.out.printf("| %s | %.0f |%n", name, time);
    }
}
