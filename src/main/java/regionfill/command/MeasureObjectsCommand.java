package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Option;
import regionfill.command.request.Judged;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.measure.Coverage;
import regionfill.imagej.measure.ObjectRows;
import regionfill.imagej.measure.Results;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.imagej.planes.OnView;
import regionfill.objects.Channels;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.objects.Relations;

/** Measure Objects: a row for each object of a layer, in every slice and frame. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class MeasureObjectsCommand extends LayerCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Only class",
            style = Option.CLASS,
            description = "Measures only the objects of this class.")
    @Nullable
    String of;

    @Parameter(
            required = false,
            persist = false,
            label = "Channel",
            description = "From 1; by default the current one. On RGB, 2 and 3 are green and blue.")
    @Nullable
    Integer channel;

    @Parameter(
            required = false,
            persist = false,
            label = "Each channel",
            description = "A row for each channel, or for red, green and blue.")
    boolean eachchannel;

    @Parameter(
            required = false,
            persist = false,
            label = "Count inside: layer",
            style = Option.LAYER,
            description =
                    "Adds the count, area and mean of that layer's objects in each, the mean of the rest, and the ratio of the two means.")
    @Nullable
    String inner;

    @Parameter(
            required = false,
            persist = false,
            label = "Parent from layer",
            style = Option.LAYER,
            description = "Adds the number of that layer's object in which each lies, or 0.")
    @Nullable
    String outer;

    @Parameter(
            required = false,
            persist = false,
            label = "Summary by class",
            description = "Also adds a row for each class and frame to the table Object Summary.")
    boolean summary;

    public MeasureObjectsCommand() {
        super("Measure Objects...");
    }

    private ObjectRows rows(ObjectSet set, Monitor monitor) {
        if (layer.equals(inner) || layer.equals(outer)) {
            throw new FillException(
                    "inner= and outer= name another layer than the one that is measured, \"" + layer + "\".");
        }
        Judged judged = Judged.of(image(), channel, null, false, Channels.UNKNOWN, null, null);
        return new ObjectRows(
                        set,
                        set.existing(layer),
                        inner == null ? null : set.existing(inner),
                        outer == null ? null : set.existing(outer))
                .measure(judged.planes, judged.component, of, eachchannel, monitor);
    }

    @Override
    Outcome run(Monitor monitor) {
        ImagePlus target = image();
        ObjectSet set = StoredObjects.read(target).set;
        ObjectRows measured = rows(set, monitor);
        if (!measured.rows.isEmpty()) Results.add(measured.rows, true);
        if (summary) target.setProp("fill.summary", Results.addSummary(measured.summary));
        IJ.showStatus(title() + ": " + Words.count(measured.rows.size(), "row"));
        // The recorded line must not depend on the channel on view.
        if (channel == null && !eachchannel && target.getNChannels() > 1) channel = OnView.channel(target);
        Layer own = set.existing(layer);
        List<String> warnings = new ArrayList<>();
        if (own.isEmpty()) warnings.add("the layer \"" + layer + "\" of \"" + target.getTitle() + "\" is empty.");
        if (target.getNFrames() > 1) Coverage.doubt(own.all(), target).ifPresent(warnings::add);
        Relations.overlapAmong(new ArrayList<>(own.all()), own)
                .ifPresent(which -> warnings.add(which + ": each is measured whole."));
        return left(target, warnings);
    }
}
