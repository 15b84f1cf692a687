package regionfill.imagej.overlay;

import ij.ImagePlus;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.files.ImageFiles;

/** The RoiSet that an image's objects were read from, and go back to. It keeps no image alive. */
public final class ObjectsHome {
    public static final String KEY = "fill.roiset";

    /** A duplicate or a saved TIFF has the property too, but must not write over that file. The value stands for the objects that were last saved. */
    private static final Map<ImagePlus, Long> SAVED = Collections.synchronizedMap(new WeakHashMap<>());

    private ObjectsHome() {}

    public static @Nullable String of(ImagePlus image) {
        return SAVED.containsKey(image) ? image.getProp(KEY) : null;
    }

    /** The same, if its name says that it is this image's. One that was opened as a template, or by mistake, is another's. */
    public static @Nullable String ownOf(ImagePlus image) {
        String path = of(image);
        return path != null && ImageFiles.namesFor(image, RoiSet.ENDING).contains(new File(path).getName())
                ? path
                : null;
    }

    public static void set(ImagePlus image, String path) {
        image.setProp(KEY, path);
        SAVED.put(image, 0L);
    }

    public static void noteSaved(ImagePlus image, File file) {
        if (file.getAbsolutePath().equals(of(image))) SAVED.put(image, stateOf(image));
    }

    /** Whether the objects are as they were last saved there. */
    public static boolean isSaved(ImagePlus image) {
        return Objects.equals(SAVED.get(image), stateOf(image));
    }

    /** Our steps replace a ROI, and never alter one; ImageJ may move it. */
    private static long stateOf(ImagePlus image) {
        return 1
                + Arrays.stream(StoredObjects.roisOf(image))
                        .mapToLong(roi -> (long) System.identityHashCode(roi)
                                + roi.getBounds().hashCode())
                        .sum();
    }
}
