package regionfill.command.request;

import ij.measure.Calibration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.type.logic.BoolType;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import regionfill.Fill;
import regionfill.Fills;
import regionfill.Region;
import regionfill.SeededFill;
import regionfill.WholeFill;
import regionfill.command.option.Shade;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.imagej.planes.Planes;
import regionfill.imagej.planes.Units;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.pixels.Numbers;
import regionfill.region.Neighborhood;

/** One plane or volume in which a request is carried out: its pixels, seeds and walls. */
public final class Site {
    public final Request request;
    public final JudgedPixels judged;
    public final Planes planes;
    public final Monitor monitor;

    /** Each as x, y and z, from 0. Some fills have none. */
    public final List<long[]> seeds;

    /** The image's objects; none, if the request has no need of them. */
    public final ObjectSet objects;

    /** The object that is to be changed, or 0. */
    public final int target;

    /** The site in the plane that was asked for, of which this may be a repeat. */
    public final Site origin;

    private final boolean eachApart;

    /** @param eachApart whether each region is wanted, even if the output needs only their union */
    public Site(Request request, ObjectSet objects, boolean eachApart, Monitor monitor) {
        this.request = request;
        this.objects = objects;
        this.eachApart = eachApart;
        this.monitor = monitor;
        judged = request.judged;
        planes = judged.planes;
        seeds = request.seeds;
        origin = this;
        target = request.target.destination.target(objects);
    }

    private Site(Site like, Planes planes, List<long[]> seeds, Monitor monitor) {
        this.planes = planes;
        this.seeds = seeds;
        this.monitor = monitor;
        request = like.request;
        judged = like.judged.in(planes);
        objects = like.objects;
        target = like.target;
        origin = like.origin;
        eachApart = like.eachApart;
    }

    /** The same seeds in another frame, and unless that is null, all moved to another slice. */
    public Site in(int frame, @Nullable Integer slice) {
        List<long[]> moved = slice == null
                ? seeds
                : seeds.stream().map(at -> new long[] {at[0], at[1], slice - 1}).collect(Collectors.toList());
        return new Site(this, planes.in(planes.channel, slice == null ? planes.slice : slice, frame), moved, monitor);
    }

    public boolean throughZ() {
        return Neighborhood.withSize(request.reach.connectivity).throughZ && planes.size()[2] > 1;
    }

    /** The layer that the request names. With objects as the output, its objects are walls, but for the target. */
    public Layer layer() {
        return objects.layer(request.target.destination.layer);
    }

    public Shade ink() {
        return request.finish.ink;
    }

    /** Whether each region is needed. A plain fill with many seeds does not pay for that; and regions that touch have a rim between them. */
    public boolean wantsEach(Found.Kind kind) {
        return target == 0
                && (showsEach() || request.finish.measure || request.refinement.rim || kind != Found.Kind.SEPARATE);
    }

    boolean showsEach() {
        return eachApart || request.target.output.showsEach();
    }

    /** Gives regions their numbers: from 1, or after those of the objects that they are to join. */
    public SortedMap<Integer, Region> numbered(List<Region> regions) {
        SortedMap<Integer, Region> numbered = new TreeMap<>();
        int first = firstNumber();
        for (Region region : regions) numbered.put(first + numbered.size(), region);
        return numbered;
    }

    public int firstNumber() {
        return target != 0 ? target : request.target.isObjects() ? layer().nextNumber() : 1;
    }

    /** Starts a fill at the seeds. */
    public <F extends SeededFill<F>> F seeded(
            BiFunction<RandomAccessibleInterval<?>, long[], F> start, RandomAccessibleInterval<?> pixels) {
        return seeded(seed -> start.apply(pixels, seed));
    }

    public <F extends SeededFill<F>> F seeded(Function<long[], F> start) {
        if (request.target.isObjects()) request.target.destination.requireFree(layer(), planes.frame, seeds);
        F fill = start.apply(seeds.isEmpty() ? new long[0] : seeds.get(0));
        seeds.stream().skip(1).forEach(fill::seed);
        return walled(fill);
    }

    /** Starts a fill whose seeds only show what to take everywhere. In a repeat they still show what they did in the first plane. */
    public <F extends SeededFill<F>> F sampling(Function<Site, F> start) {
        return equals(origin) || seeds.isEmpty()
                ? start.apply(this)
                : start.apply(this).samplingFrom(start.apply(origin));
    }

    public <F extends Fill<F>> F walled(F fill) {
        if (request.reach.wall != null) Selections.wallIn(fill, request.reach.wall);
        return unwalled(fill);
    }

    /** With no regard to the selection. */
    public <F extends Fill<F>> F unwalled(F fill) {
        return bare(
                request.target.isObjects()
                        ? fill.outside(layer().wall(planes.frame, Collections.singleton(target)))
                        : fill);
    }

    /** With no wall at all. */
    public <F extends Fill<F>> F bare(F fill) {
        if (request.reach.scaled) {
            Units voxel = new Units(planes.image);
            voxel.requireOneUnit(throughZ());
            fill.scaled(voxel.width(), voxel.height(), throughZ() ? voxel.depth() : 1);
        }
        return fill.connectivity(request.reach.connectivity).monitor(monitor);
    }

    /** The warning for a seed on the background. */
    public String nothingAt(long[] seed) {
        return "there is no object at x=" + seed[0] + " y=" + seed[1] + " in \"" + planes.image.getTitle() + "\".";
    }

    /** Why a distance in the image's unit may not be what the user thinks. */
    Optional<String> doubtAboutScale() {
        if (!request.reach.scaled) return Optional.empty();
        Calibration scale = planes.image.getCalibration();
        String title = "\"" + planes.image.getTitle() + "\"";
        if (!scale.scaled()) return Optional.of(title + " has no scale, so the distances are in pixels.");
        Units voxel = new Units(planes.image);
        double least = Math.min(voxel.width(), voxel.height());
        double grow = request.refinement.grow;
        return grow == 0 || Math.abs(grow) >= (throughZ() ? Math.min(least, voxel.depth()) : least)
                ? Optional.empty()
                : Optional.of("grow=" + Numbers.text(grow) + " is less than a pixel of " + title + ", which is "
                        + Numbers.text(least) + " " + scale.getUnit() + ".");
    }

    /** For a fill that searches the displayed colours or another image, where this one's NaN does not show. */
    public void keepOffNaN(Fill<?> fill) {
        if (planes.format.integer) return;
        @SuppressWarnings("unchecked") // the one type that is no integer
        RandomAccessibleInterval<FloatType> numbers = (RandomAccessibleInterval<FloatType>) planes.stored();
        for (long[] seed : seeds) {
            if (Float.isNaN(numbers.getAt(seed).get())) {
                throw new FillException("The seed at x=" + seed[0] + " y=" + seed[1] + " is NaN, which is a wall.");
            }
        }
        fill.withinMask(
                Converters.convert(numbers, (pixel, open) -> open.set(!Float.isNaN(pixel.get())), new BoolType()));
    }

    /** The slice, or for a fill through z the whole stack. */
    public WholeFill whole() {
        WholeFill all = Fills.whole(planes.stored());
        return throughZ() ? all : all.plane(planes.slice - 1);
    }
}
