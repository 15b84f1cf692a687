package regionfill.imagej.measure;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.ImageStatistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import regionfill.control.Monitor;
import regionfill.imagej.document.Tracer;
import regionfill.imagej.planes.Units;
import regionfill.objects.Category;
import regionfill.objects.Layer;
import regionfill.region.BitMask;
import regionfill.region.Box;

/** A row for the Results table, as Analyze &gt; Measure would give it. It is taken before the fill paints. */
public final class Measurement {
    /** Measured whatever Set Measurements says. */
    private static final int ALWAYS = Measurements.AREA | Measurements.MEAN | Measurements.RECT;

    private static final int OF_OUTLINE = Measurements.PERIMETER | Measurements.SHAPE_DESCRIPTORS | Measurements.FERET;

    /** We write the label and the position ourselves, since the Analyzer is shown one plane alone. */
    private static final int NOT_ASKED = Measurements.LABELS | Measurements.STACK_POSITION;

    /** What says which object a row is of, and how large it is. */
    private static final List<String> FRONT = Arrays.asList(
            "Object",
            "Layer",
            "Class",
            "Area",
            "Volume",
            "Frame",
            "Time",
            "Slice",
            "Ch",
            "Mean",
            Layer.INPAINTED,
            "Mother",
            "Parent",
            "Inner count",
            "Inner area",
            "Inner mean",
            "Rest mean",
            "Ratio");

    public final String label;
    final Map<String, Double> columns = new LinkedHashMap<>();
    final Map<String, String> texts = new LinkedHashMap<>();

    private final Gauge gauge;

    public Measurement(Gauge gauge, int number, BitMask region, boolean volume) {
        this.gauge = gauge;
        label = gauge.title();
        Box box = region.bounds();
        columns.put("Object", (double) number);
        columns.put("Pixels", (double) region.size());
        if (region.isEmpty()) {
            columns.put(volume ? "Volume" : "Area", 0.0);
            columns.put("Mean", Double.NaN);
        } else if (volume) {
            measureVolume(region, box);
        } else {
            measureArea(region, box);
        }
        gauge.addInpainted(columns, region);
        gauge.addPosition(columns, volume || region.isEmpty() ? 0 : box.minZ + 1);
    }

    /** Says whose row it is, in the columns that the image's objects call for. */
    public Measurement of(String layer, Category category, boolean withLayer, boolean withClass) {
        if (withLayer) texts.put("Layer", layer);
        if (withClass) texts.put("Class", category.name);
        return this;
    }

    /** Its area or volume. */
    double size() {
        return columns.getOrDefault("Volume", columns.getOrDefault("Area", Double.NaN));
    }

    double mean() {
        return columns.getOrDefault("Mean", Double.NaN);
    }

    /** Each cell is a Double or a String. Those that matter most come first. */
    public Map<String, Object> cells() {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (String heading : FRONT) {
            Object cell = texts.containsKey(heading) ? texts.get(heading) : columns.get(heading);
            if (cell != null) cells.put(heading, cell);
        }
        cells.putAll(columns);
        return cells;
    }

    private void measureArea(BitMask region, Box box) {
        int options = (gauge.measurements | ALWAYS) & ~NOT_ASKED;
        ImagePlus plane = gauge.plane(box.minZ);
        Roi outline = (options & OF_OUTLINE) == 0 ? null : Tracer.trace(region, Monitor.NONE);
        if (outline != null) outline.setImage(plane);
        ResultsTable row = new ResultsTable();
        row.setDefaultHeadings();
        new Analyzer(plane, options, row).saveResults(statistics(plane, region, options), outline);
        for (int column = 0; column <= row.getLastColumn(); column++) {
            if (row.columnExists(column)) columns.put(row.getColumnHeading(column), row.getValueAsDouble(column, 0));
        }
    }

    private static ImageStatistics statistics(ImagePlus plane, BitMask inPlane, int options) {
        Box box = inPlane.bounds();
        ByteProcessor mask = new ByteProcessor(box.width(), box.height());
        inPlane.forEachRun((x, y, z, length) -> {
            int start = (y - box.minY) * box.width() + x - box.minX;
            Arrays.fill((byte[]) mask.getPixels(), start, start + length, (byte) 255);
        });
        ImageProcessor pixels = plane.getProcessor();
        pixels.setRoi(box.minX, box.minY, box.width(), box.height());
        pixels.setMask(mask);
        return ImageStatistics.getStatistics(pixels, options, plane.getCalibration());
    }

    /** ImageJ measures no volumes, so its figures for the slices are pooled. */
    private void measureVolume(BitMask region, Box box) {
        int options = ALWAYS
                | Measurements.STD_DEV
                | Measurements.MIN_MAX
                | Measurements.CENTROID
                | (gauge.measurements & Measurements.LIMIT);
        Calibration scale = gauge.calibration();
        List<ImageStatistics> slices = new ArrayList<>();
        double[] zSum = {0};
        region.planes().forEach((z, inPlane) -> {
            ImageStatistics slice = statistics(gauge.plane(z), inPlane, options);
            if (slice.pixelCount > 0) slices.add(slice);
            zSum[0] += slice.pixelCount * scale.getZ(z + 0.5);
        });
        double count = sum(slices, slice -> 1);
        double mean = sum(slices, slice -> slice.mean) / count;
        double squares = sum(
                slices,
                slice -> Math.pow(slice.mean - mean, 2)
                        + (slice.pixelCount < 2 ? 0 : slice.stdDev * slice.stdDev * (1 - 1.0 / slice.pixelCount)));
        Units voxel = new Units(label, scale);
        columns.put("Volume", count * voxel.width() * voxel.height() * voxel.depth());
        columns.put("Mean", mean);
        columns.put("StdDev", Math.sqrt(squares / Math.max(1, count - 1)));
        columns.put("Min", slices.stream().mapToDouble(slice -> slice.min).min().orElse(Double.NaN));
        columns.put("Max", slices.stream().mapToDouble(slice -> slice.max).max().orElse(Double.NaN));
        columns.put("X", sum(slices, slice -> slice.xCentroid) / count);
        columns.put("Y", sum(slices, slice -> slice.yCentroid) / count);
        columns.put("Z", zSum[0] / count);
        columns.put("BX", scale.getX(box.minX));
        columns.put("BY", scale.getY(box.minY, region.grid.height));
        columns.put("Width", box.width() * scale.pixelWidth);
        columns.put("Height", box.height() * scale.pixelHeight);
        columns.put("BZ", scale.getZ(box.minZ));
        columns.put("Depth", box.depth() * scale.pixelDepth);
    }

    private static double sum(List<ImageStatistics> slices, ToDoubleFunction<ImageStatistics> perPixel) {
        return slices.stream()
                .mapToDouble(slice -> slice.pixelCount * perPixel.applyAsDouble(slice))
                .sum();
    }
}
