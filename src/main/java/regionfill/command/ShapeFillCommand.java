package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.Shape;
import regionfill.command.find.ShapeFinder;
import regionfill.command.option.NumberText;
import regionfill.command.option.Options;
import regionfill.command.request.Request;
import regionfill.control.FillException;

/** Shape Fill: a scan-line fill of a polygon, an ellipse or the area selection. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
@Options.Without({"x", "y", "seeds"})
public final class ShapeFillCommand extends PaintCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Polygon",
            description =
                    "The corners, as [x0 y0 x1 y1 ...]. With neither polygon nor ellipse, the area selection is filled.")
    @Nullable
    String polygon;

    @Parameter(
            required = false,
            persist = false,
            label = "Ellipse",
            description = "The centre and the radii, as [cx cy rx ry]; a circle may be [cx cy r].")
    @Nullable
    String ellipse;

    @Parameter(
            required = false,
            persist = false,
            label = "Path",
            description = "The points of a round brush's stroke, as [x0 y0 x1 y1 ...].")
    @Nullable
    String path;

    @Parameter(required = false, persist = false, label = "Brush (px)", description = "The width of that stroke.")
    Double brush = 5.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Where it crosses itself",
            choices = {"evenodd", "nonzero"},
            description = "What is inside where a polygon overlaps itself.")
    String rule = "evenodd";

    @Parameter(
            required = false,
            persist = false,
            label = "Anti-alias",
            description = "Blends each pixel by the share of its area that is covered.")
    boolean antialias;

    @Parameter(
            required = false,
            persist = false,
            label = "Include the end pixels",
            description = "Coordinates name pixels, and both rounded ends of each span are filled.")
    boolean inclusive;

    @Parameter(
            required = false,
            persist = false,
            label = "Spare other labels",
            description = "For label images: pixels that hold neither 0 nor the new value are walls.")
    boolean spare;

    public ShapeFillCommand() {
        super("Shape Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("color", "value", "paint", "pattern", "antialias", "output");
    }

    @Override
    public Request request() {
        return request(
                new ShapeFinder(brushwork(), givenShape(), rule.equals("nonzero"), antialias, inclusive, spare),
                channel(),
                target(false));
    }

    private @Nullable Shape givenShape() {
        if (polygon != null && ellipse != null) throw new FillException("Give either polygon= or ellipse=, not both.");
        if (path != null && (polygon != null || ellipse != null)) {
            throw new FillException("path= does not go with polygon= or ellipse=.");
        }
        if (path != null) return Shape.stroke(brush, NumberText.list("path", path));
        if (polygon != null) return Shape.polygon(NumberText.list("polygon", polygon));
        if (ellipse == null) return null;
        double[] numbers = NumberText.list("ellipse", ellipse);
        if (numbers.length < 3 || numbers.length > 4) throw NumberText.bad("ellipse", ellipse, "write [cx cy rx ry]");
        return Shape.ellipse(numbers[0], numbers[1], numbers[2], numbers[numbers.length - 1]);
    }
}
