package regionfill.bench;

import ij.IJ;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Scalar;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;
import regionfill.pixels.Statistics;

/** Flood Fill as a user meets it: twelve calls of a macro in the launcher, from a jar, in a JVM that has just started. */
final class FirstCalls {
    private static final int CALLS = 12;
    private static final int JVMS = 5;

    /** The fills write two levels in turn, so that each finds the same region. The macro prints their times, and then a count. */
    private static final String MACRO = """
            open(getArgument());
            times = newArray(%d);
            start = now();
            for (i = 0; i < times.length; i++) {
                level = %d + %d * (i %% 2);
                start = now();
                %s
                times[i] = now() - start;
                if (i == 0) getHistogram(values, counts, 256);
            }
            print(String.join(Array.concat(times, toString(counts[%d], 0)), " "));
            """;

    private final Launched launcher;

    FirstCalls(Launched launcher) {
        this.launcher = launcher;
    }

    /** Prints the same for OpenCV, given an image and a seed. Its mask is made once, and cleared outside the timing. */
    public static void main(String[] arguments) {
        nu.pattern.OpenCV.loadLocally();
        Mat image = Imgcodecs.imread(arguments[0], Imgcodecs.IMREAD_GRAYSCALE);
        Mat mask = new Mat(image.rows() + 2, image.cols() + 2, CvType.CV_8U);
        Point seed = new Point(Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
        for (int i = 0; i < CALLS; i++) {
            mask.setTo(Scalar.all(0));
            Scalar level = Scalar.all(i % 2 == 0 ? Subject.FILL : Subject.OPEN);
            System.out.print(Timing.of(() -> Imgproc.floodFill(image, mask, seed, level)) + " ");
        }
        System.out.println(Core.countNonZero(mask.submat(1, image.rows() + 1, 1, image.cols() + 1)));
    }

    void print(List<String> scenes) throws IOException {
        Timing.heading(
                "First floods",
                "Calls 6 to 12",
                "OpenCV's",
                "OpenCV / ours",
                "First call",
                "ImageJ's first",
                "ImageJ / ours");
        double logRatios = 0;
        for (String name : scenes) {
            Scene scene = Scene.named(name);
            String file = launcher.folder.resolve("scene.tif").toString();
            IJ.saveAsTiff(new Subject(scene, 8, false).image, file);
            String options = "\"x=" + scene.x() + " y=" + scene.y() + " value=\" + level";
            double[] ours = launched(scene, file, CALLS, "run(\"Flood Fill...\", " + options + ");");
            double[] imageJ =
                    launched(scene, file, 1, "setColor(level); floodFill(" + scene.x() + ", " + scene.y() + ");");
            double[] openCv =
                    checked(scene, NewJvm.medians(JVMS, FirstCalls.class, file, "" + scene.x(), "" + scene.y()));
            logRatios += Math.log(later(openCv) / later(ours));
            System.out.printf(
                    "| %s | %.1f | %.1f | %.1f | %.0f | %.0f | %.1f |%n",
                    name,
                    later(ours),
                    later(openCv),
                    later(openCv) / later(ours),
                    ours[0],
                    imageJ[0],
                    imageJ[0] / ours[0]);
        }
        System.out.printf("| geometric mean | | | %.1f | | | |%n", Math.exp(logRatios / scenes.size()));
    }

    private double[] launched(Scene scene, String file, int calls, String fill) throws IOException {
        return checked(
                scene,
                launcher.medians(
                        JVMS,
                        MACRO.formatted(calls, Subject.FILL, Subject.OPEN - Subject.FILL, fill, Subject.FILL),
                        file));
    }

    private static double[] checked(Scene scene, double[] printed) {
        if (printed[printed.length - 1] != scene.reached.cardinality()) {
            throw new IllegalStateException("A contender filled " + printed[printed.length - 1] + " pixels.");
        }
        return printed;
    }

    private static double later(double[] times) {
        return Statistics.median(Arrays.copyOfRange(times, 5, CALLS));
    }
}
