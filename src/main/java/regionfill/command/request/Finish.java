package regionfill.command.request;

import org.jspecify.annotations.Nullable;
import regionfill.command.option.Shade;
import regionfill.pixels.Numbers;

/** What is done with the regions beside delivering them: the ink, and the measuring. */
public final class Finish {
    public final Shade ink;

    /** Whether the ink was given, and is not the foreground. */
    public final boolean inkGiven;

    /** Whether output=image was written out, so that even a channel's numbers may be painted over. */
    public final boolean inPlace;

    public final @Nullable String lut;

    /** From 0 to 100. */
    public final double opacity;

    public final boolean measure;
    public final boolean eachChannel;

    public Finish(
            Shade ink,
            boolean inkGiven,
            boolean inPlace,
            @Nullable String lut,
            double opacity,
            boolean measure,
            boolean eachChannel) {
        this.ink = ink;
        this.inkGiven = inkGiven;
        this.inPlace = inPlace;
        this.lut = lut;
        this.opacity = Numbers.between("opacity", opacity, 0, 100);
        this.measure = measure || eachChannel;
        this.eachChannel = eachChannel;
    }
}
