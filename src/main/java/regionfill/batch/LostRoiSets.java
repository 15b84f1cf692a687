package regionfill.batch;

import ij.ImagePlus;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import regionfill.control.FillException;
import regionfill.imagej.document.ObjectsFile;
import regionfill.imagej.document.RoiSet;

/** The corrections whose image has been renamed or moved. Each knows its picture by its fingerprint. */
final class LostRoiSets {
    private final Map<File, Predicate<ImagePlus>> recognisers = new TreeMap<>();

    LostRoiSets(FolderListing listing) {
        listing.roiSets.forEach(zip -> consider(zip, listing.input, listing));
        try (Stream<Path> files = Files.walk(listing.output.toPath())) {
            files.map(Path::toFile)
                    .filter(file -> file.getName().endsWith(RoiSet.ENDING)
                            && !file.getPath().contains(ResultsFolder.MANIFEST))
                    .forEach(zip -> consider(zip, listing.output, listing));
        } catch (IOException | UncheckedIOException e) {
            throw new FillException("The folder " + listing.output + " cannot be read: " + e.getMessage() + ".");
        }
    }

    private void consider(File zip, File folder, FolderListing listing) {
        String path = folder.toPath().relativize(zip.toPath()).toString().replace(File.separatorChar, '/');
        if (listing.has(FolderImage.pathIn(path.substring(0, path.length() - RoiSet.ENDING.length())))
                || RoiSet.isReplaceable(zip)) {
            return;
        }
        try {
            recognisers.put(zip, ObjectsFile.read(zip.getPath()).recogniser());
        } catch (FillException damaged) {
            listing.notes.add(damaged.getMessage());
        }
    }

    /** The newest that is of this picture. Each is given out once. */
    Optional<File> claim(ImagePlus image) {
        Optional<File> own = recognisers.entrySet().stream()
                .filter(lost -> lost.getValue().test(image))
                .map(Map.Entry::getKey)
                .max(Comparator.comparingLong(File::lastModified));
        own.ifPresent(recognisers::remove);
        return own;
    }
}
