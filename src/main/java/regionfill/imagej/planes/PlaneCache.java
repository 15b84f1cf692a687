package regionfill.imagej.planes;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** The last few planes that were loaded or rendered. Safe for any thread. */
public final class PlaneCache implements IntFunction<Object> {
    private final int capacity;
    private final IntFunction<Object> loader;
    private final Map<Integer, Object> planes = new LinkedHashMap<>(16, 0.75f, true);

    PlaneCache(int capacity, IntFunction<Object> loader) {
        this.capacity = capacity;
        this.loader = loader;
    }

    /** A cache that forgets nothing, so that its planes can be painted. */
    public static PlaneCache keepingAll(IntFunction<Object> loader) {
        return new PlaneCache(Integer.MAX_VALUE, loader);
    }

    @Override
    public synchronized Object apply(int z) {
        Object plane = planes.get(z);
        if (plane == null) {
            if (planes.size() == capacity) {
                planes.remove(planes.keySet().iterator().next());
            }
            plane = loader.apply(z);
            planes.put(z, plane);
        }
        return plane;
    }
}
