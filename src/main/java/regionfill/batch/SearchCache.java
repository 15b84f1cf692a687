package regionfill.batch;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.ImageMicrograph;
import regionfill.imagej.document.ObjectsFile;
import regionfill.objects.ObjectSet;
import regionfill.recipe.Document;
import regionfill.recipe.Micrograph;
import regionfill.recipe.Recipe;
import regionfill.recipe.Replay;
import regionfill.region.Hashes;

/** Each image's objects as the recipe last left them, so that no picture is searched twice for the same. It outlasts a run that is stopped. */
final class SearchCache {
    private static final String KEY = "batch.key";
    private static final String WARNINGS = "batch.warnings";

    private SearchCache() {}

    private static File fileOf(ResultsFolder results, String name) {
        return new File(results.folder, ResultsFolder.MANIFEST + ".found/" + name + ".zip");
    }

    static Optional<ObjectsFile> last(ResultsFolder results, String name) {
        try {
            return Optional.of(ObjectsFile.read(fileOf(results, name).getPath()));
        } catch (FillException absent) {
            return Optional.empty();
        }
    }

    /** The image's document after the recipe: from the last run if nothing that decides it has changed, and else from a new one. */
    static Document replay(
            ResultsFolder results,
            String name,
            ImagePlus image,
            Recipe recipe,
            Document start,
            List<String> warnings,
            Monitor monitor) {
        Micrograph pixels = new ImageMicrograph(image);
        String key = key(image, pixels, recipe, start);
        Optional<ObjectsFile> known =
                last(results, name).filter(file -> file.note(KEY).equals(key));
        if (known.isPresent()) {
            Arrays.stream(known.get().note(WARNINGS).split("\n", 0))
                    .filter(line -> !line.isEmpty())
                    .forEach(warnings::add);
            Document document = known.get().documentOn(image);
            return new Document(
                    recipe.layers().stream()
                            .map(document.objects::layer)
                            .reduce(document.objects, ObjectSet::keeping, (some, more) -> more),
                    recipe,
                    document.bases);
        }
        Replay replay = new Replay(recipe, start, pixels, Replay.Mode.COMPLETE, monitor);
        warnings.addAll(replay.warnings);
        ObjectsFile found = ObjectsFile.of(replay.document(), image)
                .noting(KEY, key)
                .noting(WARNINGS, String.join("\n", replay.warnings));
        results.write(fileOf(results, name), file -> found.write(file.getPath(), true));
        return replay.document();
    }

    /** Another release may search in another way, and an experiment must not mix two. */
    private static String key(ImagePlus image, Micrograph pixels, Recipe recipe, Document start) {
        long sum = Hashes.mix(recipe.digest(), start.digest());
        for (int plane = 0; plane < pixels.frames() * pixels.grid().depth; plane++) {
            sum = Hashes.mix(sum, pixels.checksum(plane / pixels.grid().depth + 1, plane % pixels.grid().depth));
        }
        Calibration scale = image.getCalibration();
        return Long.toHexString(sum) + " " + Arrays.toString(image.getDimensions()) + " " + image.getBitDepth() + " "
                + Arrays.asList(
                        pixels.unit(), scale.pixelWidth, scale.pixelHeight, scale.pixelDepth, scale.frameInterval)
                + " " + Arrays.toString(scale.getCoefficients()) + " "
                + SearchCache.class.getPackage().getImplementationVersion();
    }
}
