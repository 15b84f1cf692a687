package regionfill.command.edit;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.objects.Edits;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;

/** What Edit Objects does to the objects that are chosen. A new kind of edit is a function of Edits, and a factory here. */
@FunctionalInterface
public interface Action {
    Layer apply(Layer layer, List<ImageObject> objects);

    /** Guesses that a person has named one by one are remembered as wrong; those that a rule takes may be right. */
    static Action delete(Choice choice, @Nullable Integer slice) {
        if (slice != null) return (layer, objects) -> Edits.deleteSlice(layer, objects, slice - 1);
        return choice.isByNumber() ? Edits::reject : Layer::without;
    }

    static Action setClass(String name, @Nullable Integer color) {
        return (layer, objects) -> Edits.setClass(layer, objects, name, color);
    }

    static Action recolor(int color) {
        return (layer, objects) -> Edits.recolor(layer, objects, color);
    }

    /** The next is done to the same objects, as this one leaves them. */
    default Action then(Action next) {
        return (layer, objects) -> {
            Layer changed = apply(layer, objects);
            return next.apply(
                    changed,
                    objects.stream()
                            .map(object -> changed.get(object.frame, object.number))
                            .filter(Objects::nonNull)
                            .collect(Collectors.toList()));
        };
    }
}
