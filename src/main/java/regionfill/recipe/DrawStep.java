package regionfill.recipe;

import java.util.Arrays;
import java.util.Collections;
import java.util.TreeMap;
import regionfill.Fills;
import regionfill.Shape;
import regionfill.ShapeFill;

/** A brush stroke or a loop, which makes an object or changes one. */
public final class DrawStep extends OutlineStep {
    private final double[] points;
    private final double brush;

    /**
     * A line through some points.
     *
     * @param brush its width in pixels; or 0 to close it, and take all that it winds round
     */
    public DrawStep(double[] points, double brush, Scope scope, Destination destination) {
        super(scope, Refinement.NONE, destination);
        this.points = points.clone();
        this.brush = brush;
    }

    @Override
    public String command() {
        return "Shape Fill";
    }

    @Override
    public StepKeys keys() {
        StepKeys keys =
                withSettings(new StepKeys(), "layer").put("output", destination.object == null ? "objects" : null);
        return brush > 0
                ? keys.numbers("path", Arrays.stream(points)).number("brush", brush)
                : keys.numbers("polygon", Arrays.stream(points)).put("rule", "nonzero");
    }

    @Override
    Outlines find(StepSite site) {
        ShapeFill fill = Fills.shape(
                site.interval(),
                brush > 0 ? Shape.stroke(brush, points) : Shape.polygon(points).nonZero());
        Outlines outlines = new Outlines(
                site,
                refinement,
                (layer, where, number, pixels, likeness) -> layer.addPicked(
                        where.frame(), number, pixels, SeedPoints.NONE.provenance(scope.channels, null)));
        outlines.add(
                site,
                new TreeMap<>(Collections.singletonMap(
                        site.firstNumber(),
                        site.walled(site.bare(fill.plane(site.z()))).find())));
        return outlines;
    }
}
