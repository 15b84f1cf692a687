package regionfill.matte;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import regionfill.control.Monitor;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Raster;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Monitors;

/** One plane of a source as it lands in a box of an image: its pixels and its weights, by the image's pixel. */
public final class PlacedPlane {
    /** So many pixels round the part that is laid help to clean its edge. */
    private static final int CLEAN_MARGIN = 8;

    private final Raster source;
    private final Resampler resampler;
    private final Box part;
    private final @Nullable Field cover;
    private final @Nullable Field weights;

    /**
     * @param cover by the source's pixel, its region's share; null for all of it
     * @param weights by the source's pixel, from 0 to 1; null for 1
     */
    public PlacedPlane(Raster source, Resampler resampler, Box image, @Nullable Field cover, @Nullable Field weights) {
        this.source = source;
        this.resampler = resampler;
        this.cover = cover;
        part = resampler.readBy(image.expand(Seam.MARGIN, 0));
        this.weights = weights;
    }

    /** The source may be the very image that is painted, so what moves is copied first. */
    private Field kept(Field field, Box box) {
        return resampler.isIdentity() || box.isEmpty() ? field : FloatPatch.of(field, box);
    }

    /** Within the region, whose own share is left to it. */
    public Field weights() {
        return weights == null
                ? (x, y, z, length, out, at) -> Arrays.fill(out, at, at + length, 1)
                : resampler.of(kept(weights, part), false, cover, part);
    }

    /** The source's pixels; if clean, with the old ground taken out of the edge. */
    public Field pixels(Monitor monitor, boolean clean) {
        Box wider = part.isEmpty() ? part : part.expand(CLEAN_MARGIN, 0).intersect(source.grid.bounds());
        Field own = kept(source, wider);
        Field shares = weights != null ? weights : cover;
        if (clean && shares != null && !wider.isEmpty()) {
            Domain plane =
                    Domain.of(source.grid, Monitors.withoutProgress(monitor)).inPlane();
            own = CleanEdge.colors(plane, own, source.format, shares, wider);
        }
        Field mass = weights != null && cover != null ? weights.combine(cover, (a, b) -> a * b) : shares;
        return resampler.of(own, source.format.rgb, mass, part);
    }

    /** These pixels at the levels of the image round a patch. At the source's own edge, its outermost pixels are the rim. */
    public Field mended(Domain plane, Raster image, BitMask patch, Field pixels, Field shares) {
        Domain alone = plane.quiet();
        Box near = patch.bounds().expand(Seam.MARGIN, 0).intersect(plane.grid.bounds());
        BitMask shown = resampler.footprint().atLeast(alone, Double.MIN_NORMAL, near);
        BitMask inner = patch.and(Dilation.shrink(plane, shown, Ball.box(1, 1, 0)))
                .and(shares.atLeast(alone, Double.MIN_NORMAL, patch.bounds()));
        return Seam.mended(plane, image, pixels, inner, shown);
    }
}
