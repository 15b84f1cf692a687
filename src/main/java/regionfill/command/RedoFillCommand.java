package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import regionfill.control.Monitor;
import regionfill.imagej.undo.UndoHistory;

/** Redo Fill: repeats the fill that was last taken back. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class RedoFillCommand extends ImageCommand {
    public RedoFillCommand() {
        super("Redo Fill");
    }

    @Override
    Outcome run(Monitor monitor) {
        ImagePlus target = image();
        UndoHistory.replay(target, false);
        IJ.showStatus("The fill was redone");
        return left(target);
    }
}
