package regionfill;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Rectangle;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.Random;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.DoubleType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import regionfill.testing.Volume;

/** Scan conversion against geometry. */
class ShapeProperties {
    private static final int WIDTH = 71;
    private static final int HEIGHT = 37;
    private static final Interval IMAGE = new FinalInterval(WIDTH, HEIGHT);

    private static double[] corners(Random random, double margin) {
        double[] xy = new double[2 * (3 + random.nextInt(9))];
        Arrays.setAll(xy, i -> -margin + random.nextDouble() * ((i % 2 == 0 ? WIDTH : HEIGHT) + 2 * margin));
        return xy;
    }

    private static Path2D path(double[] xy, boolean nonZero) {
        Path2D path = new Path2D.Double(nonZero ? Path2D.WIND_NON_ZERO : Path2D.WIND_EVEN_ODD);
        path.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) path.lineTo(xy[i], xy[i + 1]);
        path.closePath();
        return path;
    }

    private static double[] coverage(Shape shape) {
        Img<DoubleType> canvas = ArrayImgs.doubles(WIDTH, HEIGHT);
        Fills.shape(IMAGE, shape).antialias().find().paint(canvas, Paint.solid(1));
        return Volume.numbers(canvas);
    }

    /** By the JDK's own geometry: the shoelace sum over an outline that no longer crosses itself. */
    private static double areaIn(Path2D path, Rectangle window) {
        Area area = new Area(path);
        area.intersect(new Area(window));
        double sum = 0;
        double[] first = new double[6];
        double[] last = new double[6];
        for (PathIterator steps = area.getPathIterator(null); !steps.isDone(); steps.next()) {
            double[] next = first.clone();
            if (steps.currentSegment(next) == PathIterator.SEG_MOVETO) {
                first = next;
            } else {
                sum += last[0] * next[1] - next[0] * last[1];
            }
            last = next;
        }
        return Math.abs(sum) / 2;
    }

    @Property(tries = 200, seed = "21")
    void polygonsEqualAPointInPolygonTest(@ForAll long seed, @ForAll boolean nonZero) {
        double[] xy = corners(new Random(seed), seed % 3 == 0 ? 1e6 : 20);
        Path2D path = path(xy, nonZero);
        Region region = Fills.shape(IMAGE, nonZero ? Shape.polygon(xy).nonZero() : Shape.polygon(xy))
                .find();
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            assertEquals(path.contains(i % WIDTH + 0.5, i / WIDTH + 0.5), region.contains(i % WIDTH, i / WIDTH));
        }
    }

    /** The corners lie on halves, so that edges pass exactly through the centres of pixels. */
    @Property(tries = 200, seed = "22")
    void trianglesThatTileASquareCoverEachPixelOnce(@ForAll long seed) {
        Random random = new Random(seed);
        double x = 2.5 + random.nextInt(61) / 2.0;
        double y = 2.5 + random.nextInt(61) / 2.0;
        double[] rim = {2.5, 2.5, 2.5 + random.nextInt(60) / 2.0, 2.5, 32.5, 2.5, 32.5, 32.5, 2.5, 32.5, 2.5, 2.5};
        int[] covered = new int[WIDTH * HEIGHT];
        for (int i = 0; i + 2 < rim.length; i += 2) {
            Fills.shape(IMAGE, Shape.polygon(x, y, rim[i], rim[i + 1], rim[i + 2], rim[i + 3]))
                    .find()
                    .forEachSpan((left, row, z, length) -> {
                        for (int k = 0; k < length; k++) covered[(int) (row * WIDTH + left + k)]++;
                    });
        }
        for (int i = 0; i < covered.length; i++) {
            assertEquals(new Rectangle(2, 2, 30, 30).contains(i % WIDTH, i / WIDTH) ? 1 : 0, covered[i]);
        }
    }

    @Property(tries = 150, seed = "23")
    void coverageIsTheArea(@ForAll long seed, @ForAll boolean nonZero) {
        Random random = new Random(seed);
        double[] xy = corners(random, 15);
        if (seed % 3 == 0) Arrays.setAll(xy, i -> Math.rint(xy[i] / 7) * 3.5);
        double[] shares = coverage(nonZero ? Shape.polygon(xy).nonZero() : Shape.polygon(xy));
        Path2D path = path(xy, nonZero);
        assertEquals(
                areaIn(path, new Rectangle(WIDTH, HEIGHT)),
                Arrays.stream(shares).sum(),
                1e-6);
        for (int i = random.nextInt(97); i < shares.length; i += 97) {
            assertEquals(areaIn(path, new Rectangle(i % WIDTH, i / WIDTH, 1, 1)), shares[i], 1e-6);
        }
    }

    @Property(tries = 40, seed = "24")
    void ellipses(@ForAll long seed) {
        Random random = new Random(seed);
        double[] at = {
            30 + random.nextDouble(),
            18 + random.nextDouble(),
            0.2 + 28 * random.nextDouble(),
            0.2 + 17 * random.nextDouble()
        };
        Shape shape = Shape.ellipse(at[0], at[1], at[2], at[3]);
        Region region = Fills.shape(IMAGE, shape).find();
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            assertEquals(
                    Math.hypot((i % WIDTH + 0.5 - at[0]) / at[2], (i / WIDTH + 0.5 - at[1]) / at[3]) <= 1,
                    region.contains(i % WIDTH, i / WIDTH));
        }
        assertEquals(Math.PI * at[2] * at[3], Arrays.stream(coverage(shape)).sum(), 0.01);
    }

    @Test
    void aHundredThousandCorners() {
        double[] xy = new double[200_000];
        Arrays.setAll(xy, i -> 18 + 17 * Math.cos(2 * Math.PI * (i / 2) / 100_000 - i % 2 * Math.PI / 2));
        assertEquals(
                Math.PI * 17 * 17, Arrays.stream(coverage(Shape.polygon(xy))).sum(), 1e-4);
        assertEquals(
                Fills.shape(IMAGE, Shape.ellipse(18, 18, 17, 17)).find().size(),
                Fills.shape(IMAGE, Shape.polygon(xy)).find().size());
    }
}
