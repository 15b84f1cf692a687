package regionfill.command.edit;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.planes.LabelImage;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Category;
import regionfill.objects.Labels;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;

/** Labels to Objects: a label image's objects, under the same numbers or with each piece numbered. */
public final class LabelsStep implements Step {
    private final ImagePlus source;
    private final Planes target;
    private final String layer;
    private final Category category;
    private final boolean split;

    public LabelsStep(ImagePlus source, Planes target, String layer, Category category, boolean split) {
        this.source = source;
        this.target = target;
        this.layer = layer;
        this.category = category;
        this.split = split;
    }

    @Override
    public Revision apply(ObjectSet objects, Monitor monitor) {
        Layer before = objects.layer(layer);
        Labels read = LabelImage.read(source, target, monitor);
        Labels labels = split ? read.split(1) : read;
        List<String> warnings = new ArrayList<>();
        if (!split) {
            read.doubt()
                    .ifPresent(doubt -> warnings.add("\"" + source.getTitle() + "\" may not have one number an object: "
                            + doubt + ". Tick Number each piece, or add split."));
        }
        long replaced = labels.replacedIn(before).stream()
                .mapToInt(object -> object.number)
                .distinct()
                .count();
        if (replaced > 0) {
            warnings.add("the labels replace " + Words.count(replaced, "object") + " of the same "
                    + (replaced == 1 ? "number" : "numbers") + " in \"" + target.image.getTitle()
                    + "\"; Undo brings that back.");
        }
        Layer after = labels.into(before, category);
        return new Revision(
                after,
                after.all().stream()
                        .filter(object -> !object.equals(before.get(object.frame, object.number)))
                        .collect(Collectors.toList()),
                "the layer has " + Words.count(after.count(), "object"),
                warnings);
    }
}
