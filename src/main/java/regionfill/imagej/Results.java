package regionfill.imagej;

import ij.IJ;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** ImageJ's Results table, which our rows share with its own. */
public final class Results {

    private Results() {}

    /** Synchronized, since fills on different images share the one table. */
    public static synchronized void add(List<Measurement> rows) {
        ResultsTable table = prepared();

        dropSummary(table);
        // A cell that nothing measured must not look like a 0, in our rows or in those before and after them.
        table.setNaNEmptyCells(true);
        for (Measurement row : rows) {
            table.incrementCounter();
            table.addLabel(row.label);
            for (int column = 0; column <= table.getLastColumn(); column++) {
                if (table.columnExists(column)) table.addValue(column, Double.NaN);
            }
            row.columns.forEach(table::addValue);
        }
        table.setNaNEmptyCells((Analyzer.getMeasurements() & Measurements.NaN_EMPTY_CELLS) != 0);
        Analyzer.setUnsavedMeasurements(true);
        if (IJ.getInstance() != null) table.show("Results");
    }

    /** The table, in a state in which Analyze &gt; Measure will keep its rows. */
    public static synchronized ResultsTable prepared() {
        ResultsTable table = ResultsTable.getResultsTable();
        if (table.size() == 0) {
            table.reset();
            table.setDefaultHeadings();
        }
        // With no window Measure deletes the rows that no window shows, unless a column has ever been deleted.
        if (IJ.getInstance() == null && !table.columnDeleted()) {
            // One of the default headings that has no values will do, and leaves no empty column behind.
            IntStream.rangeClosed(0, ResultsTable.LAST_HEADING)
                    .filter(column -> !table.columnExists(column))
                    .mapToObj(table::getColumnHeading)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(unused -> {
                        table.deleteColumn(unused);
                        table.renameColumn("-", unused);
                    });
        }
        return table;
    }

    /** Summarize's four rows would be out of date, so Measure drops them too. */
    private static void dropSummary(ResultsTable table) {
        int size = table.size();
        if (size >= 4 && "Mean".equals(table.getLabel(size - 4)) && "Max".equals(table.getLabel(size - 1))) {
            table.deleteRows(size - 4, size - 1);
        }
    }
}
