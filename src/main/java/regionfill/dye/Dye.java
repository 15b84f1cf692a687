package regionfill.dye;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import regionfill.paint.Brush;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.region.TileSource;

/** One dye of a picture: where it lies, and how the picture would look with another in its place. */
interface Dye {
    /** From 0 for none to about 1. Safe for any thread. */
    Field amounts();

    /** Its colour at an amount of 1. */
    int color();

    /** How much an amount of 1 strikes the eye, by which a click chooses between dyes. */
    double strength();

    /** Exchanges all of it for a new colour. Each thread takes its own brush. */
    Supplier<Brush> exchange(int color, ColorChange change);

    /** The pixels that are within so many levels of a mix of the picture's dyes. */
    TileSource explained(double tolerance);

    /** The same dye in another picture of the same stack. */
    Dye in(Raster picture, @Nullable ShownChannels channels);

    /** The macro options that name it. */
    String settings();
}
