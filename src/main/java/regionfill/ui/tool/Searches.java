package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import regionfill.Model;
import regionfill.color.Rgb;
import regionfill.command.request.Seeds;
import regionfill.control.FillException;
import regionfill.imagej.files.ModelFiles;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.imagej.planes.OnView;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.ui.Mode;
import regionfill.ui.Runner;

/** The steps that find many objects in one image: Find Similar, Cells Around, Learn, and a model. They run on the tool's thread. */
final class Searches {
    private final Outliner outliner;
    private final ImagePlus image;

    /** By layer: the model that searches it here, and the layer whose objects lie inside its own. */
    private final Map<String, String> models = new ConcurrentHashMap<>();

    final Map<String, String> innerLayers = new ConcurrentHashMap<>();

    /** The box that the user vouches for, whose position is its plane; or null. */
    volatile @Nullable Roi area;

    Searches(Outliner outliner) {
        this.outliner = outliner;
        image = outliner.image;
    }

    /** The path of the layer's model, or nothing. */
    String model() {
        return models.getOrDefault(Choices.layer, "");
    }

    void useModel(String path) {
        models.put(Choices.layer, path);
        if (!path.isEmpty()) Choices.model = path;
    }

    /** @param within the layer inside whose objects to search, or nothing */
    void findSimilar(String within) {
        Layer before = outliner.layer();
        search(before, within);
        Layer after = outliner.layer();
        boolean unclassed =
                after.classes().size() > 1 && after.all().stream().anyMatch(object -> object.category.isNone());
        ObjectsWindow.say(
                unclassed
                        ? "Press Classify to give the new objects their classes."
                        : "Press N to check the doubtful objects one by one.");
    }

    private void search(Layer layer, String within) {
        Map<String, String> options = Click.settings(image);
        Choices.nameLayer(options);
        options.putAll(FillTool.planeOf(image));
        int frame = OnView.frame(image);
        // A model knows its channels.
        if (!model().isEmpty()) options.keySet().removeAll(Arrays.asList("channel", "component", "allchannels"));
        if (!model().isEmpty()) options.put("model", model());
        if (model().isEmpty()) nameExamples(layer, frame, options);
        if (!options.containsKey("color")) options.put("replace", "");
        if (layer.classes().equals(Collections.singleton(Choices.className))) options.put("class", Choices.className);
        if (!layer.rejectedIn(frame).isEmpty()) {
            options.put("avoid", Seeds.text(layer.rejectedIn(frame), OnView.slice(image)));
        }
        if (!within.isEmpty()) {
            options.put("within", within);
            innerLayers.put(within, Choices.layer);
        }
        options.put("similar", "");
        outliner.choose(Collections.emptySet());
        outliner.review.end();
        outliner.adjustments.search(options).forEach(IJ::log);
    }

    /** With a colour chosen for new objects, the examples are the objects of that colour, and those of other colours stay. */
    private void nameExamples(Layer layer, int frame, Map<String, String> options) {
        List<ImageObject> examples = layer.in(frame);
        OptionalInt pen = Choices.className.isEmpty() ? Choices.pen : OptionalInt.empty();
        pen.ifPresent(color -> options.put("color", Rgb.text(color)));
        examples.removeIf(object -> pen.isPresent() ? object.color != pen.getAsInt() : object.isUntouchedGuess());
        // Points that happen to be selected are no examples.
        if (!examples.isEmpty() && (pen.isPresent() || image.getRoi() instanceof PointRoi)) {
            options.put("examples", Outliner.numbers(examples));
        }
    }

    /** Searches with a model from elsewhere. */
    void apply(String path, String within) {
        Model.load(path);
        useModel(path);
        findSimilar(within);
    }

    /** The cells go to a layer of their own, which becomes the window's. */
    void cellsAround() {
        String nuclei = Choices.layer;
        Set<String> taken = StoredObjects.read(image).set.names();
        String cells = "cells";
        for (int number = 2; taken.contains(cells); number++) cells = "cells " + number;
        Map<String, String> options = Click.settings(image);
        options.putAll(FillTool.planeOf(image));
        options.put("around", nuclei);
        options.put("layer", cells);
        Runner.runAndTell(Mode.OBJECT, image, options, true);
        innerLayers.put(cells, nuclei);
        Choices.useLayer(cells);
        outliner.choose(Collections.emptySet());
        ObjectsWindow.say(
                "The cells are in the layer \"" + cells + "\". Show the channel to measure, and press Measure.");
    }

    /** Learns, goes on from the layer's model if it has one, and searches again. The search is the one step to undo. */
    void learn(boolean allImages, String within) {
        Layer before = outliner.layer();
        Map<String, String> options = new LinkedHashMap<>();
        Choices.nameLayer(options);
        if (allImages) options.put("allimages", "");
        if (!model().isEmpty()) options.put("model", model());
        // Each has a file of its own, so that a recording replays, and no model is written over or lost.
        String file = ModelFiles.fresh(image).getPath();
        options.put("file", file);
        boolean marked = selectArea();
        List<String> sentences;
        try {
            ObjectsWindow.say("Learning from your objects...");
            sentences = Runner.run(Mode.LEARN, image, options, true).warnings;
        } catch (FillException | CancellationException e) {
            ObjectsWindow.say("Nothing was learned, and the objects are as they were.");
            if (marked) selectNone();
            throw e;
        }
        // The guesses in the area are about to change, so nobody vouches for it any more.
        area = null;
        if (image.getRoi() != null) selectNone();
        useModel(file);
        sentences.stream().skip(1).forEach(IJ::log);
        search(before, within);
        Changes changes = new Changes(before, outliner.layer(), OnView.frame(image));
        outliner.marks.showChanges(changes);
        ObjectsWindow.say(changes.summary() + " " + sentences.get(0).replaceFirst("^[^:]*: t", "T")
                + (sentences.size() > 1 ? " The Log has a warning." : ""));
    }

    /** The area is a selection only while it is learned from, since a selection would cut off the objects that cross it. */
    private boolean selectArea() {
        Roi box = area;
        if (box != null) {
            image.setPosition(OnView.channel(image), box.getZPosition(), box.getTPosition());
            Rectangle bounds = box.getBounds();
            image.setRoi(bounds);
            String numbers = bounds.x + ", " + bounds.y + ", " + bounds.width + ", " + bounds.height;
            Runner.recordLine("makeRectangle(" + numbers + ");", "imp.setRoi(" + numbers + ");");
        }
        if (image.getRoi() != null && image.getStackSize() > 1) {
            String place = OnView.channel(image) + ", " + OnView.slice(image) + ", " + OnView.frame(image);
            Runner.recordLine("Stack.setPosition(" + place + ");", "imp.setPosition(" + place + ");");
        }
        return box != null;
    }

    private void selectNone() {
        image.deleteRoi();
        Runner.record("\"Select None\", \"\"");
    }
}
