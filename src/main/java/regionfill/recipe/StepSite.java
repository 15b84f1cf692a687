package regionfill.recipe;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import regionfill.Fill;
import regionfill.Fills;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.WholeFill;
import regionfill.control.Monitor;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.region.Box;
import regionfill.region.Monitors;

/** One plane or volume of an image in which a step finds outlines, with its walls. */
final class StepSite {
    final ObjectSet objects;
    final Micrograph image;
    final Scope scope;
    final Destination destination;
    final Monitor monitor;

    /** The number of the object to change, or 0. */
    final int target;

    /** Whether what a person has deleted stays away, as it must where nobody is watching. */
    final boolean honoursRejections;

    StepSite(ObjectSet objects, Micrograph image, Scope scope, Destination destination, Monitor monitor) {
        this(objects, image, scope, destination, monitor, false);
    }

    StepSite(Repetition where, Scope scope, Destination destination) {
        this(where.objects, where.image, scope, destination, where.monitor, true);
    }

    private StepSite(
            ObjectSet objects,
            Micrograph image,
            Scope scope,
            Destination destination,
            Monitor monitor,
            boolean honoursRejections) {
        this.honoursRejections = honoursRejections;
        this.objects = objects;
        this.image = image;
        this.scope = scope;
        this.destination = destination;
        this.monitor = monitor;
        target = destination.target(objects);
    }

    StepSite with(Layer layer) {
        return new StepSite(objects.keeping(layer), image, scope, destination, monitor, honoursRejections);
    }

    StepSite in(Scope other) {
        return new StepSite(objects, image, other, destination, monitor, honoursRejections);
    }

    Layer layer() {
        return objects.layer(destination.layer);
    }

    int frame() {
        return scope.frame();
    }

    /** From 0. */
    int z() {
        return scope.slice() - 1;
    }

    boolean throughZ() {
        return scope.isDeep() && image.grid().depth > 1;
    }

    /** The slice, or for a step through z the whole stack. */
    Box box() {
        return throughZ() ? image.grid().bounds() : image.grid().bounds().plane(z());
    }

    /** Whether time runs along the slices, as it does in a stack that has no frames. */
    boolean timeIsSlices() {
        return image.frames() == 1 && !throughZ();
    }

    int timePoints() {
        return timeIsSlices() ? image.grid().depth : image.frames();
    }

    /** From 0. */
    int time() {
        return timeIsSlices() ? z() : frame() - 1;
    }

    /** Another picture of the time lapse, whose progress is its share of the whole. */
    StepSite atTime(int time) {
        return new StepSite(
                objects,
                image,
                timeIsSlices() ? scope.at(time + 1, 1) : scope.at(scope.slice(), time + 1),
                destination,
                Monitors.part(monitor, time, timePoints()),
                honoursRejections);
    }

    String placeText() {
        return image.frames() == 1
                ? "slice " + scope.slice()
                : "frame " + frame() + (image.grid().depth > 1 ? ", slice " + scope.slice() : "");
    }

    Revision.Extent extent() {
        if (scope.wall != null) return Revision.Extent.PART_OF_A_PLANE;
        boolean allSlices = throughZ() || image.grid().depth == 1 || (scope.stack && timeIsSlices());
        return allSlices && (scope.stack || image.frames() == 1)
                ? Revision.Extent.ALL_PLANES
                : Revision.Extent.SOME_PLANES;
    }

    Interval interval() {
        return new FinalInterval(image.grid().width, image.grid().height, image.grid().depth);
    }

    /** With no wall. */
    ObjectFill objectFill(boolean inDepth, List<long[]> seeds) {
        ObjectFill fill = image.objectFill(
                scope.channels, scope.calibrated, frame(), seeds.isEmpty() ? new long[0] : seeds.get(0));
        seeds.stream().skip(1).forEach(fill::seed);
        if (seeds.isEmpty()) fill.plane(z());
        if (inDepth) fill.sliceSpacing(image.sliceSpacing());
        return bare(destination.form == Destination.Form.SOFT_REGIONS ? fill.softEdge() : fill);
    }

    /** With no seed, and with the walls. */
    ObjectFill objectFill() {
        return walled(objectFill(throughZ(), Collections.emptyList()));
    }

    /** Inside the selection, and outside the other objects. */
    <F extends Fill<F>> F walled(F fill) {
        if (scope.wall != null) fill.withinMask(scope.wall);
        return destination.isLayer() ? fill.outside(layer().wall(frame(), Collections.singleton(target))) : fill;
    }

    <F extends Fill<F>> F bare(F fill) {
        if (scope.scaled) {
            double[] voxel = scope.voxel(image, throughZ());
            fill.scaled(voxel[0], voxel[1], throughZ() ? voxel[2] : 1);
        }
        return fill.connectivity(scope.connectivity).monitor(monitor);
    }

    WholeFill whole() {
        return bare(Fills.whole(interval()));
    }

    /** Some objects as regions with no wall, by number. */
    SortedMap<Integer, Region> regionsOf(Collection<ImageObject> known) {
        WholeFill whole = whole();
        SortedMap<Integer, Region> regions = new TreeMap<>();
        for (ImageObject object : known) regions.put(object.number, whole.of(object.mask()));
        return regions;
    }

    int firstNumber() {
        return target != 0 ? target : destination.isLayer() ? layer().nextNumber() : 1;
    }
}
