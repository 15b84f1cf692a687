package regionfill.segment;

import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.TileSource;
import regionfill.spread.Spreader;

/** Objects that lie on a ground of NaN, as in a ratio image. */
public final class Islands {
    private Islands() {}

    /** All of the island of numbers that an object fills for the most part; or else the object. */
    public static BitMask completed(Domain domain, TileSource numbers, BitMask object) {
        Box own = object.bounds();
        if (own.isEmpty()) return object;
        int margin = 2 + Math.max(own.width(), own.height()) / 3;
        Box box = own.expand(margin, domain.inZ(margin));
        BitMask island = Spreader.flood(
                domain.within(domain.grid.bounds()),
                box.intersect(domain.grid.bounds()).and(numbers),
                object);
        boolean surrounded = box.expand(-1, -domain.inZ(1)).contains(island.bounds())
                && island.size() < (long) domain.grid.width * domain.grid.height;
        return surrounded && 3 * object.size() > 2 * island.size() ? island.and(domain.allowed) : object;
    }
}
