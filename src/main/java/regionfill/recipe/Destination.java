package regionfill.recipe;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import regionfill.Region;
import regionfill.control.FillException;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.region.BitMask;

/** Where a step's outlines go, and how they look there. It never changes. */
public final class Destination {
    /** What an outline does to the object or the selection that is there. */
    public enum Change {
        REPLACE,
        ADD,
        SUBTRACT,
        /** Subtracts, and makes objects of the pieces that this breaks off. */
        SPLIT
    }

    /** What the outlines become. Only for objects are the layer's other objects walls. */
    public enum Form {
        OBJECTS,
        REGIONS,
        SOFT_REGIONS
    }

    public final String layer;

    /** Empty for none. */
    public final String className;

    /** Null for the class's, or one for each number. */
    final @Nullable Integer color;

    /** From 0 to 100. */
    final double opacity;

    /** The number of the object to change, or null. */
    public final @Nullable Integer object;

    public final Change change;
    final Form form;

    /** New objects in a layer. */
    public Destination(String layer) {
        this(layer, "", null, 100, null, Change.REPLACE, Form.OBJECTS);
    }

    private Destination(
            String layer,
            String className,
            @Nullable Integer color,
            double opacity,
            @Nullable Integer object,
            Change change,
            Form form) {
        this.layer = layer;
        this.className = className;
        this.color = color;
        this.opacity = opacity;
        this.object = object;
        this.change = change;
        this.form = form;
    }

    public Destination ofClass(String name) {
        return new Destination(layer, name, color, opacity, object, change, form);
    }

    public Destination colored(@Nullable Integer rgb, double percent) {
        return new Destination(layer, className, rgb, percent, object, change, form);
    }

    public Destination changing(@Nullable Integer number, Change how) {
        return new Destination(layer, className, color, opacity, number, how, form);
    }

    public Destination as(Form other) {
        return new Destination(layer, className, color, opacity, object, change, other);
    }

    boolean isLayer() {
        return form == Form.OBJECTS;
    }

    /** The number of the object to change, which must exist; or 0. */
    public int target(ObjectSet objects) {
        return object == null ? 0 : objects.layer(layer).existing("object", object);
    }

    /** What becomes of an object's pixels. */
    public Region changed(BitMask old, Region outline) {
        return change == Change.REPLACE
                ? outline
                : outline.with(change == Change.ADD ? old.or(outline.bits()) : old.minus(outline.bits()));
    }

    /** Refuses a seed in an object other than the one to change. */
    public void requireFree(Layer objects, int frame, List<long[]> seeds) {
        for (long[] seed : seeds) {
            int number = objects.numberAt(frame, (int) seed[0], (int) seed[1], (int) seed[2]);
            if (number != 0 && !Objects.equals(number, object)) {
                throw new FillException("The seed at x=" + seed[0] + " y=" + seed[1] + " is in object " + number
                        + ", which is a wall unless object=" + number + " is given.");
            }
        }
    }

    void write(StepKeys keys, String layerKey) {
        keys.color(color)
                .number("opacity", opacity == 100 ? null : Double.valueOf(opacity))
                .count("object", object == null ? 0 : object)
                .flag("add", change == Change.ADD)
                .flag("subtract", change == Change.SUBTRACT || change == Change.SPLIT)
                .flag("split", change == Change.SPLIT)
                .layer(layerKey, layer)
                .put("class", className);
    }

    static Destination read(StepKeys keys, String layerKey) {
        return new Destination(keys.layer(layerKey))
                .ofClass(keys.text("class", ""))
                .colored(keys.color(), keys.numberOr("opacity", 100));
    }

    String describe() {
        return "the layer \"" + layer + "\"" + (className.isEmpty() ? "" : " (class \"" + className + "\")");
    }
}
