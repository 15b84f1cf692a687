package regionfill.imagej.files;

import ij.ImagePlus;
import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import regionfill.control.FillException;

/** The images in one file, each of which can be opened. A fault is a sentence about "it". It is for one thread. */
public interface ImageSource extends AutoCloseable {
    /** Those that need no Bio-Formats. */
    Pattern COMMON = Pattern.compile("(?is).*\\.(tiff?|tf[28]|btf|png|jpe?g|gif|bmp)");

    /** Thumbnails, and the smaller levels of a pyramid, do not count. It is 0 if another file of a set holds the first part. */
    int count();

    /** From 0. The image is not shown. */
    ImagePlus open(int series);

    @Override
    default void close() {}

    static ImageSource of(File file) {
        if (!file.isFile()) throw new FillException("There is no such file." + FileNames.hint(file.getPath()));
        List<TiffPage> pages = COMMON.matcher(file.getName()).matches() ? TiffPage.all(file) : Collections.emptyList();
        if (!pages.isEmpty()) {
            boolean hasCompanion = pages.get(0).description.contains("<BinaryOnly");
            if (hasCompanion) return BioFormats.source(file);
            if (!TiffSource.suitsImageJ(pages)) return new TiffSource(file, pages);
        } else if (!COMMON.matcher(file.getName()).matches() && BioFormats.reads(file)) {
            return BioFormats.source(file);
        }
        return new ImageSource() {
            @Override
            public int count() {
                return 1;
            }

            @Override
            public ImagePlus open(int series) {
                return ImageJOpener.open(file);
            }
        };
    }

    /** Whether this host can take the file for an image. */
    static boolean isImage(File file) {
        return COMMON.matcher(file.getName()).matches() || BioFormats.reads(file);
    }

    /** The only image of a file. */
    static ImagePlus only(String path) {
        try (ImageSource source = of(new File(path))) {
            if (source.count() != 1) {
                throw new FillException(
                        source.count() == 0
                                ? "It is a later part of an image that begins in another file."
                                : "It holds " + source.count() + " images: Process Folder does them all.");
            }
            return source.open(0);
        }
    }
}
