package regionfill.command.folder;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import regionfill.control.SafeFile;
import regionfill.control.Words;
import regionfill.imagej.measure.Csv;

/** What became of a folder's files: the table summary.csv, and the page. */
public final class FolderReport {
    static final String SUMMARY = "summary.csv";
    static final String PAGE = "index.html";

    /** The failed first, then the doubtful, and then the rest from the least usual to the most. */
    public final List<Verdict> files;

    final Listing listing;
    private final List<Verdict> byName;

    FolderReport(Listing listing, List<Verdict> verdicts) {
        this.listing = listing;
        Outliers.mark(verdicts);
        byName = verdicts;
        files = verdicts.stream()
                .sorted(Comparator.comparing((Verdict file) -> !file.failed)
                        .thenComparing(file -> file.warnings.isEmpty())
                        .thenComparingDouble(file -> -file.oddness))
                .collect(Collectors.toList());
    }

    /** Into the draft. */
    void write(ResultsFolder results, Map<String, String> settings, List<String> notes) {
        StringBuilder summary = new StringBuilder("File,Count,Warning\n");
        for (Verdict file : byName) {
            summary.append(
                    Csv.line(Arrays.asList(file.name, file.failed ? "" : Integer.toString(file.count), file.warning()))
                            + "\n");
        }
        writeText(results, SUMMARY, summary.toString());
        writeText(results, PAGE, Page.html(this, results, settings, notes));
    }

    private static void writeText(ResultsFolder results, String name, String text) {
        results.write(
                name, file -> SafeFile.write(file.getPath(), out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    }

    public List<String> failed() {
        return byName.stream()
                .filter(file -> file.failed)
                .map(file -> file.name)
                .collect(Collectors.toList());
    }

    /** As "12 files: 1 failed, and 2 to look at". */
    public String headline() {
        long doubtful = files.stream()
                .filter(file -> !file.failed && !file.warnings.isEmpty())
                .count();
        return Words.count(files.size(), "file") + ": " + (failed().isEmpty() ? "" : failed().size() + " failed, and ")
                + (doubtful == 0 ? "none" : doubtful) + " to look at";
    }

    public File page() {
        return new File(listing.output, PAGE);
    }

    public File table() {
        return new File(listing.output, RowFile.NAME);
    }

    public File imageOf(Verdict file) {
        return new File(listing.input, file.name);
    }

    /** It is absent if the search found nothing. */
    public File roiSetOf(Verdict file) {
        return new File(listing.output, file.name + ObjectFiles.ROI_SET);
    }

    public File pictureOf(Verdict file) {
        return new File(listing.output, picture(file.name));
    }

    /** Its path within the results. */
    static String picture(String name) {
        return "pictures/" + name + ".jpg";
    }
}
