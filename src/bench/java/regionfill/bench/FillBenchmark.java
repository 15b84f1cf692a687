package regionfill.bench;

import ij.Prefs;
import ij.process.FloodFiller;
import ij.process.ImageProcessor;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Rect;
import org.opencv.core.Scalar;
import org.opencv.imgproc.Imgproc;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import regionfill.Fills;
import regionfill.Paint;
import regionfill.color.Rgb;
import regionfill.control.Monitor;
import regionfill.imagej.planes.Planes;
import regionfill.testing.Macros;
import regionfill.testing.Threads;
import regionfill.ui.Mode;
import regionfill.ui.Runner;

/** One fill of one scene by one contender. Each is checked against the scene before it is timed. */
@org.openjdk.jmh.annotations.State(Scope.Benchmark)
public class FillBenchmark {
    private static final Monitor THREADS = new Threads(Prefs.getThreads());

    /** The scene, the bit depth, the kind of fill and the contender, apart by "/". */
    @Param("open/8/exact/macro")
    public String trial;

    private static Subject subject;
    private static String subjectName = "";

    private Runnable fill;
    private Runnable restore;
    private Mat mat;
    private Mat pristine;
    private Mat mask;

    @Setup(Level.Trial)
    public void prepare() {
        String[] parts = trial.split("/");
        boolean rough = parts[2].equals("tolerance");
        if (!subjectName.equals(parts[0] + parts[1] + rough)) {
            subject = new Subject(Scene.named(parts[0]), Integer.parseInt(parts[1]), rough);
            subjectName = parts[0] + parts[1] + rough;
        }
        subject.restore();
        restore = subject::restore;
        fill = contender(parts[2], parts[3]);
        fill.run();
        if (mat != null) copyBack();
        if (!parts[3].equals("copy")) subject.check(trial);
    }

    private Runnable contender(String kind, String name) {
        Scene scene = subject.scene;
        int tolerance = kind.equals("tolerance") ? Subject.TOLERANCE : 0;
        int pixel = subject.rgb ? Rgb.grey(Subject.FILL) : Subject.FILL;
        switch (name) {
            case "macro":
                String macro = macro(kind, tolerance);
                return () -> Timing.run(macro, subject.image);
            case "with undo":
                Map<String, String> options =
                        Map.of("x", "" + scene.x(), "y", "" + scene.y(), "value", "" + Subject.FILL);
                return () -> Runner.run(Mode.FLOOD, subject.image, options, false);
            case "api", "api1":
                RandomAccessibleInterval<?> image = new Planes(subject.image, 1, 1, 1).stored();
                return () -> Fills.flood(image, scene.x(), scene.y(), scene.z())
                        .tolerance(tolerance)
                        .connectivity(scene.depth > 1 ? 6 : 4)
                        .monitor(name.equals("api") ? THREADS : Monitor.NONE)
                        .find()
                        .paint(image, Paint.solid(pixel));
            case "ImageJ":
                ImageProcessor plane = subject.image.getProcessor();
                plane.setValue(pixel);
                return () -> new FloodFiller(plane).fill(scene.x(), scene.y());
            case "OpenCV":
                return openCv(tolerance);
            case "copy":
                return subject::restore;
            default:
                return () ->
                        new Traversals((byte[]) subject.image.getProcessor().getPixels(), scene.side, scene.seed, name);
        }
    }

    private static String macro(String kind, int tolerance) {
        Scene scene = subject.scene;
        String seed = "x=" + scene.x() + " y=" + scene.y()
                + (scene.depth > 1 ? " connectivity=6 slice=" + (scene.z() + 1) : "");
        return switch (kind) {
            case "tint" -> Macros.call("Tint Fill...", seed + " color=200,0,100");
            case "soft" -> Macros.call("Soft Fill...", seed + " color=200,0,100 background=[black]");

            case "hill" -> Macros.call("Hill Fill...", seed + " floor=1 output=image value=" + Subject.FILL);
            default -> Macros.call("Flood Fill...", seed + " tolerance=" + tolerance + " value=" + Subject.FILL);
        };
    }

    private Runnable openCv(int tolerance) {
        nu.pattern.OpenCV.loadLocally();
        Scene scene = subject.scene;
        Object pixels = subject.image.getProcessor().getPixels();
        pristine = new Mat(
                scene.side,
                scene.side,
                subject.rgb ? CvType.CV_8UC3 : pixels instanceof float[] ? CvType.CV_32F : CvType.CV_8U);
        if (pixels instanceof int[] colors) {
            byte[] channels = new byte[3 * colors.length];
            for (int i = 0; i < channels.length; i++) channels[i] = (byte) colors[i / 3];
            pristine.put(0, 0, channels);
        } else if (pixels instanceof float[] floats) {
            pristine.put(0, 0, floats);
        } else {
            pristine.put(0, 0, (byte[]) pixels);
        }
        mat = pristine.clone();
        org.opencv.core.Range rows = new org.opencv.core.Range(
                scene.reached.nextSetBit(0) / scene.side, (scene.reached.length() - 1) / scene.side + 1);
        // At its best: the mask is made once, and cleared outside the timing.
        mask = Mat.zeros(scene.side + 2, scene.side + 2, CvType.CV_8U);
        restore = () -> {
            pristine.rowRange(rows).copyTo(mat.rowRange(rows));
            mask.rowRange(rows.start + 1, rows.end + 1).setTo(Scalar.all(0));
        };
        int flags = 4 | (tolerance > 0 ? Imgproc.FLOODFILL_FIXED_RANGE : 0);
        return () -> Imgproc.floodFill(
                mat,
                mask,
                new org.opencv.core.Point(scene.x(), scene.y()),
                Scalar.all(Subject.FILL),
                new Rect(),
                Scalar.all(tolerance),
                Scalar.all(tolerance),
                flags);
    }

    private void copyBack() {
        ImageProcessor plane = subject.image.getProcessor();
        if (plane.getPixels() instanceof float[] floats) {
            mat.get(0, 0, floats);
            return;
        }
        byte[] bytes = new byte[plane.getPixelCount() * mat.channels()];
        mat.get(0, 0, bytes);
        for (int i = 0; i < plane.getPixelCount(); i++) plane.set(i, bytes[i * mat.channels()] & 255);
    }

    @Setup(Level.Invocation)
    public void restore() {
        restore.run();
    }

    @TearDown(Level.Trial)
    public void release() {
        if (mat == null) return;
        mat.release();
        pristine.release();
        mask.release();
    }

    @Benchmark
    public void fill() {
        fill.run();
    }
}
