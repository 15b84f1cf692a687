package regionfill.inpaint;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import regionfill.paint.Brush;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Strip;

/** Writes the estimates of some holes. They are worked out before the first row is written, for a plane or for all slices at once. */
public final class InpaintBrush {
    private InpaintBrush() {}

    /** With a seed for the grain, or null for none. */
    public static Brush of(Domain domain, Raster image, BitMask holes, @Nullable Long grain) {
        if (holes.isEmpty() || domain.neighbors.throughZ) return atOnce(domain, image, holes, grain);
        return Brush.byPlane(
                z -> atOnce(domain, image, holes.and(domain.grid.bounds().plane(z)), grain));
    }

    private static Brush atOnce(Domain domain, Raster image, BitMask holes, @Nullable Long grain) {
        if (holes.isEmpty()) return (x, y, z, length, pixels) -> {};
        Format format = image.format;
        Field[] channels = new Field[format.channels()];
        Arrays.setAll(channels, c -> format.rgb ? image.map(pixel -> format.channel(pixel, c)) : image);
        Field[] smooth = Inpainting.estimate(domain, channels, holes);
        Field[] estimates = grain == null ? smooth : Grain.added(domain, channels, holes, smooth, grain);
        double[][] rows = new double[channels.length][Strip.MOST_PIXELS];
        double[] pixel = new double[channels.length];
        return (x, y, z, length, pixels) -> {
            for (int c = 0; c < rows.length; c++) estimates[c].read(x, y, z, length, rows[c], 0);
            for (int i = 0; i < length; i++) {
                for (int c = 0; c < rows.length; c++) pixel[c] = Math.max(format.min, Math.min(format.max, rows[c][i]));
                if (!Double.isNaN(pixel[0])) pixels[i] = format.asStored(format.join(pixel));
            }
        };
    }
}
