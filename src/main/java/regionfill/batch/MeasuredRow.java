package regionfill.batch;

import java.util.Map;
import regionfill.recipe.MeasureStep;
import regionfill.recipe.SizeColumns;

/** One row of the measurements, with the step's layers. */
final class MeasuredRow {
    final String layer;
    /** Empty for none. */
    final String inner;
    /** Whether the step took one class alone, so that its rows do not stand for the layer. */
    final boolean isOfOneClass;
    /** Each is a Double or a String. */
    final Map<String, Object> cells;

    MeasuredRow(MeasureStep step, Map<String, Object> cells) {
        this(step.layer(), step.inner == null ? "" : step.inner, step.of != null, cells);
    }

    MeasuredRow(String layer, String inner, boolean isOfOneClass, Map<String, Object> cells) {
        this.isOfOneClass = isOfOneClass;
        this.layer = layer;
        this.inner = inner;
        this.cells = cells;
    }

    double number(String column, double absent) {
        return (Double) cells.getOrDefault(column, absent);
    }

    /** Multiplies its lengths by one factor, its areas and volumes accordingly, and its time by another. */
    void convert(double length, double time) {
        boolean volumes = cells.containsKey("Volume");
        cells.replaceAll((column, cell) -> cell instanceof Double
                ? (Object) ((Double) cell
                        * (column.equals("Time") ? time : Math.pow(length, SizeColumns.power(column, volumes))))
                : cell);
    }
}
