package regionfill.imagej.measure;

import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.util.Collection;
import java.util.stream.Collectors;

/** Cells of a CSV file, in which a name stays text whatever it holds. */
public final class Csv {
    /** The significant digits that a number keeps at least, so that an area in square millimetres is not rounded away. */
    private static final int DIGITS = 3;

    private static final int MOST_PLACES = 9;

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
}
