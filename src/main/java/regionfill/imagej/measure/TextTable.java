package regionfill.imagej.measure;

import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** A table whose names stay text when ImageJ saves it. ImageJ's own writes quotes, tabs and formulas as they are. */
final class TextTable extends ResultsTable {
    /** ImageJ fills the cells that a new row does not measure with 0, which in our columns would pass for a result. */
    @Override
    public synchronized void incrementCounter() {
        super.incrementCounter();
        if (getColumnIndex(Results.OUR_COLUMN) == COLUMN_NOT_FOUND) return;
        for (int column = 0; column <= getLastColumn(); column++) {
            if (columnExists(column)) addValue(column, Double.NaN);
        }
    }

    @Override
    public String getRowAsString(int row) {
        boolean csv = !getColumnHeadings().contains("\t");
        StringJoiner line = new StringJoiner(csv ? "," : "\t");
        UnaryOperator<String> text = csv ? Csv::text : name -> name.replaceAll("\\p{Cntrl}", " ");
        if (showRowNumbers()) line.add(Integer.toString(row + 1));
        if (Arrays.asList(getHeadings()).contains("Label")) line.add(text.apply(Objects.toString(getLabel(row), "")));
        for (int column = 0; column <= getLastColumn(); column++) {
            if (!columnExists(column)) continue;
            String cell = Objects.toString(getStringValue(column, row), "");
            line.add(Double.isNaN(getValueAsDouble(column, row)) ? text.apply(cell) : cell);
        }
        return line.toString();
    }
}
