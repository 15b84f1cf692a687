package regionfill.batch;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import regionfill.imagej.measure.Csv;
import regionfill.imagej.planes.Units;
import regionfill.objects.Layer;
import regionfill.pixels.Statistics;

/** The three tables of a run: of objects, of images and of conditions. All their sizes are in one unit. */
final class ExperimentTables {
    /** One quantity in one image. */
    static final class ImageMean {
        final ImageResult image;
        final int objects;
        final DoubleSummaryStatistics values;

        ImageMean(ImageResult image, int objects, DoubleSummaryStatistics values) {
            this.image = image;
            this.objects = objects;
            this.values = values;
        }
    }

    /** The commonest among the images that have one; "pixel" if none has. */
    final String unit;

    final String timeUnit;
    /** By layer and class, with the counts first. */
    final Map<Quantity, List<ImageMean>> means = new LinkedHashMap<>();

    final List<String> conditions;
    private final List<ImageResult> all;
    private final List<ImageResult> done;
    private final RowSpool spool;

    /** Warns the images whose sizes cannot be converted. */
    ExperimentTables(List<ImageResult> images, RowSpool spool) {
        all = images;
        this.spool = spool;
        done = images.stream().filter(image -> !image.failed).collect(Collectors.toList());
        unit = commonest(image -> image.unit).orElse("pixel");
        timeUnit = commonest(image -> image.timeUnit).orElse("");
        conditions = done.stream().map(image -> image.condition).distinct().collect(Collectors.toList());
        for (ImageResult image : done) {
            if (Double.isNaN(lengthFactor(image))) {
                image.warnings.add((image.unit.isEmpty() ? "It has no scale" : "Its unit is " + image.unit)
                        + ", and the others' is " + unit
                        + ", so its sizes are NaN but for Pixels: set its scale in Image > Properties.");
            }
            if (!image.timeUnit.isEmpty() && Double.isNaN(Units.convertTime(image.timeUnit, timeUnit))) {
                image.warnings.add("Its unit of time is " + image.timeUnit + ", and the others' is " + timeUnit
                        + ", so its Time is NaN.");
            }
        }
        gather();
    }

    private Optional<String> commonest(Function<ImageResult, String> name) {
        return Statistics.commonest(done.stream().map(name).filter(own -> !own.isEmpty()));
    }

    private double lengthFactor(ImageResult image) {
        return Units.convert(image.unit.isEmpty() ? "pixel" : image.unit, unit);
    }

    /** Goes through the images with their rows in the common unit. */
    void forEach(RowSpool.Visitor visitor) {
        spool.forEach(done, (image, rows) -> {
            rows.forEach(row -> row.convert(lengthFactor(image), Units.convertTime(image.timeUnit, timeUnit)));
            visitor.visit(image, rows);
        });
    }

    private void gather() {
        Map<Quantity, List<ImageMean>> found = new LinkedHashMap<>();
        // An image that has none of a class has counted 0 of it.
        done.forEach(image -> image.counts.keySet().forEach(count -> found.put(count, new ArrayList<>())));
        found.forEach((count, own) -> done.forEach(image -> {
            int number = image.counts.getOrDefault(count, 0);
            own.add(new ImageMean(image, number, DoubleStream.of(number).summaryStatistics()));
        }));
        List<String> layers =
                found.keySet().stream().map(count -> count.layer).distinct().collect(Collectors.toList());
        forEach((image, rows) -> Quantity.in(rows)
                .forEach((quantity, own) -> found.computeIfAbsent(quantity, any -> new ArrayList<>())
                        .add(new ImageMean(
                                image,
                                (int) own.stream()
                                        .mapToDouble(row -> row.number("Object", 0))
                                        .distinct()
                                        .count(),
                                own.stream()
                                        .mapToDouble(row -> row.number(quantity.column, 0))
                                        .summaryStatistics()))));
        found.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingInt((Quantity quantity) -> layers.indexOf(quantity.layer))
                                .thenComparing(quantity -> quantity.className)))
                .forEachOrdered(entry -> means.put(entry.getKey(), entry.getValue()));
    }

    /** Into the draft. */
    void write(ResultsFolder results) {
        if (!spool.columns.isEmpty()) results.writeText(FolderReport.ROWS, this::writeRows);
        results.writeText(FolderReport.SUMMARY, this::writeSummary);
        results.writeText(FolderReport.CONDITIONS, this::writeConditions);
    }

    /** As in a saved Results table, the first column numbers the rows. */
    private void writeRows(Writer out) throws IOException {
        List<String> columns = new ArrayList<>(Arrays.asList(" ", "Label"));
        columns.addAll(spool.columns);
        Collections.addAll(columns, "Condition", "Unit");
        if (!timeUnit.isEmpty()) columns.add("Time unit");
        out.write(Csv.line(columns) + "\n");
        long[] count = {0};
        forEach((image, rows) -> {
            for (MeasuredRow row : rows) {
                // An image with no record has no made-up pixel. Any other number that it lacks was not measured.
                Map<String, Object> cells = new HashMap<>();
                cells.put(" ", (double) ++count[0]);
                cells.put("Label", image.name);
                cells.put("Layer", row.layer);
                cells.put("Class", "");
                cells.put(Layer.INPAINTED, 0.0);
                cells.put("Condition", image.condition);
                cells.put("Unit", unit);
                cells.put("Time unit", timeUnit);
                cells.putAll(row.cells);
                out.write(Csv.line(columns.stream()
                                .map(column -> cells.getOrDefault(column, Double.NaN))
                                .collect(Collectors.toList()))
                        + "\n");
            }
        });
    }

    private void writeSummary(Writer out) throws IOException {
        List<Object> headings = new ArrayList<>(Arrays.asList("File", "Count", "Warning", "Condition", "Unit"));
        Map<ImageResult, Object[]> cells = new HashMap<>();
        for (ImageResult image : all) {
            Object[] blanks = new Object[means.size()];
            Arrays.fill(blanks, image.failed ? "" : (Object) Double.NaN);
            cells.put(image, blanks);
        }
        int first = headings.size();
        means.forEach((quantity, own) -> {
            for (ImageMean mean : own) {
                Objects.requireNonNull(cells.get(mean.image))[headings.size() - first] = mean.values.getAverage();
            }
            headings.add(quantity.heading());
        });
        out.write(Csv.line(headings) + "\n");
        for (ImageResult image : all) {
            List<Object> row = new ArrayList<>(Arrays.asList(
                    image.name,
                    image.failed ? "" : Integer.toString(image.count),
                    image.warning(),
                    image.condition,
                    image.failed ? "" : unit));
            Collections.addAll(row, cells.get(image));
            out.write(Csv.line(row) + "\n");
        }
    }

    private void writeConditions(Writer out) throws IOException {
        out.write("Condition,Layer,Class,Column,Images,Objects,Mean,SD,Unit,Ch,Inner\n");
        for (String condition : conditions) {
            for (Quantity quantity : means.keySet()) {
                List<ImageMean> own = of(quantity, condition);
                if (own.isEmpty()) continue;
                out.write(Csv.line(Arrays.asList(
                                condition,
                                quantity.layer,
                                quantity.className,
                                quantity.column,
                                (double) own.size(),
                                own.stream().mapToDouble(mean -> mean.objects).sum(),
                                mean(own),
                                deviation(own),
                                quantity.unit(unit),
                                quantity.channel == 0 ? "" : Integer.toString(quantity.channel),
                                quantity.inner))
                        + "\n");
            }
        }
    }

    List<ImageMean> of(Quantity quantity, String condition) {
        return means.getOrDefault(quantity, Collections.emptyList()).stream()
                .filter(mean -> mean.image.condition.equals(condition))
                .collect(Collectors.toList());
    }

    /** The image and not the cell is the replicate, so each image counts once. */
    static double mean(List<ImageMean> images) {
        return images.stream()
                .mapToDouble(image -> image.values.getAverage())
                .average()
                .orElse(Double.NaN);
    }

    /** The sample standard deviation of the images' means; NaN for a single image. */
    static double deviation(List<ImageMean> images) {
        double mean = mean(images);
        return Math.sqrt(images.stream()
                        .mapToDouble(image -> Math.pow(image.values.getAverage() - mean, 2))
                        .sum()
                / (images.size() - 1));
    }
}
