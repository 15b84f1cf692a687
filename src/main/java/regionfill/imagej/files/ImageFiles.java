package regionfill.imagej.files;

import ij.ImagePlus;
import ij.WindowManager;
import ij.io.FileInfo;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The file of an image, and the names of the files that go with it. */
public final class ImageFiles {

    private ImageFiles() {}

    /** The file that an image was opened from or saved to, if any. */
    public static Optional<File> fileOf(ImagePlus image) {
        FileInfo origin = image.getOriginalFileInfo();
        return origin == null || origin.directory == null || origin.directory.isEmpty()
                ? Optional.empty()
                : Optional.of(new File(origin.directory, origin.fileName));
    }

    /** A name without what no file may have in it. */
    public static String allowed(String name) {
        return name.replaceAll("[/\\\\:*?\"<>|\\p{Cntrl}]", "_");
    }

    /** Not getShortTitle, which drops spaces, so that two images could share a file. */
    public static String stem(ImagePlus image) {
        return allowed(image.getTitle().replaceFirst("\\.[^.]*$", ""));
    }

    /** The names that an image's own file of some ending may have: after its whole title, or that without its ending. */
    public static List<String> namesFor(ImagePlus image, String ending) {
        return Arrays.asList(allowed(image.getTitle() + ending), stem(image) + allowed(ending));
    }

    /** A file beside an image, named after it. Where s.tif lies beside s.png, each keeps its ending in the name. */
    public static Optional<File> beside(ImagePlus image, String ending) {
        List<String> names = namesFor(image, ending);
        return fileOf(image).map(own -> {
            File whole = new File(own.getParentFile(), names.get(0));
            String[] twins = own.getParentFile()
                    .list((folder, name) -> !name.equals(own.getName())
                            && name.matches("(?i)" + Pattern.quote(stem(image))
                                    + "\\.(tiff?|png|jpe?g|gif|bmp|czi|nd2|lif|lsm)"));
            return whole.exists() || (twins != null && twins.length > 0)
                    ? whole
                    : new File(own.getParentFile(), names.get(1));
        });
    }

    public static List<ImagePlus> openImages() {
        int[] ids = WindowManager.getIDList();
        if (ids == null) return Collections.emptyList();
        return Arrays.stream(ids)
                .distinct()
                .mapToObj(WindowManager::getImage)
                .filter(Objects::nonNull)
                .collect(Collectors.toList());
    }
}
