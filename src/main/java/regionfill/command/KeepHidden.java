package regionfill.command;

import ij.ImagePlus;
import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPostprocessorPlugin;
import org.scijava.module.process.PostprocessorPlugin;
import org.scijava.plugin.Plugin;
import regionfill.control.Internal;

/** Stops SciJava from displaying the output of a fill in place, or of one on an image that has no window. */
@Internal
@Plugin(type = PostprocessorPlugin.class, priority = Priority.EXTREMELY_HIGH)
public final class KeepHidden extends AbstractPostprocessorPlugin {
    @Override
    public void process(Module module) {
        if (!(module.getDelegateObject() instanceof ImageCommand)) return;
        ImageCommand command = (ImageCommand) module.getDelegateObject();
        ImagePlus image = command.image;
        if (image == null || image.equals(command.result) || image.getWindow() == null) module.resolveOutput("result");
    }
}
