package regionfill.recipe;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Lineage;
import regionfill.objects.ObjectSet;
import regionfill.objects.Rejection;
import regionfill.region.Hashes;

/** All that is known of one image: its objects, the recipe that made them, and what each step went by. It never changes, and is safe for any thread. */
public final class Document {
    public final ObjectSet objects;
    public final Recipe recipe;

    /**
     * By a checksum of each step's role: a checksum of the layers that it went by, and how much of the image it looked at. From this a recipe knows
     * which steps a correction has outdated.
     */
    public final Map<String, String> bases;

    public Document(ObjectSet objects) {
        this(objects, Recipe.EMPTY, Collections.emptyMap());
    }

    public Document(ObjectSet objects, Recipe recipe, Map<String, String> bases) {
        this.objects = objects;
        this.recipe = recipe;
        this.bases = bases;
    }

    public Document with(ObjectSet others) {
        return new Document(others, recipe, bases);
    }

    public Document with(Recipe other) {
        return new Document(objects, other, bases);
    }

    /** As a step leaves it. */
    public Document after(Revision revision) {
        RecipeStep step = revision.repeatable;
        ObjectSet next = objects.with(Lineage.pruned(revision.layer));
        return step == null ? with(next) : after(step, next, revision.extent).with(recipe.then(step));
    }

    /** A rule is part of the recipe, so unlike a correction it outdates no other step. */
    Document after(RecipeStep step, ObjectSet next, Revision.Extent extent) {
        if (step.effect() == RecipeStep.Effect.MEASURES) return with(next);
        Map<String, String> now = new TreeMap<>(bases);
        for (RecipeStep other :
                step.effect() == RecipeStep.Effect.MAKES ? Collections.<RecipeStep>emptyList() : recipe.steps) {
            if (inputs(other).contains(step.layer()) && !isOutdated(other)) {
                extentOf(other).ifPresent(own -> now.put(key(other), basis(other, next, own)));
            }
        }
        now.put(key(step), basis(step, next, extent));
        return new Document(next, recipe, now);
    }

    /** With a recipe's steps for some layers taken as done, since a person has said that those layers are complete. */
    public Document settling(Recipe steps, Set<String> layers) {
        Document settled = this;
        for (RecipeStep step : steps.steps) {
            if (layers.contains(step.layer())
                    && step.effect() == RecipeStep.Effect.MAKES
                    && !extentOf(step).isPresent()) {
                settled = settled.after(step, objects, Revision.Extent.ALL_PLANES);
            }
        }
        return settled;
    }

    private static String key(RecipeStep step) {
        return SearchModel.idOf(step.role().getBytes(StandardCharsets.UTF_8));
    }

    /** The layers whose correction calls for the step again. */
    private static List<String> inputs(RecipeStep step) {
        List<String> layers = new ArrayList<>(step.sources());
        if (step.effect() == RecipeStep.Effect.CLASSIFIES) layers.add(step.layer());
        return step.effect() == RecipeStep.Effect.ALTERS ? Collections.emptyList() : layers;
    }

    private static String basis(RecipeStep step, ObjectSet objects, Revision.Extent extent) {
        long sum = 0;
        for (String name : inputs(step)) {
            sum = Hashes.mix(sum, objects.layer(name).digest(step.keys().has("of")));
        }
        return extent.name().toLowerCase(Locale.ROOT) + "." + Long.toHexString(sum);
    }

    /** Nothing if it is not known that the step was done here. */
    Optional<Revision.Extent> extentOf(RecipeStep step) {
        String basis = bases.getOrDefault(key(step), "");
        return Arrays.stream(Revision.Extent.values())
                .filter(extent -> basis.startsWith(extent.name().toLowerCase(Locale.ROOT) + "."))
                .findFirst();
    }

    boolean isOutdated(RecipeStep step) {
        return extentOf(step)
                .filter(extent -> !basis(step, objects, extent).equals(bases.get(key(step))))
                .isPresent();
    }

    /** The layers that have steps whose sources were corrected since. */
    public List<String> outdatedLayers() {
        return recipe.steps.stream()
                .filter(this::isOutdated)
                .map(RecipeStep::layer)
                .distinct()
                .collect(Collectors.toList());
    }

    /** Of all that a recipe would start from. */
    public long digest() {
        long sum = bases.hashCode();
        for (Layer layer : objects.layers()) {
            sum = Hashes.mix(Hashes.mix(sum, layer.name.hashCode()), layer.digest(true));
            for (ImageObject object : layer.all()) {
                sum = Hashes.mix(sum, Objects.hash(object.isAutomatic(), object.category.isByPerson(), object.color));
            }
            for (Rejection rejection : layer.rejections) {
                sum = Hashes.mix(Hashes.mix(sum, rejection.frame), rejection.pixel);
            }
        }
        return sum;
    }
}
