package regionfill.command;

import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;
import regionfill.control.Internal;

/**
 * Leaves the options that a script did not give as they are. SciJava would make each missing number 0, which is a
 * value, a channel and a limit in its own right, and then ask for the rest in a dialog of its own.
 */
@Internal
@Plugin(type = PreprocessorPlugin.class, priority = Priority.EXTREMELY_HIGH)
public final class KeepDefaults extends AbstractPreprocessorPlugin {
    @Override
    public void process(Module module) {
        if (!(module.getDelegateObject() instanceof MenuCommand)) return;
        for (ModuleItem<?> input : module.getInfo().inputs()) {
            if (!input.isRequired()) module.resolveInput(input.getName());
        }
    }
}
