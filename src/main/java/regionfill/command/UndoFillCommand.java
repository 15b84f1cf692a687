package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import regionfill.control.Monitor;
import regionfill.imagej.undo.UndoHistory;

/** Undo Fill: takes back the image's last fill. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class UndoFillCommand extends ImageCommand {
    public UndoFillCommand() {
        super("Undo Fill");
    }

    @Override
    Outcome run(Monitor monitor) {
        ImagePlus target = image();
        UndoHistory.replay(target, true);
        IJ.showStatus("The fill was undone");
        return left(target);
    }
}
