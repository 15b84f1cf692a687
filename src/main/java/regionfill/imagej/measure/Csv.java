package regionfill.imagej.measure;

import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.util.Collection;
import java.util.stream.Collectors;

/** Cells of a CSV file, in which a name stays text whatever it holds. */
public final class Csv {
    private Csv() {}

    /** Whether ImageJ's own way of writing it would break the row, or a spreadsheet take it for a formula. */
    static boolean needsCare(String text) {
        return text.matches("(?s)\\s*[=+@-].*|.*[\"\\p{Cntrl}].*");
    }

    public static String text(String text) {
        String line = (text.matches("(?s)\\s*[=+@-].*") ? "'" : "") + text.replaceAll("\\p{Cntrl}", " ");
        return line.contains(",") || line.contains("\"") ? "\"" + line.replace("\"", "\"\"") + "\"" : line;
    }

    /** A Double, with the decimal places of Set Measurements, or a String. */
    public static String cell(Object cell) {
        if (cell instanceof String) return text((String) cell);
        double number = (Double) cell;
        return ResultsTable.d2s(number, number == Math.rint(number) ? 0 : Analyzer.getPrecision());
    }

    public static String line(Collection<?> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(","));
    }
}
