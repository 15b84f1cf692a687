package regionfill.batch;

import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.control.Words;
import regionfill.imagej.document.RoiSet;
import regionfill.imagej.measure.Csv;
import regionfill.recipe.Recipe;

/** What became of a folder's images, in a run that has just ended or in an earlier one. */
public final class FolderReport {
    static final String ROWS = "measurements.csv";
    static final String SUMMARY = "summary.csv";
    static final String CONDITIONS = "conditions.csv";
    static final String PAGE = "index.html";
    static final String FAILED = "FAILED: ";
    /** The failed first, then the doubtful, and then the rest from the least usual to the most. */
    public final List<ImageResult> files;
    /** The options of Process Folder that give these results again. A flag may be "yes". */
    public final Map<String, String> settings;

    final File input;
    private final File output;

    FolderReport(File input, File output, List<ImageResult> images, Map<String, String> settings) {
        this.input = input;
        this.output = output;
        this.settings = settings;
        files = images.stream()
                .sorted(Comparator.comparing((ImageResult file) -> !file.failed)
                        .thenComparing(file -> file.warnings.isEmpty())
                        .thenComparingDouble(file -> -file.oddness))
                .collect(Collectors.toList());
    }

    /** Reads what a run left in a folder of results, or in the one that lies among some images. Its recipe or model is then the copy there. */
    public static FolderReport open(File folder) {
        File output = (new File(folder, SUMMARY).isFile() ? folder : new File(folder, FolderListing.USUAL_OUTPUT))
                .getAbsoluteFile();
        if (!new File(output, SUMMARY).isFile()) {
            throw new FillException(folder + " holds no results of Process Folder: it has no " + SUMMARY + ".");
        }
        ResultsFolder.manifestOf(output);
        List<ImageResult> images = imagesIn(new File(output, SUMMARY));
        Map<String, String> settings = ReportPage.settingsIn(new File(output, PAGE));
        // Images and results may have been moved together since.
        List<File> places =
                Arrays.asList(new File(settings.getOrDefault("input", output.getParent())), output.getParentFile());
        if (!settings.containsKey("output")) Collections.reverse(places);
        File input = places.stream()
                .filter(place -> images.stream()
                        .anyMatch(image ->
                                FolderImage.named(place, image.name).file.isFile()))
                .findFirst()
                .orElse(places.get(0));
        settings.put("input", input.getPath());
        settings.put("output", output.getPath());
        settings.computeIfPresent("recipe", (key, cited) -> new File(output, ResultsFolder.RECIPE).getPath());
        if (new File(output, ResultsFolder.MODEL).isFile()) {
            settings.computeIfPresent("model", (key, cited) -> new File(output, ResultsFolder.MODEL).getPath());
        }
        return new FolderReport(input, output, images, settings);
    }

    private static List<ImageResult> imagesIn(File summary) {
        List<List<String>> rows = Csv.read(summary);
        if (rows.isEmpty()
                || Collections.indexOfSubList(rows.get(0), Arrays.asList("File", "Count", "Warning")) != 0
                || rows.stream()
                        .skip(1)
                        .anyMatch(row -> row.size() < 3 || !row.get(1).matches("\\d{0,9}"))) {
            throw new FillException(summary + " is not as Process Folder wrote it: run the folder again.");
        }
        return rows.stream()
                .skip(1)
                .map(row -> row.get(1).isEmpty()
                        ? ImageResult.failed(row.get(0), row.get(2).replaceFirst("^" + FAILED, ""))
                        : new ImageResult(
                                row.get(0),
                                false,
                                Integer.parseInt(row.get(1)),
                                "",
                                row.get(2).isEmpty() ? Collections.emptyList() : row.subList(2, 3)))
                .collect(Collectors.toList());
    }

    /** Nothing if the run went by a model or by examples. */
    public Optional<Recipe> recipe() {
        return settings.containsKey("recipe")
                ? Optional.of(Recipe.load(new File(output, ResultsFolder.RECIPE).getPath()))
                : Optional.empty();
    }

    public List<String> failed() {
        return files.stream().filter(file -> file.failed).map(file -> file.name).collect(Collectors.toList());
    }

    /** As "12 files: 1 failed, and 2 to look at". */
    public String headline() {
        long doubtful = files.stream()
                .filter(file -> !file.failed && !file.warnings.isEmpty())
                .count();
        boolean hasSeries = files.stream().anyMatch(file -> imageOf(file).isSeries());
        return Words.count(files.size(), hasSeries ? "image" : "file") + ": "
                + (failed().isEmpty() ? "" : failed().size() + " failed, and ") + (doubtful == 0 ? "none" : doubtful)
                + " to look at";
    }

    public File page() {
        return new File(output, PAGE);
    }

    public File table() {
        return new File(output, ROWS);
    }

    public FolderImage imageOf(ImageResult file) {
        return FolderImage.named(input, file.name);
    }

    /** It is absent if the search found nothing. */
    public File roiSetOf(ImageResult file) {
        return new File(output, file.name + RoiSet.ENDING);
    }

    public File pictureOf(ImageResult file) {
        return new File(output, picture(file.name));
    }

    /** Its path within the results. */
    static String picture(String name) {
        return "pictures/" + name + ".jpg";
    }
}
