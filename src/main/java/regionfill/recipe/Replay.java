package regionfill.recipe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.objects.Category;
import regionfill.objects.Edits;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Lineage;
import regionfill.region.Monitors;

/** One run of a recipe on one image. What a person made, mended, classed or deleted there stays so, and the rest follows from it. */
public final class Replay {
    /** What becomes of the objects that an earlier run of the steps left. */
    public enum Mode {
        /** All are made again. */
        AFRESH,
        /** They stay, unless what they were made from has been corrected. What has not been done yet is done. */
        COMPLETE,
        /** The same, but nothing is done for the first time. */
        UPDATE
    }

    private final Recipe recipe;
    private final Micrograph image;
    private final Mode mode;
    private Document document;

    /** What the user should know, a sentence each. */
    public final List<String> warnings = new ArrayList<>();

    /** For each layer that steps make: the objects that are not theirs, and whether it is made again. */
    private final Map<String, Layer> kept = new HashMap<>();

    private final Set<String> remade = new HashSet<>();

    /** By layer, whether its classes are given again. */
    private final Map<String, Boolean> reclassified = new HashMap<>();

    /**
     * Runs the steps, but for the measuring.
     *
     * @throws FillException if a step does not fit the image; it names the step
     */
    public Replay(Recipe recipe, Document start, Micrograph image, Mode mode, Monitor monitor) {
        this.recipe = recipe;
        this.image = image;
        this.mode = mode;
        document = start.with(recipe);
        int count = recipe.steps.size() - recipe.measures().size();
        for (int i = 0; i < recipe.steps.size(); i++) {
            RecipeStep step = recipe.steps.get(i);
            try {
                run(step, Monitors.part(monitor, Math.min(i, count), count + 1L));
            } catch (FillException e) {
                throw misfit(recipe, step, e);
            }
        }
    }

    /** The error for a step that does not fit an image. */
    public static FillException misfit(Recipe recipe, RecipeStep step, FillException cause) {
        String message = String.valueOf(cause.getMessage());
        return new FillException(
                "Step " + (recipe.steps.indexOf(step) + 1) + " (" + step.command() + ", layer \"" + step.layer()
                        + "\") does not fit: " + Character.toLowerCase(message.charAt(0)) + message.substring(1));
    }

    public Document document() {
        return document;
    }

    private void run(RecipeStep step, Monitor monitor) {
        if (step.effect() == RecipeStep.Effect.MEASURES && mode == Mode.UPDATE) return;
        Optional<Revision.Extent> done = document.extentOf(step);
        String name = step.layer();
        if (step.effect() == RecipeStep.Effect.MAKES && !kept.containsKey(name)) prepareMaking(name);
        Layer own = kept.get(name);
        Layer searched = own == null || remade.contains(name) ? new Layer(name, image.grid()) : own;
        if (step.effect() == RecipeStep.Effect.MAKES
                && !remade.contains(name)
                && (mode == Mode.UPDATE || done.equals(Optional.of(Revision.Extent.ALL_PLANES)))) {
            return;
        }
        if (step.effect() == RecipeStep.Effect.CLASSIFIES
                && !reclassified.computeIfAbsent(name, this::prepareClassifying)) {
            return;
        }
        if (step.effect() == RecipeStep.Effect.ALTERS && mode == Mode.UPDATE && !remade.contains(name)) return;
        Revision revision = step.repeat(new Repetition(
                document.objects,
                image,
                monitor,
                searched,
                object -> own == null
                        ? mode == Mode.AFRESH || !done.isPresent()
                        : own.get(object.frame, object.number) == null));
        warnings.addAll(revision.warnings);
        document = document.after(
                step, document.objects.keeping(Lineage.pruned(revision.layer)), Revision.Extent.ALL_PLANES);
    }

    private Stream<RecipeStep> steps(String layer, RecipeStep.Effect effect) {
        return recipe.steps.stream().filter(step -> step.layer().equals(layer) && step.effect() == effect);
    }

    private void prepareMaking(String name) {
        Layer layer = document.objects.layer(name);
        if (mode == Mode.AFRESH
                || steps(name, RecipeStep.Effect.MAKES)
                        .anyMatch(step -> document.isOutdated(step)
                                || (mode == Mode.COMPLETE
                                        && document.extentOf(step)
                                                .equals(Optional.of(Revision.Extent.PART_OF_A_PLANE))))) {
            remade.add(name);
            layer = layer.displacing(Filter.ALL.and(ImageObject::isAutomatic).in(layer));
        }
        kept.put(name, layer);
        document = document.with(document.objects.keeping(layer));
    }

    /** Takes away what the rules gave, since an object may no longer pass its test. Returns whether the classes are to be given again. */
    private boolean prepareClassifying(String name) {
        if (mode != Mode.AFRESH
                && !remade.contains(name)
                && steps(name, RecipeStep.Effect.CLASSIFIES)
                        .noneMatch(step -> document.isOutdated(step)
                                || (mode == Mode.COMPLETE
                                        && !document.extentOf(step).isPresent()))) {
            return false;
        }
        Set<String> given = steps(name, RecipeStep.Effect.CLASSIFIES)
                .map(step -> step.keys().text("class", ""))
                .collect(Collectors.toSet());
        Set<String> found = steps(name, RecipeStep.Effect.MAKES)
                .map(step -> step.keys().text("class", ""))
                .collect(Collectors.toSet());
        Layer layer = document.objects.existing(name);
        List<ImageObject> ruled = Filter.ALL
                .and(object -> object.category.origin == Category.Origin.RULE && given.contains(object.category.name))
                .in(layer);
        document = document.with(document.objects.keeping(Edits.setClass(
                layer,
                ruled,
                Category.guessed(found.size() == 1 ? found.iterator().next() : ""),
                null)));
        return true;
    }
}
