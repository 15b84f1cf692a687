package regionfill.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the things whose boxes lie near a box, in a time that does not grow with their number. z plays no part. */
public final class BoxIndex<T> {
    private final Map<Long, List<T>> byTile = new HashMap<>();

    public void add(Box box, T thing) {
        for (long tile : tiles(box)) {
            byTile.computeIfAbsent(tile, any -> new ArrayList<>(2)).add(thing);
        }
    }

    /** All whose boxes meet this one, and perhaps a few more; each once, and in the same order every time. */
    public Set<T> near(Box box) {
        Set<T> found = new LinkedHashSet<>();
        for (long tile : tiles(box)) found.addAll(byTile.getOrDefault(tile, Collections.emptyList()));
        return found;
    }

    private static long[] tiles(Box box) {
        if (box.isEmpty()) return new long[0];
        int across = (box.maxX >> 6) - (box.minX >> 6) + 1;
        long[] tiles = new long[across * ((box.maxY >> 6) - (box.minY >> 6) + 1)];
        // An odd factor, so that the keys of a diagonal do not all hash alike.
        Arrays.setAll(
                tiles, i -> ((box.minY >> 6) + (long) (i / across)) * 0x2000_0f4dL + (box.minX >> 6) + i % across);
        return tiles;
    }
}
