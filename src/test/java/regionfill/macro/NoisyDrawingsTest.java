package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.color.Rgb;
import regionfill.color.Tint;
import regionfill.color.Vectors;
import regionfill.command.option.Shade;
import regionfill.pixels.Format;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.ui.samples.Samples;

/** Drawings as people really have them: scanned, glossy, saved as JPEG, or translucent. Each is held to a redrawing. */
@Tag("thorough")
class NoisyDrawingsTest {
    private static final int WIDTH = 260;
    private static final int HEIGHT = 220;
    private static final int RED = 0xd62728;
    private static final int BLUE = 0x1e6ef0;

    private interface Painter {
        double[] at(int x, int y);
    }

    private static ImagePlus drawn(double noise, Painter painter) {
        Random random = new Random(5);
        ColorProcessor picture = new ColorProcessor(WIDTH, HEIGHT);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            double[] color = painter.at(i % WIDTH, i / WIDTH);
            for (int c = 0; c < 3; c++) color[c] += noise * random.nextGaussian();
            picture.set(i, (int) Format.RGB.join(color));
        }
        return new ImagePlus("drawing", picture);
    }

    private static double radius(int x, int y) {
        return Math.hypot(x - 130.3, y - 110.6);
    }

    /** A dark ring of radius 90. */
    private static ImagePlus scan(int darkening, int noise) {
        return drawn(noise, (x, y) -> {
            double ink = Math.exp(-Math.pow((radius(x, y) - 90) / 1.6, 2));
            double paper = 240 - darkening * x / (double) WIDTH;
            return Vectors.plus(
                    Vectors.scaled(new double[] {1, 0.99, 0.95}, paper * (1 - ink)),
                    new double[] {25 * ink, 25 * ink, 30 * ink});
        });
    }

    static Stream<Arguments> scans() {
        return Stream.of("Tint", "Soft")
                .flatMap(mode -> Stream.of(10, 25, 40)
                        .flatMap(darkening -> Stream.of(0, 1, 3).map(noise -> Arguments.of(mode, darkening, noise))));
    }

    @ParameterizedTest
    @MethodSource("scans")
    void aScannedOutlineIsFilledAndFilledAgain(String mode, int darkening, int noise) {
        ImagePlus scan = scan(darkening, noise);
        ImageProcessor before = scan.getProcessor().duplicate();
        // With no noise, a macro's Tint Fill keeps Smith's rule, which does not climb to the brighter side.
        String auto = mode.equals("Tint") && noise == 0 ? " auto" : "";
        for (String click : List.of("x=120 y=100 color=red", "x=180 y=130 color=#1e6ef0", "x=70 y=110 color=green")) {
            Macros.fill(mode, click + auto, scan);
            int color = Shade.color("color", click.split("=")[3]);
            int missed = 0;
            int spilt = 0;
            for (int i = 0; i < WIDTH * HEIGHT; i++) {
                int pixel = scan.getProcessor().get(i);
                double radius = radius(i % WIDTH, i / WIDTH);
                if (radius < 86 && (Rgb.difference(pixel, color) > 70 || Rgb.chroma(pixel) < 150)) missed++;
                if (radius > 91.5 && Rgb.difference(pixel, before.get(i)) > 6) spilt++;
                if (radius < 89 && !new Tint(color, true, "").matches(pixel, 40)) missed++;
            }
            assertEquals(List.of(0, 0), List.of(missed, spilt), click);
        }
    }

    private static ImagePlus glossyBall(int color, int ground, double noise) {
        return drawn(noise, (x, y) -> {
            double cover = Math.max(0, Math.min(1, 70.5 - radius(x, y)));
            double nx = (x - 130.3) / 71;
            double ny = (y - 110.6) / 71;
            double lit = Math.max(0, -0.4 * nx - 0.45 * ny + 0.8 * Math.sqrt(Math.max(0, 1 - nx * nx - ny * ny)));
            double gloss = Math.pow(lit, 30);
            double[] paint = Vectors.scaled(Format.RGB.split(color), (0.25 + 0.75 * lit) * (1 - gloss));
            return Arrays.stream(paint)
                    .map(level -> cover * (level + 250 * gloss) + (1 - cover) * ground)
                    .toArray();
        });
    }

    /** The count of pixels whose colour is further than this from that of the right picture. Brightness is not compared. */
    private static long wrongColors(ImagePlus result, ImagePlus right, int levels) {
        return IntStream.range(0, WIDTH * HEIGHT)
                .filter(i -> {
                    double[] error = Vectors.minus(
                            Format.RGB.split(result.getProcessor().get(i)),
                            Format.RGB.split(right.getProcessor().get(i)));
                    return Arrays.stream(error).max().orElseThrow()
                                    - Arrays.stream(error).min().orElseThrow()
                            > levels;
                })
                .count();
    }

    @ParameterizedTest
    @CsvSource({
        "128, 150, 130, change=hue",
        "200, 115, 95, change=hue",
        "60, 170, 140, change=hue",
        "128, 150, 130, ''",
        "128, 112, 92, ''",
        "128, 104, 80, change=hue",
        "128, 104, 80, ''"
    })
    void aGlossyBallChangesAndItsGroundDoesNot(int ground, int x, int y, String change) {
        ImagePlus ball = glossyBall(0xdc0000, ground, 3);
        ImageProcessor before = ball.getProcessor().duplicate();
        Macros.fill("Tint", "x=" + x + " y=" + y + " color=blue " + change, ball);
        assertEquals(0, wrongColors(ball, glossyBall(0x0000dc, ground, 0), 36));
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            if (radius(i % WIDTH, i / WIDTH) > 74) {
                assertEquals(before.get(i), ball.getProcessor().get(i), "pixel " + i);
            }
        }
    }

    @Test
    void aBroadHighlightOnAPalerPaintCutsNoWedge() {
        ImagePlus ball = drawn(3, (x, y) -> {
            double shade = 1 - Math.hypot(x - 110, y - 90) / 150;
            double gloss = Math.exp(-Math.pow(Math.hypot(x - 110, y - 90) / 14, 2));
            double[] paint = Vectors.plus(
                    Vectors.scaled(Format.RGB.split(0xc81e1e), shade * (1 - gloss)),
                    Vectors.scaled(Format.RGB.split(0xffffff), gloss));
            return radius(x, y) < 70 ? paint : Format.RGB.split(0x808080);
        });
        ImageProcessor after =
                Macros.fill("Tint", "x=135 y=115 color=blue", ball).getProcessor();
        assertEquals(
                0,
                IntStream.range(0, WIDTH * HEIGHT)
                        .filter(i -> redness(after.get(i)) > 25)
                        .count());
    }

    private static ImagePlus plot(Consumer<Graphics2D> series) {
        BufferedImage page = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = page.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.fillRect(0, 0, WIDTH, HEIGHT);
        pen.setColor(new Color(0xcccccc));
        for (int y = 30; y < 200; y += 34) pen.fillRect(15, y, 235, 1);
        series.accept(pen);
        pen.setColor(Color.BLACK);
        pen.fillRect(14, 10, 2, 192);
        pen.fillRect(14, 200, 236, 2);
        return new ImagePlus("plot", new ColorProcessor(page));
    }

    private static ImagePlus bars(int color) {
        int[] series = {color, 0x2ca02c, color, 0xff7f0e, 0x8c564b, color};
        return plot(pen -> {
            for (int bar = 0; bar < series.length; bar++) {
                Rectangle2D box = new Rectangle2D.Double(
                        23.4 + 37 * bar, 60.3 + 23 * (bar % 3), bar == 2 ? 37 : 26, 140 - 23 * (bar % 3));
                pen.setColor(new Color(series[bar]));
                pen.fill(box);
                pen.setColor(Color.BLACK);
                if (bar == 5) pen.draw(box);
            }
            pen.setColor(new Color(color));
            pen.setStroke(new BasicStroke(2));
            pen.drawLine(25, 45, 240, 18);
        });
    }

    private static ImagePlus jpeg(ImagePlus picture) {
        return new ImagePlus("saved", Pictures.throughJpeg((ColorProcessor) picture.getProcessor(), 0.75f));
    }

    @ParameterizedTest
    @CsvSource({"35, 130", "110, 160", "222, 150", "26, 63"})
    void theBarsOfAJpegKeepNoFrames(int x, int y) {
        ImagePlus result = Macros.fill("Soft", "x=" + x + " y=" + y + " everywhere color=#1e6ef0", jpeg(bars(RED)));
        ImagePlus right = jpeg(bars(BLUE));
        long red = IntStream.range(0, WIDTH * HEIGHT)
                .filter(i -> redness(result.getProcessor().get(i))
                        > Math.max(0, redness(right.getProcessor().get(i))) + 45)
                .count();
        assertTrue(red < 20, red + " pixels are still red");
        for (int[] other : new int[][] {{72, 150}, {152, 150}, {184, 150}, {196, 150}}) {
            assertEquals(
                    jpeg(bars(RED)).getProcessor().get(other[0], other[1]),
                    result.getProcessor().get(other[0], other[1]));
        }
    }

    private static int redness(int color) {
        return Rgb.red(color) - Math.max(Rgb.green(color), Rgb.blue(color));
    }

    private static void band(Graphics2D pen, int color, DoubleUnaryOperator curve) {
        Path2D line = new Path2D.Double();
        Path2D band = new Path2D.Double();
        line.moveTo(20, curve.applyAsDouble(20));
        band.moveTo(20, curve.applyAsDouble(20) - 16);
        for (int x = 21; x < 245; x++) {
            line.lineTo(x, curve.applyAsDouble(x));
            band.lineTo(x, curve.applyAsDouble(x) - 16);
        }
        for (int x = 244; x >= 20; x--) band.lineTo(x, curve.applyAsDouble(x) + 16);
        pen.setColor(new Color(color | 0x4d000000, true));
        pen.fill(band);
        pen.setColor(new Color(color));
        pen.setStroke(new BasicStroke(2.5f));
        pen.draw(line);
    }

    private static ImagePlus bands(int color, boolean onTop) {
        return plot(pen -> {
            if (!onTop) band(pen, color, x -> 100 + 50 * Math.sin((x - 20) / 40));
            band(pen, 0x2ca02c, x -> 170 - 0.5 * x);
            if (onTop) band(pen, color, x -> 100 + 50 * Math.sin((x - 20) / 40));
            pen.setColor(new Color(0xeb9394));
            pen.fillRect(200, 170, 30, 20);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anErrorBandChangesWithItsSeries(boolean onTop) {
        ImagePlus result = Macros.fill("Soft", "x=83 y=150 everywhere color=#1e6ef0", bands(RED, onTop));
        long wrong = wrongColors(result, bands(BLUE, onTop), 25);
        assertTrue(wrong < 40, wrong + " pixels differ from the redrawn plot");
        assertEquals(0xeb9394, result.getProcessor().get(215, 180) & 0xffffff, "a paler series");
    }

    @Test
    void theSampleBallIsRecolouredWholeFromItsMiddle() {
        ImagePlus fromSummit = Macros.fill("Tint", "x=230 y=48 color=#ff8000", Samples.open("figure"));
        ImagePlus fromMiddle = Macros.fill("Tint", "x=245 y=64 color=#ff8000 auto", Samples.open("figure"));
        assertEquals(Pictures.text(fromSummit), Pictures.text(fromMiddle));
    }
}
