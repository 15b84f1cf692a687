package regionfill.command;

import ij.ImagePlus;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Option;
import regionfill.control.Monitor;
import regionfill.imagej.planes.LabelImage;
import regionfill.imagej.planes.Planes;
import regionfill.recipe.LabelsStep;
import regionfill.recipe.Step;

/** Labels to Objects: makes objects of a label image, under the same numbers. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class LabelsToObjectsCommand extends StepCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Label image",
            autoFill = false,
            description = "One number an object, and 0 for the rest. By default the image itself.")
    @Nullable
    ImagePlus labels;

    @Parameter(
            required = false,
            persist = false,
            label = "Number each piece",
            description =
                    "Each connected piece becomes an object, whatever its label: for a mask, or for labels that were interpolated.")
    boolean split;

    @Parameter(
            required = false,
            persist = false,
            label = "Class",
            style = Option.CLASS,
            description = "The class to give the objects.")
    @Option.Key("class")
    @Nullable
    String className;

    public LabelsToObjectsCommand() {
        super("Labels to Objects...");
    }

    @Override
    Step step(Monitor monitor) {
        ImagePlus source = labels != null ? labels : image();
        return new LabelsStep(
                LabelImage.read(source, Planes.onView(image()), monitor),
                source.getTitle(),
                layer,
                className == null ? "" : className,
                split);
    }
}
