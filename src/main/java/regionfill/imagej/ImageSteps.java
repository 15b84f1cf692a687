package regionfill.imagej;

import ij.IJ;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.measure.Coverage;
import regionfill.imagej.measure.MeasurementSet;
import regionfill.imagej.measure.ObjectRows;
import regionfill.imagej.measure.Results;
import regionfill.imagej.undo.Edit;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.objects.Relations;
import regionfill.recipe.Document;
import regionfill.recipe.MeasureStep;
import regionfill.recipe.Recipe;
import regionfill.recipe.Replay;
import regionfill.recipe.Revision;
import regionfill.recipe.Step;

/** Does steps to an ImageJ image, which must be locked. Menus, macros and the Fill Tool all go this way. */
public final class ImageSteps {
    private ImageSteps() {}

    /** Does a step, as one step to undo. */
    public static Revision run(ImagePlus image, Step step, Monitor monitor) {
        return run(
                image,
                objects -> step instanceof MeasureStep
                        ? measure(image, objects, (MeasureStep) step, monitor)
                        : step.apply(objects, new ImageMicrograph(image), monitor),
                step.command(),
                monitor);
    }

    /** The same, for a change that is worked out in another way. */
    public static Revision run(ImagePlus image, Function<ObjectSet, Revision> change, String title, Monitor monitor) {
        Document before = ImageDocument.of(image).document();
        Revision revision = change.apply(before.objects);
        commit(image, before, before.after(revision), revision.layer.name, monitor);
        // The window counts the whole layer, and a step only what it has touched.
        if (!revision.summary.isEmpty()) {
            IJ.showStatus(title + ": " + revision.summary + "; the layer now has " + revision.layer.count());
        }
        return revision;
    }

    private static void commit(ImagePlus image, Document before, Document after, String counted, Monitor monitor) {
        try (Edit edit = new Edit(image)) {
            ImageDocument.of(image).commit(before, after, counted, monitor);
            edit.commit();
        }
    }

    /** Adds the rows to Results. The recipe keeps what Set Measurements asks for now. */
    private static Revision measure(ImagePlus image, ObjectSet objects, MeasureStep step, Monitor monitor) {
        if (step.of != null) objects.existing(step.layer()).existingClass(step.of);
        ObjectRows measured = new ObjectRows(objects, step, image, true, monitor);
        show(image, step, measured);
        Revision revision = step.asking(MeasurementSet.current()).apply(objects, new ImageMicrograph(image), monitor);
        Layer own = revision.layer;
        if (own.isEmpty()) {
            revision.warnings.add("the layer \"" + own.name + "\" of \"" + image.getTitle() + "\" is empty.");
        }
        if (image.getNFrames() > 1) Coverage.doubt(own.all(), image).ifPresent(revision.warnings::add);
        Relations.overlapAmong(new ArrayList<>(own.all()), own)
                .ifPresent(which -> revision.warnings.add(which + ": each is measured whole."));
        ImageDocument.of(image).document().outdatedLayers().stream()
                .filter(name -> name.equals(own.name) || step.sources().contains(name))
                .forEach(
                        name -> revision.warnings.add(
                                "the layer \"" + name
                                        + "\" has not followed your latest corrections: Apply Recipe with update brings it up to date."));
        return revision;
    }

    private static void show(ImagePlus image, MeasureStep step, ObjectRows measured) {
        if (!measured.rows.isEmpty()) Results.add(measured.rows, true);
        if (step.summary && !measured.summary.isEmpty()) {
            image.setProp("fill.summary", Results.addSummary(measured.summary));
        }
        IJ.showStatus(step.command() + ": " + Words.count(measured.rows.size(), "row"));
    }

    /** Runs a recipe as one step to undo, and returns what the user should know. Its steps join the image's own. */
    public static List<String> apply(ImagePlus image, Recipe recipe, Replay.Mode mode, Monitor monitor) {
        Document before = ImageDocument.of(image).document();
        Replay replay = new Replay(recipe, before, new ImageMicrograph(image), mode, monitor);
        Map<MeasureStep, ObjectRows> measured = mode == Replay.Mode.UPDATE
                ? Collections.emptyMap()
                : rows(image, recipe, replay.document().objects, monitor);
        Recipe joined = mode == Replay.Mode.UPDATE
                ? recipe
                : before.recipe.without(recipe).followedBy(recipe);
        commit(image, before, replay.document().with(joined), recipe.layers().get(0), monitor);
        measured.forEach((step, rows) -> show(image, step, rows));
        return replay.warnings;
    }

    /** The rows of a recipe's measuring. They are of the image itself, whatever "Redirect to" was left at. */
    public static Map<MeasureStep, ObjectRows> rows(
            ImagePlus image, Recipe recipe, ObjectSet objects, Monitor monitor) {
        Map<MeasureStep, ObjectRows> measured = new LinkedHashMap<>();
        for (MeasureStep step : recipe.measures()) {
            try {
                measured.put(step, new ObjectRows(objects, step, image, false, monitor));
            } catch (FillException e) {
                throw Replay.misfit(recipe, step, e);
            }
        }
        return measured;
    }

    /** An image's own recipe, which must have a step. */
    public static Recipe recipeOf(ImagePlus image) {
        Recipe recipe = ImageDocument.of(image).wherever().recipe;
        if (!recipe.steps.isEmpty()) return recipe;
        throw new FillException(
                "\"" + image.getTitle()
                        + "\" has no step that could be repeated on another image: use Find Similar first. Clicks and corrections are for this image alone.");
    }
}
