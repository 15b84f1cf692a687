package regionfill.command;

import ij.IJ;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.ObjectFill;
import regionfill.command.edit.Choice;
import regionfill.command.folder.FolderReport;
import regionfill.command.folder.FolderRun;
import regionfill.command.folder.Listing;
import regionfill.command.folder.Sought;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.option.Options;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.Session;
import regionfill.imagej.files.FileNames;
import regionfill.pixels.Numbers;

/** Process Folder: finds, measures and saves the objects of every image in a folder. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class ProcessFolderCommand extends MenuCommand {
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
            label = "Model",
            style = Option.OPEN,
            description = "A file that Learn Objects wrote.")
    @Nullable
    String model;

    @Parameter(
            required = false,
            persist = false,
            label = "Or examples from",
            style = Option.OPEN,
            description = "An image whose objects are the examples: the title or ID of an open one, or a path.")
    @Nullable
    String like;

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
            label = "Likeness",
            style = Option.PERCENT,
            description = "From 0 to 100: how like the examples an object must be.")
    Double likeness = (double) ObjectFill.USUAL_LIKENESS;

    @Parameter(
            required = false,
            persist = false,
            label = "Pixels that touch",
            choices = {"4", "8", "6", "26"},
            description = "4 or 8 searches one slice; 6 or 26 the whole stack in 3D.")
    Integer connectivity = 4;

    @Parameter(
            required = false,
            persist = false,
            label = "Through time",
            description = "Searches every frame of a movie, and follows the objects.")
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
        Numbers.between("likeness", likeness, 0, 100);
        if (smaller != null && larger != null && smaller > larger) {
            throw new FillException("smaller= is more than larger=, so every object would be dropped.");
        }
        if (channel != null && channel < 1) {
            throw NumberText.bad("channel", channel.toString(), "channels count from 1");
        }
        List<Choice> unwanted = Stream.of(
                        new Choice(null, null, border, null, null, false),
                        new Choice(null, null, false, smaller, null, scaled),
                        new Choice(null, null, false, null, larger, scaled))
                .filter(choice -> !choice.isEmpty())
                .collect(Collectors.toList());
        if (!new File(input).isDirectory()) {
            throw new FillException("There is no folder " + input + "." + FileNames.hint(input));
        }
        Sought sought = Sought.of(model, like, layer, channel, monitor);
        Listing listing = new Listing(input, output, subfolders, sought.layer);
        Map<String, String> search = new LinkedHashMap<>(given());
        search.keySet().retainAll(Arrays.asList("likeness", "connectivity", "stack", "channel"));
        Map<String, String> settings = new LinkedHashMap<>(given());
        settings.put("likeness", Numbers.text(likeness));
        return new FolderRun(listing, sought, new FolderSearch(sought, search, unwanted), eachchannel, settings);
    }
}
