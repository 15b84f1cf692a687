package regionfill.imagej.measure;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.measure.Measurements;
import ij.plugin.filter.Analyzer;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.document.InpaintRecord;
import regionfill.imagej.planes.GreyTable;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Layer;
import regionfill.region.BitMask;

/** The pixels that a row measures: one channel of the image, or of the one that Set Measurements redirects to. */
public final class Gauge {
    private final Planes planes;

    /** Of an RGB image, from 1; or 0 for its brightness. */
    private final int component;

    private final boolean followsSlice;

    /** The made-up pixels of its frame, or null if the image has none. */
    private final @Nullable BitMask inpainted;

    private int loadedZ = -1;
    private @Nullable ImagePlus loaded;

    /** The flags of Set Measurements. */
    final int measurements;

    private final Optional<int[]> greys;

    private Gauge(Planes planes, int component, boolean followsSlice, int measurements) {
        this.measurements = measurements;
        greys = GreyTable.of(planes.image);
        this.planes = planes;
        this.component = component;
        this.followsSlice = followsSlice;
        inpainted = InpaintRecord.exists(planes.image) ? InpaintRecord.pixels(planes) : null;
    }

    /** If it redirects, it heeds "Redirect to" in Set Measurements. */
    public static List<Gauge> of(Planes filled, boolean eachChannel, boolean redirects, @Nullable String asked) {
        int flags = MeasurementSet.flags(asked);
        ImagePlus image =
                redirects && Analyzer.isRedirectImage() ? Analyzer.getRedirectImage(filled.image) : filled.image;
        // ImageJ has said what is wrong with the image to redirect to.
        if (image == null) throw new CancellationException();
        ImagePlus own = filled.image;
        Planes planes = new Planes(
                image,
                image.getNChannels() == own.getNChannels() ? Integer.valueOf(filled.channel) : null,
                null,
                image.getNFrames() == own.getNFrames() ? Integer.valueOf(filled.frame) : null);
        boolean followsSlice = image.getNSlices() == own.getNSlices();
        if (!eachChannel) return new ArrayList<>(Collections.singleton(new Gauge(planes, 0, followsSlice, flags)));
        List<Gauge> gauges = new ArrayList<>();
        boolean byComponent = planes.format.rgb && image.getNChannels() == 1;
        for (int channel = 1; channel <= (byComponent ? 3 : image.getNChannels()); channel++) {
            gauges.add(
                    byComponent
                            ? new Gauge(planes, channel, followsSlice, flags)
                            : new Gauge(new Planes(image, channel, null, planes.frame), 0, followsSlice, flags));
        }
        return gauges;
    }

    String title() {
        return planes.image.getTitle();
    }

    Calibration calibration() {
        return planes.image.getCalibration();
    }

    /** An image of our own over the same pixels, so that measuring disturbs neither the view nor the selection. */
    ImagePlus plane(int z) {
        if (loaded != null && z == loadedZ) return loaded;
        ImageProcessor shown = planes.image.getProcessor();
        ImageProcessor pixels = planes.processor(followsSlice ? z : planes.slice - 1);
        if (component > 0) pixels = ((ColorProcessor) pixels).getChannel(component, null);
        if (greys.isPresent()) pixels = GreyTable.applied(greys.get(), pixels);
        loaded = new ImagePlus(title(), pixels);
        loaded.setIgnoreGlobalCalibration(true);
        loaded.setCalibration(calibration());
        loadedZ = z;
        if (shown.isThreshold() && !planes.format.rgb) {
            pixels.setThreshold(shown.getMinThreshold(), shown.getMaxThreshold(), ImageProcessor.NO_LUT_UPDATE);
        }
        return loaded;
    }

    /** On an image that has made-up pixels, says how many of a region's are. */
    void addInpainted(Map<String, Double> columns, BitMask region) {
        BitMask record = inpainted;
        if (record == null) return;
        columns.put(Layer.INPAINTED, (double)
                region.and((x, y, z) -> record.tile(x, y, followsSlice ? z : planes.slice - 1))
                        .size());
    }

    /** @param slice from 1, or 0 for none */
    void addPosition(Map<String, Double> columns, int slice) {
        ImagePlus image = planes.image;
        if (component > 0 || image.getNChannels() > 1) columns.put("Ch", (double) Math.max(component, planes.channel));
        boolean asked = (measurements & Measurements.STACK_POSITION) != 0 && image.getStackSize() == 1;
        if (slice > 0 && (asked || image.getNSlices() > 1)) {
            columns.put("Slice", (double) (followsSlice ? slice : planes.slice));
        }
        if (image.getNFrames() > 1) columns.put("Frame", (double) planes.frame);
        double interval = calibration().frameInterval;
        if (interval > 0 && image.getNFrames() > 1) columns.put("Time", (planes.frame - 1) * interval);
    }
}
