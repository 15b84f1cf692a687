package regionfill.imagej;

import ij.gui.Toolbar;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.function.Consumer;

/** ImageJ's foreground colour, and other colours, as Edit &gt; Fill would store them. */
public final class Foreground {
    private Foreground() {}

    public static int color() {
        return Toolbar.getForegroundColor().getRGB() & 0xffffff;
    }

    public static double pixel(Planes planes) {
        return filled(planes, ImageProcessor::setGlobalForegroundColor);
    }

    public static double pixel(Planes planes, int color) {
        return filled(planes, one -> one.setColor(new Color(color)));
    }

    /** Fills a processor of our own, since setting a colour can change an image's display range. */
    private static double filled(Planes planes, Consumer<ImageProcessor> setColor) {
        ImageProcessor shown = planes.image.getProcessor();
        ImageProcessor one = shown.createProcessor(1, 1);
        if (planes.image.isComposite() && planes.channel != planes.image.getC()) {
            one.setLut(Display.lutOf(planes.image, planes.channel));
        }
        one.setCalibrationTable(shown.getCalibrationTable());
        setColor.accept(one);
        one.fill();
        return planes.format.rgb ? one.get(0) & 0xffffff : one.getf(0);
    }
}
