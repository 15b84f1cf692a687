package regionfill.accuracy;

import ij.process.FloatProcessor;
import java.awt.BasicStroke;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Random;

/** Seeded scenes with known objects, of kinds that the automatic hill fill was not designed on. */
public final class DrawnMicrographs {
    private static final int CELL = 120;
    private static final int ACROSS = 5;

    private DrawnMicrographs() {}

    /** Bright shapes of random size and angle, blurred, on a sloping background, with noise as a share of the contrast. */
    public static LabelledImage of(java.awt.Shape unitShape, double noise, long seed) {
        Random random = new Random(seed);
        int side = CELL * ACROSS;
        FloatProcessor labels = new FloatProcessor(side, side);
        FloatProcessor image = new FloatProcessor(side, side);
        for (int i = 0; i < ACROSS * ACROSS; i++) {
            AffineTransform place =
                    AffineTransform.getTranslateInstance((i % ACROSS + 0.5) * CELL, (i / ACROSS + 0.5) * CELL);
            double size = 12 + 33 * random.nextDouble();
            place.rotate(Math.PI * random.nextDouble());
            place.scale(size, size);
            java.awt.Shape shape = place.createTransformedShape(unitShape);
            Rectangle box = shape.getBounds();
            for (int y = box.y; y < box.y + box.height; y++) {
                for (int x = box.x; x < box.x + box.width; x++) {
                    if (!shape.contains(x + 0.5, y + 0.5)) continue;
                    labels.setf(x, y, i + 1);
                    image.setf(x, y, 100);
                }
            }
        }
        image.blurGaussian(1);
        for (int i = 0; i < side * side; i++) {
            image.setf(i, (float) (image.getf(i) + 50 + 0.1 * (i % side) + 100 * noise * random.nextGaussian()));
        }
        return new LabelledImage(image, labels, false);
    }

    public static java.awt.Shape ellipse(double aspect) {
        return new Ellipse2D.Double(-1, -1 / aspect, 2, 2 / aspect);
    }

    public static java.awt.Shape square() {
        return new Rectangle2D.Double(-0.8, -0.8, 1.6, 1.6);
    }

    public static java.awt.Shape bentRod() {
        return new BasicStroke(0.4f).createStrokedShape(new Arc2D.Double(-0.9, -0.9, 1.8, 1.8, 0, 170, Arc2D.OPEN));
    }
}
