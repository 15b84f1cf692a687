package regionfill.command;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.Region;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.imagej.Coat;
import regionfill.imagej.Measurement;
import regionfill.imagej.Painting;
import regionfill.pixels.Numbers;

/** The options and the course that all fills share: find, refine, measure, then paint or hand over. */
@Internal
public abstract class FillCommand extends ImageCommand {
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
                    "Adds a Results row for each seed: pixels, area or volume, bounds, and the mean before the fill.")
    boolean measure;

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

    private String choices = "";

    FillCommand(String name) {
        super(name);
    }

    abstract Finding find(Job job);

    /** After a run, the settings that the fill chose by itself, a line for each seed; or nothing. */
    public final String choices() {
        return choices;
    }

    @Override
    final ImagePlus run(ImagePlus target, Monitor monitor) {
        if (target.getRoi() != null) target.getRoi().endPaste();
        Job job = start(target, monitor);
        Finding finding = find(job);
        Region region = refined(finding.all.get());
        List<Region> parts = new ArrayList<>();
        if (measure || output.equals("labels")) finding.bySeed.get().forEach(part -> parts.add(refined(part)));
        List<Measurement> rows = new ArrayList<>();
        if (measure) parts.forEach(part -> rows.add(new Measurement(job.planes, part, job.throughZ())));
        choices = String.join("\n", job.choices);
        Delivery delivery = new Delivery(this, job, region);
        ImagePlus holder = paints() ? delivery.paint(painting(job, finding, region)) : delivery.handOver(parts);
        if (measure) Measurement.report(rows);
        delivery.describe(holder);
        return holder;
    }

    /** Works out what a run would do in the current slice, without touching or locking the image. */
    public final Preview preview(Monitor monitor, boolean outlineOnly) {
        Job job = start(checked(), monitor);
        Finding finding = find(job);
        Region region = refined(finding.all.get());
        choices = String.join("\n", job.choices);
        return new Preview(job, region, paints() && !outlineOnly ? painting(job, finding, region) : null);
    }

    private Job start(ImagePlus target, Monitor monitor) {
        Numbers.between("opacity", opacity, 0, 100);
        if ("packed".equals(lut) && !(this instanceof TintFillCommand)) {
            throw new FillException("lut=packed is for Tint Fill only.");
        }
        if (add && !output.equals("selection")) throw new FillException("add needs output=selection.");
        return new Job(this, target, monitor);
    }

    private boolean paints() {
        return output.equals("image") || output.equals("copy");
    }

    private Painting painting(Job job, Finding finding, Region region) {
        Coat coat = finding.coat.apply(region);
        return new Painting(
                job.planes, region, new Coat(coat.paint.opacity(opacity / 100), coat.inColor), lut, job.monitor);
    }

    private Region refined(Region found) {
        if (enclosed && found.touchesEdge()) {
            throw new FillException("The region is not enclosed: it leaks to the edge of the image.");
        }
        return (holes != null && holes ? found.fillHoles() : found).grow(grow).feather(feather);
    }
}
