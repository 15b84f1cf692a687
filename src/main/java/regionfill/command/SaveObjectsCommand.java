package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import java.io.File;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.ObjectsFile;
import regionfill.imagej.document.RoiSet;
import regionfill.imagej.files.ImageFiles;
import regionfill.recipe.Document;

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
        String origin = ImageDocument.of(image()).home.ownPath();
        return file != null
                ? Optional.of(new File(file))
                : origin != null ? Optional.of(new File(origin)) : ImageFiles.beside(image(), RoiSet.ENDING);
    }

    @Override
    Outcome run(Monitor monitor) {
        ImagePlus target = image();
        ImageDocument owner = ImageDocument.of(target);
        Document document = owner.wherever();
        ObjectsFile objects = owner.export(
                document,
                layer == null ? document.objects.layers() : Collections.singleton(document.objects.existing(layer)));
        // That none of a RoiSet's objects were right is worth saving too.
        if (objects.size() == 0 && owner.home.path() == null) {
            throw new FillException("\"" + target.getTitle() + "\" has no objects to save.");
        }
        File zip = written().orElseThrow(() -> new FillException("The image has no folder of its own, so give file=."));
        ObjectsFile all =
                layer != null && zip.isFile() ? objects.keeping(ObjectsFile.read(zip.getPath()), layer) : objects;
        Optional<File> earlier = Optional.empty();
        if (file != null || zip.getAbsolutePath().equals(owner.home.path())) {
            all.write(zip.getPath(), false);
        } else {
            // These objects did not come from that file, so it may hold work that they lack.
            earlier = all.writeKeeping(zip);
            owner.home.set(zip.getAbsolutePath());
        }
        if (layer == null) owner.home.noteSaved(zip);
        IJ.showStatus("Saved " + objects.size() + " ROIs as " + zip.getPath());
        return left(
                target,
                earlier.map(aside -> Collections.singletonList(
                                "the objects that were in " + zip.getName() + " are now in " + aside.getName() + "."))
                        .orElse(Collections.emptyList()));
    }
}
