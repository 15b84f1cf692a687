package regionfill.recipe;

import java.util.ArrayList;
import java.util.List;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.objects.Category;
import regionfill.objects.Labels;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;

/** Labels to Objects: a label image's objects, under the same numbers or with each piece numbered. */
public final class LabelsStep implements Step {
    private final Labels read;

    /** That of the label image. */
    private final String title;

    private final String layer;
    private final String className;
    private final boolean split;

    public LabelsStep(Labels read, String title, String layer, String className, boolean split) {
        this.read = read;
        this.title = title;
        this.layer = layer;
        this.className = className;
        this.split = split;
    }

    @Override
    public String command() {
        return "Labels to Objects";
    }

    @Override
    public StepKeys keys() {
        return new StepKeys()
                .layer("layer", layer)
                .put("labels", title)
                .flag("split", split)
                .put("class", className);
    }

    @Override
    public String layer() {
        return layer;
    }

    @Override
    public Revision apply(ObjectSet objects, Micrograph image, Monitor monitor) {
        Layer before = objects.layer(layer);
        Labels labels = split ? read.split(1) : read;
        List<String> warnings = new ArrayList<>();
        if (!split) {
            read.doubt()
                    .ifPresent(doubt -> warnings.add("\"" + title + "\" may not have one number an object: " + doubt
                            + ". Tick Number each piece, or add split."));
        }
        long replaced = labels.replacedIn(before).stream()
                .mapToInt(object -> object.number)
                .distinct()
                .count();
        if (replaced > 0) {
            warnings.add("the labels replace " + Words.count(replaced, "object") + " of the same "
                    + (replaced == 1 ? "number" : "numbers") + " in \"" + image.title() + "\"; Undo brings that back.");
        }
        Layer after = labels.into(before, Category.given(className));
        return new Revision(
                after, after.changedFrom(before), "the layer has " + Words.count(after.count(), "object"), warnings);
    }
}
