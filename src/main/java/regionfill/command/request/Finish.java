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
    public final boolean subtract;

    /** Whether the ink was given, and is not the foreground. */
    public final boolean inkGiven;

    public Finish(Shade ink, boolean inkGiven, @Nullable String lut, double opacity, boolean add, boolean subtract) {
        this.inkGiven = inkGiven;
        this.subtract = subtract;
        this.ink = ink;
        this.lut = lut;
        this.opacity = opacity;
        this.add = add;
    }
}
