package regionfill.command;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.find.MatteFinder;
import regionfill.command.option.Options;
import regionfill.command.request.Request;
import regionfill.control.FillException;

/** Matte Fill: blends a source into the image by a weight image, where a hill fill on the weights reaches. */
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
            label = "Normalize",
            description = "The weight runs from 0 at the region's lowest to 1 at its highest.")
    boolean normalize;

    @Parameter(
            required = false,
            persist = false,
            label = "Whole image",
            description = "Mattes everywhere, with no seed.")
    boolean whole;

    @Parameter(
            required = false,
            persist = false,
            label = "Invert weights",
            description = "Uses 1 - w, so that the source shows where the weight image is dark.")
    boolean invert;

    public MatteFillCommand() {
        super("Matte Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("x", "y", "source", "weight", "whole", "normalize", "slack", "output");
    }

    @Override
    public Request request() {
        if (source == null || weight == null) {
            throw new FillException("Matte Fill needs two images, as source= and weight=.");
        }
        return request(new MatteFinder(source, terrain(), whole, normalize, invert), channel(), target(false));
    }
}
