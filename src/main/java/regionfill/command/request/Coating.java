package regionfill.command.request;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import regionfill.Paint;
import regionfill.Region;
import regionfill.imagej.color.TypedPaint;
import regionfill.recipe.Refinement;
import regionfill.region.BitMask;

/** How a mode paints what it has found. It is asked only if the output paints. */
@FunctionalInterface
public interface Coating {
    /** For a refined region. */
    TypedPaint of(Region region);

    /** The paints of all regions, by number, and of their union. */
    default Map<Region, TypedPaint> of(SortedMap<Integer, Region> numbered, Region all, Refinement refinement) {
        return Collections.singletonMap(all, of(all));
    }

    /** The pixels of a refined region that its paint makes up, which go on record; or null if it makes up none. */
    default @Nullable BitMask madeUp(Region region) {
        return null;
    }

    /** The paint that turns 0 into the share of the coat that each pixel takes. */
    default Paint share(Region region) {
        return Paint.solid(1);
    }
}
