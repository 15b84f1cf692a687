package regionfill.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import regionfill.control.Monitor;
import regionfill.recipe.ClassifyStep;
import regionfill.recipe.Step;

/** Classify Objects: gives every object of a layer the likest of the classes that a person gave to some. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class ClassifyObjectsCommand extends StepCommand {
    public ClassifyObjectsCommand() {
        super("Classify Objects...");
    }

    @Override
    Step step(Monitor monitor) {
        return new ClassifyStep(layer);
    }
}
