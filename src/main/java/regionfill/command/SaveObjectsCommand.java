package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.FileInfo;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.ObjectLayer;
import regionfill.imagej.Planes;
import regionfill.imagej.RoiSet;

/** Save Objects: writes the objects as a RoiSet zip, which the ROI Manager opens. It needs no display. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class SaveObjectsCommand extends ImageCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "File",
            description = "The path of the zip. By default it lies beside the image.")
    @Nullable
    String file;

    public SaveObjectsCommand() {
        super("Save Objects...");
    }

    @Override
    Outcome run(ImagePlus target, Monitor monitor) {
        List<Roi> rois = new ObjectLayer(new Planes(target, null, null, null)).outlines();
        if (rois.isEmpty()) throw new FillException("\"" + target.getTitle() + "\" has no objects to save.");
        String path = file != null ? file : besideImage(target);
        RoiSet.write(rois, path);
        IJ.showStatus("Saved " + rois.size() + " ROIs as " + path);
        return left(target);
    }

    private static String besideImage(ImagePlus image) {
        FileInfo origin = image.getOriginalFileInfo();
        if (origin == null || origin.directory == null || origin.directory.isEmpty()) {
            throw new FillException("The image has no folder of its own, so give file=.");
        }
        // Not getShortTitle, which drops spaces, so that two images could share a file.
        return new File(origin.directory, image.getTitle().replaceFirst("\\.[^.]*$", "") + "-RoiSet.zip").getPath();
    }
}
