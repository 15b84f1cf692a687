package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.Model;
import regionfill.control.FillException;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.Selections;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.files.ModelFiles;
import regionfill.imagej.planes.OnView;
import regionfill.objects.Channels;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.recipe.AroundStep;
import regionfill.recipe.Destination;
import regionfill.recipe.EditAction;
import regionfill.recipe.Scope;
import regionfill.recipe.SearchBasis;
import regionfill.recipe.SearchLimits;
import regionfill.recipe.SearchModel;
import regionfill.recipe.SeedPoints;
import regionfill.recipe.SimilarStep;
import regionfill.region.BitMask;
import regionfill.ui.Mode;
import regionfill.ui.Runner;

/** The steps that find many objects in one image: Find Similar, Cells Around, Learn, and a model. They run on the tool's thread. */
final class Searches {
    private final Outliner outliner;
    private final ImagePlus image;

    /** By layer: the model that searches it here, the layer whose objects lie inside its own, and the one that it is searched within. */
    private final Map<String, String> models = new ConcurrentHashMap<>();

    final Map<String, String> innerLayers = new ConcurrentHashMap<>();
    final Map<String, String> outerLayers = new ConcurrentHashMap<>();
    /** By the path of a model. */
    private final Map<String, Channels> modelChannels = new ConcurrentHashMap<>();

    /** The box that the user vouches for, whose position is its plane; or null. */
    volatile @Nullable Roi area;

    /** By layer, frame and size of the image: all that was vouched for when it was learned from. */
    private final Map<List<Object>, BitMask> vouched = new ConcurrentHashMap<>();

    Searches(Outliner outliner) {
        this.outliner = outliner;
        image = outliner.image;
    }

    /** The path of the layer's model, or nothing. */
    String model() {
        return models.getOrDefault(WindowChoices.layer, "");
    }

    void useModel(String path) {
        if (!path.isEmpty()) modelChannels.put(path, Model.load(path).channels());
        models.put(WindowChoices.layer, path);
        if (!path.isEmpty()) {
            WindowChoices.model = path;
            WindowChoices.modelLayer = WindowChoices.layer;
        }
    }

    /** Unless the layer has one already. */
    void offerModel(String layer, String path) {
        if (new File(path).isFile()) modelChannels.put(path, Model.load(path).channels());
        models.putIfAbsent(layer, path);
    }

    /** The layer inside whose objects the window's layer is searched, or nothing. */
    String within(ObjectSet objects) {
        String outer = outerLayers.getOrDefault(WindowChoices.layer, "");
        return outer.isEmpty() || objects.layer(outer).isEmpty() ? "" : outer;
    }

    /** Which channel and which model a click and a search go by, and what else is set that changes them. */
    String describeBasis() {
        ObjectSettings settings = new ObjectSettings(image);
        Channels clicked = settings.still(new ViewedPlane(image)).channels;
        Channels own = modelChannels.getOrDefault(model(), Channels.UNKNOWN);
        List<String> others = settings.unseen();
        if (WindowChoices.pen.isPresent() && WindowChoices.className.isEmpty()) {
            others.add("one colour, in the tab Colour");
        }
        return "Looks at " + (clicked.isKnown() ? inWords(clicked) : "the whole picture")
                + (model().isEmpty()
                        ? ", with the built-in model."
                        : "; searches " + (own.isKnown() && !own.equals(clicked) ? inWords(own) + " " : "") + "with "
                                + new File(model()).getName() + ".")
                + (others.isEmpty() ? "" : " Also set: " + String.join(", ", others) + ".");
    }

    static String inWords(Channels channels) {
        return channels.component > 0
                ? "the " + Channels.COMPONENTS.get(channels.component - 1)
                : (channels.numbers.size() > 1 ? "channels " : "channel ")
                        + channels.numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    void findSimilar() {
        Layer before = outliner.layer();
        search(before);
        Layer after = outliner.layer();
        boolean unclassed =
                after.classes().size() > 1 && after.all().stream().anyMatch(object -> object.category.isNone());
        FillWindow.say(
                unclassed
                        ? "Press Classify to give the new objects their classes."
                        : "Press N to check the doubtful objects one by one.");
    }

    private void search(Layer layer) {
        String within = within(ImageDocument.of(image).objects());
        ViewedPlane plane = new ViewedPlane(image);
        ObjectSettings settings = new ObjectSettings(image);
        SearchModel model = model().isEmpty() ? null : SearchModel.load(model());
        // With a colour chosen for new objects, the examples are the objects of that colour, and those of other colours
        // stay.
        Integer pen = model == null && WindowChoices.className.isEmpty() && WindowChoices.pen.isPresent()
                ? Integer.valueOf(WindowChoices.pen.getAsInt())
                : null;
        List<ImageObject> examples = layer.in(plane.frame);
        examples.removeIf(object -> pen != null ? object.color != pen : object.isUntouchedGuess());
        if (pen != null && examples.isEmpty()) {
            throw new FillException(
                    "No object has the colour that is chosen in the tab Colour: click a few, or choose Varied there.");
        }
        // Where points are selected, a macro would take those unless the examples are named.
        boolean named = model == null && !examples.isEmpty() && (pen != null || image.getRoi() instanceof PointRoi);
        SearchBasis basis = SearchBasis.OWN
                .numbered(named ? new TreeSet<>(Outliner.numbers(examples)) : null)
                .by(model)
                .without(Collections.emptyList(), layer.rejectedIn(plane.frame));
        Roi area = Selections.area(image);
        Scope scope = ViewedPlane.walled(
                settings.scope(
                        plane, model == null ? Channels.UNKNOWN : model.get().channels()),
                area == null || Selections.isMadeByFill(area) ? null : area);
        Destination destination = new Destination(layer.name)
                .colored(pen, 100)
                .ofClass(
                        layer.classes().equals(Collections.singleton(WindowChoices.className))
                                ? WindowChoices.className
                                : "");
        if (!within.isEmpty()) innerLayers.put(within, layer.name);
        outliner.choose(Collections.emptySet());
        outliner.review.end();
        SimilarStep step = new SimilarStep(
                SeedPoints.NONE,
                basis,
                new SearchLimits(WindowChoices.likeness, within.isEmpty() ? null : within, pen == null),
                scope,
                settings.refinement,
                destination);
        // With the objects gone, the user has started afresh.
        if (layer.isEmpty()) vouched.remove(keyOf(layer, plane.frame));
        BitMask background = vouchedIn(layer, plane.frame);
        outliner.adjustments.search(step, background).forEach(sentence -> IJ.log(step.command() + ": " + sentence));
    }

    /** Searches with a model from elsewhere. */
    void apply(String path) {
        useModel(path);
        findSimilar();
    }

    /** The cells go to a layer of their own, which becomes the window's. */
    void cellsAround() {
        String nuclei = WindowChoices.layer;
        Set<String> taken = ImageDocument.of(image).objects().names();
        String cells = "cells";
        for (int number = 2; taken.contains(cells); number++) cells = "cells " + number;
        ObjectSettings settings = new ObjectSettings(image);
        outliner.run(new AroundStep(
                nuclei,
                settings.scope(new ViewedPlane(image), Channels.UNKNOWN),
                settings.refinement,
                new Destination(cells)));
        innerLayers.put(cells, nuclei);
        WindowChoices.useLayer(cells);
        outliner.choose(Collections.emptySet());
        FillWindow.say("The cells are in the layer \"" + cells + "\". Show the channel to measure, and press Measure.");
    }

    /** Learns, goes on from the layer's model if it has one, and searches again. */
    void learn(boolean allImages) {
        Layer before = outliner.layer();
        Map<String, String> options = new LinkedHashMap<>();
        if (!before.name.equals(Layer.USUAL_NAME)) options.put("layer", before.name);
        if (allImages) options.put("allimages", "");
        if (!model().isEmpty()) options.put("model", model());
        // Each has a file of its own, so that a recording replays, and no model is written over or lost.
        String file = ModelFiles.fresh(ImageFiles.stem(image), ".fill").getPath();
        options.put("file", file);
        boolean marked = selectArea();
        List<String> sentences;
        try {
            FillWindow.say("Learning from your objects...");
            sentences = Runner.run(Mode.LEARN, image, options, true).warnings;
        } catch (FillException | CancellationException e) {
            FillWindow.say("Nothing was learned, and the objects are as they were.");
            if (marked) selectNone();
            throw e;
        }
        Roi right = Selections.drawnArea(image);
        if (right != null) settle(Selections.pixels(right, before.grid, OnView.slice(image) - 1));
        area = null;
        if (image.getRoi() != null) selectNone();
        useModel(file);
        sentences.stream().skip(1).forEach(IJ::log);
        search(outliner.layer());
        SearchChanges changes = new SearchChanges(before, outliner.layer(), OnView.frame(image));
        outliner.marks.showChanges(changes);
        FillWindow.say(changes.summary() + " " + sentences.get(0).replaceFirst("^[^:]*: t", "T")
                + (sentences.size() > 1 ? " The Log has a warning." : ""));
    }

    /** The guesses that touch an area which was vouched for become the user's own, and no search adds others there. */
    private void settle(BitMask right) {
        Layer layer = outliner.layer();
        int frame = OnView.frame(image);
        vouched.merge(keyOf(layer, frame), right, BitMask::or);
        List<ImageObject> guesses = layer.in(frame);
        guesses.removeIf(object -> !object.isUntouchedGuess() || object.mask().shared(right) == 0);
        if (guesses.isEmpty()) return;
        outliner.run(WindowChoices.edit(Outliner.numbers(guesses), EditAction.NOTHING.accepting(true))
                .in(0, image.getNFrames() > 1 ? frame : 0, false));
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

    BitMask vouchedIn(Layer layer, int frame) {
        return vouched.getOrDefault(keyOf(layer, frame), BitMask.of(layer.grid));
    }

    void forgetVouched() {
        vouched.clear();
    }

    private static List<Object> keyOf(Layer layer, int frame) {
        return Arrays.asList(layer.name, frame, layer.grid.width, layer.grid.height, layer.grid.depth);
    }
}
