package regionfill.imagej.document;

import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.FileInfo;
import ij.io.TiffDecoder;
import ij.plugin.Orthogonal_Views;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.imagej.files.ImageFiles;
import regionfill.recipe.Document;

/**
 * ImageJ saves a TIFF without its overlay while that is hidden, or Orthogonal Views is open. Before a command saves, this ends both.
 * A macro's saveAs passes no listener, so the file is looked at afterwards, and the objects are then saved beside it.
 */
public final class SaveGuard {
    private static final List<String> SAVING = Arrays.asList("Save", "Tiff...", "ZIP...", "Image Sequence... ");
    private static final int LOOK_MILLIS = 400;

    /** Those of the images that have objects. */
    private static final Set<SaveGuard> WATCHING =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private static final AtomicBoolean LISTENING = new AtomicBoolean();

    private final ImagePlus image;

    /** The record of the image's file when it was last looked at. A save makes a new one. */
    private final AtomicReference<@Nullable FileInfo> known = new AtomicReference<>();

    SaveGuard(ImagePlus image) {
        this.image = image;
    }

    void watch(boolean hasObjects) {
        listen();
        if (!hasObjects) WATCHING.remove(this);
        if (hasObjects && WATCHING.add(this)) known.set(image.getOriginalFileInfo());
    }

    public static void listen() {
        if (LISTENING.getAndSet(true)) return;
        Executer.addCommandListener(SaveGuard::beforeCommand);
        if (IJ.getInstance() != null) new Timer(LOOK_MILLIS, event -> lookAtAll()).start();
    }

    private static String beforeCommand(String command) {
        ViewsGuard.beforeCommand(command);
        lookAtAll();
        ImagePlus image = SAVING.contains(command) ? WindowManager.getCurrentImage() : null;
        if (image == null || !hasObjects(image)) return command;
        try {
            ImageDocument.of(image).wherever();
        } catch (FillException unreadable) {
            // ROIs that cannot be read are still saved as they are.
        }
        if (image.getHideOverlay()) {
            image.setHideOverlay(false);
            IJ.log("Region Fill: the overlay of \"" + image.getTitle()
                    + "\" is shown again, since ImageJ does not save a hidden one, and it holds the objects.");
        }
        if (ViewsGuard.isOpenOn(image)) {
            Orthogonal_Views.stop();
            ViewsGuard.mend();
            IJ.log("Region Fill: Orthogonal Views was closed, since ImageJ saves no objects while it is open.");
        }
        return command;
    }

    private static boolean hasObjects(ImagePlus image) {
        return Arrays.stream(Overlays.roisOf(image)).anyMatch(roi -> ObjectRoi.numberOf(roi) > 0);
    }

    /** Says of each image that has been saved since, if its objects were left out. */
    public static void lookAtAll() {
        ViewsGuard.mend();
        for (Object guard : WATCHING.toArray()) ((SaveGuard) guard).look();
    }

    void look() {
        FileInfo file = image.getOriginalFileInfo();
        if (!WATCHING.contains(this) || file == null || file.equals(known.getAndSet(file))) return;
        if (file.fileFormat != FileInfo.TIFF
                || image.getProcessor() == null
                || !hasObjects(image)
                || !lacksOverlay(file)) {
            return;
        }
        image.changes = true;
        IJ.log("Region Fill: " + file.fileName
                + " WAS SAVED WITHOUT ITS OBJECTS. ImageJ leaves them out while the overlay is hidden or Orthogonal Views is open. "
                + rescue());
    }

    private String rescue() {
        try {
            ImageDocument owner = ImageDocument.of(image);
            Document document = owner.wherever();
            File zip =
                    ImageFiles.beside(image, RoiSet.ENDING).orElseThrow(() -> new FillException("It has no folder."));
            owner.export(document, document.objects.layers()).writeKeeping(zip);
            return "They are saved beside it, in " + zip.getName() + ".";
        } catch (FillException e) {
            return e.getMessage() + " Show the overlay, close the views, and save again.";
        }
    }

    private static boolean lacksOverlay(FileInfo file) {
        try {
            FileInfo[] planes = new TiffDecoder(file.directory, file.fileName).getTiffInfo();
            return planes != null && planes[0].overlay == null;
        } catch (IOException | RuntimeException movedOn) {
            return false;
        }
    }
}
