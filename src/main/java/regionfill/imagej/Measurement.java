package regionfill.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.process.ColorProcessor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import regionfill.Region;
import regionfill.color.Vectors;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Strip;

/** A row for the Results table, in ImageJ's column names and calibrated units. It is taken before the fill paints. */
public final class Measurement {
    private final String label;
    private final Map<String, Double> columns = new LinkedHashMap<>();

    public Measurement(Planes planes, Region region, boolean volume) {
        ImagePlus image = planes.image;
        Calibration scale = image.getCalibration();
        Box box = region.bits().bounds();
        double pixels = (double) region.size();
        label = image.getTitle();
        columns.put("Pixels", pixels);
        columns.put(
                volume ? "Volume" : "Area",
                pixels * scale.pixelWidth * scale.pixelHeight * (volume ? scale.pixelDepth : 1));
        columns.put("Mean", mean(planes, region.bits()));
        columns.put("BX", scale.getX(box.minX));
        columns.put("BY", scale.getY(box.minY, image.getHeight()));
        columns.put("Width", (box.maxX - box.minX + 1) * scale.pixelWidth);
        columns.put("Height", (box.maxY - box.minY + 1) * scale.pixelHeight);
        if (volume) {
            columns.put("BZ", scale.getZ(box.minZ));
            columns.put("Depth", (box.maxZ - box.minZ + 1) * scale.pixelDepth);
        } else if (image.getNSlices() > 1) {
            columns.put("Slice", box.minZ + 1.0);
        }
    }

    /** As Analyze &gt; Measure takes it: calibrated, with NaN left out, and RGB by ImageJ's weights. */
    private static double mean(Planes planes, BitMask mask) {
        Raster pixels = Raster.of(planes.stored());
        float[] calibrated =
                planes.format.integer ? planes.image.getCalibration().getCTable() : null;
        double[] weights = ColorProcessor.getWeightingFactors();
        double[] row = new double[Strip.MOST_PIXELS];
        double[] sumAndCount = new double[2];
        mask.forEachRun((x, y, z, length) -> {
            pixels.read(x, y, z, length, row, 0);
            for (int i = 0; i < length; i++) {
                if (Double.isNaN(row[i])) continue;
                sumAndCount[0] += planes.format.rgb
                        ? Math.floor(Vectors.dot(weights, planes.format.split(row[i])) + 0.5)
                        : calibrated != null ? calibrated[(int) row[i]] : row[i];
                sumAndCount[1]++;
            }
        });
        return sumAndCount[0] / sumAndCount[1];
    }

    /** Synchronized, since fills on different images share the one table. */
    public static synchronized void report(List<Measurement> rows) {
        ResultsTable table = ResultsTable.getResultsTable();
        for (Measurement row : rows) {
            table.incrementCounter();
            table.addLabel(row.label);
            row.columns.forEach(table::addValue);
        }
        if (IJ.getInstance() != null) table.show("Results");
    }
}
