package regionfill.ui.tool;

import ij.ImagePlus;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.objects.Layer;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Relevance;
import regionfill.ui.dialog.Settings;

/** What a click in Object mode means, given the objects that there are by then. */
final class Click {
    /** What the tool takes of Object Fill's settings. The rest would paint, or open a window. */
    static final List<String> SETTINGS =
            Arrays.asList("connectivity", "holes", "grow", "scaled", "allchannels", "component", "stack");

    /** The command to run, or null if the click only chooses an object. */
    @Nullable
    Mode mode = Mode.OBJECT;

    final Map<String, String> options = new LinkedHashMap<>();

    /** The object that is current afterwards. */
    final int object;

    final String meaning;

    /** Whether the object is to be a new one. */
    boolean makes;

    Click(Outliner outliner, Map<String, String> place, Point at, MouseEvent keys) {
        Layer layer = outliner.layer();
        int frame = Integer.parseInt(place.getOrDefault("frame", "1"));
        Choices.nameLayer(options);
        int under = layer.numberAt(frame, at.x, at.y, Integer.parseInt(place.getOrDefault("slice", "1")) - 1);
        int current = outliner.current(layer, frame);
        if (Gesture.takesAway(keys) && under != 0) {
            object = under;
            meaning = "Exclude this from object " + object;
            correct("exclude", outliner.image, place, at);
        } else if (keys.isShiftDown() && current != 0 && under == 0) {
            object = current;
            meaning = "Include this in object " + object;
            correct("include", outliner.image, place, at);
        } else if (keys.isShiftDown() && current != 0 && under != current) {
            object = Math.min(current, under);
            meaning = "Merge objects " + current + " and " + under;
            mode = Mode.EDIT;
            options.put("objects", current + " " + under);
            options.put("merge", "");
        } else if (under != 0 || Gesture.takesAway(keys)) {
            object = under != 0 ? under : current;
            meaning = under == 0
                    ? "Alt-click in an object to exclude a part"
                    : "Object " + under + ". Alt: exclude. Shift outside: include. Del: delete";
            mode = null;
        } else {
            object = layer.nextNumber();
            makes = true;
            meaning = "Click: new object. Shift: include. Alt: exclude. With drag: brush";
            options.putAll(settings(outliner.image));
            options.putAll(place);
            options.put("x", Integer.toString(at.x));
            options.put("y", Integer.toString(at.y));
            Choices.dress(options);
        }
    }

    static Map<String, String> settings(ImagePlus image) {
        Map<String, String> settings = Relevance.applying(
                Mode.OBJECT, image, Relevance.fitted(Mode.OBJECT, image, Settings.loadForTool(Mode.OBJECT)));
        settings.keySet().retainAll(SETTINGS);
        return settings;
    }

    /** An object has been refined once, and must not be again at each correction. */
    private void correct(String key, ImagePlus image, Map<String, String> place, Point at) {
        options.putAll(settings(image));
        options.keySet().retainAll(Arrays.asList("connectivity", "allchannels", "component", "layer"));
        options.putAll(place);
        options.put("object", Integer.toString(object));
        options.put(key, at.x + " " + at.y);
    }
}
