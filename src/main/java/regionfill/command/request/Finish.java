package regionfill.command.request;

import org.jspecify.annotations.Nullable;
import regionfill.command.option.Shade;

/** The options that outputs read. */
public final class Finish {
    public final Shade ink;
    public final @Nullable String lut;

    /** From 0 to 100. */
    public final double opacity;

    public final boolean add;

    public Finish(Shade ink, @Nullable String lut, double opacity, boolean add) {
        this.ink = ink;
        this.lut = lut;
        this.opacity = opacity;
        this.add = add;
    }
}
