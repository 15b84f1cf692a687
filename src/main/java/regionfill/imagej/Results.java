package regionfill.imagej;

import ij.IJ;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.util.List;

/** ImageJ's Results table, which our rows share with its own. */
public final class Results {
    private static final String SPARE_COLUMN = "Region Fill";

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
            table.getFreeColumn(SPARE_COLUMN);
            table.deleteColumn(SPARE_COLUMN);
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
