package regionfill.command;

import ij.ImagePlus;
import java.io.File;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.ObjectsFile;
import regionfill.imagej.document.RoiSet;
import regionfill.imagej.files.ImageFiles;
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
                : RoiSet.beside(target)
                        .orElseThrow(() -> new FillException("The image has no folder of its own, so give file=."));
        ObjectsFile objects = ObjectsFile.read(zip.getPath());
        // Under another name it is a template, such as the nuclei of another stain; under this one it claims to be of
        // this picture.
        boolean claimsImage = ImageFiles.namesFor(target, RoiSet.ENDING).contains(zip.getName());
        (claimsImage ? objects.misfit(target) : objects.sizeMisfit(target)).ifPresent(cause -> {
            throw new FillException(zip.getName() + " was not opened: " + cause + "."
                    + (objects.sizeMisfit(target).isPresent()
                            ? ""
                            : " To use its outlines here all the same, give the file another name."));
        });
        ImageDocument owner = ImageDocument.of(target);
        int replaced = owner.wherever().objects.layers().stream()
                .mapToInt(Layer::count)
                .sum();
        try (Edit edit = new Edit(target)) {
            owner.replace(objects);
            owner.home.set(zip.getAbsolutePath());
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
