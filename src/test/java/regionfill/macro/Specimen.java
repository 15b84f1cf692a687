package regionfill.macro;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import regionfill.imagej.color.Luts;
import regionfill.pixels.Numbers;

/** Every kind of image in the matrix. Each holds a flat bright object on a dark ground, in every plane. */
enum Specimen {
    GREY(8, 10, 200),
    INVERTED_LUT(8, 245, 55),
    PALETTE(8, 1, 2),
    PSEUDO_COLOR(8, 10, 200),
    SIXTEEN_BIT(16, 1000, 60000),
    SIGNED(16, 32768 - 500, 32768 + 900),
    TWELVE_IN_SIXTEEN(16, 100, 4095),
    FLOAT(32, -0.5f, 0.75f),
    RGB_CLEAR(24, 0, 0),
    RGB_OPAQUE(24, 0, 0),
    STACK(8, 10, 200),
    HYPERSTACK(16, 1000, 60000),
    COMPOSITE(8, 10, 200),
    VIRTUAL(8, 10, 200),
    ONE_COLUMN(8, 10, 200);

    static final int HEIGHT = 24;

    final int bitDepth;
    private final float ground;
    private final float object;

    Specimen(int bitDepth, float ground, float object) {
        this.bitDepth = bitDepth;
        this.ground = ground;
        this.object = object;
    }

    int width() {
        return this == ONE_COLUMN ? 1 : 30;
    }

    Rectangle object() {
        return this == ONE_COLUMN ? new Rectangle(0, 6, 1, 12) : new Rectangle(8, 6, 14, 12);
    }

    Point seed() {
        return new Point(width() / 2, 11);
    }

    /** The ground as a user would write it. */
    String ground() {
        return bitDepth == 24 ? "#101010" : Numbers.text(ground - (this == SIGNED ? 32768 : 0));
    }

    private ImageProcessor plane(int number) {
        ImageProcessor plane = ImageStack.create(width(), HEIGHT, 1, bitDepth).getProcessor(1);
        for (int i = 0; i < plane.getPixelCount(); i++) {
            boolean inside = object().contains(i % width(), i / width());
            if (bitDepth == 24) {
                plane.set(i, (inside ? 0xc86432 : 0x101010) | (this == RGB_OPAQUE ? 0xff000000 : 0));
            } else {
                plane.setf(i, inside ? object : ground);
            }
        }
        if (this == FLOAT) {
            plane.setf(0, Float.NaN);
            plane.setf(1, Float.POSITIVE_INFINITY);
            plane.setf(2, Float.NEGATIVE_INFINITY);
        }
        // Planes differ, so that one cannot stand in for another.
        if (number > 1) plane.setf(0, number);
        return plane;
    }

    ImagePlus create() {
        int planes = this == HYPERSTACK || this == COMPOSITE ? 12 : this == STACK || this == VIRTUAL ? 3 : 1;
        ImageStack stack = this != VIRTUAL
                ? new ImageStack(width(), HEIGHT)
                : new VirtualStack(width(), HEIGHT, planes) {
                    @Override
                    public ImageProcessor getProcessor(int n) {
                        return plane(n);
                    }
                };
        for (int n = 1; this != VIRTUAL && n <= planes; n++) stack.addSlice("label " + n, plane(n));
        ImagePlus image = new ImagePlus(name(), stack);
        if (planes == 12) image.setDimensions(2, 3, 2);
        if (this == COMPOSITE) image = new CompositeImage(image, IJ.COMPOSITE);
        if (planes > 1) image.setPosition(planes == 12 ? 2 : 1, 2, planes == 12 ? 2 : 1);
        switch (this) {
            case INVERTED_LUT -> image.getProcessor().invertLut();
            case PALETTE -> image.setLut(new LUT(Luts.model(new int[] {0xffffff, 0x102010, 0xc86432}), 0, 255));
            case PSEUDO_COLOR -> image.setLut(LUT.createLutFromColor(Color.ORANGE));
            case SIGNED -> image.getCalibration().setSigned16BitCalibration();
            default -> {}
        }
        if (bitDepth == 16 || bitDepth == 32) image.setDisplayRange(ground - (object - ground) / 8, object);
        image.getCalibration().pixelWidth = 0.25;
        image.getCalibration().setUnit("mm");
        image.setOverlay(new Overlay(new Line(0, 0, 0, 5)));
        return image;
    }
}
