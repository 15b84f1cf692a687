package regionfill.command;

import org.scijava.plugin.Parameter;
import regionfill.command.option.Option;
import regionfill.control.Internal;
import regionfill.objects.Layer;

/** A Command on one layer of an image's objects. */
@Internal
public abstract class LayerCommand extends ImageCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Layer",
            style = Option.LAYER,
            description = "The named set of objects to work on.")
    String layer = Layer.USUAL_NAME;

    LayerCommand(String name) {
        super(name);
    }
}
