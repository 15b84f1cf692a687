package regionfill.imagej.measure;

import ij.Executer;
import ij.IJ;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.util.Tools;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** ImageJ's Results table, which our rows share with its own; and the table Object Summary. */
public final class Results {
    private static final String SUMMARY = "Object Summary";

    /** Commands that write to the columns of Results by their places, and empty a table that has others. */
    private static final List<String> MEASURING =
            Arrays.asList("Measure", "Analyze Particles...", "Measure Stack...", "Find Maxima...", "Measure Overlay");

    /** Commands on different images share the one table. Nothing that shows a window or runs a command is called under it. */
    private static final Object LOCK = new Object();

    private static final AtomicBoolean LISTENING = new AtomicBoolean();

    /** A heading that marks a table as laid out by us, while ImageJ's own would have Area there. */
    private static final String FIRST = "Object";

    /** One that all our rows have, and none of ImageJ's. */
    static final String OUR_COLUMN = "Pixels";

    private Results() {}

    /**
     * Adds rows to the Results table.
     *
     * @param objectsFirst whether an empty table is to have the columns in our order, and not in ImageJ's */
    public static void add(List<Measurement> rows, boolean objectsFirst) {
        listen();
        ResultsTable table;
        synchronized (LOCK) {
            table = ResultsTable.getResultsTable();
            if (table.size() == 0 && objectsFirst) table.reset();
            else if (table.size() == 0 || !isInOurOrder(table)) {
                prepare(table);
            }
            dropSummary(table);
            if (!(table instanceof TextTable)
                    && rows.stream().flatMap(row -> row.texts.values().stream()).anyMatch(Csv::needsCare)) {
                table = asTextTable(table);
            }
            for (Measurement row : rows) append(table, row.label, row.cells());
            table.setNaNEmptyCells((Analyzer.getMeasurements() & Measurements.NaN_EMPTY_CELLS) != 0);
        }
        Analyzer.setUnsavedMeasurements(true);
        if (IJ.getInstance() != null) table.show("Results");
    }

    /** A cell that nothing measured must not look like a 0, in our rows or in those before and after them. */
    private static void append(ResultsTable table, @Nullable String label, Map<String, Object> cells) {
        table.setNaNEmptyCells(true);
        table.incrementCounter();
        if (label != null) table.addLabel(label);
        for (int column = 0; column <= table.getLastColumn(); column++) {
            if (table.columnExists(column)) table.addValue(column, Double.NaN);
        }
        cells.forEach((heading, cell) -> {
            if (cell instanceof String) table.addValue(heading, (String) cell);
            else table.addValue(heading, (Double) cell);
        });
    }

    private static boolean isInOurOrder(ResultsTable table) {
        return table.size() > 0 && FIRST.equals(table.getColumnHeading(0));
    }

    private static ResultsTable asTextTable(ResultsTable table) {
        ResultsTable safe = new TextTable();
        if (table.getColumnHeading(ResultsTable.LAST_HEADING) != null) safe.setDefaultHeadings();
        copy(table, safe);
        Analyzer.setResultsTable(safe);
        safe.showRowNumbers(true);
        if (!isInOurOrder(table) && table.size() > 0) prepare(safe);
        return safe;
    }

    private static void copy(ResultsTable from, ResultsTable to) {
        for (int row = 0; row < from.size(); row++) {
            Map<String, Object> cells = new LinkedHashMap<>();
            for (int column = 0; column <= from.getLastColumn(); column++) {
                if (!from.columnExists(column)) continue;
                double number = from.getValueAsDouble(column, row);
                String text = Double.isNaN(number) ? from.getStringValue(column, row) : null;
                cells.put(from.getColumnHeading(column), text == null || text.equals("NaN") ? (Object) number : text);
            }
            append(to, from.getLabel(row), cells);
        }
    }

    /** From now on, ImageJ's own measuring keeps the rows that are there. */
    public static void listen() {
        if (LISTENING.getAndSet(true)) return;
        Executer.addCommandListener(command -> {
            if (MEASURING.contains(command)) makeWayFor(command);
            return command;
        });
    }

    private static void makeWayFor(String command) {
        ResultsTable table;
        boolean reordered;
        synchronized (LOCK) {
            table = ResultsTable.getResultsTable();
            reordered = isInOurOrder(table);
            if (reordered || (command.equals("Measure") && IJ.getInstance() == null)) prepare(table);
            boolean fillsZeros = !(table instanceof TextTable) && table.size() > 0 && table.columnExists(OUR_COLUMN);
            if (fillsZeros && command.equals("Measure")) {
                // A script may hold this table, so it stays, and the one row that is to come is blanked beforehand.
                append(table, null, Collections.emptyMap());
                table.deleteRow(table.size() - 1);
            } else if (fillsZeros) {
                table = asTextTable(table);
                reordered = true;
            }
        }
        // ImageJ adds its rows to the window as lines of text, under whatever headings are there.
        if (reordered && IJ.isResultsWindow()) table.show("Results");
    }

    /** Brings the table into a state in which Analyze &gt; Measure will keep its rows. */
    private static void prepare(ResultsTable table) {
        if (table.size() == 0 || isInOurOrder(table)) {
            ResultsTable rows = new ResultsTable();
            copy(table, rows);
            table.reset();
            table.setDefaultHeadings();
            copy(rows, table);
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
    }

    /** Summarize's four rows would be out of date, so Measure drops them too. */
    private static void dropSummary(ResultsTable table) {
        int size = table.size();
        if (size >= 4 && "Mean".equals(table.getLabel(size - 4)) && "Max".equals(table.getLabel(size - 1))) {
            table.deleteRows(size - 4, size - 1);
        }
    }

    /** Adds to Object Summary, and returns the new rows as CSV. With no display there can be no such table, so they are printed. */
    public static String addSummary(List<Map<String, Object>> rows) {
        String csv = Csv.line(rows.get(0).keySet())
                + rows.stream().map(row -> "\n" + Csv.line(row.values())).collect(Collectors.joining());
        if (GraphicsEnvironment.isHeadless()) {
            IJ.log(csv);
            return csv;
        }
        ResultsTable earlier = ResultsTable.getResultsTable(SUMMARY);
        ResultsTable table = new TextTable();
        if (earlier != null) copy(earlier, table);
        for (Map<String, Object> row : rows) {
            Map<String, Object> cells = new LinkedHashMap<>(row);
            append(table, (String) cells.remove("Label"), cells);
        }
        table.show(SUMMARY);
        return csv;
    }

    /** Shows a table that this suite saved. ImageJ's own reader takes neither UTF-8 nor a comma in a name. */
    public static void show(File csv) {
        List<List<String>> rows = Csv.read(csv);
        ResultsTable table = new TextTable();
        for (List<String> row : rows.subList(Math.min(1, rows.size()), rows.size())) {
            Map<String, Object> cells = new LinkedHashMap<>();
            for (int i = 1; i < Math.min(row.size(), rows.get(0).size()); i++) {
                String heading = rows.get(0).get(i);
                boolean isText = heading.matches("Label|Layer|Class|Condition|Unit|Time unit");
                cells.put(heading, isText ? row.get(i) : (Object) Tools.parseDouble(row.get(i)));
            }
            append(table, (String) cells.remove("Label"), cells);
        }
        table.showRowNumbers(true);
        table.show(csv.getName());
    }
}
