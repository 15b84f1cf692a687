package regionfill.batch;

import ij.ImagePlus;
import java.io.File;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import regionfill.control.FillException;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.files.ImageSource;

/** One image of a folder: a file, or one series of a file that has several. */
public final class FolderImage {
    private static final Pattern SERIES = Pattern.compile("(?s)(.*) #([1-9]\\d{0,8})");
    /** Its path within the folder, and for a series " #" and its number from 1. */
    public final String name;

    public final File file;
    /** From 1, or 0 for a file's only image. */
    private final int series;

    FolderImage(File folder, String path, int series) {
        name = series == 0 ? path : path + " #" + series;
        file = new File(folder, path);
        this.series = series;
    }

    static FolderImage named(File folder, String name) {
        Matcher parts = SERIES.matcher(name);
        return parts.matches()
                ? new FolderImage(folder, parts.group(1), Integer.parseInt(parts.group(2)))
                : new FolderImage(folder, name, 0);
    }

    /** The path of the file that a name stands for. */
    static String pathIn(String name) {
        return SERIES.matcher(name).replaceFirst("$1");
    }

    public boolean isSeries() {
        return series > 0;
    }

    /** It is not shown. */
    public ImagePlus open() {
        try (ImageSource source = ImageSource.of(file)) {
            if (series > source.count()) throw new FillException("It has no series " + series + ".");
            return open(source);
        }
    }

    ImagePlus open(ImageSource source) {
        ImagePlus image = source.open(Math.max(0, series - 1));
        image.setTitle(new File(name).getName());
        return image;
    }

    /** Its window, or its place among a batch macro's images. */
    public Stream<ImagePlus> opened() {
        return ImageFiles.openImages().stream()
                .filter(open ->
                        ImageFiles.fileOf(open).map(FolderListing::real).equals(Optional.of(FolderListing.real(file)))
                                && (series == 0 || open.getTitle().equals(new File(name).getName())));
    }
}
