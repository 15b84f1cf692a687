package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.command.find.DyeOptions;
import regionfill.command.option.Shade;
import regionfill.control.Internal;

/** The options by which Tint Fill and Soft Fill recolour a micrograph. */
@Internal
public abstract class RecoloringCommand extends FillCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Everywhere",
            description = "All of that colour, dye or stain, connected or not.")
    boolean everywhere;

    @Parameter(
            required = false,
            persist = false,
            label = "Dyes",
            description =
                    "Up to three colours, as [c1 c2 c3]: the picture is a mix of these, and only the first is changed. By default they are found.")
    @Nullable
    String dyes;

    @Parameter(
            required = false,
            persist = false,
            label = "Stains that absorb",
            description =
                    "The dyes are stains on a pale ground, and not lights on a dark one. By default that is found.")
    @Nullable
    Boolean absorbed;

    RecoloringCommand(String name) {
        super(name);
    }

    final DyeOptions dyeOptions() {
        return new DyeOptions(dyes == null ? new int[0] : Shade.colors("dyes", dyes), absorbed, channel != null);
    }

    /** In a merged composite a colour goes to the dye that is clicked, unless a channel is named. */
    @Override
    public final boolean goesByChannel(ImagePlus target) {
        return target.getCompositeMode() != IJ.COMPOSITE || !paintsColor();
    }

    /** Whether it works on the picture as displayed. */
    abstract boolean paintsColor();
}
