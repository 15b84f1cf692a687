package regionfill.command;

import regionfill.command.option.Options;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.imagej.ImageSteps;
import regionfill.recipe.Step;

/** A Command that changes one layer, in one undo step. */
@Internal
public abstract class StepCommand extends LayerCommand {
    StepCommand(String name) {
        super(name);
    }

    /** The options as a step. The Command plays no part after this. */
    abstract Step step(Monitor monitor);

    @Override
    final Outcome run(Monitor monitor) {
        return left(image(), ImageSteps.run(image(), step(monitor), monitor).sentences());
    }

    @Override
    public final Rehearsal rehearse(Monitor monitor) {
        Options.of(getClass()).check(this);
        return new StepRehearsal(image(), step(monitor), monitor);
    }
}
