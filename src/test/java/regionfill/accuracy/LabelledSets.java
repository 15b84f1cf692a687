package regionfill.accuracy;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Public micrographs with their authors' outlines. docs/accuracy.md names them, and the folder's layout. */
public final class LabelledSets {
    private static final Path FOLDER = SharedImages.DATA.resolve("labelled");
    public static final String ABSENT = "This part needs the labelled micrographs in " + FOLDER + ", which are absent.";

    private LabelledSets() {}

    public static boolean present() {
        return Files.isDirectory(FOLDER.resolve("test"));
    }

    static List<String> kinds() {
        return list(FOLDER.resolve("test")).stream()
                .map(path -> path.getFileName().toString())
                .toList();
    }

    public static List<Truth> images(String kind) {
        return list(FOLDER.resolve("test").resolve(kind)).stream()
                .map(Path::toString)
                .filter(name -> !name.endsWith("_labels.png"))
                .map(name -> new Truth(IJ.openImage(name), IJ.openImage(name.replace(".png", "_labels.png"))))
                .toList();
    }

    public static Truth stack(String name) {
        return new Truth(
                IJ.openImage(FOLDER.resolve("stacks/" + name + ".tif").toString()),
                IJ.openImage(FOLDER.resolve("stacks/" + name + "_labels.tif").toString()));
    }

    static ImagePlus yeastMovie() {
        return IJ.openImage(FOLDER.resolve("movies/yeast.tif").toString());
    }

    /** Frame by frame. A cell keeps its label. */
    static List<Truth> yeast() {
        ImageStack frames = yeastMovie().getStack();
        ImageStack labels = IJ.openImage(
                        FOLDER.resolve("movies/yeast_labels.tif").toString())
                .getStack();
        return IntStream.rangeClosed(1, frames.size())
                .mapToObj(n -> new Truth(
                        new ImagePlus("yeast", frames.getProcessor(n)),
                        new ImagePlus("labels", labels.getProcessor(n))))
                .toList();
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder.toAbsolutePath())) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
