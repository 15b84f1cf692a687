package regionfill.recipe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;

/** A test on the columns of Measure Objects, such as "Mean &gt; 120". Several are joined by "and". It never changes. */
public final class ColumnTest {
    private static final Pattern COMPARISON =
            Pattern.compile("\\s*([^<>=!]+?)\\s*(<=|>=|==|!=|<|>|=)\\s*([^<>=!]+?)\\s*");

    final String text;
    private final List<MatchResult> comparisons = new ArrayList<>();

    /** What is measured for it. */
    final MeasureStep measuring;

    public ColumnTest(String text, MeasureStep measuring) {
        this.text = text;
        this.measuring = measuring;
        for (String part : text.split("(?i) and |&&", -1)) {
            Matcher comparison = COMPARISON.matcher(part);
            if (!comparison.matches()) {
                throw fault("write a column, one of < <= > >= == !=, and a number, as [Mean > 120]");
            }
            comparisons.add(comparison.toMatchResult());
        }
    }

    private FillException fault(String advice) {
        return new FillException("where=" + text + " is not allowed: " + advice + ".");
    }

    /** Whether its numbers are in an image's unit. */
    boolean hasSizes() {
        return comparisons.stream()
                .anyMatch(comparison -> SizeColumns.ALL.stream().anyMatch(comparison.group(1)::equalsIgnoreCase));
    }

    /**
     * The objects that pass it. NaN passes no comparison.
     *
     * @param scale what the image's lengths must be multiplied by
     */
    Set<ImageObject> passing(ObjectSet objects, Micrograph image, double scale, Monitor monitor) {
        Layer layer = objects.existing(measuring.layer());
        Iterator<Map<String, Object>> rows = image.rows(
                        objects,
                        measuring,
                        comparisons.stream()
                                .map(comparison -> comparison.group(1))
                                .collect(Collectors.toList()),
                        monitor)
                .iterator();
        Set<ImageObject> passing = new HashSet<>();
        for (ImageObject object : layer.all()) {
            Map<String, Object> row = rows.next();
            row.putIfAbsent("Class", object.category.name);
            row.putIfAbsent("Mother", (double) object.mother);
            if (!object.mask().isEmpty()
                    && comparisons.stream()
                                    .filter(comparison -> holds(comparison, row, scale))
                                    .count()
                            == comparisons.size()) {
                passing.add(object);
            }
        }
        return passing;
    }

    private boolean holds(MatchResult comparison, Map<String, Object> row, double scale) {
        String column = row.keySet().stream()
                .filter(comparison.group(1)::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> fault("there is no column \"" + comparison.group(1) + "\"; the columns here are "
                        + String.join(", ", row.keySet()) + ", and inner= and outer= add more"));
        Object cell = Objects.requireNonNull(row.get(column));
        String sign = comparison.group(2);
        if (cell instanceof String) {
            if (sign.contains("<") || sign.contains(">")) throw fault(column + " is a name, so use == or !=");
            return cell.equals(comparison.group(3)) != sign.equals("!=");
        }
        if (!comparison.group(3).matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) {
            throw fault(column + " must be compared with a number, with a decimal point and no comma");
        }
        double value = (Double) cell * Math.pow(scale, SizeColumns.power(column, row.containsKey("Volume")));
        double limit = Double.parseDouble(comparison.group(3));
        return value == limit
                ? sign.contains("=") && !sign.equals("!=")
                : !Double.isNaN(value) && (sign.equals("!=") || sign.contains(value < limit ? "<" : ">"));
    }
}
