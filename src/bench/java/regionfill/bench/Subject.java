package regionfill.bench;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.lang.reflect.Array;
import java.util.SplittableRandom;
import regionfill.color.Rgb;

/** A scene as an image of one type, which can be put back after a fill and checked. */
final class Subject {
    static final int OPEN = 200;
    static final int FILL = 100;
    static final int TOLERANCE = 10;

    final Scene scene;
    final ImagePlus image;
    final boolean rgb;
    private final Object[] pristine;
    private final int firstPixel;
    private final int pixelCount;

    /** @param rough whether the open pixels vary, within the tolerance */
    Subject(Scene scene, int bitDepth, boolean rough) {
        this.scene = scene;
        rgb = bitDepth == 24;
        int area = scene.side * scene.side;
        image = new ImagePlus("scene", ImageStack.create(scene.side, scene.side, scene.depth, bitDepth));
        // Only the rows that a fill can change are put back, so that a small fill's time is not lost in a copy's.
        firstPixel = scene.depth > 1 ? 0 : scene.reached.nextSetBit(0);
        pixelCount = (scene.depth > 1 ? area : scene.reached.length()) - firstPixel;
        pristine = new Object[scene.depth];
        SplittableRandom random = new SplittableRandom(1);
        for (int z = 0; z < scene.depth; z++) {
            ImageProcessor plane = image.getStack().getProcessor(z + 1);
            for (int i = scene.open.nextSetBit(z * area);
                    i >= 0 && i < (z + 1) * area;
                    i = scene.open.nextSetBit(i + 1)) {
                int level = OPEN + (rough ? random.nextInt(-TOLERANCE / 2, TOLERANCE / 2) : 0);
                plane.setf(i - z * area, rgb ? Rgb.grey(level) : level);
            }
            pristine[z] = Array.newInstance(plane.getPixels().getClass().getComponentType(), pixelCount);
            System.arraycopy(plane.getPixels(), firstPixel, pristine[z], 0, pixelCount);
        }
    }

    void restore() {
        for (int z = 0; z < scene.depth; z++) {
            System.arraycopy(pristine[z], 0, image.getStack().getPixels(z + 1), firstPixel, pixelCount);
        }
    }

    /** Checks that exactly the scene's room has changed: it no longer holds its old level, nor the walls' 0. */
    void check(String contender) {
        int area = scene.side * scene.side;
        for (int z = 0; z < scene.depth; z++) {
            ImageProcessor plane = image.getStack().getProcessor(z + 1);
            for (int i = 0; i < area; i++) {
                int level = rgb ? Rgb.blue(plane.get(i)) : (int) plane.getf(i);
                if ((level == FILL) != scene.reached.get(z * area + i)) {
                    throw new IllegalStateException(contender + " is wrong at pixel " + i);
                }
            }
        }
    }
}
