package regionfill.pixels;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What is made for one plane at a time, and kept until another is asked for. For one thread. */
public final class LastPlane<T> {
    private final IntFunction<T> maker;
    private int plane;
    private @Nullable T made;

    public LastPlane(IntFunction<T> maker) {
        this.maker = maker;
    }

    public T at(int z) {
        if (made == null || z != plane) {
            made = maker.apply(z);
            plane = z;
        }
        return made;
    }
}
