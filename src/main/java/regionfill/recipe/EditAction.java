package regionfill.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.objects.Category;
import regionfill.objects.Cut;
import regionfill.objects.Edits;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Lineage;

/** What an edit does to the objects that are chosen. It never changes. */
public final class EditAction {
    public static final EditAction NOTHING = new EditAction(false, null, null, false, false, null, null);
    public static final EditAction DELETE = new EditAction(true, null, null, false, false, null, null);

    final boolean deletes;

    /** Empty to take the class away. */
    final @Nullable String className;

    private final @Nullable Integer color;
    private final boolean accepts;
    final boolean merges;
    private final double @Nullable [] cut;
    private final @Nullable Integer mother;

    private EditAction(
            boolean deletes,
            @Nullable String className,
            @Nullable Integer color,
            boolean accepts,
            boolean merges,
            double @Nullable [] cut,
            @Nullable Integer mother) {
        this.deletes = deletes;
        this.className = className;
        this.color = color;
        this.accepts = accepts;
        this.merges = merges;
        this.cut = cut;
        this.mother = mother;
    }

    /** An empty name takes the class away. With a class, a colour is that of the whole class. */
    public EditAction giving(@Nullable String name, @Nullable Integer rgb) {
        return new EditAction(deletes, name, rgb, accepts, merges, cut, mother);
    }

    public EditAction accepting(boolean wanted) {
        return new EditAction(deletes, className, color, wanted, merges, cut, mother);
    }

    public EditAction merging(boolean wanted) {
        return new EditAction(deletes, className, color, accepts, wanted, cut, mother);
    }

    public EditAction cutting(double @Nullable [] line) {
        return new EditAction(deletes, className, color, accepts, merges, line, mother);
    }

    /** 0 for none. */
    public EditAction withMother(@Nullable Integer number) {
        return new EditAction(deletes, className, color, accepts, merges, cut, number);
    }

    /** How many things it does, beside deleting. */
    public int size() {
        return steps(true).size();
    }

    /** Whether it means anything on another image. To accept is to vouch for these objects. */
    boolean isPortable() {
        return cut == null && mother == null && (deletes || merges || className != null || color != null);
    }

    EditAction portable() {
        return accepting(false);
    }

    private List<BiFunction<Layer, List<ImageObject>, Layer>> steps(boolean byNumber) {
        List<BiFunction<Layer, List<ImageObject>, Layer>> steps = new ArrayList<>();
        if (className != null) {
            Category category = !byNumber
                    ? Category.of(className, Category.Origin.RULE)
                    : className.isEmpty() ? Category.WITHHELD : Category.given(className);
            steps.add((layer, objects) -> Edits.setClass(layer, objects, category, color));
        } else if (color != null) {
            steps.add((layer, objects) -> Edits.recolor(layer, objects, color));
        }
        if (accepts) steps.add(Edits::accept);
        if (mother != null) steps.add((layer, objects) -> Lineage.setMother(layer, objects, mother));
        if (merges) steps.add(Edits::merge);
        if (cut != null) steps.add(new Cut(cut)::apply);
        return steps;
    }

    /** Guesses that a person has named one by one are remembered as wrong; those that a rule takes may be right. */
    Layer apply(Layer layer, List<ImageObject> objects, boolean byNumber, @Nullable Integer slice) {
        if (deletes && slice != null) return Edits.deleteSlice(layer, objects, slice - 1);
        if (deletes) return byNumber ? Edits.reject(layer, objects) : layer.without(objects);
        Layer changed = layer;
        for (BiFunction<Layer, List<ImageObject>, Layer> step : steps(byNumber)) {
            Layer now = changed;
            changed = step.apply(
                    now,
                    objects.stream()
                            .map(object -> now.get(object.frame, object.number))
                            .filter(Objects::nonNull)
                            .collect(Collectors.toList()));
        }
        return changed;
    }

    void write(StepKeys keys) {
        keys.flag("delete", deletes)
                .flag("merge", merges)
                .put("class", className)
                .flag("noclass", "".equals(className))
                .color(color)
                .flag("accept", accepts)
                .number("mother", mother == null ? null : Double.valueOf(mother));
        if (cut != null) keys.numbers("cut", Arrays.stream(cut));
    }

    static EditAction read(StepKeys keys) {
        return new EditAction(
                keys.has("delete"),
                keys.has("noclass") ? "" : keys.text("class"),
                keys.color(),
                false,
                keys.has("merge"),
                null,
                null);
    }

    String describe() {
        if (deletes) return "were dropped";
        List<String> words = new ArrayList<>();
        if (className != null) {
            words.add(className.isEmpty() ? "lost their class" : "got the class \"" + className + "\"");
        }
        if (className == null && color != null) words.add("were recoloured");
        if (merges) words.add("were merged");
        return String.join(" and ", words);
    }
}
