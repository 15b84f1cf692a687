package regionfill.imagej.document;

import ij.ImagePlus;
import java.io.File;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.files.ImageFiles;

/** The RoiSet that an image's objects were read from, and go back to. */
public final class ObjectsHome {
    static final String KEY = "fill.roiset";

    private final ImagePlus image;

    /** A duplicate or a saved TIFF has the property too, but must not write over that file. */
    private volatile boolean isOwn;

    /** Stands for the objects that were last saved. */
    private volatile @Nullable OverlayStamp saved;

    ObjectsHome(ImagePlus image) {
        this.image = image;
    }

    public @Nullable String path() {
        return isOwn ? image.getProp(KEY) : null;
    }

    /** The same, if its name says that it is this image's. One that was opened as a template, or by mistake, is another's. */
    public @Nullable String ownPath() {
        String path = path();
        return path != null && ImageFiles.namesFor(image, RoiSet.ENDING).contains(new File(path).getName())
                ? path
                : null;
    }

    public void set(String path) {
        image.setProp(KEY, path);
        isOwn = true;
        saved = null;
    }

    public void noteSaved(File file) {
        if (file.getAbsolutePath().equals(path())) saved = new OverlayStamp(image);
    }

    /** Whether the objects are as they were last saved there. */
    public boolean isSaved() {
        return new OverlayStamp(image).hasRoisOf(saved);
    }
}
