package regionfill.recipe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;

/** Edit Objects: an action on the chosen objects. By a test alone, and in all planes, it is a rule that a recipe keeps. */
public final class EditStep implements Step, RecipeStep {
    private final String layer;
    private final ObjectChoice choice;
    private final EditAction action;

    /** From 1: only the objects that lie in them; or 0. */
    private final int frame;

    private final int slice;

    /** Whether the later frames are meant too. */
    private final boolean onward;

    public EditStep(String layer, ObjectChoice choice, EditAction action) {
        this(layer, choice, action, 0, 0, false);
    }

    private EditStep(String layer, ObjectChoice choice, EditAction action, int slice, int frame, boolean onward) {
        this.layer = layer;
        this.choice = choice;
        this.action = action;
        this.slice = slice;
        this.frame = frame;
        this.onward = onward;
    }

    /** Limited to a slice and a frame, or to the frames from that on. 0 is all. */
    public EditStep in(int onlySlice, int onlyFrame, boolean andLater) {
        return new EditStep(layer, choice, action, onlySlice, onlyFrame, andLater);
    }

    public boolean merges() {
        return action.merges;
    }

    static EditStep read(StepKeys keys) {
        return new EditStep(keys.layer("layer"), ObjectChoice.read(keys), EditAction.read(keys));
    }

    @Override
    public String command() {
        return "Edit Objects";
    }

    @Override
    public StepKeys keys() {
        StepKeys keys = new StepKeys().layer("layer", layer);
        choice.write(keys);
        action.write(keys);
        return keys.flag("onward", onward).count("frame", frame).count("slice", slice);
    }

    @Override
    public String layer() {
        return layer;
    }

    @Override
    public Effect effect() {
        return action.deletes || action.merges || action.className == null ? Effect.ALTERS : Effect.CLASSIFIES;
    }

    @Override
    public List<String> sources() {
        return choice.where == null ? Collections.emptyList() : choice.where.measuring.sources();
    }

    @Override
    public String describe() {
        return "The objects of \"" + layer + "\" " + choice.describe() + " " + action.describe() + ".";
    }

    @Override
    public Revision apply(ObjectSet objects, Micrograph image, Monitor monitor) {
        // A filter on an image with no objects has nothing to do, which must not stop a batch.
        Layer before = choice.numbers == null && objects.isEmpty() && layer.equals(Layer.USUAL_NAME)
                ? objects.layer(layer)
                : objects.existing(layer);
        if (choice.of != null) before.existingClass(choice.of);
        List<ImageObject> chosen = choice.filter(before, objects, image, monitor)
                .inFrames(Math.max(1, frame), frame == 0 || onward ? Integer.MAX_VALUE : frame)
                .in(before);
        if (slice > 0) {
            chosen.removeIf(object ->
                    object.mask().and(before.grid.bounds().plane(slice - 1)).isEmpty());
        }
        if (chosen.isEmpty() && choice.isByNumber()) {
            throw new FillException(
                    "objects=" + keys().text("objects") + " names no object that lies in the planes to edit.");
        }
        Revision revision = revision(before, chosen, image);
        boolean isRule = choice.numbers == null
                && choice.hasTest()
                && action.isPortable()
                && (frame == 0 || image.frames() == 1)
                && (slice == 0 || before.grid.depth == 1);
        return isRule ? revision.repeatedBy(new EditStep(layer, choice.portable(image), action.portable())) : revision;
    }

    @Override
    public Revision repeat(Repetition where) {
        Layer before = where.objects.existing(layer);
        List<ImageObject> chosen =
                choice.filter(before, where.objects, where.image, where.monitor).in(before);
        // What a person made is meant, but a later search may have brought back what the rule had dropped.
        long spared = !action.deletes
                ? 0
                : chosen.stream()
                        .filter(where.isOpen.negate().and(object -> object.provenance.isGuess()))
                        .mapToInt(object -> object.number)
                        .distinct()
                        .count();
        chosen.removeIf(effect() == Effect.CLASSIFIES ? object -> object.category.isByPerson() : where.isOpen.negate());
        Revision revision = revision(before, chosen, where.image);
        if (spared > 0) {
            revision.warnings.add(
                    "It keeps " + Words.count(spared, "object") + " that the filters drop from the other images.");
        }
        return revision;
    }

    private Revision revision(Layer before, List<ImageObject> chosen, Micrograph image) {
        Layer after = action.apply(
                before,
                chosen,
                choice.numbers != null && (choice.isByNumber() || !action.deletes),
                slice == 0 ? null : Integer.valueOf(slice));
        List<ImageObject> affected = chosen.stream()
                .filter(object -> !object.equals(after.get(object.frame, object.number)))
                .collect(Collectors.toList());
        return new Revision(
                after,
                affected,
                Words.count(
                                affected.stream()
                                        .mapToInt(object -> object.number)
                                        .distinct()
                                        .count(),
                                "object") + " changed, and the layer then has " + after.count(),
                new ArrayList<>(choice.doubts(image)));
    }
}
