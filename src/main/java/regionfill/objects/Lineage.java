package regionfill.objects;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import regionfill.control.FillException;

/** Who divided from whom. A track has one mother, which each of its objects names. */
public final class Lineage {
    private Lineage() {}

    public static boolean isKnownIn(Layer layer) {
        return layer.all().stream().anyMatch(object -> object.mother != 0);
    }

    /** Gives whole tracks a mother, by their numbers. */
    public static Layer withMothers(Layer layer, Map<Integer, Integer> mothers) {
        return mothers.isEmpty() ? layer : changed(layer, object -> mothers.getOrDefault(object.number, object.mother));
    }

    /** The same as a person says it, which is refused if it cannot be. A mother of 0 is none. */
    public static Layer setMother(Layer layer, List<ImageObject> daughters, int mother) {
        if (mother != 0) layer.existing("mother", mother);
        Map<Integer, Integer> mothers = new HashMap<>();
        for (ImageObject daughter : daughters) {
            if (mothers.put(daughter.number, mother) == null
                    && mother != 0
                    && start(layer, mother) >= start(layer, daughter.number)) {
                throw new FillException("Object " + mother + " cannot be the mother of object " + daughter.number
                        + ", since it does not appear before it.");
            }
        }
        return withMothers(layer, mothers);
    }

    /** When a track begins. In a stack with no frames, time runs along the slices. */
    private static long start(Layer layer, int number) {
        ImageObject first = Objects.requireNonNull(layer.nearest(1, number));
        return (long) first.frame * layer.grid.depth + first.mask().bounds().minZ;
    }

    /** After tracks have become one, it has the mother of the earliest, and the daughters of all that are gone. */
    static Layer joined(Layer layer, List<ImageObject> parts, int number) {
        Set<Integer> numbers = parts.stream().map(part -> part.number).collect(Collectors.toSet());
        int mother = parts.stream()
                .sorted(Comparator.comparingInt(part -> part.frame))
                .mapToInt(part -> part.mother)
                .filter(own -> !numbers.contains(own))
                .findFirst()
                .orElse(0);
        return changed(
                layer,
                object -> object.number == number
                        ? mother
                        : numbers.contains(object.mother) && layer.nearest(1, object.mother) == null
                                ? number
                                : object.mother);
    }

    /** Without the mothers that are gone, whose numbers the next objects may get. */
    public static Layer pruned(Layer layer) {
        if (!isKnownIn(layer)) return layer;
        Set<Integer> numbers = layer.all().stream().map(object -> object.number).collect(Collectors.toSet());
        return changed(layer, object -> numbers.contains(object.mother) ? object.mother : 0);
    }

    private static Layer changed(Layer layer, ToIntFunction<ImageObject> mother) {
        return layer.with(layer.all().stream()
                .filter(object -> mother.applyAsInt(object) != object.mother)
                .map(object -> object.daughterOf(mother.applyAsInt(object)))
                .collect(Collectors.toList()));
    }
}
