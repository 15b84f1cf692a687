package regionfill.accuracy;

import ij.plugin.filter.EDM;
import ij.plugin.filter.GaussianBlur;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.ARGBType;
import regionfill.Fills;
import regionfill.SoftRegion;
import regionfill.color.Rgb;
import regionfill.color.Vectors;
import regionfill.pixels.Format;
import regionfill.testing.Pictures;

/** A shape drawn with 16 x 16 samples a pixel over a background, in any colour, and what befalls it afterwards. */
public final class Drawing {
    public static final int SIDE = 160;
    public static final int OLD = 0xd62728;
    public static final int NEW = 0x1e6ef0;

    private static final int SAMPLES = 16;
    private static final int[] FLAT = {0xffffff, 0x14a046, 0x101840, 0xf0d020, 0x8040c0, 0x40d0e0};

    private final double[] share = new double[SIDE * SIDE];

    /** The background's part of each pixel, for each channel. */
    private final double[][] behind = new double[3][SIDE * SIDE];

    private double noise;
    private float jpegQuality;

    /** @param background the colour at a position */
    public Drawing(java.awt.Shape shape, ToIntBiFunction<Double, Double> background) {
        BufferedImage fine = new BufferedImage(SIDE * SAMPLES, SIDE * SAMPLES, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = fine.createGraphics();
        pen.scale(SAMPLES, SAMPLES);
        pen.fill(shape);
        byte[] inside = ((DataBufferByte) fine.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < inside.length; i++) {
            int x = i % (SIDE * SAMPLES);
            int y = i / (SIDE * SAMPLES);
            int pixel = y / SAMPLES * SIDE + x / SAMPLES;
            int color = inside[i] != 0 ? 0 : background.applyAsInt((x + 0.5) / SAMPLES, (y + 0.5) / SAMPLES);
            share[pixel] += inside[i] != 0 ? 1.0 / SAMPLES / SAMPLES : 0;
            for (int c = 0; c < 3; c++) behind[c][pixel] += (color >> 8 * c & 255) / (double) (SAMPLES * SAMPLES);
        }
    }

    /** So many flat colours, as sectors round the middle. */
    public static ToIntBiFunction<Double, Double> sectors(int count) {
        return (x, y) -> FLAT[(int) ((Math.atan2(y - 79.3, x - 81.6) / (2 * Math.PI) + 1.03) * count) % count];
    }

    public static String sectorColors(int count) {
        return Arrays.stream(FLAT, 0, count).mapToObj(Rgb::text).collect(Collectors.joining(" "));
    }

    public static ToIntBiFunction<Double, Double> photo(ImageProcessor picture, int left, int top) {
        ImageProcessor colors = picture.convertToRGB();
        return (x, y) -> colors.get(left + x.intValue(), top + y.intValue());
    }

    public static java.awt.Shape blob() {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < 720; i++) {
            double angle = Math.toRadians(i / 2.0);
            double radius = 46.3 + 9 * Math.sin(5 * angle);
            if (i == 0) path.moveTo(80.2 + radius, 79.6);
            path.lineTo(80.2 + radius * Math.cos(angle), 79.6 + radius * Math.sin(angle));
        }
        return path;
    }

    /** A dot with a spiral stroke that leaves it. */
    public static java.awt.Shape stroke(float width) {
        Path2D line = new Path2D.Double();
        line.moveTo(80, 80);
        for (double turn = 0; turn < 17; turn += 0.02) {
            line.lineTo(80 + 4 * turn * Math.cos(turn), 80 + 4 * turn * Math.sin(turn));
        }
        return withDot(line, width);
    }

    /** A line of joined-up letters, with loops and sharp turns, which needs no font. */
    public static java.awt.Shape writing(float width) {
        Path2D line = new Path2D.Double();
        line.moveTo(80, 80);
        for (double t = 0; t < 40; t += 0.03) {
            line.lineTo(80 - 1.7 * t + 4 * Math.sin(t), 80 + (5 + 3 * Math.sin(t / 2.3)) * (Math.cos(t) - 1));
        }
        line.moveTo(80, 80);
        for (int i = 1; i < 14; i++) line.lineTo(80 + 5.1 * i, i % 2 == 0 ? 80 : 92.4);
        return withDot(line, width);
    }

    private static java.awt.Shape withDot(Path2D line, float width) {
        Area shape = new Area(
                new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND).createStrokedShape(line));
        shape.add(new Area(new Ellipse2D.Double(77, 77, 7, 7)));
        return shape;
    }

    public Drawing blurred(double sigma) {
        for (double[] plane : new double[][] {share, behind[0], behind[1], behind[2]}) {
            FloatProcessor image = new FloatProcessor(SIDE, SIDE, plane);
            new GaussianBlur().blurGaussian(image, sigma, sigma, 1e-5);
            Arrays.setAll(plane, image::getf);
        }
        return this;
    }

    /** The same noise is added whatever the colour. */
    public Drawing noisy(double sigma) {
        noise = sigma;
        return this;
    }

    public Drawing asJpeg(float quality) {
        jpegQuality = quality;
        return this;
    }

    public ColorProcessor in(int color) {
        Random random = new Random(1);
        ColorProcessor image = new ColorProcessor(SIDE, SIDE);
        for (int i = 0; i < share.length; i++) {
            int pixel = 0;
            for (int c = 0; c < 3; c++) {
                long level =
                        Math.round(behind[c][i] + share[i] * (color >> 8 * c & 255) + noise * random.nextGaussian());
                pixel |= (int) Math.max(0, Math.min(255, level)) << 8 * c;
            }
            image.set(i, pixel);
        }
        return jpegQuality == 0 ? image : Pictures.throughJpeg(image, jpegQuality);
    }

    /**
     * @param perEdgePixel the total error, in each pixel's worst channel, over the number of mixed pixels
     * @param farthest how far from the shape a pixel changed
     */
    public record Score(double perEdgePixel, int worst, double farthest) {}

    /** Compares a fill of the old drawing with a drawing in the new colour. */
    public Score score(ImageProcessor before, ImageProcessor filled) {
        ColorProcessor wanted = in(NEW);
        ByteProcessor outside = new ByteProcessor(SIDE, SIDE);
        for (int i = 0; i < share.length; i++) outside.set(i, share[i] > 0.5 / 255 ? 0 : 255);
        FloatProcessor distance = new EDM().makeFloatEDM(outside, 0, false);
        double total = 0;
        int worst = 0;
        double farthest = 0;
        for (int i = 0; i < share.length; i++) {
            total += Rgb.difference(filled.get(i), wanted.get(i));
            worst = Math.max(worst, Rgb.difference(filled.get(i), wanted.get(i)));
            if (Rgb.difference(filled.get(i), before.get(i)) > 0) farthest = Math.max(farthest, distance.getf(i));
        }
        return new Score(
                total
                        / Arrays.stream(share)
                                .filter(part -> part > 0.5 / 255 && part < 1 - 0.5 / 255)
                                .count(),
                worst,
                farthest);
    }

    public Score score(Consumer<Img<ARGBType>> fill) {
        ColorProcessor image = in(OLD);
        fill.accept(ArrayImgs.argbs((int[]) image.getPixels(), SIDE, SIDE));
        return score(in(OLD), image);
    }

    /** Exchanges the colour by the shares that were drawn. Rounding and JPEG's damage remain. */
    public Score scoreOfTrueShares() {
        ColorProcessor image = in(OLD);
        double[] change = Vectors.minus(Format.RGB.split(NEW), Format.RGB.split(OLD));
        for (int i = 0; i < share.length; i++) {
            image.set(i, (int)
                    Format.RGB.join(Vectors.minus(Format.RGB.split(image.get(i)), Vectors.scaled(change, -share[i]))));
        }
        return score(in(OLD), image);
    }

    public Score scoreOfSoftFill() {
        return score(image -> {
            SoftRegion found = Fills.soft(image, 80, 80).unmix();
            found.region().paint(image, found.recolored(NEW));
        });
    }
}
