package regionfill.segment.click;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import regionfill.region.BitMask;
import regionfill.region.Grid;

/** A seed, and the pixels that must end up inside and outside its object. */
public final class ClickPoints {
    public final long seed;
    final long[] included;
    final long[] excluded;

    /** The object as it stands, if the points are to correct one. */
    final @Nullable BitMask outline;

    /** Whether the points to exclude are only the seeds of other objects, which correct no outline. */
    final boolean areRivals;

    public ClickPoints(long seed, long[] included, long[] excluded) {
        this(seed, included, excluded, null, false);
    }

    private ClickPoints(long seed, long[] included, long[] excluded, @Nullable BitMask outline, boolean areRivals) {
        this.outline = outline;
        this.seed = seed;
        this.included = included;
        this.excluded = excluded;
        this.areRivals = areRivals;
    }

    public ClickPoints(long seed) {
        this(seed, new long[0], new long[0]);
    }

    ClickPoints correcting(BitMask object) {
        return new ClickPoints(seed, included, excluded, object, false);
    }

    ClickPoints including(long[] others) {
        return new ClickPoints(seed, others, excluded, outline, areRivals);
    }

    /** The same corrections for another seed. */
    ClickPoints from(long other) {
        return new ClickPoints(other, included, excluded, null, areRivals);
    }

    ClickPoints against(long[] rivals) {
        return new ClickPoints(
                seed,
                included,
                LongStream.concat(Arrays.stream(excluded), Arrays.stream(rivals))
                        .toArray(),
                null,
                !isCorrected());
    }

    ClickPoints in(int z, Grid grid) {
        return new ClickPoints(
                seed,
                Arrays.stream(included).filter(point -> grid.z(point) == z).toArray(),
                Arrays.stream(excluded).filter(point -> grid.z(point) == z).toArray(),
                null,
                areRivals);
    }

    long[] inside() {
        return LongStream.concat(LongStream.of(seed), Arrays.stream(included)).toArray();
    }

    boolean isCorrected() {
        return included.length + excluded.length > 0;
    }

    PolarPatch mark(PolarPatch look, Grid grid) {
        ClickPoints here = in(grid.z(seed), grid);
        for (long point : here.included) look.mark(grid.x(point), grid.y(point), true);
        for (long point : here.excluded) look.mark(grid.x(point), grid.y(point), false);
        return look;
    }
}
