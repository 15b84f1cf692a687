package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.io.File;
import java.util.ArrayList;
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
import regionfill.control.SafeFile;
import regionfill.imagej.files.ImageFiles;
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
            description = "Saves only this layer, and keeps the others that the file has. By default it saves all.")
    @Nullable
    String layer;

    public SaveObjectsCommand() {
        super("Save Objects...");
    }

    @Override
    public Optional<File> written() {
        String origin = ObjectsHome.ownOf(image());
        return file != null
                ? Optional.of(new File(file))
                : origin != null ? Optional.of(new File(origin)) : ImageFiles.beside(image(), RoiSet.ENDING);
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
        File zip = written().orElseThrow(() -> new FillException("The image has no folder of its own, so give file=."));
        String path = zip.getPath();
        List<Roi> all = new ArrayList<>(rois);
        if (layer != null && zip.isFile()) all.addAll(RoiSet.outside(layer, RoiSet.read(path)));
        Optional<File> earlier = Optional.empty();
        if (file != null || zip.getAbsolutePath().equals(ObjectsHome.of(target))) {
            RoiSet.write(all, path);
        } else {
            // These objects did not come from that file, so it may hold work that they lack.
            earlier = SafeFile.writeKeeping(
                    zip, fresh -> RoiSet.write(all, fresh.getPath()), (old, fresh) -> RoiSet.holds(old, all));
            ObjectsHome.set(target, zip.getAbsolutePath());
        }
        if (layer == null) ObjectsHome.noteSaved(target, zip);
        IJ.showStatus("Saved " + rois.size() + " ROIs as " + path);
        return left(
                target,
                earlier.map(aside -> Collections.singletonList(
                                "the objects that were in " + zip.getName() + " are now in " + aside.getName() + "."))
                        .orElse(Collections.emptyList()));
    }
}
