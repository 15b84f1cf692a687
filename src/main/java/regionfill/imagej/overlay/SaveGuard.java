package regionfill.imagej.overlay;

import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.FileInfo;
import ij.io.TiffDecoder;
import ij.plugin.Orthogonal_Views;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.Timer;

/**
 * ImageJ saves a TIFF without its overlay while that is hidden, or Orthogonal Views is open. Before a command saves, this ends both.
 * A macro's saveAs passes no listener, so the file is looked at afterwards. It keeps no image alive.
 */
public final class SaveGuard {
    private static final List<String> SAVING = Arrays.asList("Save", "Tiff...", "ZIP...", "Image Sequence... ");
    private static final int LOOK_MILLIS = 400;

    /** For each image that has objects, the record of its file when it was last looked at. A save makes a new one. */
    private static final Map<ImagePlus, Optional<FileInfo>> WATCHED = Collections.synchronizedMap(new WeakHashMap<>());

    private static final AtomicBoolean LISTENING = new AtomicBoolean();

    private SaveGuard() {}

    static void watch(ImagePlus image, boolean hasObjects) {
        listen();
        look(image);
        if (hasObjects) WATCHED.putIfAbsent(image, Optional.ofNullable(image.getOriginalFileInfo()));
        else WATCHED.remove(image);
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
        Anchor.followPlanes(image);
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
        return Arrays.stream(StoredObjects.roisOf(image)).anyMatch(roi -> ObjectRoi.numberOf(roi) > 0);
    }

    /** Says of each image that has been saved since, if its objects were left out. */
    public static void lookAtAll() {
        ViewsGuard.mend();
        for (Object image : WATCHED.keySet().toArray()) look((ImagePlus) image);
    }

    private static void look(ImagePlus image) {
        Optional<FileInfo> known = WATCHED.get(image);
        FileInfo file = image.getOriginalFileInfo();
        if (known == null
                || file == null
                || file.equals(known.orElse(null))
                || !WATCHED.replace(image, known, Optional.of(file))) return;
        if (file.fileFormat != FileInfo.TIFF || !(image.getHideOverlay() || hasObjects(image)) || !lacksOverlay(file)) {
            return;
        }
        image.changes = true;
        IJ.log("Region Fill: " + file.fileName
                + " WAS SAVED WITHOUT ITS OBJECTS. ImageJ leaves them out while the overlay is hidden or Orthogonal Views is open:"
                + " show the overlay, close the views, and save again.");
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
