package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.command.option.Option;
import regionfill.command.option.Options;
import regionfill.command.request.Finder;
import regionfill.command.request.Finish;
import regionfill.command.request.Ink;
import regionfill.command.request.OutputKind;
import regionfill.command.request.Reach;
import regionfill.command.request.Request;
import regionfill.command.request.Seeds;
import regionfill.command.request.Target;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Channels;
import regionfill.objects.Layer;
import regionfill.pixels.Numbers;
import regionfill.recipe.Destination;
import regionfill.recipe.Refinement;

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
            label = "Result",
            choices = {"image", "copy", "mask", "selection", "overlay", "labels", "weight", "objects", "manager", "none"
            },
            description =
                    "Where the result goes. none only measures. By default a fill paints the image, but a colour on measurements goes to a copy.")
    @Nullable
    String output;

    @Parameter(
            required = false,
            persist = false,
            label = "Pixels join",
            choices = {"4", "8", "6", "26"},
            description =
                    "In the plane, by their 4 sides, or by 8 with the corners; through z, by 6 faces, or by 26 with edges and corners.")
    Integer connectivity = 4;

    @Parameter(
            required = false,
            persist = false,
            label = "Colour in 8 bits",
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
    @Option.Needs({"holes", "auto"})
    @Nullable
    Integer maxhole;

    @Parameter(
            required = false,
            persist = false,
            label = "Grow (px)",
            description = "Grows the region by this Euclidean distance; a negative one shrinks it.")
    Double grow = 0.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Rim only",
            description = "The region is only what grow added or took away.")
    @Option.Needs("grow")
    boolean rim;

    @Parameter(
            required = false,
            persist = false,
            label = "Distances in units",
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
            label = "Soft edge (px)",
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
            label = "Stop if it leaks to the edge",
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
    @Option.Needs("object")
    boolean subtract;

    @Parameter(
            required = false,
            persist = false,
            label = "Split what breaks",
            description = "With subtract, the pieces that are broken off become objects of their own.")
    @Option.Needs("subtract")
    boolean split;

    @Parameter(
            required = false,
            persist = false,
            label = "Layer",
            style = Option.LAYER,
            description = "The named set of objects to read or write. Objects of different layers may overlap.")
    String layer = Layer.USUAL_NAME;

    @Parameter(
            required = false,
            persist = false,
            label = "Class",
            style = Option.CLASS,
            description = "The class to give the objects. With similar, that class's objects are the examples.")
    @Option.Key("class")
    @Nullable
    String className;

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

    /** The options as a request. The Command plays no part after this. */
    public abstract Request request();

    @Override
    final Outcome run(Monitor monitor) {
        Request request = request();
        Planes planes = request.judged.planes;
        if (planes.image.getRoi() != null) planes.image.getRoi().endPaste();
        request.finder.advice(planes).ifPresent(sentence -> IJ.log(title() + ": " + sentence));
        if (planes.format.rgb
                && planes.image.getNChannels() == 1
                && request.judged.component == 0
                && Objects.equals(channel, 1)
                && Options.of(getClass()).byKey().containsKey("component")) {
            IJ.log(title() + ": channel=1 is all of an RGB image. For its red alone, write component=red.");
        }
        return Pipeline.find(request, false, monitor).deliver(title());
    }

    @Override
    public final Pipeline rehearse(Monitor monitor) {
        Options.of(getClass()).check(this);
        return Pipeline.find(request(), true, monitor);
    }

    /** Whether the channel on view matters, and must therefore be recorded. */
    public boolean goesByChannel(ImagePlus target) {
        return true;
    }

    boolean inpaints() {
        return false;
    }

    /** Whether the fill is repeated on every plane. */
    boolean coversStack() {
        return stack;
    }

    /** Each as x, y and z, from 0. */
    List<long[]> seeds(Planes planes) {
        return Seeds.of(planes, x, y, seeds, slice != null);
    }

    /** For the fills that judge by one whole channel. */
    final JudgedPixels channel() {
        return new JudgedPixels(new Planes(image(), channel, slice, frame), 0, false);
    }

    /** For the fills that make their regions. An object to change says where they go, unless another output is named. */
    final Target target(boolean readsLayer) {
        Option declared = Objects.requireNonNull(Options.of(getClass()).byKey().get("output"));
        boolean usual = output == null || output.equals(Objects.toString(declared.byDefault, "image"));
        OutputKind kind = OutputKind.named(
                usual && (object != null || (!readsLayer && (className != null || !layer.equals(Layer.USUAL_NAME))))
                        ? "objects"
                        // A fill that would not paint by default still must when it is asked to inpaint.
                        : usual && inpaints() && declared.byDefault != null && !declared.byDefault.equals("image")
                                ? "copy"
                                : output);
        if (object != null && kind != OutputKind.OBJECTS) throw new FillException("object= needs output=objects.");
        if (!readsLayer && kind != OutputKind.OBJECTS && (className != null || !layer.equals(Layer.USUAL_NAME))) {
            throw new FillException("layer= and class= need output=objects.");
        }
        return target(kind, layer, object);
    }

    final Target target(OutputKind kind, String into, @Nullable Integer changed) {
        if (add && object == null && kind != OutputKind.SELECTION) {
            throw new FillException("add needs output=selection, or object=.");
        }
        if (add && subtract) throw new FillException("Give either add or subtract, not both.");
        return new Target(
                kind,
                new Destination(into)
                        .ofClass(className == null ? "" : className)
                        .changing(
                                changed,
                                split
                                        ? Destination.Change.SPLIT
                                        : subtract
                                                ? Destination.Change.SUBTRACT
                                                : add ? Destination.Change.ADD : Destination.Change.REPLACE));
    }

    final Request request(Finder finder, JudgedPixels raw, Target target) {
        if ("packed".equals(lut) && !Options.of(getClass()).byKey().containsKey("tint")) {
            throw new FillException("lut=packed is for Tint Fill only.");
        }
        JudgedPixels judged = calibrated ? raw.calibrated() : raw;
        Planes planes = judged.planes;
        List<long[]> starts = finder.seeding() == Finder.Seeding.NONE ? Collections.emptyList() : seeds(planes);
        if (finder.seeding() == Finder.Seeding.NEEDED && starts.isEmpty()) {
            throw new FillException("There is no seed: give x= and y=, or make a point selection.");
        }
        Roi wall = target.output == OutputKind.SELECTION ? null : Selections.wall(planes.image, starts);
        Reach reach = new Reach(connectivity, scaled, coversStack(), wall != null && finder.heeds(wall) ? wall : null);
        Refinement refinement =
                new Refinement(enclosed, holes != null ? holes : maxhole != null, maxhole, grow, rim, feather);

        Map<String, String> line = Seeds.asOptions(planes, starts);
        if (channel == null && !goesByChannel(planes.image)) line.remove("channel");
        given().forEach((key, text) -> {
            if (!PLACE.contains(key)) line.put(key, text);
        });
        if (coversStack()) line.put("stack", "");
        if (judged.component > 0) line.put("component", Channels.COMPONENTS.get(judged.component - 1));
        Ink needed = target.output.reads("paint")
                ? finder.ink(planes)
                : target.output == OutputKind.OVERLAY ? Ink.COLOR : Ink.NONE;
        Double written = value != null || color != null || needed != Ink.PIXEL
                ? value
                : finder.impliedValue(planes, starts, refinement, reach);
        if (written != null) line.put("value", Numbers.text(written));
        Finish finish = new Finish(
                needed.of(planes, color, written, line),
                color != null || value != null,
                "image".equals(output),
                lut,
                opacity,
                measure,
                eachchannel);
        return new Request(finder, judged, starts, reach, refinement, target, finish, name, line);
    }
}
