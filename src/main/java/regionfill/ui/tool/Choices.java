package regionfill.ui.tool;

import ij.gui.ImageCanvas;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import regionfill.ObjectFill;
import regionfill.color.Rgb;
import regionfill.objects.Layer;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Settings;

/** What the Objects window says of the next step. Those that steps read are set on the tool's thread, so that a waiting click keeps its own. */
final class Choices {
    static volatile String layer = Layer.USUAL_NAME;

    /** Empty for none. */
    static volatile String className = "";

    /** The colour of new objects, unless each is to have its own. */
    static volatile OptionalInt pen = OptionalInt.empty();

    static volatile boolean allOfItsColor;
    static volatile int likeness = ObjectFill.USUAL_LIKENESS;
    static volatile Implement implement = Implement.CLICK;

    /** In screen pixels, so that zooming in gives a finer brush. */
    static volatile int brush = 11;

    /** The path of the model that was last learned or loaded, or nothing. */
    static volatile String model = "";

    private Choices() {}

    static void reset() {
        layer = Layer.USUAL_NAME;
        className = "";
        pen = OptionalInt.empty();
        allOfItsColor = false;
        likeness = ObjectFill.USUAL_LIKENESS;
        implement = Implement.CLICK;
    }

    static void useLayer(String name) {
        if (!name.equals(layer)) className = "";
        layer = name;
    }

    static void nameLayer(Map<String, String> options) {
        if (!layer.equals(Layer.USUAL_NAME)) options.put("layer", layer);
    }

    /** Gives a new object its class, which has a colour, or else the pen's colour. */
    static void dress(Map<String, String> options) {
        if (!className.isEmpty()) options.put("class", className);
        else pen.ifPresent(color -> options.put("color", Rgb.text(color)));
    }

    static boolean isDeep() {
        return Arrays.asList("6", "26")
                .contains(Settings.loadForTool(Mode.OBJECT).get("connectivity"));
    }

    static double brushWidth(ImageCanvas canvas) {
        return Math.max(1, Math.min(1000, Math.rint(brush / canvas.getMagnification())));
    }
}
