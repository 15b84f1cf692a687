package regionfill.command.find;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import regionfill.Fill;
import regionfill.command.request.Site;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Box;

/** Which labels a fill with spare may touch, as stored numbers. */
public final class OwnLabels {
    private OwnLabels() {}

    public static DoubleStream atSeeds(Planes planes, List<long[]> seeds) {
        Raster pixels = Raster.of(planes.stored());
        return seeds.stream().mapToDouble(at -> pixels.at(pixels.grid.pixel((int) at[0], (int) at[1], (int) at[2])));
    }

    /** Those at the edge of the slice, or through z at every face, that a range of judged numbers takes. */
    public static DoubleStream atBorder(Site site, double[] range) {
        Planes planes = site.planes;
        Raster pixels = Raster.of(planes.stored());
        Box box = site.throughZ() ? pixels.grid.bounds() : pixels.grid.bounds().plane(planes.slice - 1);
        DoubleStream.Builder values = DoubleStream.builder();
        BitMask.of(pixels.grid, box.minus(box.expand(-1, site.throughZ() ? -1 : 0)), box)
                .forEachPixel(pixel -> values.add(pixels.at(pixel)));
        return values.build().distinct().filter(value -> {
            double judged = planes.isCalibrated() ? planes.number(value) : value;
            return planes.format.rgb || (judged >= range[0] && judged <= range[1]);
        });
    }

    /** Makes walls of all labels but these and the one that is written. */
    public static void spareOthers(Fill<?> fill, Planes planes, DoubleStream own, @Nullable Double written) {
        DoubleStream always =
                written == null ? DoubleStream.of(planes.offset()) : DoubleStream.of(planes.offset(), written);
        fill.spare(planes.stored(), DoubleStream.concat(own, always).toArray());
    }
}
