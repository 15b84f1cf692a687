package regionfill.segment;

import java.util.Collections;
import java.util.List;
import regionfill.pixels.Raster;
import regionfill.region.Grid;

/** An image to search or to learn from: its channels, and what is known of its scale. */
public final class Specimen {
    public final List<Raster> channels;
    public final Grid grid;

    /** The plane by which its exposure is judged. */
    public final int plane;

    /** The distance between slices, in pixels. */
    public final double spacing;

    /** A pixel's side in microns, or NaN. */
    public final double microns;

    public Specimen(List<Raster> channels, int plane, double spacing, double microns) {
        this(channels, channels.get(0).grid, plane, spacing, microns);
    }

    /** For a picture that is worked out, and has no channels of its own. */
    public Specimen(Grid grid, int plane, double spacing) {
        this(Collections.emptyList(), grid, plane, spacing, Double.NaN);
    }

    private Specimen(List<Raster> channels, Grid grid, int plane, double spacing, double microns) {
        this.channels = channels;
        this.plane = plane;
        this.spacing = spacing;
        this.microns = microns;
        this.grid = grid;
    }

    public boolean isRgb() {
        return channels.get(0).format.rgb;
    }
}
