package regionfill.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.control.Monitor;
import regionfill.imagej.color.PackedImages;

/** Convert to Tint LUT: a copy of a grey image in Smith's packed layout, with its colormap. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class ConvertToTintLutCommand extends ImageCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Value bits",
            description = "How many low bits hold the value: up to 7 gives an 8-bit image, and 8 to 12 a 16-bit one.")
    Integer bits = 4;

    public ConvertToTintLutCommand() {
        super("Convert to Tint LUT...");
    }

    @Override
    Outcome run(Monitor monitor) {
        return left(PackedImages.convert(image(), bits, monitor));
    }
}
