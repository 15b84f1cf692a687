package regionfill.recipe;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.ObjectFill;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.objects.Channels;
import regionfill.objects.ObjectSet;
import regionfill.pixels.Raster;
import regionfill.region.Grid;
import regionfill.region.TileSource;

/** The pixels that steps work on, and what is known of their scale. Frames count from 1. */
public interface Micrograph {
    String title();

    /** Of one frame. */
    Grid grid();

    int frames();

    /**
     * An Object Fill that sees some channels of a frame.
     *
     * @throws FillException if the image lacks them
     */
    ObjectFill objectFill(Channels channels, boolean calibrated, int frame, long... seed);

    /** The pixels of a frame that hold no number. */
    TileSource notNumbers(Channels channels, int frame);

    /** All the channels of a frame. */
    List<Raster> channels(int frame);

    /** Whether it is RGB only because a grey picture was saved so. */
    boolean isGreyRgb();

    /** Of one plane's pixels, in all channels. */
    long checksum(int frame, int z);

    /** The unit of its sizes; empty if it has no scale. */
    String unit();

    /** Its own unit in another, or NaN if one cannot be converted to the other. */
    double unitIn(String other);

    /** A voxel's width, height and depth in its own unit. */
    double[] voxel(boolean throughZ);

    /** Whether its calibration says that its slices are depth. */
    boolean hasDepth();

    /** The distance between slices, in pixels. */
    double sliceSpacing();

    /** For each object of a step's layer, in order, its row of Measure Objects. It has these columns if there are such. */
    List<Map<String, Object>> rows(ObjectSet objects, MeasureStep step, Collection<String> columns, Monitor monitor);

    /** What its sizes must be multiplied by for a step that has them in some unit; or with null, in its own. */
    default double scaleFor(@Nullable String unit) {
        if (unit == null || unit.equals(unit())) return 1;
        if (Double.isNaN(unitIn(unit))) {
            throw new FillException("Its sizes are in " + (unit.isEmpty() ? "pixels" : unit)
                    + ", and those of this image in " + (unit().isEmpty() ? "pixels" : unit()) + ".");
        }
        return unitIn(unit);
    }
}
