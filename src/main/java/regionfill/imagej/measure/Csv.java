package regionfill.imagej.measure;

import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import regionfill.control.FillException;

/** Cells of a CSV file, in which a name stays text whatever it holds. */
public final class Csv {
    /** The significant digits that a number keeps at least, so that an area in square millimetres is not rounded away. */
    private static final int DIGITS = 3;

    private static final int MOST_PLACES = 9;

    private static final Pattern CELL = Pattern.compile("(?:^|,)(?:\"((?:[^\"]++|\"\")*+)\"|([^,]*))");

    private Csv() {}

    /** Whether ImageJ's own way of writing it would break the row, or a spreadsheet take it for a formula. */
    static boolean needsCare(String text) {
        return text.matches("(?s)\\s*[=+@-].*|.*[\"\\p{Cntrl}].*");
    }

    public static String text(String text) {
        String line = (text.matches("(?s)\\s*[=+@-].*") ? "'" : "") + text.replaceAll("\\p{Cntrl}", " ");
        return line.contains(",") || line.contains("\"") ? "\"" + line.replace("\"", "\"\"") + "\"" : line;
    }

    /** A Double, with the decimal places of Set Measurements or more, or a String. */
    public static String cell(Object cell) {
        if (cell instanceof String) return text((String) cell);
        double number = (Double) cell;
        if (number == Math.rint(number) || !Double.isFinite(number)) return ResultsTable.d2s(number, 0);
        int needed = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(number)));
        int places = Analyzer.getPrecision() < 0 ? Analyzer.getPrecision() : Math.max(needed, Analyzer.getPrecision());
        // To ImageJ, a negative number of places means scientific notation.
        return ResultsTable.d2s(number, places > MOST_PLACES ? 1 - DIGITS : places);
    }

    public static String line(Collection<?> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(","));
    }

    /** The cells of a file that was written by {@link #line}, with each text as it was before. */
    public static List<List<String>> read(File file) {
        List<List<String>> rows = new ArrayList<>();
        try {
            for (String line : Files.readAllLines(file.toPath(), StandardCharsets.UTF_8)) {
                List<String> cells = new ArrayList<>();
                for (Matcher cell = CELL.matcher(line); cell.find(); ) {
                    cells.add((cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2))
                            .replaceFirst("^'(?=\\s*[=+@-])", ""));
                }
                if (!line.isEmpty()) rows.add(cells);
            }
        } catch (IOException e) {
            throw new FillException(file + " cannot be read: " + e.getMessage() + ".");
        }
        return rows;
    }
}
