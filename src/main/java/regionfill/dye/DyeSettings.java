package regionfill.dye;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.spread.hill.Floor;

/** What a user has said of a recolouring. All that is null or empty is read from the picture. */
public final class DyeSettings {
    public int[] dyes = {};
    public @Nullable Boolean absorbed;

    /** Gives the channels that the picture shows, or null if its colours are all that is known. */
    public Supplier<@Nullable ShownChannels> channels = () -> null;

    public ColorChange change = ColorChange.TINT;
    public boolean everywhere;

    /** These are in levels, of which an amount of 1 has 255. */
    public @Nullable Double tolerance;

    public @Nullable Double slack;
    public @Nullable Floor floor;

    /** The distance between slices, in pixels. */
    public double spacing = 1;

    /** Whether the picture is said to be a mix of dyes, whatever it looks like. */
    public boolean namesDyes() {
        return dyes.length > 0 || absorbed != null;
    }

    public void setDyes(int... colors) {
        if (colors.length > 3) {
            throw new FillException("dyes= takes at most 3 colours, not " + colors.length
                    + ": red, green and blue cannot tell more apart.");
        }
        dyes = Arrays.stream(colors).map(color -> color & 0xffffff).toArray();
    }
}
