package regionfill.ui.tool;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import regionfill.command.option.NumberText;
import regionfill.imagej.ImageMicrograph;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.objects.Channels;
import regionfill.pixels.Numbers;
import regionfill.recipe.Refinement;
import regionfill.recipe.Scope;
import regionfill.region.Neighborhood;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Relevance;
import regionfill.ui.dialog.Settings;

/** What the tool takes of Object Fill's settings, as far as they apply to an image. The rest would paint, or open a window. */
final class ObjectSettings {
    static final List<String> KEYS =
            Arrays.asList("connectivity", "holes", "grow", "scaled", "allchannels", "component", "stack");
    final Refinement refinement;
    final boolean throughTime;
    private final ImagePlus image;
    private final Map<String, String> stored;

    ObjectSettings(ImagePlus image) {
        this.image = image;
        stored = Relevance.applying(
                Mode.OBJECT, image, Relevance.fitted(Mode.OBJECT, image, Settings.loadForTool(Mode.OBJECT)));
        refinement = new Refinement(
                false, isOn("holes"), null, NumberText.finite("grow", stored.getOrDefault("grow", "0")), false, 0);
        throughTime = isOn("stack");
    }

    /** In words, those that are set and have no control in the window. */
    List<String> unseen() {
        List<String> words = new ArrayList<>();
        if (refinement.grow != 0) {
            words.add("grow by " + Numbers.text(refinement.grow) + (isOn("scaled") ? " units" : " px"));
        }
        if (isOn("holes")) words.add("fill holes");
        if (neighborhood().diagonal) words.add("join at corners");
        return words;
    }

    private boolean isOn(String key) {
        return !stored.getOrDefault(key, "false").equals("false");
    }

    /** The window hides its 3D tick on a flat image, so one that is left from a stack is not meant. */
    int connectivity() {
        return Neighborhood.of(neighborhood().diagonal, isDeep()).size();
    }

    private Neighborhood neighborhood() {
        return Neighborhood.withSize(Integer.parseInt(stored.getOrDefault("connectivity", "4")));
    }

    boolean isDeep() {
        return neighborhood().throughZ && image.getNSlices() > 1;
    }

    /** @param own the channels of a model, which take the place of those on view */
    Scope scope(ViewedPlane plane, Channels own) {
        JudgedPixels judged = own.isKnown()
                ? JudgedPixels.of(image, null, null, false, own, plane.slice, plane.frame)
                : JudgedPixels.of(
                        image,
                        plane.channel,
                        stored.get("component"),
                        isOn("allchannels"),
                        own,
                        plane.slice,
                        plane.frame);
        return ImageMicrograph.scopeOf(judged)
                .reaching(connectivity(), throughTime)
                .inUnits(false, isOn("scaled"));
    }

    /** For one plane or volume, with no refinement to follow. */
    Scope still(ViewedPlane plane) {
        return scope(plane, Channels.UNKNOWN).reaching(connectivity(), false);
    }
}
