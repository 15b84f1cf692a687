package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.ImageFiles;
import regionfill.imagej.overlay.ObjectsHome;
import regionfill.imagej.overlay.RoiSet;
import regionfill.imagej.overlay.StoredObjects;

/** Save Objects: writes the objects as a RoiSet zip, which the ROI Manager opens. It needs no display. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class SaveObjectsCommand extends ImageCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "File",
            style = Option.SAVE,
            description = "The path of the zip. By default it lies beside the image.")
    @Nullable
    String file;

    @Parameter(
            required = false,
            persist = false,
            label = "Only layer",
            style = Option.LAYER,
            description = "Saves only this layer; by default all of them.")
    @Nullable
    String layer;

    public SaveObjectsCommand() {
        super("Save Objects...");
    }

    @Override
    public Optional<File> written() {
        String origin = ObjectsHome.of(image());
        return file != null
                ? Optional.of(new File(file))
                : origin != null
                        ? Optional.of(new File(origin))
                        : ImageFiles.beside(image(), "-RoiSet.zip", Optional.empty());
    }

    @Override
    Outcome run(Monitor monitor) {
        ImagePlus target = image();
        StoredObjects stored = StoredObjects.readAsTheyAre(target);
        List<Roi> rois =
                stored.export(layer == null ? stored.set.layers() : Collections.singleton(stored.set.existing(layer)));
        // That none of a RoiSet's objects were right is worth saving too.
        if (rois.isEmpty() && ObjectsHome.of(target) == null) {
            throw new FillException("\"" + target.getTitle() + "\" has no objects to save.");
        }
        String path = written()
                .orElseThrow(() -> new FillException("The image has no folder of its own, so give file=."))
                .getPath();
        RoiSet.write(rois, path);
        ObjectsHome.noteSaved(target, new File(path));
        IJ.showStatus("Saved " + rois.size() + " ROIs as " + path);
        return left(target);
    }
}
