package regionfill;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.pixels.Numbers;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Neighborhood;
import regionfill.region.TileSource;
import regionfill.region.Voxel;

/**
 * The settings that all fills share.
 *
 * @param <F> the kind of fill, so that calls can be chained
 */
public abstract class Fill<F extends Fill<F>> {
    final Placement placement;
    private Neighborhood neighbors = Neighborhood.FOUR;
    private TileSource allowed;
    private Monitor monitor = Monitor.NONE;
    private Voxel voxel = Voxel.CUBE;
    private boolean sealed;

    /** It holds all that is allowed. */
    Box walledBox;

    Fill(Interval image) {
        placement = new Placement(image);
        walledBox = placement.grid.bounds();
        allowed = walledBox;
    }

    /** The number of neighbours: 4 (the default) or 8 within a plane, 6 or 26 through z. */
    public final F connectivity(int neighborCount) {
        neighbors = Neighborhood.withSize(neighborCount);
        return self();
    }

    /** Keeps the region, however it is refined later, inside an interval. A 2D one holds for every plane. */
    public final F within(Interval wall) {
        allowed = placement.box(wall).and(allowed);
        walledBox = walledBox.intersect(placement.box(wall));
        return self();
    }

    /** Keeps the region, however it is refined later, where a mask is not 0. A 2D one holds for every plane. */
    public final F withinMask(RandomAccessibleInterval<? extends RealType<?>> mask) {
        allowed = placement.nonZero(mask).and(allowed);
        walledBox = walledBox.intersect(placement.box(mask));
        return self();
    }

    /**
     * Keeps the region, however it is refined later, inside some regions of an image of the same interval.
     *
     * @throws FillException if one is of another interval
     */
    public final F withinRegions(Collection<Region> regions) {
        BitMask all =
                BitMask.union(placement.grid, regions.stream().map(this::own).collect(Collectors.toList()));
        allowed = all.and(allowed);
        walledBox = walledBox.intersect(all.bounds());
        return self();
    }

    final BitMask own(Region region) {
        placement.requireSame(region.interval(), "The object");
        return region.bits();
    }

    /** Keeps the region out of some pixels. Not part of the stable API. */
    @Internal
    public final F outside(TileSource wall) {
        allowed = allowed.minus(wall).cached(placement.grid);
        return self();
    }

    /**
     * For a label image of the same interval: its pixels that hold neither 0 nor one of these values are walls, and the
     * region does not grow across them.
     */
    public final F spare(RandomAccessibleInterval<?> labels, double... own) {
        placement.requireSame(labels, "The label image");
        Raster pixels = Raster.of(labels);
        // Adding 0 turns -0 into 0, which a search would tell apart.
        double[] open = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(own))
                .map(value -> pixels.format.asStored(value) + 0.0)
                .sorted()
                .toArray();
        TileSource others = pixels.where(pixels.grid, pixel -> Arrays.binarySearch(open, pixel + 0.0) < 0);
        sealed = true;
        return outside(others);
    }

    /**
     * From here on, gap and smooth, and the region's grow, rim and feather, are in the unit of this voxel size, and follow
     * its shape. Their limits hold for the pixels that they come to.
     */
    public final F scaled(double width, double height, double depth) {
        voxel = new Voxel(width, height, depth);
        return self();
    }

    /** A distance that must not be negative, in the shorter side of a pixel. */
    final double steps(String key, double distance, int mostPixels) {
        return voxel.steps(Numbers.between(
                key, distance, 0, voxel.limit(mostPixels, neighbors.throughZ && placement.grid.depth > 1)));
    }

    /** Watches the search, and later the refining and painting of its region. */
    public final F monitor(Monitor watcher) {
        monitor = watcher;
        return self();
    }

    /** Finds the region. */
    public abstract Region find();

    final Domain domain() {
        return new Domain(placement.grid, neighbors, allowed, monitor, voxel, sealed);
    }

    @SuppressWarnings("unchecked") // only this package can extend the class, and each subclass names itself
    final F self() {
        return (F) this;
    }
}
