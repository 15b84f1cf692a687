package regionfill;

import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import regionfill.control.Monitor;
import regionfill.region.Domain;
import regionfill.region.Neighborhood;
import regionfill.region.TileSource;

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

    Fill(Interval image) {
        placement = new Placement(image);
        allowed = placement.grid.bounds();
    }

    /** The number of neighbours: 4 (the default) or 8 within a plane, 6 or 26 through z. */
    public final F connectivity(int neighborCount) {
        neighbors = Neighborhood.withSize(neighborCount);
        return self();
    }

    /** Keeps the region, however it is refined later, inside an interval. A 2D one holds for every plane. */
    public final F within(Interval wall) {
        allowed = placement.box(wall).and(allowed);
        return self();
    }

    /** Keeps the region, however it is refined later, where a mask is not 0. A 2D one holds for every plane. */
    public final F withinMask(RandomAccessibleInterval<? extends RealType<?>> mask) {
        allowed = placement.nonZero(mask).and(allowed);
        return self();
    }

    /** Watches the search, and later the refining and painting of its region. */
    public final F monitor(Monitor watcher) {
        monitor = watcher;
        return self();
    }

    /** Finds the region. */
    public abstract Region find();

    final Domain domain() {
        return new Domain(placement.grid, neighbors, allowed, monitor);
    }

    @SuppressWarnings("unchecked") // only this package can extend the class, and each subclass names itself
    final F self() {
        return (F) this;
    }
}
