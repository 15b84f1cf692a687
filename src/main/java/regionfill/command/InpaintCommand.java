package regionfill.command;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.Shape;
import regionfill.command.find.InpaintFinder;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.option.Options;
import regionfill.command.request.OutputKind;
import regionfill.command.request.Request;
import regionfill.control.FillException;
import regionfill.imagej.document.Selections;

/** Inpaint: fills a region from what surrounds it, in a copy. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
@Options.Without({
    "color",
    "value",
    "paint",
    "pattern",
    "spacing",
    "width",
    "density",
    "stencil",
    "tile",
    "transparent",
    "anchor",
    "lut",
    "calibrated",
    "object",
    "add",
    "subtract",
    "split",
    "layer",
    "class",
    "enclosed"
})
public final class InpaintCommand extends PaintCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Mask",
            autoFill = false,
            description =
                    "An image whose pixels that are not 0 are the region. One plane serves every plane of a stack.")
    @Nullable
    ImagePlus mask;

    @Parameter(
            required = false,
            persist = false,
            label = "Path",
            description = "The points of a round brush's stroke, as [x0 y0 x1 y1 ...].")
    @Nullable
    String path;

    @Parameter(required = false, persist = false, label = "Brush (px)", description = "The width of the stroke.")
    Double brush = 9.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Loop",
            description = "Also takes all that the path goes round.")
    @Option.Needs("path")
    boolean loop;

    public InpaintCommand() {
        super("Inpaint...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("mask", "brush", "grain", "grow", "stack", "output");
    }

    @Override
    public boolean goesByChannel(ImagePlus target) {
        return false;
    }

    @Override
    boolean inpaints() {
        return true;
    }

    /** Whether the region comes from a mask or from NaNs, which hold for a whole stack unless one plane is named. */
    private boolean isOfWholeImage() {
        Roi selection = image().getRoi();
        return mask != null
                || (path == null
                        && x == null
                        && seeds == null
                        && !(selection instanceof PointRoi)
                        && Selections.area(image()) == null);
    }

    @Override
    boolean coversStack() {
        return stack
                || (isOfWholeImage()
                        && slice == null
                        && frame == null
                        && image().getStackSize() > image().getNChannels());
    }

    @Override
    public Request request() {
        if (Stream.of(mask, path, x != null ? x : seeds)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw new FillException("Give only one of mask=, path= and a seed.");
        }
        if (mask == null && isOfWholeImage() && image().getBitDepth() != 32) {
            throw new FillException(
                    "There is nothing to inpaint: select an area, or give a mask or a point on a caption.");
        }
        List<Shape> stroke = new ArrayList<>();
        if (path != null) stroke.add(Shape.stroke(brush, NumberText.list("path", path)));
        if (path != null && loop) {
            stroke.add(Shape.polygon(NumberText.list("path", path)).nonZero());
        }
        OutputKind kind = output == null ? OutputKind.COPY : OutputKind.named(output);
        return request(
                new InpaintFinder(brushwork(), mask, stroke, channel != null), channel(), target(kind, layer, null));
    }
}
