package regionfill.command;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.Fill;
import regionfill.Fills;
import regionfill.Shape;
import regionfill.ShapeFill;
import regionfill.command.option.NumberText;
import regionfill.command.option.Options;
import regionfill.command.option.Shade;
import regionfill.command.request.Finding;
import regionfill.command.request.OwnLabels;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.Selections;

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
            label = "Winding rule",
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
            label = "Inclusive",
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
    Seeding seeding() {
        return Seeding.NONE;
    }

    @Override
    Finding search(Site site, Shade ink) {

        Shape given = givenShape();
        if (given != null) {
            return painted(
                    site,
                    spared(site, site.walled(scan(site, given, true)), ink).find(),
                    ink);
        }
        Roi area = Selections.area(site.planes.image);
        if (area == null) throw new FillException("Shape Fill needs polygon=, ellipse= or an area selection.");
        // Where nothing asks for more, the selection means exactly the pixels that ImageJ says it does.
        boolean ownPixels = !antialias && !inclusive && (rule.equals("evenodd") || !(area instanceof PolygonRoi));
        if (ownPixels) {
            return painted(
                    site,
                    spared(site, site.unwalled(site.whole()), ink)
                            .where(Selections.mask(area))
                            .find(),
                    ink);
        }
        return painted(
                site,
                spared(site, site.unwalled(scan(site, Selections.outline(area), area instanceof PolygonRoi)), ink)
                        .find(),
                ink);
    }

    private <F extends Fill<F>> F spared(Site site, F fill, Shade ink) {
        if (spare) OwnLabels.spareOthers(fill, site.planes, DoubleStream.empty(), written(site.planes, ink));
        return fill;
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

    /** A composite selection's outlines do not all turn the right way, so only a single one takes the winding rule. */
    private ShapeFill scan(Site site, Shape shape, boolean oneOutline) {
        ShapeFill fill =
                Fills.shape(site.planes.stored(), oneOutline && rule.equals("nonzero") ? shape.nonZero() : shape);
        if (antialias) fill.antialias();
        if (inclusive) fill.inclusive();
        return site.throughZ() ? fill : fill.plane(site.planes.slice - 1);
    }
}
