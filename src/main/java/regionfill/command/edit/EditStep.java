package regionfill.command.edit;

import ij.ImagePlus;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;

/** Edit Objects: an action on the chosen objects of some frames. */
public final class EditStep implements Step {
    private final ImagePlus image;
    private final String layer;
    private final Choice choice;
    private final Action action;
    private final int firstFrame;
    private final int lastFrame;

    /** From 1: only the objects that lie in it; or null */
    private final @Nullable Integer slice;

    public EditStep(
            ImagePlus image,
            String layer,
            Choice choice,
            Action action,
            int firstFrame,
            int lastFrame,
            @Nullable Integer slice) {
        this.image = image;
        this.layer = layer;
        this.choice = choice;
        this.action = action;
        this.firstFrame = firstFrame;
        this.lastFrame = lastFrame;
        this.slice = slice;
    }

    @Override
    public Revision apply(ObjectSet objects, Monitor monitor) {
        // A filter on an image with no objects has nothing to do, which must not stop a batch.
        Layer before = choice.numbers == null && objects.isEmpty() && layer.equals(Layer.USUAL_NAME)
                ? objects.layer(layer)
                : objects.existing(layer);
        List<ImageObject> chosen =
                choice.filter(before, image).inFrames(firstFrame, lastFrame).in(before);
        if (slice != null) {
            chosen.removeIf(object ->
                    object.mask().and(before.grid.bounds().plane(slice - 1)).isEmpty());
        }
        if (chosen.isEmpty() && choice.isByNumber()) {
            throw new FillException("objects=" + choice.numbers + " names no object that lies in the planes to edit.");
        }
        Layer after = action.apply(before, chosen);
        List<ImageObject> affected = chosen.stream()
                .filter(object -> !object.equals(after.get(object.frame, object.number)))
                .collect(Collectors.toList());
        String summary = Words.count(
                        affected.stream()
                                .mapToInt(object -> object.number)
                                .distinct()
                                .count(),
                        "object") + " changed, and the layer then has " + after.count();
        return new Revision(after, affected, summary, choice.doubts(image));
    }
}
