package regionfill.command;

import ij.ImagePlus;
import ij.gui.PointRoi;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.Alignment;
import regionfill.Blend;
import regionfill.command.find.CutOutPart;
import regionfill.command.find.MatteFinder;
import regionfill.command.find.MatteImages;
import regionfill.command.find.MattePart;
import regionfill.command.find.WeightedPart;
import regionfill.command.option.AlignmentText;
import regionfill.command.option.Option;
import regionfill.command.option.Options;
import regionfill.command.request.Request;
import regionfill.control.FillException;
import regionfill.imagej.planes.Companion;
import regionfill.imagej.planes.Planes;

/** Matte Fill: lays an object, a hill of a weight image or all of a source into the image. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
@Options.Without({
    "value",
    "component",
    "paint",
    "pattern",
    "spacing",
    "width",
    "density",
    "random",
    "grain",
    "stencil",
    "tile",
    "transparent",
    "anchor"
})
public final class MatteFillCommand extends TerrainCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Source image",
            autoFill = false,
            description = "The image to matte in.")
    @Nullable
    ImagePlus source;

    @Parameter(
            required = false,
            persist = false,
            label = "Make the peak opaque",
            description = "The weight runs from 0 at the region's lowest to 1 at its highest.")
    @Option.Needs("weight")
    boolean normalize;

    @Parameter(
            required = false,
            persist = false,
            label = "All of the source",
            description = "Takes all of the source, with no seed.")
    boolean whole;

    @Parameter(
            required = false,
            persist = false,
            label = "Invert weights",
            description = "Uses 1 - w, so that the source shows where the weight image is dark.")
    @Option.Needs("weight")
    boolean invert;

    @Parameter(
            required = false,
            persist = false,
            label = "Points to include",
            description = "Points of the source that must end up inside the object, as [x y; ...].")
    @Nullable
    String include;

    @Parameter(
            required = false,
            persist = false,
            label = "Points to exclude",
            description = "Points of the source that must end up outside it. A thin process is cut there.")
    @Nullable
    String exclude;

    @Parameter(
            required = false,
            persist = false,
            label = "Remove old ground",
            description =
                    "Takes the source's old ground out of the edge pixels. By default that is done unless a weight image is given.")
    @Nullable
    Boolean clean;

    @Parameter(
            required = false,
            persist = false,
            label = "Place (x y)",
            description = "Where the source's top left corner lands.")
    @Nullable
    String at;

    @Parameter(
            required = false,
            persist = false,
            label = "Zoom",
            description = "A factor, or calibrated for the ratio of the pixel sizes.")
    @Nullable
    String zoom;

    @Parameter(
            required = false,
            persist = false,
            label = "Angle (degrees)",
            description = "Turns the source clockwise.")
    Double angle = 0.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Landmarks",
            description =
                    "In place of at, zoom and angle: points of the source and where they land, as [sx sy x y; ...].")
    @Nullable
    String marks;

    @Parameter(
            required = false,
            persist = false,
            label = "Blend",
            choices = {"normal", "add", "screen", "colorize", "seamless"},
            description =
                    "add and screen are for light; colorize puts the source's colour on the image's shading; seamless its detail at the image's levels.")
    String blend = "normal";

    @Parameter(
            required = false,
            persist = false,
            label = "From slice",
            description =
                    "The source's slice, from 1. By default the image's own, if both have as many, and otherwise the one on view.")
    @Nullable
    Integer sourceslice;

    @Parameter(required = false, persist = false, label = "From frame", description = "The same for its frame.")
    @Nullable
    Integer sourceframe;

    public MatteFillCommand() {
        super("Matte Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList(
                "source", "sourceslice", "sourceframe", "weight", "whole", "auto", "blend", "zoom", "angle", "opacity");
    }

    private MatteImages images() {
        if (source == null) throw new FillException("Matte Fill needs an image to take from, as source=.");
        return new MatteImages(source, weight, sourceslice, sourceframe);
    }

    /** Seeds are points of the source. Those of a point selection on the image serve if the two have one size. */
    @Override
    List<long[]> seeds(Planes planes) {
        MatteImages images = images();
        Companion seeded = images.seeded(planes);
        boolean ownPoints = x == null
                && seeds == null
                && planes.image.getRoi() instanceof PointRoi
                && images.hasSizeOf(planes.image);
        if (ownPoints) return super.seeds(planes);
        List<long[]> found = super.seeds(seeded.planes);
        if (seeded.isOnePlane()) found.forEach(seed -> seed[2] = planes.slice - 1L);
        return found;
    }

    @Override
    public boolean goesByChannel(ImagePlus target) {
        return weight != null || source == null || source.getNChannels() != target.getNChannels();
    }

    @Override
    public Request request() {
        MatteImages images = images();
        ImagePlus from = Objects.requireNonNull(source);
        Alignment alignment = AlignmentText.parse(at, zoom, angle, marks, from, image());
        boolean inRegister = alignment.isIdentity() && images.hasSizeOf(image());
        if (weight == null ? dark || hasRuleKey() : include != null || exclude != null) {
            throw new FillException(
                    weight == null
                            ? "The keys of a hill fill need a weight image, as weight=."
                            : "include= and exclude= correct an object, and do not go with weight=.");
        }
        MattePart part = weight != null
                ? new WeightedPart(images, terrain(), whole, normalize, invert, inRegister)
                : new CutOutPart(
                        images, whole, include, exclude, from.equals(image()) && !whole && x == null && seeds == null);
        // A grown or feathered edge is no longer the one that was worked out.
        boolean cleans = clean != null ? clean : weight == null && grow == 0 && feather == 0;
        List<String> remarks = marks == null || AlignmentText.landmarks(marks).size() < 3
                ? Collections.emptyList()
                : Collections.singletonList(String.format(
                        Locale.ROOT,
                        "the landmarks fit with an error of %.2f pixels (root mean square)."
                                + (AlignmentText.landmarks(marks).size() == 3
                                        ? " Three always fit: a fourth checks them."
                                        : ""),
                        alignment.error()));
        return request(
                new MatteFinder(
                        images,
                        part,
                        alignment,
                        Blend.valueOf(blend.toUpperCase(Locale.ROOT)),
                        cleans,
                        channel == null,
                        remarks),
                channel(),
                target(weight == null));
    }
}
