package regionfill.imagej.color;

import ij.IJ;
import ij.gui.Toolbar;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.planes.Planes;

/** ImageJ's foreground colour, and other colours, as Edit &gt; Fill would store them. */
public final class Foreground {
    /** A pixel that was picked. A colour cannot hold its number, and ImageJ's own foreground value spoils the colour. */
    private static final class Picked {
        final Color color;
        final double number;
        final int image;
        final int bitDepth;
        final boolean fromPalette;

        Picked(Planes planes, int x, int y) {
            color = new Color((int) planes.at(planes.displayed(), x, y));
            number = planes.at(planes.stored(), x, y) - planes.offset();
            image = planes.image.getID();
            bitDepth = planes.image.getBitDepth();
            fromPalette = planes.hasPalette();
        }

        /** While it is still the foreground, the number holds in any image of its type that does not give it another colour. */
        @SuppressWarnings("ReferenceEquality") // choosing an equal colour anew ends the pick
        boolean holdsIn(Planes planes) {
            if (Toolbar.getForegroundColor() != color || planes.image.getBitDepth() != bitDepth || planes.format.rgb) {
                return false;
            }
            double stored = number + planes.offset();
            if (planes.format.integer && stored != planes.format.fit(stored)) return false;
            return planes.image.getID() == image
                    || !(fromPalette || planes.hasPalette())
                    || new Color(new Display(planes).colorOf(stored)).equals(color);
        }
    }

    private static volatile @Nullable Picked picked;

    private Foreground() {}

    /** Makes a pixel the foreground: its colour as displayed, and its exact number for images like its own. */
    public static void pick(Planes planes, int x, int y) {
        Picked pixel = new Picked(planes, x, y);
        Toolbar.setForegroundColor(pixel.color);
        picked = pixel;
    }

    /** Whether the foreground stands for a number that was picked in an image like this. */
    public static boolean isPickedNumber(Planes planes) {
        Picked pixel = picked;
        return pixel != null && pixel.holdsIn(planes);
    }

    /** Whether it is white or black, as ImageJ starts. A fill in those seems to erase. */
    public static boolean isBlank() {
        return color() == 0 || color() == 0xffffff;
    }

    public static int color() {
        return Toolbar.getForegroundColor().getRGB() & 0xffffff;
    }

    public static double pixel(Planes planes) {
        ImageProcessor shown = planes.image.getProcessor();
        // In a macro, setColor comes before the foreground.
        if (IJ.isMacro() && shown.fillValueSet()) {
            return planes.format.rgb ? (int) shown.getForegroundValue() & 0xffffff : shown.getForegroundValue();
        }
        Picked pixel = picked;
        if (pixel != null && pixel.holdsIn(planes)) return pixel.number + planes.offset();
        return filled(planes, ImageProcessor::setGlobalForegroundColor);
    }

    public static double pixel(Planes planes, int color) {
        return filled(planes, one -> one.setColor(new Color(color)));
    }

    /** Fills a processor of our own, since setting a colour can change an image's display range. */
    private static double filled(Planes planes, Consumer<ImageProcessor> setColor) {
        ImageProcessor shown = planes.image.getProcessor();
        ImageProcessor one = shown.createProcessor(1, 1);
        if (planes.image.isComposite() && planes.channel != OnView.channel(planes.image)) {
            one.setLut(Display.lutOf(planes.image, planes.channel));
        }
        one.setCalibrationTable(shown.getCalibrationTable());
        setColor.accept(one);
        one.fill();
        return planes.format.rgb ? one.get(0) & 0xffffff : one.getf(0);
    }
}
