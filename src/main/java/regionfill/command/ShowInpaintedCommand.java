package regionfill.command;

import ij.ImagePlus;
import java.util.Collections;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import regionfill.control.Monitor;
import regionfill.imagej.document.InpaintRecord;

/** Show Inpainted: marks the pixels that were made up, or hides the marks again. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class ShowInpaintedCommand extends ImageCommand {
    public ShowInpaintedCommand() {
        super("Show Inpainted");
    }

    @Override
    Outcome run(Monitor monitor) {
        ImagePlus target = image();
        if (!InpaintRecord.exists(target)) {
            return left(
                    target,
                    Collections.singletonList("\"" + target.getTitle() + "\" has no record of inpainted pixels."));
        }
        InpaintRecord.show(target, !InpaintRecord.isShown(target));
        return left(target);
    }
}
