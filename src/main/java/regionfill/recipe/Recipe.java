package regionfill.recipe;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import regionfill.Layers;
import regionfill.control.Monitor;
import regionfill.control.SafeFile;
import regionfill.objects.Channels;
import regionfill.objects.ObjectSet;
import regionfill.region.Hashes;

/** Those of an image's steps that make sense on another image, in order, with the measuring last. It never changes, and is safe for any thread. */
public final class Recipe {
    public static final Recipe EMPTY = new Recipe(Collections.emptyList());
    public static final String ENDING = ".recipe";

    public final List<RecipeStep> steps;

    Recipe(List<RecipeStep> steps) {
        this.steps = Collections.unmodifiableList(steps);
    }

    /**
     * Reads a file that {@link #save} wrote, and no other.
     *
     * @throws FillException if it is missing, damaged, or of a later release
     */
    public static Recipe load(String path) {
        return RecipeText.read(new File(path));
    }

    /** Writes it with its models, whole or not at all. */
    public void save(String path) {
        byte[] text = RecipeText.of(this, true).getBytes(StandardCharsets.UTF_8);
        SafeFile.write(path, out -> out.write(text));
    }

    /**
     * Finds and sorts the objects of one picture, in 2D or 3D. It has no scale, and {@link Layers#measure} gives its numbers.
     *
     * @throws FillException if a step does not fit; it names the step
     */
    public Layers applyTo(List<? extends RandomAccessibleInterval<?>> channels, Monitor monitor) {
        Micrograph image = new PlainMicrograph(channels);
        return Layers.of(channels.get(0))
                .holding(new Replay(this, new Document(new ObjectSet(image.grid())), image, Replay.Mode.AFRESH, monitor)
                        .document()
                        .objects);
    }

    /** Fetches the models that an image was saved without. */
    public Recipe completed(Micrograph own, Monitor monitor) {
        searches().forEach(search -> search.modelFor(own, monitor));
        return this;
    }

    public Stream<ModelSearch> searches() {
        return steps.stream().filter(ModelSearch.class::isInstance).map(ModelSearch.class::cast);
    }

    public List<MeasureStep> measures() {
        return steps.stream()
                .filter(MeasureStep.class::isInstance)
                .map(MeasureStep.class::cast)
                .collect(Collectors.toList());
    }

    /** The same if it measures anything; else with a step for each layer, in the channel that its objects were found in. */
    public Recipe measuringAll(String measurements) {
        Recipe all = this;
        for (String layer : measures().isEmpty() ? layers() : Collections.<String>emptyList()) {
            all = all.then(new MeasureStep(layer, channelsOf(layer).first(), null, null).asking(measurements));
        }
        return all;
    }

    /** Those that a layer's objects are found in, or else the first that any step names. */
    public Channels channelsOf(String layer) {
        return Stream.concat(steps.stream().filter(step -> step.layer().equals(layer)), steps.stream())
                .map(step -> step.keys().channels())
                .filter(Channels::isKnown)
                .findFirst()
                .orElse(Channels.UNKNOWN);
    }

    /** In the order in which they first come up. */
    public List<String> layers() {
        return steps.stream().map(RecipeStep::layer).distinct().collect(Collectors.toList());
    }

    /** A sentence for each step. */
    public List<String> describe() {
        return steps.stream().map(RecipeStep::describe).collect(Collectors.toList());
    }

    /** Of all that decides which objects it finds. */
    public long digest() {
        long sum = 0;
        for (RecipeStep step : steps) {
            if (step.effect() != RecipeStep.Effect.MEASURES) {
                sum = Hashes.mix(
                        sum,
                        Hashes.of(RecipeText.of(new Recipe(Collections.singletonList(step)), false)
                                .replaceAll("(?m)^  from = .*\n|^checksum .*", "")
                                .getBytes(StandardCharsets.UTF_8)));
            }
        }
        return sum;
    }

    /** With a layer's searches going by another model, and all else as it is. */
    public Recipe withModel(String layer, SearchModel model) {
        return new Recipe(steps.stream()
                .map(step -> step instanceof ModelSearch && step.layer().equals(layer)
                        ? ((ModelSearch) step).by(model)
                        : step)
                .collect(Collectors.toList()));
    }

    /** Without the steps on the layers that another recipe makes, and those that it does again. */
    public Recipe without(Recipe other) {
        Set<String> made = other.steps.stream()
                .filter(step -> step.effect() == RecipeStep.Effect.MAKES)
                .map(RecipeStep::layer)
                .collect(Collectors.toSet());
        return new Recipe(steps.stream()
                .filter(step -> !made.contains(step.layer())
                        && other.steps.stream().noneMatch(again -> again.role().equals(step.role())))
                .collect(Collectors.toList()));
    }

    public Recipe followedBy(Recipe other) {
        if (steps.isEmpty()) return other;
        Recipe joined = this;
        for (RecipeStep step : other.steps) joined = joined.then(step);
        return joined;
    }

    /** With a further step. One that is done again is in it once. */
    public Recipe then(RecipeStep step) {
        if (step.effect() == RecipeStep.Effect.MAKES) return afterMaking(step);
        List<RecipeStep> all = new ArrayList<>(steps);
        int end = (int) all.stream()
                .filter(other ->
                        step.effect() == RecipeStep.Effect.MEASURES || other.effect() != RecipeStep.Effect.MEASURES)
                .count();
        // It takes the earlier one's place, unless a step since then could change what it does.
        for (int i = end - 1; i >= 0 && step.effect() != RecipeStep.Effect.MEASURES; i--) {
            if (step.supersedes(all.get(i))) {
                all.set(i, step);
                return new Recipe(all);
            }
            if (all.get(i).layer().equals(step.layer())
                    && (all.get(i).effect() != RecipeStep.Effect.ALTERS || step.effect() != RecipeStep.Effect.ALTERS)) {
                break;
            }
        }
        all.add(end, step);
        all.subList(0, end).removeIf(step::supersedes);
        return new Recipe(all);
    }

    /** The steps that go by a layer come after all that make it. Its filters go, since the new objects have not passed them. */
    private Recipe afterMaking(RecipeStep step) {
        List<RecipeStep> before = new ArrayList<>();
        List<RecipeStep> after = new ArrayList<>();
        Set<String> outdated = new HashSet<>(Collections.singleton(step.layer()));
        boolean hasOtherMaker = false;
        for (RecipeStep earlier : steps) {
            boolean isOwn = earlier.layer().equals(step.layer());
            boolean makes = earlier.effect() == RecipeStep.Effect.MAKES;
            boolean filters = isOwn && earlier.effect() == RecipeStep.Effect.ALTERS;
            if (step.supersedes(earlier) || (filters && !hasOtherMaker)) continue;
            hasOtherMaker |= isOwn && makes;
            boolean stays = filters || (makes && (isOwn || step.sources().contains(earlier.layer())));
            boolean follows = earlier.effect() == RecipeStep.Effect.MEASURES
                    || (!stays
                            && (outdated.contains(earlier.layer())
                                    || earlier.sources().stream().anyMatch(outdated::contains)));
            if (follows) outdated.add(earlier.layer());
            (follows ? after : before).add(earlier);
        }
        before.add(step);
        before.addAll(after);
        return new Recipe(before);
    }
}
