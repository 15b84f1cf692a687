package regionfill.command;

import ij.IJ;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.ObjectFill;
import regionfill.batch.FolderListing;
import regionfill.batch.FolderPlan;
import regionfill.batch.FolderReport;
import regionfill.batch.FolderRun;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.option.Options;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.Session;
import regionfill.imagej.files.FileNames;
import regionfill.imagej.measure.MeasurementSet;
import regionfill.pixels.Numbers;
import regionfill.recipe.EditAction;
import regionfill.recipe.EditStep;
import regionfill.recipe.MeasureStep;
import regionfill.recipe.ModelSearch;
import regionfill.recipe.ObjectChoice;
import regionfill.recipe.Recipe;
import regionfill.recipe.Scope;
import regionfill.recipe.SearchModel;
import regionfill.region.Monitors;

/** Process Folder: does a recipe to every image of a folder. A model or examples, with their settings, make a short one. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class ProcessFolderCommand extends MenuCommand {
    /** The keys that go with a recipe. The others make one. */
    public static final List<String> RECIPE_KEYS =
            Collections.unmodifiableList(Arrays.asList("input", "output", "recipe", "condition", "subfolders"));

    @Parameter(
            persist = false,
            label = "Folder of images",
            style = Option.FOLDER,
            description = "The folder that holds the images.")
    @Nullable
    String input;

    @Parameter(
            required = false,
            persist = false,
            label = "Folder for results",
            style = Option.FOLDER,
            description = "Where to write. By default the subfolder \"objects\".")
    @Nullable
    String output;

    @Parameter(
            required = false,
            persist = false,
            label = "Recipe",
            style = Option.OPEN,
            description =
                    "A file that Save Recipe wrote. It takes the place of a model or examples, and of their settings.")
    @Nullable
    String recipe;

    @Parameter(
            required = false,
            persist = false,
            label = "Condition from name",
            description =
                    "A regular expression, whose first group in a file's path is its condition. By default that is the first subfolder.")
    @Nullable
    String condition;

    @Parameter(
            required = false,
            persist = false,
            label = "Or a model",
            style = Option.OPEN,
            description = "A file that Learn Objects wrote.")
    @Nullable
    String model;

    @Parameter(
            required = false,
            persist = false,
            label = "Or examples from",
            style = Option.OPEN,
            description =
                    "An image whose objects are the examples: the title or ID of an open one, or a path. A script may give the image itself.",
            autoFill = false)
    @Nullable
    Object like;

    @Parameter(
            required = false,
            persist = false,
            label = "Layer",
            style = Option.LAYER,
            description = "The layer for the objects. By default that of the examples, or Objects.")
    @Nullable
    String layer;

    @Parameter(
            required = false,
            persist = false,
            label = "Channel",
            description = "The channel to search and measure. By default the one that the examples were picked in.")
    @Nullable
    Integer channel;

    @Parameter(
            required = false,
            persist = false,
            label = "Least likeness (%)",
            style = Option.PERCENT,
            description = "From 0 to 100: how like the examples an object must be.")
    Double likeness = (double) ObjectFill.USUAL_LIKENESS;

    @Parameter(
            required = false,
            persist = false,
            label = "Pixels join",
            choices = {"4", "8", "6", "26"},
            description =
                    "6 or 26 searches a stack in 3D. By default that is done if its calibration gives it a depth.")
    Integer connectivity = 4;

    @Parameter(
            required = false,
            persist = false,
            label = "Through time",
            description = "Takes the slices of a plain stack for time. The frames of a movie are always followed.")
    boolean stack;

    @Parameter(
            required = false,
            persist = false,
            label = "Measure each channel",
            description = "A row for each channel, or for red, green and blue.")
    boolean eachchannel;

    @Parameter(
            required = false,
            persist = false,
            label = "Drop if smaller than",
            description = "Drops the objects whose area, or volume, is less than this.")
    @Nullable
    Double smaller;

    @Parameter(
            required = false,
            persist = false,
            label = "Drop if larger than",
            description = "Drops the objects whose area, or volume, is more than this.")
    @Nullable
    Double larger;

    @Parameter(
            required = false,
            persist = false,
            label = "Sizes in units",
            description = "smaller and larger are in each image's unit, squared or cubed, and not in pixels.")
    @Option.Needs({"smaller", "larger"})
    boolean scaled;

    @Parameter(
            required = false,
            persist = false,
            label = "Drop those at the edge",
            description = "Drops the objects that touch the image's edge.")
    boolean border;

    @Parameter(
            required = false,
            persist = false,
            label = "Subfolders too",
            description = "Also does the images in the folders within it.")
    boolean subfolders;

    public ProcessFolderCommand() {
        super("Process Folder...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList(
                "input",
                "output",
                "recipe",
                "condition",
                "model",
                "like",
                "likeness",
                "smaller",
                "larger",
                "scaled",
                "border",
                "stack",
                "eachchannel",
                "subfolders");
    }

    @Override
    public void run() {
        execute();
    }

    /** The Log hears of each file as it is done. */
    @Override
    public Outcome execute() {
        FolderReport report;
        try (Session session = new Session(null)) {
            report = prepare(session).run(session, IJ::log);
        }
        if (!report.failed().isEmpty()) {
            throw new FillException("These files failed: " + String.join(" ", report.failed()));
        }
        return new Outcome(null, title(), arguments(given()), "", Collections.emptyList());
    }

    /** Checks all that can be checked beforehand, and writes nothing. */
    public FolderRun prepare(Monitor monitor) {
        Options.of(getClass()).check(this);
        if (input == null) throw new FillException("Process Folder needs the folder of the images, as input=.");
        if (!new File(input).isDirectory()) {
            throw new FillException("There is no folder " + input + "." + FileNames.hint(input));
        }
        given().keySet().stream()
                .filter(key -> recipe != null && !RECIPE_KEYS.contains(key))
                .findFirst()
                .ifPresent(key -> {
                    throw new FillException("recipe= has all the settings, so it does not go with " + key + ".");
                });
        FolderPlan plan = recipe != null
                ? new FolderPlan(Recipe.load(recipe), given(), Collections.emptyList(), "")
                : planOfKeys(monitor);
        return new FolderRun(new FolderListing(input, output, subfolders, plan.layer()), plan);
    }

    private FolderPlan planOfKeys(Monitor monitor) {
        if (smaller != null && larger != null && smaller > larger) {
            throw new FillException("smaller= is more than larger=, so every object would be dropped.");
        }
        if (channel != null && channel < 1) {
            throw NumberText.bad("channel", channel.toString(), "channels count from 1");
        }
        if ((model == null) == (like == null)) {
            throw new FillException(
                    "Give a recipe, as recipe=; or either a model, as model=, or an image whose objects are the examples, as like=.");
        }
        FolderExamples examples = model != null
                ? new FolderExamples(SearchModel.load(model), layer, channel)
                : new FolderExamples(Objects.requireNonNull(like), layer, channel);
        Recipe steps = Recipe.EMPTY.then(ModelSearch.of(
                examples.basis,
                likeness,
                new Scope(examples.channels, 0, 0).reaching(connectivity, stack),
                examples.layer,
                Monitors.withoutProgress(monitor)));
        for (ObjectChoice unwanted : Arrays.asList(
                ObjectChoice.ALL.atBorder(border),
                ObjectChoice.ALL.sized(smaller, null, scaled),
                ObjectChoice.ALL.sized(null, larger, scaled))) {
            if (unwanted.hasTest()) steps = steps.then(new EditStep(examples.layer, unwanted, EditAction.DELETE));
        }
        Map<String, String> settings = given();
        settings.put("likeness", Numbers.text(likeness));
        return new FolderPlan(
                steps.then(new MeasureStep(examples.layer, examples.channels.first(), null, null)
                        .with(null, eachchannel, false)
                        .asking(MeasurementSet.current())),
                settings,
                examples.notes,
                examples.type);
    }
}
