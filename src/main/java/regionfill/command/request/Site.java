package regionfill.command.request;

import ij.gui.Roi;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.type.logic.BoolType;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import regionfill.Fill;
import regionfill.Fills;
import regionfill.SeededFill;
import regionfill.WholeFill;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.Planes;
import regionfill.imagej.Selections;
import regionfill.region.Neighborhood;

/** Where a fill searches: the planes, the seeds, the neighbours and the wall. */
public final class Site {
    public final Planes planes;
    public final Monitor monitor;

    /** Each as x, y and z, from 0. Some fills have none. */
    public final List<long[]> seeds;

    private final int connectivity;
    private final @Nullable Roi wall;

    public Site(Planes planes, List<long[]> seeds, int connectivity, @Nullable Roi wall, Monitor monitor) {
        this.planes = planes;
        this.seeds = Collections.unmodifiableList(seeds);
        this.connectivity = connectivity;
        this.wall = wall;
        this.monitor = monitor;
    }

    public boolean throughZ() {
        return Neighborhood.withSize(connectivity).throughZ && planes.size()[2] > 1;
    }

    /** Whether the fill can leave the one slice. */
    public boolean spansSlices() {
        return throughZ() || seeds.stream().anyMatch(seed -> seed[2] != planes.slice - 1);
    }

    /** Starts a fill at the seeds. */
    public <F extends SeededFill<F>> F seeded(
            BiFunction<RandomAccessibleInterval<?>, long[], F> start, RandomAccessibleInterval<?> pixels) {
        F fill = start.apply(pixels, seeds.get(0));
        for (long[] seed : seeds.subList(1, seeds.size())) fill.seed(seed);
        return walled(fill);
    }

    public <F extends Fill<F>> F walled(F fill) {
        if (wall != null) Selections.wallIn(fill, wall);
        return unwalled(fill);
    }

    public <F extends Fill<F>> F unwalled(F fill) {
        return fill.connectivity(connectivity).monitor(monitor);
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
