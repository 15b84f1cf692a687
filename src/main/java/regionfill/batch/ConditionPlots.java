package regionfill.batch;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import regionfill.control.Words;
import regionfill.imagej.measure.Csv;

/** The plots of a run, as SVG. Each is a SuperPlot (Lord and others, 2020): a dot for each object, and a marker for each image's mean. */
final class ConditionPlots {
    private static final int TOP = 12;
    private static final int BOTTOM = 232;
    private static final int LEFT = 58;
    private static final int TRACE_WIDTH = 330;
    /** Half the width over which a condition's dots are spread. */
    private static final int SPREAD = 34;

    private static final List<Integer> COLORS =
            Arrays.asList(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9);
    private final ExperimentTables tables;
    private final int band;
    private final Map<Quantity, Plot> plots = new LinkedHashMap<>();
    /** Of all rows, if any image is a movie. */
    private final DoubleSummaryStatistics times = new DoubleSummaryStatistics();

    private final String timeColumn;
    private long placed;

    /** What is drawn of one quantity, for each condition. Dots on one spot are kept once, so that it does not grow with the folder. */
    private static final class Plot {
        final PlotAxis axis;
        final Map<String, BitSet> dots = new HashMap<>();
        final Map<String, Set<String>> traces = new HashMap<>();

        Plot(PlotAxis axis) {
            this.axis = axis;
        }
    }

    ConditionPlots(ExperimentTables tables) {
        this.tables = tables;
        band = tables.conditions.size() == 1 ? 160 : 110;
        tables.means.forEach((quantity, means) -> {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            for (ExperimentTables.ImageMean mean : means) range.combine(mean.values);
            for (String condition : tables.conditions) {
                List<ExperimentTables.ImageMean> own = tables.of(quantity, condition);
                if (own.size() > 1) {
                    range.accept(ExperimentTables.mean(own) + ExperimentTables.deviation(own));
                }
            }
            if (Double.isFinite(range.getMax() - range.getMin())) {
                plots.put(
                        quantity,
                        new Plot(new PlotAxis(
                                range.getMin(),
                                range.getMax(),
                                quantity.isCount() || quantity.column.equals("Inner count"),
                                BOTTOM,
                                TOP)));
            }
        });
        boolean[] allTimed = {true};
        tables.forEach((image, rows) -> allTimed[0] &= rows.stream()
                .noneMatch(row -> row.cells.containsKey("Frame") && Double.isNaN(row.number("Time", Double.NaN))));
        timeColumn = allTimed[0] ? "Time" : "Frame";
        tables.forEach((image, rows) -> rows.stream()
                .filter(row -> row.cells.containsKey("Frame"))
                .forEach(row -> times.accept(row.number(timeColumn, 0))));
        tables.forEach(
                (image, rows) -> Quantity.in(rows).forEach((quantity, own) -> add(image.condition, quantity, own)));
    }

    private PlotAxis timeAxis() {
        return new PlotAxis(
                times.getMin(), times.getMax(), timeColumn.equals("Frame"), LEFT + 4, LEFT + TRACE_WIDTH - 14);
    }

    private void add(String condition, Quantity quantity, Collection<MeasuredRow> rows) {
        Plot plot = plots.get(quantity);
        if (plot == null) return;
        BitSet dots = plot.dots.computeIfAbsent(condition, any -> new BitSet());
        Map<Double, StringJoiner> tracks = new HashMap<>();
        PlotAxis time = times.getCount() == 0 ? null : timeAxis();
        for (MeasuredRow row : rows) {
            int y = plot.axis.place(row.number(quantity.column, 0));
            // The fractions of the golden ratio's multiples spread any number of dots evenly.
            dots.set(y * (2 * SPREAD + 1) + (int) ((2 * SPREAD + 1) * ((double) ++placed * 0.6180339887 % 1)));
            if (time != null && row.cells.containsKey("Frame")) {
                tracks.computeIfAbsent(row.number("Object", 0), any -> new StringJoiner(" ", "M", ""))
                        .add(time.place(row.number(timeColumn, 0)) + " " + y);
            }
        }
        tracks.values()
                .forEach(track -> plot.traces
                        .computeIfAbsent(condition, any -> new LinkedHashSet<>())
                        .add(track.toString()));
    }

    /** By layer, with those of a class folded away. */
    void write(Writer out) throws IOException {
        Map<List<String>, List<Quantity>> groups = plots.keySet().stream()
                .collect(Collectors.groupingBy(
                        quantity -> Arrays.asList(quantity.layer, quantity.isCount() ? "" : quantity.className),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (Map.Entry<List<String>, List<Quantity>> group : groups.entrySet()) {
            String className = group.getKey().get(1);
            out.write(
                    className.isEmpty()
                            ? "<h3>" + ReportPage.text(group.getKey().get(0)) + "</h3>\n"
                            : "<details><summary>Only the class " + ReportPage.text(className) + "</summary>\n");
            out.write("<div class=\"plots\">\n");
            for (Quantity quantity : group.getValue()) {
                Plot plot = Objects.requireNonNull(plots.get(quantity));
                out.write(dots(quantity, plot));
                if (!plot.traces.isEmpty()) out.write(traces(quantity, plot));
            }
            out.write(className.isEmpty() ? "</div>\n" : "</div></details>\n");
        }
    }

    private StringBuilder begin(Quantity quantity, Plot plot, String suffix, int width) {
        String unit = quantity.unit(tables.unit);
        String title = (quantity.isCount()
                        ? "Count" + (quantity.className.isEmpty() ? "" : " of the class " + quantity.className)
                        : quantity.column)
                + (quantity.inner.isEmpty() ? "" : ", with " + quantity.inner + " inside")
                + (quantity.channel == 0 ? "" : ", channel " + quantity.channel)
                + (unit.isEmpty() ? "" : " (" + unit + ")")
                + suffix;
        StringBuilder svg = new StringBuilder("<figure><figcaption>" + ReportPage.text(title) + "</figcaption>");
        svg.append(format("<svg role=\"img\" width=\"%d\" height=\"%d\">", LEFT + width, BOTTOM + 42));
        plot.axis
                .ticks()
                .forEach((y, text) -> svg.append(format(
                        "<path class=\"grid\" d=\"M%d %d.5h%d\"/><text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>",
                        LEFT, y, width, LEFT - 5, y + 4, text)));
        return svg;
    }

    private String dots(Quantity quantity, Plot plot) {
        StringBuilder svg = begin(quantity, plot, "", band * tables.conditions.size());
        for (String condition : tables.conditions) {
            int middle = LEFT + band * tables.conditions.indexOf(condition) + band / 2;
            List<ExperimentTables.ImageMean> means = tables.of(quantity, condition);
            svg.append("<path class=\"dots\" stroke=\"" + color(condition) + "\" d=\"");
            plot.dots.getOrDefault(condition, new BitSet()).stream()
                    .forEach(spot -> svg.append(
                            "M" + (middle - SPREAD + spot % (2 * SPREAD + 1)) + " " + spot / (2 * SPREAD + 1) + "h0"));
            svg.append("\"/>");
            if (!means.isEmpty()) svg.append(bar(means, plot.axis, middle));
            for (int i = 0; i < means.size(); i++) {
                ExperimentTables.ImageMean mean = means.get(i);
                svg.append(format(
                        "<circle cx=\"%.0f\" cy=\"%d\" r=\"5\" fill=\"%s\"><title>%s: %s</title></circle>",
                        middle + Math.min(14, 2.0 * SPREAD / means.size()) * (i - (means.size() - 1) / 2.0),
                        plot.axis.place(mean.values.getAverage()),
                        color(condition),
                        ReportPage.text(mean.image.name),
                        Csv.cell(mean.values.getAverage())));
            }
            String name = condition.isEmpty() ? tables.conditions.size() == 1 ? "all" : "no condition" : condition;
            svg.append(format(
                    "<text class=\"name\" x=\"%d\" y=\"%d\"><title>%s</title>%s</text><text class=\"note\" x=\"%1$d\" y=\"%d\">%s</text>",
                    middle,
                    BOTTOM + 19,
                    ReportPage.text(name),
                    ReportPage.text(name.length() > 16 ? name.substring(0, 15) + "\u2026" : name),
                    BOTTOM + 35,
                    Words.count(means.size(), "image")));
        }
        return svg.append("</svg></figure>\n").toString();
    }

    /** The mean of the images' means, and their deviation to each side as far as the axis goes. */
    private static String bar(List<ExperimentTables.ImageMean> means, PlotAxis axis, int middle) {
        double mean = ExperimentTables.mean(means);
        double deviation = means.size() > 1 ? ExperimentTables.deviation(means) : 0;
        return format(
                "<path class=\"mean\" d=\"M%d %dh%dM%d %dV%d\"/>",
                middle - SPREAD - 6,
                axis.place(mean),
                2 * SPREAD + 12,
                middle,
                Math.min(BOTTOM, axis.place(mean - deviation)),
                axis.place(mean + deviation));
    }

    private String traces(Quantity quantity, Plot plot) {
        StringBuilder svg = begin(quantity, plot, ", for each track", TRACE_WIDTH);
        for (String condition : tables.conditions) {
            for (String trace : plot.traces.getOrDefault(condition, Collections.emptySet())) {
                svg.append("<path class=\"trace\" stroke=\"" + color(condition) + "\" d=\"" + trace + "h0\"/>");
            }
        }
        timeAxis()
                .ticks()
                .forEach((x, text) ->
                        svg.append(format("<text class=\"name\" x=\"%d\" y=\"%d\">%s</text>", x, BOTTOM + 19, text)));
        return svg.append(format(
                        "<text class=\"note\" x=\"%d\" y=\"%d\">%s</text></svg></figure>\n",
                        LEFT + TRACE_WIDTH / 2,
                        BOTTOM + 35,
                        timeColumn.equals("Time") ? "Time (" + ReportPage.text(tables.timeUnit) + ")" : "Frame"))
                .toString();
    }

    private String color(String condition) {
        return format("#%06x", COLORS.get(tables.conditions.indexOf(condition) % COLORS.size()));
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation's library is not among ours
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
