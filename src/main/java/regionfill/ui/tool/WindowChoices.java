package regionfill.ui.tool;

import ij.gui.ImageCanvas;
import java.util.Collection;
import java.util.OptionalInt;
import regionfill.ObjectFill;
import regionfill.objects.Layer;
import regionfill.recipe.Destination;
import regionfill.recipe.EditAction;
import regionfill.recipe.EditStep;
import regionfill.recipe.ObjectChoice;

/** What the window says of the next step. Those that steps read are set on the tool's thread, so that a waiting click keeps its own. */
final class WindowChoices {
    static volatile String layer = Layer.USUAL_NAME;

    /** Empty for none. */
    static volatile String className = "";

    /** The colour of new objects, unless each is to have its own. */
    static volatile OptionalInt pen = OptionalInt.empty();

    static volatile int likeness = ObjectFill.USUAL_LIKENESS;
    static volatile Implement implement = Implement.CLICK;

    /** In screen pixels, so that zooming in gives a finer brush. */
    static volatile int brush = 11;

    /** The path of the model that was last learned or loaded, or nothing. */
    static volatile String model = "";
    /** The layer that it is for. */
    static volatile String modelLayer = "";

    private WindowChoices() {}

    static void reset() {
        layer = Layer.USUAL_NAME;
        className = "";
        pen = OptionalInt.empty();

        likeness = ObjectFill.USUAL_LIKENESS;
        implement = Implement.CLICK;
    }

    static void useLayer(String name) {
        if (!name.equals(layer)) {
            className = "";
            pen = OptionalInt.empty();
        }
        layer = name;
    }

    /** For a new object: its class, which has a colour, or else the pen's colour. */
    static Destination destination() {
        return new Destination(layer)
                .ofClass(className)
                .colored(className.isEmpty() && pen.isPresent() ? Integer.valueOf(pen.getAsInt()) : null, 100);
    }

    static Destination changing(int object, Destination.Change how) {
        return new Destination(layer).changing(object, how);
    }

    static EditStep edit(Collection<Integer> numbers, EditAction action) {
        return new EditStep(layer, ObjectChoice.ALL.numbered(numbers), action);
    }

    static double brushWidth(ImageCanvas canvas) {
        return Math.max(1, Math.min(1000, Math.rint(brush / canvas.getMagnification())));
    }
}
