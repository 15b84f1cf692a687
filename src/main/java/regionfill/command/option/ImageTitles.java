package regionfill.command.option;

import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.files.ImageFiles;

/** Open images by title, or by ID where two share one. */
public final class ImageTitles {
    private ImageTitles() {}

    static List<String> all() {
        return ImageFiles.openImages().stream().map(ImagePlus::getTitle).collect(Collectors.toList());
    }

    public static ImagePlus find(String key, String title) {
        List<ImagePlus> matches = ImageFiles.openImages().stream()
                .filter(image -> image.getTitle().equals(title))
                .collect(Collectors.toList());
        if (matches.size() > 1) {
            throw NumberText.bad(
                    key, title, matches.size() + " open images have that title, so rename one or give its ID");
        }
        if (matches.size() == 1) return matches.get(0);
        double id = NumberText.isNumber(title) ? NumberText.any(key, title) : 0;
        return ImageFiles.openImages().stream()
                .filter(image -> image.getID() == id)
                .findFirst()
                .orElseThrow(() -> NumberText.bad(key, title, "no open image has that title or ID"));
    }

    /** The open image that {@link #nameOf} gives this name to. */
    public static Optional<ImagePlus> named(@Nullable String name) {
        return ImageFiles.openImages().stream()
                .filter(image -> nameOf(image).equals(name))
                .findFirst();
    }

    public static String nameOf(ImagePlus image) {
        String title = image.getTitle();
        return title.isEmpty() || Collections.frequency(all(), title) > 1 ? Integer.toString(image.getID()) : title;
    }
}
