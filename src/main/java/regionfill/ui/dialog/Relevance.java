package regionfill.ui.dialog;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import regionfill.command.FillCommand;
import regionfill.command.ProcessFolderCommand;
import regionfill.command.option.ImageTitles;
import regionfill.command.option.Option;
import regionfill.command.request.OutputKind;
import regionfill.imagej.color.Foreground;
import regionfill.imagej.document.Overlays;
import regionfill.imagej.planes.Planes;
import regionfill.ui.Mode;

/** Which options can make a difference, given the image and the others. A dialog offers only those. */
public final class Relevance {
    private static final List<String> LINES =
            Arrays.asList("horizontal", "vertical", "diagonal", "antidiagonal", "crosshatch", "dots");

    private static final List<String> HILL =
            Arrays.asList("auto", "dark", "floor", "slack", "smooth", "climb", "valleys", "outline");

    private final Mode mode;
    private final @Nullable ImagePlus image;
    private final Map<String, String> options;
    private final OutputKind output;

    /** @param options those that differ from their defaults */
    Relevance(Mode mode, @Nullable ImagePlus image, Map<String, String> options) {
        this.mode = mode;
        this.image = image;
        this.options = options;
        Option named = mode.options().get("output");
        output = OutputKind.named(
                named == null || named.choices.isEmpty() ? "image" : options.getOrDefault("output", named.byDefault));
    }

    /** Adds what the image itself says: that it has a threshold, calibrated values, or 16-bit red, green and blue. */
    public static Map<String, String> fitted(Mode mode, ImagePlus image, Map<String, String> options) {
        if (mode.options().containsKey("threshold") && image.isThreshold()) options.put("threshold", "");
        if (mode.options().containsKey("calibrated") && Planes.onView(image).hasValueCalibration()) {
            options.put("calibrated", "");
        }
        boolean deepColor =
                image.getNChannels() == 3 && "Red".equals(image.getStack().getSliceLabel(1));
        if (mode.options().containsKey("allchannels") && deepColor) options.put("allchannels", "");
        return options;
    }

    /** Whether a mode would paint a picture in ImageJ's white or black. On a mask or on labels, that is most likely meant. */
    public static boolean wouldSeemToErase(Mode mode, ImagePlus image) {
        return Foreground.isBlank()
                && (mode == Mode.TINT
                        || mode == Mode.SOFT
                        || (Arrays.asList(Mode.FLOOD, Mode.BOUNDARY, Mode.HILL, Mode.SHAPE)
                                        .contains(mode)
                                && !image.getProcessor().isBinary()
                                && !Planes.onView(image).hasUnorderedPalette()));
    }

    /** The options that apply. */
    public static Map<String, String> applying(Mode mode, @Nullable ImagePlus image, Map<String, String> options) {
        Relevance relevance = new Relevance(mode, image, options);
        Map<String, String> kept = new LinkedHashMap<>(options);
        kept.keySet().removeIf(key -> !relevance.applies(key));
        return kept;
    }

    private boolean has(String key) {
        return options.containsKey(key) && applies(key);
    }

    private boolean imageHas(Predicate<ImagePlus> trait) {
        return image == null || trait.test(image);
    }

    boolean applies(String key) {
        return isShown(key) && !isOverridden(key);
    }

    boolean isShown(String key) {
        List<String> needs = mode.options().containsKey(key)
                ? Objects.requireNonNull(mode.options().get(key)).needs
                : Collections.emptyList();
        return (needs.isEmpty() || needs.stream().anyMatch(this::has))
                && appliesToOutput(key)
                && appliesToImage(key)
                && appliesToOthers(key)
                && (mode != Mode.MATTE || appliesToMatte(key))
                && (!options.containsKey("recipe") || ProcessFolderCommand.RECIPE_KEYS.contains(key));
    }

    /** These are greyed out and not hidden, since the rows would move while the user is at the option that overrides them. */
    boolean isOverridden(String key) {
        switch (key) {
            case "tolerance":
                return hasRange();
            case "x":
            case "y":
            case "seeds":
                return needsNoSeed();
            case "at":
            case "zoom":
            case "angle":
                return has("marks");
            case "gap":
            case "border":
                return has("everywhere");
            default:
                return false;
        }
    }

    private boolean inpaints() {
        return has("paint") && "inpaint".equals(options.get("paint"));
    }

    private boolean hasRange() {
        return has("threshold") || has("lower") || has("upper");
    }

    boolean needsNoSeed() {
        return has("whole") || has("around") || has("border") || (has("everywhere") && hasRange() && !has("spare"));
    }

    private boolean appliesToOutput(String key) {
        switch (key) {
            case "color":
            case "opacity":
            case "feather":
            case "pattern":
                return output.reads(key);
            case "rest":
            case "value":
            case "paint":
            case "tile":
                return output.reads("paint");
            case "lut":
                return output.reads("paint") || mode == Mode.TINT;
            case "stencil":
                return output.reads("pattern") && !has("pattern");
            case "layer":
                return !FillCommand.class.isAssignableFrom(mode.type)
                        || mode == Mode.OBJECT
                        || mode.options().containsKey("of")
                        || output == OutputKind.OBJECTS;
            case "class":
            case "into":
            case "replace":
                return !FillCommand.class.isAssignableFrom(mode.type) || output == OutputKind.OBJECTS;
            case "object":
                return (output.reads(key) || mode == Mode.OBJECTS)
                        && imageHas(shown -> Overlays.exists(shown))
                        && !has("similar");
            case "add":
                return output == OutputKind.SELECTION || (has("object") && mode != Mode.OBJECTS);
            default:
                return true;
        }
    }

    private boolean appliesToImage(String key) {
        switch (key) {
            case "channel":
                return imageHas(shown -> shown.getNChannels() > 1);
            case "slice":
                return imageHas(shown -> shown.getNSlices() > 1);
            case "mother":
                return imageHas(shown -> shown.getNSlices() * shown.getNFrames() > 1);
            case "onward":
            case "frame":
                return imageHas(shown -> shown.getNFrames() > 1);
            case "around":
            case "within":
            case "inner":
            case "outer":
                return imageHas(shown -> Overlays.exists(shown));
            case "allchannels":
                return imageHas(shown -> shown.getNChannels() > 1);
            case "component":
                return imageHas(shown -> shown.getBitDepth() == 24);
            case "stack":
                return imageHas(shown -> shown.getNSlices() * shown.getNFrames() > 1);
            case "scaled":
                return imageHas(shown -> shown.getCalibration().scaled());
            case "calibrated":
                return imageHas(shown -> Planes.onView(shown).hasValueCalibration());
            case "threshold":
                return imageHas(ImagePlus::isThreshold);
            case "eachchannel":
                return imageHas(shown -> shown.getNChannels() > 1 || shown.getBitDepth() == 24);
            case "lut":
                return imageHas(shown -> shown.getBitDepth() == 8 || (shown.getBitDepth() == 16 && mode == Mode.TINT));
            default:
                return true;
        }
    }

    private boolean appliesToOthers(String key) {
        switch (key) {
            case "spacing":
            case "width":
                return has("pattern") && LINES.contains(options.get("pattern"));
            case "density":
            case "random":
                return (has("pattern") && "random".equals(options.get("pattern")))
                        || (key.equals("random") && has("grain"));
            case "grain":
                return mode == Mode.INPAINT || inpaints();
            case "color":
            case "value":
            case "tile":
                return !inpaints();
            case "anchor":
                return has("pattern") || has("stencil") || has("tile");
            case "include":
            case "exclude":
                return !has("seeds");
            case "eachchannel":
                return has("measure") || mode == Mode.MEASURE || mode == Mode.FOLDER;
            case "lower":
            case "upper":
            case "boundary":
            case "compare":
                return !has("threshold");
            case "dyes":
            case "absorbed":
                return !"false".equals(options.get("auto")) && !"packed".equals(options.get("lut"));
            case "auto":
                return !"packed".equals(options.get("lut"));
            case "downhill":
                return !has("auto") || "false".equals(options.get("auto"));
            case "spread":
                return !has("everywhere");
            case "brush":
                return has("path") || mode == Mode.INPAINT;
            case "tint":
                return "packed".equals(options.get("lut"));
            case "bits":
                return mode != Mode.TINT || "packed".equals(options.get("lut"));
            default:
                return true;
        }
    }

    private boolean appliesToMatte(String key) {
        if (HILL.contains(key)) return has("weight") && !has("whole");
        switch (key) {
            case "include":
            case "exclude":
                return !has("weight") && !has("whole");
            case "color":
                return !output.reads("paint");
            case "sourceslice":
                return sourceHas(source -> source.getNSlices() > 1);
            case "sourceframe":
                return sourceHas(source -> source.getNFrames() > 1);
            default:
                return true;
        }
    }

    private boolean sourceHas(Predicate<ImagePlus> trait) {
        return ImageTitles.named(options.get("source")).filter(trait).isPresent();
    }
}
