package regionfill.ui.tool;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Point;
import java.util.Arrays;
import java.util.Map;
import regionfill.color.Rgb;
import regionfill.command.FillCommand;
import regionfill.imagej.color.Foreground;
import regionfill.imagej.planes.Planes;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Relevance;
import regionfill.ui.dialog.Settings;

/** The options of the fill that a click means, in the modes that run a command. */
final class ClickOptions {
    private ClickOptions() {}

    /** What applies to an image of the settings that the mode shares with its dialog. */
    static Map<String, String> remembered(Mode mode, ImagePlus image) {
        return Relevance.applying(mode, image, saved(mode, image));
    }

    /** The tool's colour is always the foreground. */
    private static Map<String, String> saved(Mode mode, ImagePlus image) {
        Map<String, String> saved = Relevance.fitted(mode, image, Settings.loadForTool(mode));
        saved.keySet().removeAll(Arrays.asList("color", "value"));
        if (mode == Mode.INPAINT) saved.remove("output");
        return saved;
    }

    static Map<String, String> at(Point seed, Mode mode, ImagePlus image, boolean selects) {
        Map<String, String> saved = saved(mode, image);
        ImageProcessor shown = image.getProcessor();
        double clicked = shown.getf(seed.x, seed.y);
        // Beside what is thresholded, as on a mask's background, the click can only mean what is like itself.
        if (mode == Mode.FLOOD && (clicked < shown.getMinThreshold() || clicked > shown.getMaxThreshold())) {
            saved.remove("threshold");
        }
        // A label image of one click is of no use, and objects can be made into one at the end.
        saved.replace("output", "labels", "objects");
        if (selects) {
            saved.put("output", "selection");
            saved.put("add", "");
        }
        // ImageJ would turn a colour into a grey there, and write that among the measurements.
        Planes planes = Planes.onView(image);
        if (!Rgb.isGrey(Foreground.color())
                && !planes.format.rgb
                && !planes.hasUnorderedPalette()
                && !Foreground.isPickedNumber(planes)
                && !"objects".equals(saved.get("output"))) {
            saved.put("color", Rgb.text(Foreground.color()));
        }
        // A hill is picked for its shading, which a solid colour would hide.
        if (mode == Mode.HILL && !Rgb.isGrey(Foreground.color()) && !Foreground.isPickedNumber(planes)) {
            saved.putIfAbsent("paint", "wash");
        }
        Map<String, String> options = Relevance.applying(mode, image, saved);
        options.put("x", Integer.toString(seed.x));
        options.put("y", Integer.toString(seed.y));
        options.putAll(new ViewedPlane(image).asOptions());
        if (!((FillCommand) mode.command(image, options)).goesByChannel(image)) options.remove("channel");
        return options;
    }
}
