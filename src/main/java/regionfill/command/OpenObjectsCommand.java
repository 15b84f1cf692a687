package regionfill.command;

import ij.ImagePlus;
import ij.gui.Roi;
import java.io.File;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.overlay.ObjectsHome;
import regionfill.imagej.overlay.RoiSet;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.imagej.undo.Edit;
import regionfill.objects.Layer;

/** Open Objects: puts a RoiSet into the overlay, in the place of the image's objects. It needs no display. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class OpenObjectsCommand extends ImageCommand {

    @Parameter(
            required = false,
            persist = false,
            label = "File",
            style = Option.OPEN,
            description = "The path of the RoiSet zip. By default it lies beside the image.")
    @Nullable
    String file;

    public OpenObjectsCommand() {
        super("Open Objects...");
    }

    @Override
    Outcome run(Monitor monitor) {
        ImagePlus target = image();
        File zip = file != null
                ? new File(file)
                : ImageFiles.beside(target, RoiSet.ENDING)
                        // One that was saved before the image had a twin has the short name.
                        .map(own -> own.exists()
                                ? own
                                : new File(
                                        own.getParentFile(),
                                        ImageFiles.namesFor(target, RoiSet.ENDING)
                                                .get(1)))
                        .orElseThrow(() -> new FillException("The image has no folder of its own, so give file=."));
        List<Roi> rois = RoiSet.read(zip.getPath());
        int replaced = StoredObjects.readAsTheyAre(target).set.layers().stream()
                .mapToInt(Layer::count)
                .sum();
        try (Edit edit = new Edit(target)) {
            StoredObjects.replaceAll(target, rois);
            target.setProp(
                    "fill.objects",
                    Integer.toString(StoredObjects.read(target).set.layers().stream()
                            .mapToInt(Layer::count)
                            .sum()));
            ObjectsHome.set(target, zip.getAbsolutePath());
            edit.commit();
        }
        return left(
                target,
                replaced == 0
                        ? Collections.emptyList()
                        : Collections.singletonList("the file replaces " + Words.count(replaced, "object") + " of \""
                                + target.getTitle() + "\"; Undo brings that back."));
    }
}
