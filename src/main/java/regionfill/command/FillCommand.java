package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.command.option.Option;
import regionfill.command.option.Options;
import regionfill.command.option.Shade;
import regionfill.command.output.Output;
import regionfill.command.request.Finding;
import regionfill.command.request.Finish;
import regionfill.command.request.Ink;
import regionfill.command.request.Refinement;
import regionfill.command.request.Repeats;
import regionfill.command.request.Request;
import regionfill.command.request.Result;
import regionfill.command.request.Seeds;
import regionfill.command.request.Series;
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
    static final List<String> COMPONENTS = Collections.unmodifiableList(Arrays.asList("red", "green", "blue"));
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
            choices = {"image", "copy", "mask", "selection", "overlay", "labels", "weight", "objects", "manager", "none"
            },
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
            label = "Largest hole (px)",
            description = "With holes, the largest one to fill.")
    @Nullable
    Integer maxhole;

    @Parameter(
            required = false,
            persist = false,
            label = "Grow",
            description = "Grows the region by this Euclidean distance; a negative one shrinks it.")
    Double grow = 0.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Rim only",
            description = "The region is only what grow added or took away.")
    boolean rim;

    @Parameter(
            required = false,
            persist = false,
            label = "In units",
            description = "grow, feather, gap and smooth are in the image's unit, and follow the voxel's shape.")
    boolean scaled;

    @Parameter(
            required = false,
            persist = false,
            label = "Calibrated values",
            description = "Pixel values are calibrated ones, such as a CT's Hounsfield units.")
    boolean calibrated;

    @Parameter(
            required = false,
            persist = false,
            label = "Whole stack",
            description = "Repeats the fill on every frame, and on every slice unless it runs through z.")
    boolean stack;

    @Parameter(
            required = false,
            persist = false,
            label = "Feather",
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
            label = "Object",
            description = "The number of an object that the region is to replace.")
    @Nullable
    Integer object;

    @Parameter(
            required = false,
            persist = false,
            label = "Add",
            description = "Adds the region to the old selection, or to the object.")
    boolean add;

    @Parameter(required = false, persist = false, label = "Subtract", description = "Takes the region from the object.")
    boolean subtract;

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

    /** How a mode stands to seeds. */
    enum Seeding {
        NEEDED,
        OPTIONAL,
        NONE
    }

    Seeding seeding() {
        return Seeding.NEEDED;
    }

    /** Whether object= names what the fill starts from, and not only what it changes. */
    boolean readsObject() {
        return false;
    }

    /** Why the options may not mean what the user thinks, for the Log. */
    Optional<String> advice(Planes planes) {
        return Optional.empty();
    }

    /** Where the result goes. An object to change says that, unless another output is named. */
    Output output() {
        return Output.named(object != null && !given().containsKey("output") ? "objects" : output);
    }

    /** What the mode's own paint needs when neither color= nor value= is given. */
    Ink ink(Planes planes) {
        return Ink.PIXEL;
    }

    /** What the options say is to be written in place of the foreground, or null. */
    @Nullable
    Double impliedValue(Site site) {
        return null;
    }

    @Override
    final Outcome run(ImagePlus target, Monitor monitor) {
        if (target.getRoi() != null) target.getRoi().endPaste();
        advice(planes()).ifPresent(sentence -> IJ.log(name.replace("...", ": ") + sentence));
        return find(monitor, false).deliver(name.replace("...", ": "));
    }

    /**
     * Finds what a run would deliver, without touching or locking the image.
     *
     * @param eachApart whether each seed's region is wanted, even if the output needs only their union
     */
    public final Pipeline find(Monitor monitor, boolean eachApart) {
        Planes planes = planes();
        Output chosen = output();
        check(chosen);
        Site site = site(planes, chosen, monitor);
        Map<String, String> line = Seeds.asOptions(site);
        given().forEach((key, text) -> {
            if (!PLACE.contains(key)) line.put(key, text);
        });
        if (component(planes) > 0) line.put("component", COMPONENTS.get(component(planes) - 1));
        Ink needed = chosen.reads("paint")
                ? ink(planes)
                : chosen.reads("color") && site.objects == null ? Ink.COLOR : Ink.NONE;
        Double implied = needed == Ink.PIXEL && color == null && value == null ? impliedValue(site) : null;
        if (implied != null) line.put("value", Numbers.text(implied));
        Finish finish = new Finish(
                needed.of(planes, color, implied != null ? implied : value, line),
                color != null || value != null,
                lut,
                opacity,
                add,
                subtract);
        Refinement refinement = new Refinement(enclosed, fillsHoles(), maxhole, grow, rim, feather);
        Repeats repeats = new Repeats(
                finish.ink,
                (where, finding) -> new Result(
                        new Request(where, refinement, finish, measure, eachchannel),
                        finding,
                        eachApart || chosen.needsNumbers()));
        repeats.add(site, search(site, finish.ink));
        if (stack) repeat(repeats);
        return new Pipeline(new Series(repeats.results, arguments(line)), chosen);
    }

    boolean fillsHoles() {
        return holes != null && holes;
    }

    /** Adds the results for the other planes. */
    void repeat(Repeats repeats) {
        repeats.onEveryPlane(site -> search(site, repeats.ink));
    }

    /** The component of RGB to judge by, from 1; or 0. */
    int component(Planes planes) {
        return 0;
    }

    final Planes planes() {
        ImagePlus target = checked();
        boolean namesComponent = channel != null
                && channel <= 3
                && target.getBitDepth() == 24
                && target.getNChannels() == 1
                && Options.of(getClass()).byKey().containsKey("component");
        Planes planes = new Planes(
                target, namesComponent && channel != null && channel > 1 ? Integer.valueOf(1) : channel, slice, frame);
        return calibrated ? planes.calibrated() : planes;
    }

    void check(Output chosen) {
        Numbers.between("opacity", opacity, 0, 100);
        if ("packed".equals(lut) && !Options.of(getClass()).byKey().containsKey("tint")) {
            throw new FillException("lut=packed is for Tint Fill only.");
        }
        if (object != null && !chosen.reads("object") && !readsObject()) {
            throw new FillException("object= needs output=objects.");
        }
        if (add && object == null && !chosen.replacesSelection()) {
            throw new FillException("add needs output=selection, or object=.");
        }
        if (subtract && (add || object == null)) {
            throw new FillException("subtract needs object=, and does not go with add.");
        }
    }

    private Site site(Planes planes, Output chosen, Monitor monitor) {
        List<long[]> starts =
                seeding() == Seeding.NONE ? Collections.emptyList() : Seeds.of(planes, x, y, seeds, slice != null);
        if (seeding() == Seeding.NEEDED && starts.isEmpty()) {
            throw new FillException("There is no seed: give x= and y=, or make a point selection.");
        }
        Site.Options options = new Site.Options();
        options.connectivity = connectivity;
        options.scaled = scaled;
        options.stack = stack;
        options.wall = chosen.replacesSelection() ? null : wall(planes.image, starts);
        options.amongObjects = chosen.reads("object");
        options.target = object;
        return new Site(planes, starts, options, monitor);
    }

    @Nullable
    Roi wall(ImagePlus target, List<long[]> starts) {
        return Selections.wall(target, starts);
    }
}
