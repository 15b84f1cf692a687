package regionfill.accuracy;

import ij.IJ;
import ij.ImagePlus;
import ij.process.Blitter;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;

/** Holes of one kind in a part of a micrograph, whose true pixels are known. */
public final class InpaintScene {
    public static final int SIDE = 256;

    /** What is to be taken away. */
    public enum Hole {
        CAPTION,
        /** 3 pixels wide. */
        SCRATCHES,
        /** Of radius 6. */
        SPECKS,
        /** Of radius 22. */
        BLOTS
    }

    /** Stretched over 215 levels. */
    public final ByteProcessor truth;

    public final ByteProcessor mask;

    public InpaintScene(ImageProcessor picture, Hole kind, long seed) {
        Random random = new Random(new Random(seed).nextLong());
        // The lower part of a picture may be its data bar.
        int height = Math.max(Math.min(SIDE, picture.getHeight()), picture.getHeight() * 4 / 5);
        picture.setRoi(
                random.nextInt(Math.max(1, picture.getWidth() - SIDE)),
                random.nextInt(Math.max(1, height - SIDE)),
                SIDE,
                SIDE);
        FloatProcessor levels = DyedPicture.tiled(DyedPicture.stretched(picture.crop()), SIDE, SIDE);
        levels.multiply(215);
        levels.add(20);
        truth = levels.convertToByteProcessor(false);
        BufferedImage drawing = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
        draw(drawing.createGraphics(), kind, random);
        mask = new ByteProcessor(drawing);
        if (kind == Hole.CAPTION) mask.filter(ImageProcessor.MAX);
    }

    private static void draw(Graphics2D pen, Hole kind, Random random) {
        pen.setFont(new Font("SansSerif", Font.PLAIN, 22));
        pen.setStroke(new BasicStroke(3));
        for (int i = 0; i < (kind == Hole.SPECKS ? 24 : 4); i++) {
            double x = random.nextDouble(SIDE);
            double y = random.nextDouble(SIDE);
            double radius = kind == Hole.SPECKS ? 6 : 22;
            switch (kind) {
                case CAPTION -> pen.drawString("500 nm 15.0 kV", (int) x / 4, 30 + 60 * i + (int) y / 10);
                case SCRATCHES ->
                    pen.draw(i % 2 == 0 ? new Line2D.Double(x, 0, y, SIDE) : new Line2D.Double(0, x, SIDE, y));
                default -> pen.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
            }
        }
    }

    /** The picture with its holes painted white. */
    public ImagePlus damaged() {
        ImageProcessor damaged = truth.duplicate();
        damaged.copyBits(mask, 0, 0, Blitter.MAX);
        return new ImagePlus("damaged", damaged);
    }

    /** The root mean square error in the holes. */
    public double error(ImageProcessor result) {
        return Math.sqrt(IntStream.range(0, SIDE * SIDE)
                .filter(i -> mask.get(i) > 0)
                .mapToDouble(i -> Math.pow(result.getf(i) - truth.getf(i), 2))
                .average()
                .orElseThrow());
    }

    /** The root mean square difference between pixels of the holes at a distance, over the true one. */
    public double roughness(ImageProcessor result, int lag) {
        double[] squares = new double[2];
        for (int i = 0; i < 2 * SIDE * SIDE; i++) {
            int x = i / 2 % SIDE;
            int y = i / 2 / SIDE;
            int otherX = x + i % 2 * lag;
            int otherY = y + lag - i % 2 * lag;
            if (mask.get(x, y) == 0 || mask.getPixel(otherX, otherY) == 0) continue;
            squares[0] += Math.pow(result.getf(x, y) - result.getf(otherX, otherY), 2);
            squares[1] += Math.pow(truth.getf(x, y) - truth.getf(otherX, otherY), 2);
        }
        return Math.sqrt(squares[0] / squares[1]);
    }

    /** For the peers. */
    public void save(Path folder) {
        folder.toFile().mkdirs();
        IJ.saveAsTiff(new ImagePlus("truth", truth), folder.resolve("truth.tif").toString());
        IJ.saveAsTiff(new ImagePlus("mask", mask), folder.resolve("mask.tif").toString());
    }
}
