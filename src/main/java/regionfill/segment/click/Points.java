package regionfill.segment.click;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import regionfill.region.BitMask;
import regionfill.region.Grid;

/** A seed, and the pixels that must end up inside and outside its object. */
public final class Points {
    public final long seed;
    final long[] included;
    final long[] excluded;

    /** The object as it stands, if the points are to correct one. */
    final @Nullable BitMask outline;

    /** Whether the points to exclude are only the seeds of other objects, which correct no outline. */
    final boolean areRivals;

    public Points(long seed, long[] included, long[] excluded) {
        this(seed, included, excluded, null, false);
    }

    private Points(long seed, long[] included, long[] excluded, @Nullable BitMask outline, boolean areRivals) {
        this.outline = outline;
        this.seed = seed;
        this.included = included;
        this.excluded = excluded;
        this.areRivals = areRivals;
    }

    public Points(long seed) {
        this(seed, new long[0], new long[0]);
    }

    Points correcting(BitMask object) {
        return new Points(seed, included, excluded, object, false);
    }

    Points including(long[] others) {
        return new Points(seed, others, excluded, outline, areRivals);
    }

    /** The same corrections for another seed. */
    Points from(long other) {
        return new Points(other, included, excluded, null, areRivals);
    }

    Points against(long[] rivals) {
        return new Points(
                seed,
                included,
                LongStream.concat(Arrays.stream(excluded), Arrays.stream(rivals))
                        .toArray(),
                null,
                !isCorrected());
    }

    Points in(int z, Grid grid) {
        return new Points(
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

    Look mark(Look look, Grid grid) {
        Points here = in(grid.z(seed), grid);
        for (long point : here.included) look.mark(grid.x(point), grid.y(point), true);
        for (long point : here.excluded) look.mark(grid.x(point), grid.y(point), false);
        return look;
    }
}
