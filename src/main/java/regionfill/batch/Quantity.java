package regionfill.batch;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.objects.Layer;
import regionfill.recipe.SizeColumns;

/** Something that is compared between conditions: a column, for a layer or one of its classes. It never changes. */
final class Quantity {
    static final String COUNT = "Count";
    /** Columns that say which object a row is of, and where it lies. */
    private static final List<String> PLACES = Arrays.asList(
            "Object",
            "Layer",
            "Class",
            "Frame",
            "Time",
            "Slice",
            "Ch",
            "Mother",
            "Parent",
            "Pixels",
            Layer.INPAINTED,
            "X",
            "Y",
            "Z",
            "XM",
            "YM",
            "BX",
            "BY",
            "BZ",
            "Width",
            "Height",
            "Depth",
            "Angle",
            "FeretX",
            "FeretY",
            "FeretAngle",
            "MinThr",
            "MaxThr");

    private static final List<String> OF_INTENSITY = Arrays.asList(
            "Mean",
            "StdDev",
            "Mode",
            "Min",
            "Max",
            "IntDen",
            "RawIntDen",
            "Median",
            "Skew",
            "Kurt",
            "%Area",
            "Inner mean",
            "Rest mean",
            "Ratio");
    private static final List<String> OF_INNER =
            Arrays.asList("Inner count", "Inner area", "Inner mean", "Rest mean", "Ratio");
    final String layer;
    /** Empty for all of the layer's objects. */
    final String className;

    final String column;
    /** From 1; or 0 if the channel plays no part. */
    final int channel;
    /** The layer whose objects lie inside; empty if that plays no part. */
    final String inner;
    /** The power of the unit of length. */
    final int power;

    private Quantity(String layer, String className, String column, int channel, String inner, int power) {
        this.layer = layer;
        this.className = className;
        this.column = column;
        this.channel = channel;
        this.inner = inner;
        this.power = power;
    }

    static Quantity count(String layer, String className) {
        return new Quantity(layer, className, COUNT, 0, "", 0);
    }

    /** For each quantity, the rows that give it: one for each object and frame, however many steps and channels have measured that. */
    static Map<Quantity, Collection<MeasuredRow>> in(List<MeasuredRow> rows) {
        Map<Quantity, Map<List<Double>, MeasuredRow>> all = new LinkedHashMap<>();
        for (MeasuredRow row : rows) {
            List<Double> object = Arrays.asList(row.number("Object", 0), row.number("Frame", 1));
            for (String className :
                    new LinkedHashSet<>(Arrays.asList("", (String) row.cells.getOrDefault("Class", "")))) {
                for (String column : row.cells.keySet()) {
                    if (PLACES.contains(column)
                            || Double.isNaN(row.number(column, 0))
                            || (className.isEmpty() && row.isOfOneClass)) {
                        continue;
                    }
                    Quantity quantity = new Quantity(
                            row.layer,
                            className,
                            column,
                            OF_INTENSITY.contains(column) ? (int) row.number("Ch", 0) : 0,
                            OF_INNER.contains(column) ? row.inner : "",
                            SizeColumns.power(column, row.cells.containsKey("Volume")));
                    all.computeIfAbsent(quantity, any -> new LinkedHashMap<>()).putIfAbsent(object, row);
                }
            }
        }
        Map<Quantity, Collection<MeasuredRow>> found = new LinkedHashMap<>();
        all.forEach((quantity, own) -> found.put(quantity, own.values()));
        return found;
    }

    boolean isCount() {
        return column.equals(COUNT);
    }

    /** As "nuclei high Ratio ch3 (foci)". */
    String heading() {
        return layer + (className.isEmpty() ? "" : " " + className) + " " + column
                + (channel == 0 ? "" : " ch" + channel) + (inner.isEmpty() ? "" : " (" + inner + ")");
    }

    /** As "&micro;m&sup2;"; empty if it has no length in it. */
    String unit(String length) {
        return power == 0 ? "" : length + (power == 2 ? "\u00b2" : power == 3 ? "\u00b3" : "");
    }

    private List<Object> identity() {
        return Arrays.asList(layer, className, column, channel, inner, power);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quantity && identity().equals(((Quantity) other).identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }
}
