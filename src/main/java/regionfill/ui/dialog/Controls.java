package regionfill.ui.dialog;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.command.option.ImageTitles;
import regionfill.command.option.Option;
import regionfill.command.option.Shade;
import regionfill.imagej.color.Foreground;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Numbers;
import regionfill.ui.Mode;

/** Chooses the control for an option, fitted to the image. */
public final class Controls {
    private static final String NONE = "(none)";

    /** The four choices of connectivity, in their order. */
    private static final List<String> TOUCHING =
            Arrays.asList("at their sides", "at corners too", "in 3D, at faces", "in 3D, at corners too");

    /** What a choice shows while it is left to the fill. */
    private static final Map<String, String> UNSET = new HashMap<>();

    static {
        UNSET.put("auto", "if the picture is noisy");
        UNSET.put("absorbed", "as the picture shows");
        UNSET.put("clean", "unless weights are given");
        UNSET.put("lut", "(by image type)");
        UNSET.put("output", "image, or a copy of measurements");
    }

    private final Mode mode;
    private final @Nullable Planes planes;
    private final double[] range;

    Controls(Mode mode, @Nullable ImagePlus image) {
        this.mode = mode;
        planes = image == null ? null : Planes.onView(image).calibrated();
        range = planes == null ? new double[] {0, 255} : rangeOf(planes);
    }

    /** The lowest and highest number in the slice, as users know them; for 8 bits, all that it can hold. */
    public static double[] rangeOf(Planes planes) {
        if (planes.format.max == 255 && !planes.isCalibrated()) return new double[] {0, 255};
        ImageProcessor shown = planes.image.getProcessor();
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        // An odd stride through a million pixels or so is quick enough for the event thread.
        for (int i = 0, stride = shown.getPixelCount() >> 20 | 1; i >= 0 && i < shown.getPixelCount(); i += stride) {
            double pixel =
                    planes.isCalibrated() ? planes.image.getCalibration().getCValue(shown.get(i)) : shown.getf(i);
            if (!Double.isFinite(pixel)) continue;
            min = Math.min(min, pixel - planes.offset());
            max = Math.max(max, pixel - planes.offset());
        }
        return min < max ? new double[] {min, max} : min == max ? new double[] {min, min + 1} : new double[] {0, 1};
    }

    /** A number from a slider or a drag, without digits that the hand did not mean. */
    public static String rounded(double number, boolean whole) {
        return Numbers.text(
                whole
                        ? Math.rint(number)
                        : new BigDecimal(number).round(new MathContext(4)).doubleValue());
    }

    Control create(Option option, Runnable changed, @Nullable Runnable pick) {
        Map<String, @Nullable String> entries = new LinkedHashMap<>();
        if (option.isFlag()) {
            // Under auto, a flag that is not given is neither on nor off.
            boolean found = mode.options().containsKey("auto") || option.key.equals("absorbed");
            if (option.byDefault != null || !found) return Control.flag(option, changed);
            entries.put(UNSET.getOrDefault(option.key, "if automatic"), null);
            entries.put("on", "");
            entries.put("off", "false");
        } else if (option.type == ImagePlus.class) {
            entries.put(NONE, null);
            ImageFiles.openImages().forEach(image -> entries.put(label(image), ImageTitles.nameOf(image)));
        } else if (!option.choices.isEmpty()) {
            if (option.byDefault == null) {
                entries.put(
                        mode == Mode.INPAINT && option.key.equals("output")
                                ? "a copy"
                                : UNSET.getOrDefault(option.key, NONE),
                        null);
            }
            for (String choice : option.choices) {
                if (!choice.equals("packed") || mode == Mode.TINT) {
                    entries.put(
                            option.key.equals("connectivity") ? TOUCHING.get(option.choices.indexOf(choice)) : choice,
                            choice);
                }
            }
        }
        return entries.isEmpty() ? text(option, changed, pick) : Control.choice(option, entries, changed);
    }

    private static String label(ImagePlus image) {
        String name = ImageTitles.nameOf(image);
        return name.equals(image.getTitle()) ? name : image.getTitle() + " (ID " + name + ")";
    }

    private Control text(Option option, Runnable changed, @Nullable Runnable pick) {
        TextControl text = new TextControl(option, changed);
        boolean whole =
                planes == null || (planes.format.integer && (!planes.isCalibrated() || range[1] - range[0] > 200));
        if (option.style.equals(Option.LEVEL)) text.addSlider(range[0], range[1], whole);
        if (option.style.equals(Option.DIFFERENCE)) text.addSlider(0, range[1] - range[0], whole);
        if (option.style.equals(Option.COLOR_DIFFERENCE)) text.addSlider(0, 255, true);
        if (option.style.equals(Option.LAYER) || option.style.equals(Option.CLASS)) {
            text.addSuggestions(LayerNames.of(planes == null ? null : planes.image, option.style.equals(Option.CLASS)));
        }
        if (Arrays.asList(Option.OPEN, Option.SAVE, Option.FOLDER).contains(option.style)) text.addBrowse(option.style);
        if (option.style.equals(Option.PERCENT)) text.addSlider(0, 100, true);
        if (Arrays.asList(Option.COLOR, Option.SHADE, Option.SHADES).contains(option.style)) {
            text.addColorButtons(typed -> colorOf(option, typed), pick);
        }
        return text;
    }

    private int colorOf(Option option, String typed) {
        if (option.style.equals(Option.COLOR)) {
            return typed.trim().isEmpty() ? Foreground.color() : Shade.color(option.key, typed);
        }
        List<Shade> shades = Shade.parseList(option.key, typed);
        if (shades.isEmpty() || planes == null) return Shade.color(option.key, typed);
        return shades.get(shades.size() - 1).displayed(planes);
    }

    /** A pixel as text for an option: its exact number where the option takes one and the image has one. */
    public static String picked(ImagePlus image, Point at, boolean asColor, boolean calibrated) {
        Planes raw = Planes.onView(image);
        Planes planes = calibrated ? raw.calibrated() : raw;
        if (asColor || planes.format.rgb) return Rgb.text((int) planes.at(planes.displayed(), at.x, at.y));
        double number = planes.number(planes.at(planes.stored(), at.x, at.y));
        return planes.format.integer ? Numbers.text(number) : Float.toString((float) number);
    }
}
