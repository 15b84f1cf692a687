package regionfill.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Options;

/** Convert Objects: the overlay's objects as labels, ROIs, paint or measurements. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
@Options.Without({"x", "y", "seeds", "subtract", "split"})
public final class ConvertObjectsCommand extends ObjectsCommand {
    public ConvertObjectsCommand() {
        super("Convert Objects...");
        output = "labels";
    }
}
