package regionfill.command.folder;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.control.SafeFile;
import regionfill.imagej.measure.Csv;
import regionfill.imagej.measure.Measurement;
import regionfill.objects.Layer;

/** The table of all measurements. It grows on disk, and none of it stays in memory. */
final class RowFile {
    static final String NAME = "measurements.csv";

    private final File file;

    /** As in a saved Results table, the first column numbers the rows. */
    private final Set<String> headings = new LinkedHashSet<>(Arrays.asList(" ", "Label"));

    private long count;

    RowFile(File file) {
        this.file = file;
    }

    void add(List<Measurement> rows) {
        if (rows.isEmpty()) return;
        int known = headings.size();
        rows.forEach(row -> headings.addAll(row.cells().keySet()));
        if (headings.size() > known) widen(known);
        try (Writer out = Files.newBufferedWriter(file.toPath(), StandardCharsets.UTF_8, StandardOpenOption.APPEND)) {
            for (Measurement row : rows) {
                Map<String, Object> cells = row.cells();
                cells.put(" ", (double) ++count);
                cells.put("Label", row.label);
                out.write(Csv.line(headings.stream()
                                .map(heading -> cells.getOrDefault(heading, blank(heading)))
                                .collect(Collectors.toList()))
                        + "\n");
            }
        } catch (IOException e) {
            throw new FillException(file + " cannot be written: " + e.getMessage() + ".");
        }
    }

    /** An image with no record has no made-up pixel. Any other column that it lacks was not measured. */
    private static double blank(String heading) {
        return heading.equals(Layer.INPAINTED) ? 0 : Double.NaN;
    }

    /** An image may bring columns that those before it lack. */
    private void widen(int known) {
        String blanks = headings.stream()
                .skip(known)
                .map(heading -> "," + Csv.cell(blank(heading)))
                .collect(Collectors.joining());
        SafeFile.write(file.getPath(), out -> {
            out.write((Csv.line(headings) + "\n").getBytes(StandardCharsets.UTF_8));
            if (count == 0) return;
            try (BufferedReader in = Files.newBufferedReader(file.toPath(), StandardCharsets.UTF_8)) {
                in.readLine();
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                    out.write((line + blanks + "\n").getBytes(StandardCharsets.UTF_8));
                }
            }
        });
    }
}
