package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import java.util.Collections;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.Companion;
import regionfill.imagej.LabelImage;
import regionfill.imagej.ObjectEdit;
import regionfill.imagej.ObjectLayer;
import regionfill.imagej.Planes;
import regionfill.region.BitMask;

/** Labels to Objects: makes objects of a label image, under the same numbers. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class LabelsToObjectsCommand extends ImageCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Label image",
            autoFill = false,
            description = "One number an object, and 0 for the rest. By default the image itself.")
    @Nullable
    ImagePlus labels;

    public LabelsToObjectsCommand() {
        super("Labels to Objects...");
    }

    @Override
    Outcome run(ImagePlus target, Monitor monitor) {
        ImagePlus source = labels != null ? labels : target;
        Planes current = new Planes(target, null, null, null);
        boolean eachFrame = source.getNFrames() > 1;
        if (eachFrame && source.getNFrames() != target.getNFrames()) {
            throw new FillException("The label image has " + source.getNFrames() + " frames, but \"" + target.getTitle()
                    + "\" has " + target.getNFrames() + ".");
        }
        ObjectEdit changes = new ObjectEdit(monitor);
        for (int frame = eachFrame ? 1 : current.frame;
                frame <= (eachFrame ? target.getNFrames() : current.frame);
                frame++) {
            Planes planes = new Planes(target, null, null, frame);
            ObjectLayer layer = new ObjectLayer(planes);
            SortedMap<Integer, BitMask> masks =
                    LabelImage.read(new Companion("labels", source, planes, false), planes, monitor);
            changes.makeRoomFor(masks, layer);
            masks.forEach((number, mask) -> changes.add(
                    planes, number, mask, layer.color(number), 1, Collections.emptyList(), Collections.emptyList()));
        }
        changes.commit(new ObjectLayer(current));
        IJ.showStatus("Labels to Objects: " + target.getProp("fill.objects") + " objects");
        return left(target);
    }
}
