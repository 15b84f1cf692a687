package regionfill.command.request;

import ij.gui.Roi;
import ij.measure.Calibration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.ObjectLayer;
import regionfill.imagej.Planes;
import regionfill.imagej.Selections;
import regionfill.imagej.Units;
import regionfill.pixels.Numbers;
import regionfill.region.Neighborhood;

/** Where a fill searches: the planes, the seeds, the neighbours and the wall. */
public final class Site {
    public final Planes planes;
    public final Monitor monitor;

    /** Each as x, y and z, from 0. Some fills have none. */
    public final List<long[]> seeds;

    /** The objects that the regions are to join, or null if the output is another. They are walls, but for the target. */
    public final @Nullable ObjectLayer objects;

    /** The object that is to be changed, or 0. */
    public final int target;

    /** Whether the fill is repeated on other planes. */
    public final boolean oneOfMany;

    /** The site in the plane that was asked for, of which this may be a repeat. */
    private final Site origin;

    private final int connectivity;
    private final boolean scaled;
    private final @Nullable Roi wall;

    /** The options that say where, as they were given. */
    public static final class Options {
        public int connectivity = 4;
        public boolean scaled;
        public boolean stack;
        public @Nullable Roi wall;

        /** Whether the regions are to join the objects, and the one that they are to change. */
        public boolean amongObjects;

        public @Nullable Integer target;
    }

    public Site(Planes planes, List<long[]> seeds, Options options, Monitor monitor) {
        this.planes = planes;
        this.seeds = Collections.unmodifiableList(seeds);
        this.monitor = monitor;
        origin = this;
        connectivity = options.connectivity;
        scaled = options.scaled;
        oneOfMany = options.stack;
        wall = options.wall;
        objects = options.amongObjects ? new ObjectLayer(planes) : null;
        target = objects == null || options.target == null ? 0 : objects.existing("object", options.target);
    }

    private Site(Site like, Planes planes, List<long[]> seeds) {
        this.planes = planes;
        this.seeds = seeds;
        monitor = like.monitor;
        origin = like.origin;
        connectivity = like.connectivity;
        scaled = like.scaled;
        oneOfMany = like.oneOfMany;
        wall = like.wall;
        objects = like.objects == null || planes.frame == like.planes.frame ? like.objects : new ObjectLayer(planes);
        target = like.target;
    }

    /** The same seeds in another frame, and unless that is null, all moved to another slice. */
    public Site in(int frame, @Nullable Integer slice) {
        List<long[]> moved = slice == null
                ? seeds
                : seeds.stream().map(at -> new long[] {at[0], at[1], slice - 1}).collect(Collectors.toList());
        return new Site(this, planes.in(planes.channel, slice == null ? planes.slice : slice, frame), moved);
    }

    public Site withoutSeeds() {
        return new Site(this, planes, Collections.emptyList());
    }

    /** The other channels of the image, as users know their numbers. */
    public List<RandomAccessibleInterval<?>> otherChannels() {
        return IntStream.rangeClosed(1, planes.image.getNChannels())
                .filter(channel -> channel != planes.channel)
                .mapToObj(channel ->
                        planes.in(channel, planes.slice, planes.frame).numbers())
                .collect(Collectors.toList());
    }

    public boolean throughZ() {
        return Neighborhood.withSize(connectivity).throughZ && planes.size()[2] > 1;
    }

    /** Gives regions their numbers: from 1, or after those of the objects that they are to join. */
    public SortedMap<Integer, Region> numbered(List<Region> regions) {
        SortedMap<Integer, Region> numbered = new TreeMap<>();
        for (Region region : regions) numbered.put(firstNumber() + numbered.size(), region);
        return numbered;
    }

    public int firstNumber() {
        return objects == null ? 1 : objects.nextNumber();
    }

    /** Starts a fill at the seeds. */
    public <F extends SeededFill<F>> F seeded(
            BiFunction<RandomAccessibleInterval<?>, long[], F> start, RandomAccessibleInterval<?> pixels) {
        for (long[] seed : seeds) {
            int number = objects == null ? 0 : objects.numberAt((int) seed[0], (int) seed[1], (int) seed[2]);
            if (number != 0 && number != target) {
                throw new FillException("The seed at x=" + seed[0] + " y=" + seed[1] + " is in object " + number
                        + ", which is a wall unless object=" + number + " is given.");
            }
        }
        if (seeds.isEmpty()) return walled(start.apply(pixels, new long[0]));
        F fill = start.apply(pixels, seeds.get(0));
        for (long[] seed : seeds.subList(1, seeds.size())) fill.seed(seed);
        return walled(fill);
    }

    /** Starts a fill whose seeds only show what to take everywhere. In a repeat they still show what they did in the first plane. */
    public <F extends SeededFill<F>> F sampling(Function<Site, F> start) {
        return equals(origin) || seeds.isEmpty()
                ? start.apply(this)
                : start.apply(this).samplingFrom(start.apply(origin));
    }

    public Site origin() {
        return origin;
    }

    public <F extends Fill<F>> F walled(F fill) {
        if (wall != null) Selections.wallIn(fill, wall);
        return unwalled(fill);
    }

    /** With no regard to the selection. */
    public <F extends Fill<F>> F unwalled(F fill) {
        return bare(objects == null ? fill : fill.outside(objects.wall(target)));
    }

    /** With no wall at all. */
    public <F extends Fill<F>> F bare(F fill) {
        if (scaled) {
            Units voxel = new Units(planes.image);
            voxel.requireOneUnit(throughZ());
            fill.scaled(voxel.width(), voxel.height(), throughZ() ? voxel.depth() : 1);
        }
        return fill.connectivity(connectivity).monitor(monitor);
    }

    /** Why a distance in the image's unit may not be what the user thinks. */
    Optional<String> doubtAboutScale(double grow) {
        if (!scaled) return Optional.empty();
        Calibration scale = planes.image.getCalibration();
        String title = "\"" + planes.image.getTitle() + "\"";
        if (!scale.scaled()) return Optional.of(title + " has no scale, so the distances are in pixels.");
        Units voxel = new Units(planes.image);
        double least = Math.min(voxel.width(), voxel.height());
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
