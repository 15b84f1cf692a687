package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Options;

/** False-Colour Objects: Convert Objects, set to tint each object with its own colour in a copy. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
@Options.Without({"x", "y", "seeds", "subtract", "split"})
public final class FalseColorCommand extends ObjectsCommand {
    public FalseColorCommand() {
        super("False-Colour Objects...");
        output = "copy";
        paint = "tint";
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("layer", "of", "paint", "rest", "opacity", "feather");
    }
}
