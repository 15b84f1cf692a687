package regionfill.command;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.Region;
import regionfill.command.option.Option;
import regionfill.command.option.Options;
import regionfill.command.option.Shade;
import regionfill.command.output.Output;
import regionfill.command.request.Finding;
import regionfill.command.request.Finish;
import regionfill.command.request.Ink;
import regionfill.command.request.Request;
import regionfill.command.request.Seeds;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.imagej.Planes;
import regionfill.imagej.Selections;
import regionfill.pixels.Numbers;

/** The options that all fills share, and the request that they come to. */
@Internal
public abstract class FillCommand extends ImageCommand {
    private static final List<String> PLACE = Arrays.asList("x", "y", "seeds", "channel", "slice", "frame");

    @Parameter(
            required = false,
            persist = false,
            label = "Seed x",
            description =
                    "The seed's column, from 0; fractions are floored. Without x and y, every point of a point selection is a seed.")
    @Nullable
    Double x;

    @Parameter(required = false, persist = false, label = "Seed y", description = "The seed's row, from 0.")
    @Nullable
    Double y;

    @Parameter(
            required = false,
            persist = false,
            label = "Seeds",
            description = "Several seeds, as [x y; x y slice; ...].")
    @Nullable
    String seeds;

    @Parameter(
            required = false,
            persist = false,
            label = "Colour",
            style = Option.COLOR,
            description = "The colour to write. With neither color nor value, the foreground colour.")
    @Nullable
    String color;

    @Parameter(
            required = false,
            persist = false,
            label = "Value",
            style = Option.LEVEL,
            description =
                    "The number to write in place of a colour: raw, but signed on signed 16-bit images. On RGB, a grey.")
    @Nullable
    Double value;

    @Parameter(
            required = false,
            persist = false,
            label = "Output",
            choices = {"image", "copy", "mask", "selection", "overlay", "labels", "none"},
            description = "Where the result goes. none only measures.")
    String output = "image";

    @Parameter(
            required = false,
            persist = false,
            label = "Neighbours",
            choices = {"4", "8", "6", "26"},
            description = "4 or 8 in the plane; 6 or 26 through z.")
    Integer connectivity = 4;

    @Parameter(
            required = false,
            persist = false,
            label = "LUT",
            choices = {"extend", "nearest", "rgb", "packed"},
            description =
                    "How a colour gets into an 8-bit image: new LUT entries, the nearest entries, or an RGB copy. packed is for Tint Fill.")
    @Nullable
    String lut;

    @Parameter(
            required = false,
            persist = false,
            label = "Fill holes",
            description = "Adds all that the region encloses.")
    @Nullable
    Boolean holes;

    @Parameter(
            required = false,
            persist = false,
            label = "Grow (px)",
            description = "Grows the region by this Euclidean distance; a negative one shrinks it.")
    Double grow = 0.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Feather (px)",
            description = "Fades the paint over this distance to each side of the edge.")
    Double feather = 0.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Opacity (%)",
            style = Option.PERCENT,
            description = "Blends the paint with the old pixels, from 0 to 100.")
    Double opacity = 100.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Must be enclosed",
            description = "If the region reaches the image's edge, reports the leak as an error and changes nothing.")
    boolean enclosed;

    @Parameter(
            required = false,
            persist = false,
            label = "Measure",
            description =
                    "Adds a Results row for each seed, by Analyze > Set Measurements, from the pixels before the fill.")
    boolean measure;

    @Parameter(
            required = false,
            persist = false,
            label = "Measure each channel",
            description = "Measures, with a row for each channel.")
    boolean eachchannel;

    @Parameter(
            required = false,
            persist = false,
            label = "Add to selection",
            description = "With output=selection, keeps the old selection as well.")
    boolean add;

    @Parameter(
            required = false,
            persist = false,
            label = "Channel",
            description = "From 1; by default the current one.")
    @Nullable
    Integer channel;

    @Parameter(required = false, persist = false, label = "Slice", description = "From 1; by default the current one.")
    @Nullable
    Integer slice;

    @Parameter(required = false, persist = false, label = "Frame", description = "From 1; by default the current one.")
    @Nullable
    Integer frame;

    FillCommand(String name) {
        super(name);
    }

    abstract Finding search(Site site, Shade ink);

    boolean hasSeeds() {
        return true;
    }

    /** What the mode's own paint needs when neither color= nor value= is given. */
    Ink ink(Planes planes) {
        return Ink.PIXEL;
    }

    @Override
    final Outcome run(ImagePlus target, Monitor monitor) {
        if (target.getRoi() != null) target.getRoi().endPaste();
        return find(monitor).deliver(name.replace("...", ": "));
    }

    /** Finds what a run would deliver, without touching or locking the image. */
    public final Pipeline find(Monitor monitor) {
        Output chosen = Output.named(output);
        if (add && !chosen.reads("add")) throw new FillException("add needs output=selection.");
        if ("packed".equals(lut) && !Options.of(getClass()).byKey().containsKey("tint"))
            throw new FillException("lut=packed is for Tint Fill only.");
        Planes planes = new Planes(checked(), channel, slice, frame);
        List<long[]> starts = hasSeeds() ? Seeds.of(planes, x, y, seeds, slice != null) : Collections.emptyList();
        if (hasSeeds() && starts.isEmpty())
            throw new FillException("There is no seed: give x= and y=, or make a point selection.");
        Site site = new Site(
                planes,
                starts,
                connectivity,
                chosen.replacesSelection() ? null : Selections.wall(planes.image, starts),
                monitor);
        Map<String, String> line = Seeds.asOptions(site);
        given().forEach((key, text) -> {
            if (!PLACE.contains(key)) line.put(key, text);
        });
        Ink needed = chosen.reads("paint") ? ink(planes) : chosen.reads("color") ? Ink.COLOR : Ink.NONE;
        Finish finish = new Finish(
                needed.of(planes, color, value, line), lut, Numbers.between("opacity", opacity, 0, 100), add);
        Request request = new Request(site, this::refined, finish, measure, eachchannel, arguments(line));
        return new Pipeline(request, search(site, finish.ink), chosen);
    }

    private Region refined(Region found) {
        if (enclosed && found.touchesEdge()) {
            throw new FillException("The region is not enclosed: it leaks to the edge of the image.");
        }
        return (holes != null && holes ? found.fillHoles() : found).grow(grow).feather(feather);
    }
}
