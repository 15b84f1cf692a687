package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.option.Shade;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.ObjectEdit;
import regionfill.imagej.ObjectLayer;
import regionfill.imagej.Planes;
import regionfill.region.BitMask;

/** Edit Objects: deletes, merges or recolours objects, in every slice and frame. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class EditObjectsCommand extends ImageCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Objects",
            description = "The numbers of the objects, as 3 or [3 5 8].")
    @Nullable
    String objects;

    @Parameter(
            required = false,
            persist = false,
            label = "Merge",
            description = "Makes them one, under the lowest number.")
    boolean merge;

    @Parameter(required = false, persist = false, label = "Delete", description = "Removes them.")
    boolean delete;

    @Parameter(
            required = false,
            persist = false,
            label = "Colour",
            style = Option.COLOR,
            description = "Their new colour.")
    @Nullable
    String color;

    public EditObjectsCommand() {
        super("Edit Objects...");
    }

    @Override
    Outcome run(ImagePlus target, Monitor monitor) {
        ObjectLayer layer = new ObjectLayer(new Planes(target, null, null, null));
        Set<Integer> numbers = objects == null ? Collections.emptySet() : NumberText.objects("objects", objects, layer);
        if (numbers.isEmpty()) throw new FillException("Edit Objects needs their numbers, as objects=.");
        if (delete == (merge || color != null)) {
            throw new FillException("Give either delete, or merge and color= or one of them.");
        }
        ObjectEdit changes = new ObjectEdit(monitor);
        if (delete || merge) changes.remove(layer, numbers, true);
        Integer rgb = color == null ? null : Shade.color("color", color);
        if (merge) {
            for (int frame = 1; frame <= target.getNFrames(); frame++) {
                merge(new Planes(target, null, null, frame), numbers, rgb, changes);
            }
        } else if (rgb != null) {
            changes.recolor(layer, numbers, rgb);
        }
        changes.commit(layer);
        IJ.showStatus("Edit Objects: " + target.getProp("fill.objects") + " objects");
        return left(target);
    }

    private static void merge(Planes planes, Set<Integer> numbers, @Nullable Integer rgb, ObjectEdit changes) {
        ObjectLayer layer = new ObjectLayer(planes);
        int number = Collections.min(numbers);
        BitMask all = BitMask.union(
                layer.mask(number).grid, numbers.stream().map(layer::mask).collect(Collectors.toList()));
        changes.add(
                planes,
                number,
                all,
                rgb != null ? rgb : layer.color(number),
                1,
                Collections.emptyList(),
                Collections.emptyList());
    }
}
