package regionfill.accuracy;

import ij.IJ;
import ij.ImagePlus;
import ij.plugin.filter.EDM;
import ij.plugin.filter.GaussianBlur;
import ij.process.Blitter;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.QuadCurve2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import regionfill.color.Rgb;
import regionfill.pixels.Format;
import regionfill.testing.Macros;

/** One texture laid through known weights on a second, as the source, and on a third, as the right answer. */
public final class MatteScene {
    private static final int FINE = 4;
    private static final int HAIRS = 24;

    public final FloatProcessor weights;
    public final ColorProcessor source;
    public final ColorProcessor ground;
    public final ColorProcessor answer;

    /** The body's innermost pixel. */
    public final int x;

    public final int y;

    /** @param body 255 in the object */
    public MatteScene(ByteProcessor body, double blur, Random hairs, List<ColorProcessor> textures) {
        FloatProcessor depth = new EDM().makeFloatEDM(body, 0, true);
        int innermost = IntStream.range(0, depth.getPixelCount())
                .boxed()
                .max(Comparator.comparingDouble(depth::getf))
                .orElseThrow();
        x = innermost % body.getWidth();
        y = innermost / body.getWidth();
        weights = body.convertToFloatProcessor();
        if (hairs != null) weights.copyBits(hairs(body, hairs), 0, 0, Blitter.MAX);
        weights.multiply(1 / 255.0);
        new GaussianBlur().blurFloat(weights, blur, blur, 1e-4);
        ground = textures.get(2);
        source = laid(textures.get(0), textures.get(1));
        answer = laid(textures.get(0), ground);
    }

    /** Bent, 1 to 2.5 pixels wide, and from 15 to 45 long. */
    private FloatProcessor hairs(ByteProcessor body, Random random) {
        BufferedImage fine =
                new BufferedImage(FINE * body.getWidth(), FINE * body.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = fine.createGraphics();
        pen.scale(FINE, FINE);
        for (int hair = 0; hair < HAIRS; hair++) {
            double angle = 2 * Math.PI * (hair + 0.6 * random.nextDouble()) / HAIRS;
            double dx = Math.cos(angle);
            double dy = Math.sin(angle);
            double root = 0;
            while (body.getPixel((int) (x + 0.5 + dx * (root + 1)), (int) (y + 0.5 + dy * (root + 1))) != 0) root++;
            double tip = root + 15 + 30 * random.nextDouble();
            double middle = (root + tip) / 2;
            double bend = 10 * (random.nextDouble() - 0.5);
            pen.setStroke(new BasicStroke(1 + 1.5f * random.nextFloat()));
            pen.draw(new QuadCurve2D.Double(
                    x + 0.5 + dx * root,
                    y + 0.5 + dy * root,
                    x + dx * middle,
                    y + dy * middle,
                    x + dx * tip - dy * bend,
                    y + dy * tip + dx * bend));
        }
        return (FloatProcessor)
                new ByteProcessor(fine).convertToFloatProcessor().bin(FINE);
    }

    private ColorProcessor laid(ColorProcessor object, ColorProcessor under) {
        ColorProcessor laid = new ColorProcessor(weights.getWidth(), weights.getHeight());
        for (int i = 0; i < laid.getPixelCount(); i++) {
            laid.set(i, (int) Format.RGB.blend(under.get(i) & 0xffffff, object.get(i) & 0xffffff, weights.getf(i)));
        }
        return laid;
    }

    /** The total error, in levels of each pixel's worst channel, over the number of edge pixels. */
    public double fringe(ImageProcessor result) {
        double error = 0;
        int edge = 0;
        for (int i = 0; i < answer.getPixelCount(); i++) {
            error += Rgb.difference(answer.get(i), result.get(i));
            edge += weights.getf(i) > 0.02 && weights.getf(i) < 0.98 ? 1 : 0;
        }
        return error / edge;
    }

    private double fringeOf(String options) {
        return fringe(Macros.fill(
                        "Matte",
                        "source=source " + options,
                        new ImagePlus("source", source),
                        new ImagePlus("weights", weights),
                        new ImagePlus("ground", ground.duplicate()))
                .getProcessor());
    }

    public double fringeOfTrueWeights() {
        return fringeOf("weight=weights whole clean");
    }

    public double fringeOfClick() {
        return fringeOf("x=" + x + " y=" + y);
    }

    /** For a peer, with the outline that Object Fill gives for the click. */
    public void save(Path folder) {
        folder.toFile().mkdirs();
        ImagePlus clicked = Macros.fill("Object", "x=" + x + " y=" + y + " output=mask", new ImagePlus("s", source));
        Map.of(
                        "source",
                        source,
                        "ground",
                        ground,
                        "answer",
                        answer,
                        "weights",
                        weights,
                        "clicked",
                        clicked.getProcessor())
                .forEach((name, pixels) -> IJ.saveAsTiff(
                        new ImagePlus(name, pixels),
                        folder.resolve(name + ".tif").toString()));
    }
}
